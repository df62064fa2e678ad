title: |
  Forecast
  Prakiraan
opening: |
  From the counts up to {origin}, the forecast of reported cases is {first_cases:count} for {first}, and {last_cases:count} for {last}.
  Berdasarkan data hingga {origin}, prakiraan kasus yang dilaporkan adalah {first_cases:count} untuk {first}, dan {last_cases:count} untuk {last}.
risk: |
  The chance of passing the alert level is highest in {period}, at {chance}.
  Peluang melampaui ambang waspada paling tinggi pada {period}, yaitu {chance}.
risk_least: |
  The chance of passing the alert level is 1% or less in each period.
  Peluang melampaui ambang waspada paling banyak 1% pada tiap periode.
no_channel: |
  There is no alert level: the endemic channel needs three earlier years.
  Belum ada ambang waspada: kanal endemis memerlukan data tiga tahun sebelumnya.
no_channel_outbreak: |
  A single outbreak has no endemic channel, and so no alert level.
  Satu wabah tidak memiliki kanal endemis, jadi tidak ada ambang waspada.
at_most: |
  1% or less
  1% atau kurang
at_least: |
  99% or more
  99% atau lebih
each_period: |
  The forecast for each period
  Prakiraan tiap periode
head: |
  Period | Cases (90% interval) | Usual | Alert level | Chance of passing it
  Periode | Kasus (interval 90%) | Lazim | Ambang waspada | Peluang melampaui
table: |
  <a href="forecast.csv">forecast.csv</a> has every quantile of every member.
  <a href="forecast.csv">forecast.csv</a> memuat semua kuantil dari setiap anggota.
channel: |
  The alert level is the endemic channel’s upper limit: the mean plus two standard deviations of the counts for the same period, in up to five of the latest years. “Usual” is that mean.
  Ambang waspada adalah batas atas kanal endemis: rata-rata ditambah dua simpangan baku jumlah kasus pada periode yang sama, dalam paling banyak lima tahun terakhir. “Lazim” adalah rata-rata itu.
members: |
  Who makes the forecast
  Penyusun prakiraan
members_head: |
  Member | Weight | What it is
  Anggota | Bobot | Keterangan
members_table: |
  The forecast is an ensemble: the weighted mean of its members’ quantiles of log(1 + cases).
  Prakiraan ini berupa ansambel: rata-rata tertimbang kuantil log(1 + kasus) para anggotanya.
member_model: |
  The fitted host-vector model.
  Model inang-vektor yang telah dicocokkan.
member_season_trend: |
  A statistical model of the region’s season, level, multi-year cycle and recent anomaly.
  Model statistik untuk musim, tingkat, siklus antartahun, dan anomali terkini wilayah ini.
member_regression: |
  The season-and-trend forecast, corrected with covariates and other regions.
  Prakiraan musim dan tren, dikoreksi dengan kovariat dan wilayah lain.

record: |
  Its record in this region
  Rekam jejaknya di wilayah ini
untested: |
  The forecast has not been tested on this region’s past.
  Prakiraan belum diuji pada data lampau wilayah ini.
brief: |
  In a test on the past, the forecast’s 90% ranges held {coverage:percent} of the counts.
  Dalam uji pada data lampau, rentang 90% prakiraan mencakup {coverage:percent} data.
brief_lost: |
  It did worse than a simple baseline.
  Hasilnya lebih buruk daripada pembanding sederhana.
brief_few: |
  That test was small.
  Uji itu berskala kecil.
no_record: |
  No back-test is possible, so the forecast has no record here. {why}
  Uji mundur tidak dapat dilakukan, jadi prakiraan belum memiliki rekam jejak di sini. {why}
no_record_outbreak: |
  A single outbreak has no earlier seasons to back-test on, so the forecast has no record here.
  Satu wabah tidak memiliki musim sebelumnya untuk uji mundur, jadi prakiraan belum memiliki rekam jejak di sini.
not_run: |
  The back-test has not been run for this region. Run <code>denguefit backtest</code> on the same file to see how the forecast would have done.
  Uji mundur belum dijalankan untuk wilayah ini. Jalankan <code>denguefit backtest</code> pada berkas yang sama untuk melihat kinerja prakiraan di masa lalu.
verdict: |
  Forecasts were made from past dates ({origins:count} in all), each knowing only the counts before. The ensemble’s error (CRPS) was {sarima} that of SARIMA, and {same_period} that of the same period in earlier years. Its 90% intervals held {coverage:percent} of the counts.
  Uji mundur membuat prakiraan dari tanggal lampau ({origins:count} tanggal), masing-masing hanya dengan data sebelumnya. Galat ansambel (CRPS) {sarima} galat SARIMA, dan {same_period} galat periode yang sama pada tahun-tahun sebelumnya. Interval 90%-nya mencakup {coverage:percent} data.
below: |
  {share:percent} below
  {share:percent} di bawah
above: |
  <strong>{share:percent} above</strong>
  <strong>{share:percent} di atas</strong>
level: |
  level with
  setara dengan
no_lower: |
  no lower than
  tidak lebih rendah daripada
won: |
  It beat SARIMA from {sarima:count} of {origins:count} dates, and earlier years from {same_period:count}.
  Ansambel mengungguli SARIMA pada {sarima:count} dari {origins:count} tanggal, dan tahun-tahun sebelumnya pada {same_period:count} tanggal.
weak_horizons: |
  A baseline did better at {horizons} periods ahead.
  Salah satu pembanding lebih baik pada {horizons} periode ke depan.
lost: |
  <strong>Here the ensemble did worse than a simple baseline:</strong> {baselines}. Give its forecast less weight.
  <strong>Di sini ansambel lebih buruk daripada pembanding sederhana:</strong> {baselines}. Jangan terlalu mengandalkan prakiraannya.
too_narrow: |
  <strong>The intervals have been too narrow here.</strong> Allow for more than they show.
  <strong>Interval prakiraan di sini terbukti terlalu sempit.</strong> Bersiaplah untuk rentang yang lebih lebar.
scores_head: |
  Forecaster | CRPS | Ratio to SARIMA | Ratio to earlier years | WIS | 50% held | 90% held
  Pemrakira | CRPS | Rasio thd. SARIMA | Rasio thd. tahun lalu | WIS | Cakupan 50% | Cakupan 90%
scores: |
  CRPS is the error on log(1 + cases), and WIS, the weighted interval score, the error in cases. Lower is better, so a ratio below 1 beats the baseline.
  CRPS adalah galat pada log(1 + kasus), dan WIS, skor interval tertimbang, adalah galat dalam jumlah kasus. Makin rendah makin baik, jadi rasio di bawah 1 mengungguli pembanding.
by_horizon: |
  The ensemble’s record by horizon
  Rekam jejak ansambel menurut jangka prakiraan
ahead: |
  Periods ahead
  Periode ke depan
baseline_sarima: |
  SARIMA
  SARIMA
baseline_same_period: |
  the same period in earlier years
  periode yang sama pada tahun-tahun sebelumnya
