title: |
  Diagnostics
  Diagnostik
with_serology: |
  {model} with serology
  {model} dengan serologi
without_serology: |
  {model} without serology
  {model} tanpa serologi
with_climate: |
  {model} with climate
  {model} dengan iklim
without_climate: |
  {model} without climate
  {model} tanpa iklim
unconverged: |
  <strong>Not converged: {fits}.</strong> Sampling stopped at its cap, so numbers from there may be wrong and should not be quoted. Raise <code>max_steps</code> (now {steps:count}) in the config and run again.
  <strong>Belum konvergen: {fits}.</strong> Pengambilan sampel berhenti pada batasnya, jadi angkanya mungkin keliru dan jangan dikutip. Naikkan <code>max_steps</code> (kini {steps:count}) dalam konfigurasi lalu jalankan lagi.
misfit: |
  <strong>Misfit in {models}.</strong> Failed checks: {checks}. Intervals may be too narrow, or in the wrong place.
  <strong>Ketidakcocokan pada {models}.</strong> Pemeriksaan yang gagal: {checks}. Interval mungkin terlalu sempit atau meleset.
all_converged: |
  Every fit converged: independent runs of the sampler agree, and there are enough draws for the intervals.
  Semua pencocokan konvergen: proses pengambilan sampel yang saling bebas memberi hasil sama, dan sampelnya cukup untuk menghitung interval.
converged: |
  converged
  konvergen
not_converged: |
  <strong class="bad">not converged</strong>
  <strong class="bad">belum konvergen</strong>
head: |
  Fit | Status | Largest R-hat | Fewest effective draws | Steps
  Pencocokan | Status | R-hat terbesar | Sampel efektif tersedikit | Langkah
table: |
  A fit has converged when R-hat is at most 1.01, and there are at least 1,000 effective draws in the bulk and in the tails, for every parameter.
  Pencocokan dinyatakan konvergen bila R-hat paling besar 1,01, dan ada sedikitnya 1.000 sampel efektif di bagian tengah dan ekor, untuk setiap parameter.
checks_in_brief: |
  The model passes {passed:count} of {checks:count} checks against the counts. Of the optimiser’s {starts:count} starts, {agreeing:count} ended at the best fit.
  Model lolos {passed:count} dari {checks:count} pemeriksaan terhadap data. Dari {starts:count} titik awal pengoptimal, {agreeing:count} berakhir pada kecocokan terbaik.
checks: |
  Each check
  Tiap pemeriksaan
checks_head: |
  Check | In the counts | In simulations (90%) | p | Result
  Pemeriksaan | Pada data | Pada simulasi (90%) | p | Hasil
checks_table: |
  A check fails when p is below 0.005, so that a right model rarely fails any. Level and spread are of log(1 + cases). Residuals and calibration (PIT) are of one-step predictions.
  Pemeriksaan gagal bila p di bawah 0,005, agar model yang benar jarang gagal. Tingkat dan sebaran dihitung pada log(1 + kasus). Residu dan kalibrasi (PIT) berasal dari prediksi satu langkah.
passes: |
  passes
  lolos
fails: |
  <strong class="bad">fails</strong>
  <strong class="bad">gagal</strong>
check_level: |
  level of the counts
  tingkat kasus
check_spread: |
  spread of the counts
  sebaran kasus
check_largest: |
  largest count
  kasus terbanyak
check_zeros: |
  share of periods with no case
  proporsi periode tanpa kasus
check_persistence: |
  persistence between periods
  persistensi antarperiode
check_prior_level: |
  level under the priors
  tingkat menurut prior
check_prior_spread: |
  spread under the priors
  sebaran menurut prior
check_autocorrelation: |
  autocorrelation of residuals
  autokorelasi residu
check_pit: |
  calibration of predictions
  kalibrasi prediksi
