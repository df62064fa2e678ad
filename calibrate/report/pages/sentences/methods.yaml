title: |
  Methods
  Metode
data: |
  We fitted host-vector models to reported dengue cases in {region}, over {periods:count} {unit} between {first} and {last}, using denguefit {version}. The equations are given below for each model: {models}.
  Kami mencocokkan model inang-vektor pada kasus dengue yang dilaporkan di {region}, selama {periods:count} {unit} antara {first} dan {last}, dengan denguefit {version}. Persamaan tiap model diberikan di bawah: {models}.
endemic: |
  Transmission in both directions had the rate <i>β</i>(<i>t</i>) = <i>β</i> exp <i>f</i>(<i>t</i>), where <i>f</i> is an annual harmonic with mean zero. A small outside force of infection, <i>ε</i>, stood for imported infections, and the initial state was estimated as an offset from the model’s seasonal cycle.
  Laju penularan ke dua arah adalah <i>β</i>(<i>t</i>) = <i>β</i> exp <i>f</i>(<i>t</i>), dengan <i>f</i> harmonik tahunan berata-rata nol. Daya infeksi luar yang kecil, <i>ε</i>, mewakili infeksi impor, dan keadaan awal ditaksir sebagai simpangan dari siklus musiman model.
outbreak: |
  The counts were treated as one epidemic in a mostly susceptible population. Transmission in both directions had the rate <i>β</i>(<i>t</i>) = <i>β</i> exp <i>f</i>(<i>t</i>), with no season in <i>f</i>, which is zero without covariates.
  Data diperlakukan sebagai satu epidemi pada populasi yang sebagian besar rentan. Laju penularan ke dua arah adalah <i>β</i>(<i>t</i>) = <i>β</i> exp <i>f</i>(<i>t</i>), tanpa musim dalam <i>f</i>, yang bernilai nol tanpa kovariat.
climate: |
  Standardised anomalies of {names} were added to <i>f</i>, each with an estimated lag and an effect shrunk towards zero.
  Anomali terbakukan dari {names} ditambahkan ke <i>f</i>, masing-masing dengan jeda yang ditaksir dan pengaruh yang disusutkan ke arah nol.
climate_beside: |
  In a separate fit, standardised anomalies of {names} were added to <i>f</i>, each with an estimated lag and an effect shrunk towards zero.
  Dalam pencocokan terpisah, anomali terbakukan dari {names} ditambahkan ke <i>f</i>, masing-masing dengan jeda yang ditaksir dan pengaruh yang disusutkan ke arah nol.
r0: |
  R0 is the number of humans infected per human at <i>f</i> = 0, the square of the spectral radius of the next-generation matrix; <i>β</i> was derived from it.
  R0 adalah jumlah manusia yang tertular per manusia pada <i>f</i> = 0, yaitu kuadrat radius spektral matriks generasi berikutnya; <i>β</i> diturunkan darinya.
one_serotype: |
  Serotypes were not distinguished.
  Serotipe tidak dibedakan.
serotypes: |
  The equations follow one of {serotypes} like serotypes, each adding as many cases.
  Persamaan mengikuti satu dari {serotypes} serotipe serupa, yang masing-masing menyumbang kasus sama banyak.
counts: |
  The count in period <i>k</i> was Poisson with mean <i>m<sub>k</sub></i> exp(<i>u<sub>k</sub></i> + <i>e<sub>k</sub></i>).
  Jumlah kasus pada periode <i>k</i> bersebaran Poisson dengan rata-rata <i>m<sub>k</sub></i> exp(<i>u<sub>k</sub></i> + <i>e<sub>k</sub></i>).
reporting: |
  The curve <i>m<sub>k</sub></i> is the model’s incidence, integrated over the period, times a reporting fraction,
  Kurva <i>m<sub>k</sub></i> adalah insidens model, diintegralkan selama periode itu, dikali proporsi pelaporan,
level: |
  The population being unknown, the curve <i>m<sub>k</sub></i> is the model’s incidence, integrated over the period and scaled to an estimated level of cases,
  Karena jumlah penduduk tidak diketahui, kurva <i>m<sub>k</sub></i> adalah insidens model, diintegralkan selama periode itu dan diskalakan ke tingkat kasus yang ditaksir,
shape: |
  with a half-yearly wave in its logarithm.
  dengan gelombang setengah tahunan pada logaritmanya.
background: |
  plus a constant background of cases.
  ditambah kasus latar yang tetap.
noise: |
  The terms <i>u<sub>k</sub></i>, a first-order autoregression in continuous time, and <i>e<sub>k</sub></i>, independent and normal, were integrated out by an assumed-density filter. Periods with no count were treated as missing.
  Suku <i>u<sub>k</sub></i>, autoregresi orde satu dalam waktu kontinu, dan <i>e<sub>k</sub></i>, yang saling bebas dan normal, diintegralkan dengan filter densitas asumsian. Periode tanpa data diperlakukan sebagai data hilang.
serology: |
  Serology entered the likelihood through the model’s force of infection at equilibrium.
  Serologi masuk ke likelihood melalui daya infeksi model pada kesetimbangan.
serology_beside: |
  In a separate fit, serology entered the likelihood through the model’s force of infection at equilibrium.
  Dalam pencocokan terpisah, serologi masuk ke likelihood melalui daya infeksi model pada kesetimbangan.
survey: |
  Seropositives by age were binomial under a catalytic model.
  Jumlah seropositif menurut umur bersebaran binomial menurut model katalitik.
published: |
  That range was taken as the 95% interval of a log-normal likelihood for the rate.
  Rentang itu dipakai sebagai interval 95% dari likelihood log-normal untuk laju tersebut.
