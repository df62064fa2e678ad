title: |
  Dengue by region
  Dengue menurut wilayah
fitted: |
  Regions with a report: {regions:count}.
  Wilayah yang memiliki laporan: {regions:count}.
none: |
  No region has a report.
  Belum ada wilayah yang memiliki laporan.
overview: |
  Rising, or probably rising: {rising:count}. Likely to pass an alert level: {risky:count}.
  Naik, atau kemungkinan naik: {rising:count}. Kemungkinan melampaui ambang waspada: {risky:count}.
failures: |
  <strong>Not fitted: {count:count}.</strong> The table gives each cause and remedy.
  <strong>Gagal dicocokkan: {count:count}.</strong> Penyebab dan cara mengatasinya ada di tabel.
unconverged: |
  <strong>Regions with a fit that has not converged: {count:count}.</strong> Their numbers may be wrong. Raise <code>max_steps</code> in the config and run again.
  <strong>Wilayah dengan pencocokan yang belum konvergen: {count:count}.</strong> Angkanya mungkin keliru. Naikkan <code>max_steps</code> dalam konfigurasi lalu jalankan lagi.
search: |
  Find a region
  Cari wilayah
head: |
  Region | R0, humans per human | R0 set by | Growth a month | Next period’s cases | Outbreak risk | Checks
  Wilayah | R0, manusia per manusia | R0 ditentukan oleh | Perubahan per bulan | Kasus periode berikut | Risiko wabah | Pemeriksaan
last: |
  to {period}
  hingga {period}
medians: |
  median {medians:number}
  median {medians:number}
rising: |
  rising
  naik
likely_rising: |
  probably rising
  kemungkinan naik
unclear: |
  unclear
  tidak jelas
likely_falling: |
  probably falling
  kemungkinan turun
falling: |
  falling
  turun
no_channel: |
  no endemic channel
  tanpa kanal endemis
failed: |
  not fitted
  gagal dicocokkan
doubt_misfit: |
  misfit
  model tidak cocok
doubt_apart: |
  models disagree on R0
  R0 antarmodel berbeda
doubt_conflict: |
  R0 conflicts with its prior
  R0 bertentangan dengan prior
doubt_climate: |
  R0 moves with climate
  R0 berubah oleh iklim
doubt_sources: |
  sources conflict
  sumber bertentangan
about_r0: |
  <strong>R0</strong> counts humans infected per human: the square of the next-generation matrix’s spectral radius. For each model, the dot is the median, the thick line the 50% interval and the thin line the 90% interval. A faded line is a fit that has not converged. The scale is logarithmic, and the dashed line is R0 = 1.
  <strong>R0</strong> adalah manusia yang tertular per manusia: kuadrat radius spektral matriks generasi berikutnya. Untuk tiap model, titik adalah median, garis tebal interval 50%, dan garis tipis interval 90%. Garis pudar adalah pencocokan yang belum konvergen. Skalanya logaritmik, dan garis putus-putus menandai R0 = 1.
about_verdict: |
  <strong>Set by</strong> is the weakest verdict among the models. Do not rank regions by an R0 that the prior sets. From endemic counts alone, any narrowing rests on the model’s form; a serosurvey by age would do better.
  <strong>Ditentukan oleh</strong> adalah penilaian terlemah di antara model. Jangan memeringkat wilayah menurut R0 yang ditentukan prior. Dari data kasus endemis saja, penyempitan bergantung pada bentuk model; serosurvei menurut umur lebih andal.
about_growth: |
  <strong>Growth</strong> and the forecast date from each region’s last count, shown under its name, and not from today. A range in brackets is a 90% interval.
  <strong>Perubahan</strong> dan prakiraan dihitung dari data terakhir tiap wilayah, yang tertera di bawah namanya, bukan dari hari ini. Rentang dalam kurung adalah interval 90%.
about_risk: |
  <strong>Outbreak risk</strong> is the highest chance, in any one period of the forecast, of passing the alert level, the top of the endemic channel: the mean plus two standard deviations of the same period in earlier years.
  <strong>Risiko wabah</strong> adalah peluang tertinggi, pada satu periode prakiraan, untuk melampaui ambang waspada, yaitu batas atas kanal endemis: rata-rata ditambah dua simpangan baku periode yang sama pada tahun-tahun sebelumnya.
about_files: |
  <a href="summary.csv">summary.csv</a> has a row for each region and model.
  <a href="summary.csv">summary.csv</a> memuat satu baris untuk tiap wilayah dan model.
suspect: |
  falling, or late reports
  turun, atau laporan terlambat
