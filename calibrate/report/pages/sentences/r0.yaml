title: |
  R0
  R0
opening: |
  R0, in humans infected per human, {estimate}; it is {verdict}, and {remedy} would narrow it.
  R0, yaitu manusia yang tertular per manusia, {estimate}; nilainya {verdict}, dan {remedy} akan mempersempitnya.
opening_fixed: |
  R0, in humans infected per human, was fixed at {r0:number} in the config and is no finding; a free R0 and a serosurvey by age would estimate it.
  R0, yaitu manusia yang tertular per manusia, ditetapkan {r0:number} dalam konfigurasi dan bukan temuan; untuk menaksirnya, bebaskan R0 dan tambahkan serosurvei menurut umur.
estimate: |
  is about {medians:number} ({low:number} to {high:number})
  sekitar {medians:number} ({low:number} s.d. {high:number})
estimates: |
  probably lies between {low:number} and {high:number} (the models’ medians are {medians:number})
  kemungkinan antara {low:number} dan {high:number} (median tiap model {medians:number})
second: |
  Given Indonesia’s national urban serosurvey, it {estimate}.
  Dengan serosurvei nasional perkotaan Indonesia, nilainya {estimate}.
verdict_in: |
  {verdict} in {models}
  {verdict} pada {models}
set_data: |
  <strong>set by the data</strong>
  <strong>ditentukan oleh data</strong>
set_partly: |
  <strong>set only partly by the data</strong>
  <strong>hanya sebagian ditentukan oleh data</strong>
set_prior: |
  <strong>set by the prior</strong>
  <strong>ditentukan oleh prior</strong>
set_fixed: |
  fixed
  ditetapkan
narrow_counts: |
  a serosurvey by age
  serosurvei menurut umur
narrow_published: |
  a local serosurvey by age
  serosurvei setempat menurut umur
narrow_survey: |
  a larger serosurvey, or evidence on imported infections and how long immunity lasts,
  serosurvei yang lebih besar, atau bukti tentang infeksi impor dan lama kekebalan,
narrow_outbreak: |
  knowing what share of people were infected, or the local incubation times,
  data proporsi penduduk yang terinfeksi, atau masa inkubasi setempat,
chance: |
  The probability that R0 is above 1 is {chance:chance}; the prior alone gives {prior:chance}.
  Peluang R0 di atas 1 adalah {chance:chance}; prior saja memberi {prior:chance}.
chance_prior: |
  The data have hardly moved it, so it is mostly the prior’s.
  Data hampir tidak mengubahnya, jadi peluang itu terutama berasal dari prior.
chance_above: |
  So, as fitted, an infection brought into a susceptible population would spread.
  Jadi, menurut model, infeksi yang masuk ke populasi rentan akan menyebar.
chance_below: |
  So, as fitted, chains of infection die out unless new ones are brought in.
  Jadi, menurut model, rantai penularan akan putus bila tidak ada infeksi baru dari luar.
chance_open: |
  That does not settle which side of 1 it is on.
  Itu belum memastikan apakah R0 di atas atau di bawah 1.
definition: |
  Throughout this report, R0 counts the humans infected, by way of mosquitoes, by one infected human when everyone is susceptible, at the year’s average level of transmission. It is the square of the next-generation matrix’s spectral radius: take its square root to compare it with a paper that reports the radius. Where several models are summed up, the range given spans all their 90% intervals.
  Di seluruh laporan ini, R0 adalah jumlah manusia yang tertular, melalui nyamuk, dari satu manusia terinfeksi ketika semua orang rentan, pada tingkat penularan rata-rata tahunan. Nilainya adalah kuadrat radius spektral matriks generasi berikutnya: ambil akarnya untuk membandingkan dengan makalah yang melaporkan radius itu. Bila beberapa model dirangkum, rentang yang diberikan mencakup seluruh interval 90%-nya.
per_serotype: |
  It is per serotype, with {serotypes} alike in circulation.
  Nilainya per serotipe, dengan {serotypes} serotipe serupa yang beredar.