sampling: |
  The priors are in the table below. We found the best fit from many starts with lmfit, and sampled the posterior with emcee (Foreman-Mackey et al. 2013) in {ensembles:count} ensembles of {walkers:count} walkers, each annealed from the prior on its own, keeping {draws:count} draws (seed {seed}). Convergence required rank-normalised R-hat ≤ 1.01 and bulk and tail effective sample sizes ≥ 1,000 (Vehtari et al. 2021).
  Prior tercantum pada tabel di bawah. Kami mencari kecocokan terbaik dari banyak titik awal dengan lmfit, dan mengambil sampel posterior dengan emcee (Foreman-Mackey et al. 2013) dalam {ensembles:count} ansambel berisi {walkers:count} walker, masing-masing dianil sendiri dari prior, dengan menyimpan {draws:count} sampel (seed {seed}). Konvergensi mensyaratkan R-hat ternormalisasi peringkat ≤ 1,01 serta ukuran sampel efektif bagian tengah dan ekor ≥ 1.000 (Vehtari et al. 2021).
converged: |
  Every fit met this, with R-hat at most {rhat:rhat} and at least {ess:count} effective draws.
  Semua pencocokan memenuhinya, dengan R-hat paling besar {rhat:rhat} dan sedikitnya {ess:count} sampel efektif.
unconverged: |
  <strong>This was not met by {fits}.</strong>
  <strong>Syarat ini tidak dipenuhi oleh {fits}.</strong>
analysis: |
  We report medians and central 90% intervals. Dependence on the priors was measured by contraction and by power-scaling (Kallioinen et al. 2024), and local stability by the Jacobian’s eigenvalues for every draw. Models were compared by their one-step-ahead log predictive scores, beside a seasonal baseline with no mechanism.
  Kami melaporkan median dan interval tengah 90%. Ketergantungan pada prior diukur dengan kontraksi dan penskalaan pangkat (Kallioinen et al. 2024), dan kestabilan lokal dengan nilai eigen matriks Jacobi pada setiap sampel. Model dibandingkan menurut skor log prediktif satu langkah ke depan, bersama pembanding musiman tanpa mekanisme.
forecast: |
  The forecast is a weighted mean of quantiles of log(1 + cases), with weights of {members}.
  Prakiraan adalah rata-rata tertimbang kuantil log(1 + kasus), dengan bobot {members}.
weight: |
  {weight:fraction} for {member}
  {weight:fraction} untuk {member}
symbols: |
  Time is in days. <i>S</i>, <i>E</i>, <i>I</i> and <i>R</i> are the susceptible, exposed, infectious and recovered, and <i>N</i> the total, of humans (h) and mosquitoes (v). <i>λ</i> is a force of infection. Each rate is one over a duration in the table: <i>μ</i> for life, <i>γ</i> for being infectious, <i>θ</i> for immunity, and <i>φ</i> and <i>δ</i> for incubation in humans and in mosquitoes. In the papers’ terms, <i>β</i>(<i>t</i>) = <i>b</i> <i>β</i><sub>h</sub> + <i>α</i> = <i>b</i> <i>β</i><sub>v</sub> + <i>α</i>, with biting rate <i>b</i> and climate factor <i>α</i>.
  Waktu dinyatakan dalam hari. <i>S</i>, <i>E</i>, <i>I</i>, dan <i>R</i> adalah kelompok rentan, terpapar, menular, dan sembuh, serta <i>N</i> jumlah seluruhnya, pada manusia (h) dan nyamuk (v). <i>λ</i> adalah daya infeksi. Tiap laju adalah kebalikan suatu durasi dalam tabel: <i>μ</i> untuk umur, <i>γ</i> untuk masa menular, <i>θ</i> untuk kekebalan, serta <i>φ</i> dan <i>δ</i> untuk inkubasi pada manusia dan nyamuk. Dalam lambang makalah aslinya, <i>β</i>(<i>t</i>) = <i>b</i> <i>β</i><sub>h</sub> + <i>α</i> = <i>b</i> <i>β</i><sub>v</sub> + <i>α</i>, dengan laju gigitan <i>b</i> dan faktor iklim <i>α</i>.
priors_head: |
  Parameter | Prior, 5% to 95% | Distribution | Source
  Parameter | Prior, 5% hingga 95% | Sebaran | Sumber (dalam bahasa Inggris)
priors: |
  The priors of this run. Change or fix any of them under <code>priors</code> in the config.
  Prior pada analisis ini. Ubah atau tetapkan nilainya melalui <code>priors</code> dalam konfigurasi.
normal: |
  normal
  normal
log_normal: |
  log-normal
  log-normal
shifted: |
  {above:plain} + log-normal
  {above:plain} + log-normal
logit_normal: |
  logit-normal<small>on {above:plain} to {below:plain}</small>
  logit-normal<small>pada {above:plain} hingga {below:plain}</small>
references: |
  References
  Rujukan
weight_season_trend: |
  {weight:fraction} for a statistical model of season and trend
  {weight:fraction} untuk model statistik musim dan tren
weight_regression: |
  {weight:fraction} for that model corrected by a regression on covariates or other regions
  {weight:fraction} untuk model itu yang dikoreksi dengan regresi pada kovariat atau wilayah lain
incidence: |
  incidence = {flow}
  insidens = {flow}
ceiling: |
  An equilibrium force of infection above {ceiling:plain} a year, for each serotype modelled, was ruled out gradually by a penalty on the likelihood.
  Daya infeksi kesetimbangan di atas {ceiling:plain} per tahun, untuk tiap serotipe yang dimodelkan, disingkirkan secara bertahap dengan penalti pada likelihood.
