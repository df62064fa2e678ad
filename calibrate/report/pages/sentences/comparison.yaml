title: |
  Model comparison
  Perbandingan model
method: |
  Each model predicted {counts:count} counts, one at a time, from the counts before. So did a seasonal baseline with no mechanism.
  Setiap model memprediksi {counts:count} data, satu per satu, dari data sebelumnya. Begitu pula pembanding musiman tanpa mekanisme.
tied: |
  The highest score is that of {best}, but <strong>{others} cannot be told apart from it</strong>.
  Skor tertinggi dicapai {best}, tetapi <strong>{others} tidak dapat dibedakan darinya</strong>.
winner: |
  <strong>The best predictor is {best}</strong>, by a clear margin.
  <strong>Prediktor terbaik adalah {best}</strong>, dengan selisih yang jelas.
beaten: |
  Clearly worse: {others}.
  Jelas lebih buruk: {others}.
better: |
  The mechanism predicts better than the baseline in {models}.
  Mekanisme memprediksi lebih baik daripada pembanding pada {models}.
no_better: |
  No model clearly beats the baseline, so these counts are no evidence for a mechanism.
  Tidak ada model yang jelas mengungguli pembanding, jadi data ini bukan bukti bagi suatu mekanisme.
worse: |
  <strong>The baseline predicts better than {models}.</strong> What the mechanism implies, R0 included, deserves that much less trust.
  <strong>Pembanding memprediksi lebih baik daripada {models}.</strong> Karena itu, kesimpulan dari mekanismenya, termasuk R0, kurang dapat dipercaya.
head: |
  Model | Log score | Against the best | Against the baseline
  Model | Skor log | Terhadap yang terbaik | Terhadap pembanding
table: |
  Total one-step-ahead log predictive scores, ± one standard error. Higher is better. A difference counts when it is more than two standard errors, and more than 2.
  Jumlah skor log prediktif satu langkah ke depan, ± satu galat baku. Makin tinggi makin baik. Selisih dianggap nyata bila melebihi dua galat baku, dan melebihi 2.
difference: |
  {gap:score} ± {error:score}<small>{verdict}</small>
  {gap:score} ± {error:score}<small>{verdict}</small>
is_better: |
  better
  lebih baik
is_worse: |
  worse
  lebih buruk
is_indistinguishable: |
  cannot be told apart
  tidak dapat dibedakan
baseline: |
  the baseline
  pembanding