rests_on_form: |
  <strong>Any narrowing here rests on the model’s form.</strong> Endemic counts show the level and the season, not how many people are immune. They move R0 only through the way this model responds to the season and to waves, and another model could move it elsewhere.
  <strong>Penyempitan di sini bergantung pada bentuk model.</strong> Data kasus endemis menunjukkan tingkat dan musim, bukan berapa orang yang kebal. Data itu menggeser R0 hanya melalui cara model ini menanggapi musim dan gelombang, dan model lain dapat menggesernya ke arah lain.
apart: |
  <strong>The models’ 90% intervals do not all overlap.</strong> They cannot all be right, so the choice of model matters more than any one interval shows. Quote the whole span.
  <strong>Interval 90% model-model ini tidak semuanya bertumpang tindih.</strong> Tidak mungkin semuanya benar, jadi pilihan model lebih berpengaruh daripada yang tampak pada satu interval. Kutiplah seluruh rentangnya.
conflict: |
  <strong>The data conflict with the prior in {models}.</strong> They pull R0 to values that the prior held very unlikely. Either the prior is wrong here, or the model is using R0 to imitate something that it lacks.
  <strong>Data bertentangan dengan prior pada {models}.</strong> Data menarik R0 ke nilai yang menurut prior sangat tidak mungkin. Bisa jadi prior keliru untuk wilayah ini, atau model memakai R0 untuk meniru sesuatu yang tidak dimilikinya.
moves_with_climate: |
  <strong>R0 moves a lot with climate in {model}:</strong> from {without:number} without it to {driven:number} with it. An estimate that depends this much on what is in the model should not be quoted alone.
  <strong>R0 banyak berubah oleh iklim pada {model}:</strong> dari {without:number} tanpa iklim menjadi {driven:number} dengan iklim. Taksiran yang begitu bergantung pada isi model jangan dikutip sendirian.
head: |
  Model | R0 (90% interval) | P(R0 &gt; 1) | Set by | Contraction | Prior sensitivity
  Model | R0 (interval 90%) | P(R0 &gt; 1) | Ditentukan oleh | Kontraksi | Kepekaan prior
prior: |
  Prior alone
  Prior saja
table: |
  Contraction is the share of the prior’s variance that the data removed: 0 is none and 1 is all. Prior sensitivity is how far the result moves when the priors are given more or less weight; above 0.05 is notable.
  Kontraksi adalah bagian ragam prior yang dihilangkan oleh data: 0 berarti tidak ada dan 1 berarti semuanya. Kepekaan prior adalah besar pergeseran hasil bila bobot prior diubah; di atas 0,05 patut diperhatikan.
best_fit: |
  The single best fit, with the priors as a penalty, has R0 = {r0:number}.
  Kecocokan terbaik tunggal, dengan prior sebagai penalti, memiliki R0 = {r0:number}.
profile_both: |
  The profile likelihood’s 90% interval is {low:number} to {high:number}.
  Interval 90% dari profil likelihood adalah {low:number} hingga {high:number}.
profile_low: |
  The profile likelihood speaks against values below {low:number}, and finds no upper limit.
  Profil likelihood tidak mendukung nilai di bawah {low:number}, dan tidak menemukan batas atas.
profile_high: |
  The profile likelihood speaks against values above {high:number}, and finds no lower limit.
  Profil likelihood tidak mendukung nilai di atas {high:number}, dan tidak menemukan batas bawah.
profile_neither: |
  The profile likelihood finds neither a lower nor an upper limit.
  Profil likelihood tidak menemukan batas bawah maupun batas atas.
profile_differs: |
  The posterior median, {median:number}, lies outside those limits. The profile follows the best point at each R0, while the posterior also weighs R0’s prior and how many other settings fit nearly as well.
  Median posterior, {median:number}, berada di luar batas itu. Profil mengikuti titik terbaik pada setiap R0, sedangkan posterior juga menimbang prior R0 dan banyaknya kombinasi lain yang hampir sama cocoknya.
