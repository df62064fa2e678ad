title: |
  Fit
  Kecocokan
coverage: |
  Predicting one period ahead, the 90% intervals held {coverage:percent} of the counts.
  Untuk prediksi satu periode ke depan, interval 90% mencakup {coverage:percent} data.
passes: |
  No <a href="#diagnostics">check</a> found a misfit. A good fit does not prove a mechanism right: see the <a href="#comparison">comparison</a> with a baseline that has none.
  Tidak ada <a href="#diagnostics">pemeriksaan</a> yang menemukan ketidakcocokan. Kecocokan yang baik tidak membuktikan mekanismenya benar: lihat <a href="#comparison">perbandingan</a> dengan pembanding tanpa mekanisme.
no_population: |
  <strong>With no population</strong>, the level of cases is fitted freely. There is no reporting fraction, the model’s states are shares and not people, and the counts cannot rule out an R0 that would need more infections than there are people.
  <strong>Tanpa jumlah penduduk</strong>, tingkat kasus dicocokkan secara bebas. Tidak ada proporsi pelaporan, keadaan model berupa proporsi dan bukan jumlah orang, dan data tidak dapat menyingkirkan R0 yang memerlukan lebih banyak infeksi daripada jumlah penduduk.
now: |
  At the last count the effective reproduction number was {effective:number}: the humans infected per human, given that period’s conditions and immunity. The probability that it was above 1 is {chance:chance}. Reported cases, imported ones included, were changing by {growth:hundredths} percent a day.
  Pada data terakhir, bilangan reproduksi efektif adalah {effective:number}: manusia yang tertular per manusia, dengan kondisi dan kekebalan saat itu. Peluang nilainya di atas 1 adalah {chance:chance}. Kasus terlapor, termasuk kasus impor, berubah {growth:hundredths} persen per hari.
reporting: |
  The share of infections that are reported is {share:percent}, and is {verdict}.
  Proporsi infeksi yang dilaporkan adalah {share:percent}, dan {verdict}.
reporting_fixed: |
  The share of infections that are reported was fixed at {share:percent}.
  Proporsi infeksi yang dilaporkan ditetapkan {share:percent}.
conflict: |
  <strong>The data pull these far from their priors:</strong> {names}. Check the priors, and the counts.
  <strong>Data menarik parameter ini jauh dari priornya:</strong> {names}. Periksa prior dan datanya.
parameters: |
  What was learned about each parameter
  Yang dipelajari tentang tiap parameter
head: |
  Parameter | Posterior (90% interval) | Set by | Contraction | Prior sensitivity | Best fit ± SE
  Parameter | Posterior (interval 90%) | Ditentukan oleh | Kontraksi | Kepekaan prior | Terbaik ± galat baku
table: |
  A parameter set by the prior is an assumption, not a finding. The priors are under <a href="#methods">Methods</a>.
  Parameter yang ditentukan oleh prior adalah asumsi, bukan temuan. Prior tercantum di bagian <a href="#methods">Metode</a>.
