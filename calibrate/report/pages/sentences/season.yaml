title: |
  Season and climate
  Musim dan iklim
outbreak: |
  A single outbreak shows no season, so none was fitted.
  Satu wabah tidak memperlihatkan musim, jadi musim tidak dicocokkan.
opening: |
  Local transmission grows while the effective reproduction number is above 1, so those months come before the peak in cases. Imported infections can raise the counts even when it is below 1.
  Penularan setempat meningkat selama bilangan reproduksi efektif di atas 1, jadi bulan-bulan itu mendahului puncak kasus. Infeksi impor dapat menaikkan jumlah kasus meskipun bilangan itu di bawah 1.
switched_off: |
  The season was switched off in the config.
  Musim dinonaktifkan dalam konfigurasi.
no_peak: |
  The counts do not place a peak in transmission: its 90% interval is more than half a year wide.
  Data tidak dapat menentukan puncak penularan: interval 90%-nya lebih dari setengah tahun.
peak: |
  Transmission peaks around {day:day}, when R0 is {ratio:number} times its lowest in the year.
  Penularan memuncak sekitar {day:day}, saat R0 mencapai {ratio:number} kali nilai terendahnya dalam setahun.
above: |
  In a typical year the effective reproduction number is more likely than not above 1 in {months}.
  Pada tahun yang lazim, bilangan reproduksi efektif lebih mungkin di atas 1 pada {months}.
never_above: |
  In every counted month of a typical year the effective reproduction number is more likely below 1 than above.
  Pada setiap bulan tercatat dalam tahun yang lazim, bilangan reproduksi efektif lebih mungkin di bawah 1 daripada di atasnya.
by_month: |
  Month by month
  Bulan demi bulan
head: |
  Month | R0 | Effective number | P(effective number &gt; 1)
  Bulan | R0 | Bilangan efektif | P(bilangan efektif &gt; 1)
table: |
  Humans infected per human, with 90% intervals. A month’s R0 is what R0 would be if that month lasted for ever; the effective number also allows for immunity.
  Manusia yang tertular per manusia, dengan interval 90%. R0 suatu bulan adalah R0 seandainya kondisi bulan itu berlangsung terus; bilangan efektif juga memperhitungkan kekebalan.
climate: |
  Climate
  Iklim
no_climate: |
  No climate series drives this fit. To test one, add a column such as rainfall to the case file, or give <code>climate_file</code> in the config.
  Tidak ada deret iklim dalam pencocokan ini. Untuk mengujinya, tambahkan kolom seperti curah hujan ke berkas kasus, atau isi <code>climate_file</code> dalam konfigurasi.
in_headline: |
  Climate is part of the headline fit, so the fitted models’ results in this report include it. An effect is that of a departure from the usual season, and is an association, not proof of a cause.
  Iklim termasuk dalam pencocokan utama, jadi hasil model dalam laporan ini sudah memperhitungkannya. Pengaruh yang dimaksud adalah pengaruh simpangan dari musim yang lazim, dan merupakan hubungan, bukan bukti sebab akibat.
beside: |
  Climate was tested in a separate fit, and is not part of the headline fit; name the series under <code>climate</code> in the config to make it so. An effect is that of a departure from the usual season, and is an association, not proof of a cause.
  Iklim diuji dalam pencocokan terpisah, dan tidak termasuk dalam pencocokan utama; cantumkan deretnya pada <code>climate</code> dalam konfigurasi untuk menyertakannya. Pengaruh yang dimaksud adalah pengaruh simpangan dari musim yang lazim, dan merupakan hubungan, bukan bukti sebab akibat.
tried_on: |
  The model is {model}.
  Model yang dipakai adalah {model}.
raises: |
  Higher <strong>{name}</strong> goes with more transmission: one standard deviation changes R0 by {change:change}, {lag:score} months later.
  <strong>{name}</strong> yang lebih tinggi disertai penularan lebih tinggi: satu simpangan baku mengubah R0 sebesar {change:change}, {lag:score} bulan kemudian.
lowers: |
  Higher <strong>{name}</strong> goes with less transmission: one standard deviation changes R0 by {change:change}, {lag:score} months later.
  <strong>{name}</strong> yang lebih tinggi disertai penularan lebih rendah: satu simpangan baku mengubah R0 sebesar {change:change}, {lag:score} bulan kemudian.
no_effect: |
  No effect of {names} was found.
  Tidak ditemukan pengaruh {names}.
prediction_better: |
  Climate improves prediction: the log score changes by {gain:score} ± {error:score}.
  Iklim memperbaiki prediksi: skor log berubah {gain:score} ± {error:score}.
prediction_worse: |
  Climate makes prediction worse: the log score changes by {gain:score} ± {error:score}.
  Iklim memperburuk prediksi: skor log berubah {gain:score} ± {error:score}.
prediction_indistinguishable: |
  Predictions with and without climate cannot be told apart: the log score changes by {gain:score} ± {error:score}.
  Prediksi dengan dan tanpa iklim tidak dapat dibedakan: skor log berubah {gain:score} ± {error:score}.
effects_head: |
  Series | Change in R0 | Lag in months | P(raises R0) | Standard deviation | Span covered
  Deret | Perubahan R0 | Jeda dalam bulan | P(menaikkan R0) | Simpangan baku | Rentang tercakup
effects: |
  The change is for one standard deviation above the usual, in the series’ own unit. An effect counts as found when its sign is 97.5% certain; otherwise its lag means little. Where a series has no value, it is taken to be as usual.
  Perubahan berlaku untuk satu simpangan baku di atas nilai lazim, dalam satuan deret itu sendiri. Pengaruh dianggap ditemukan bila arahnya 97,5% pasti; selain itu jedanya tidak banyak berarti. Bila nilai deret kosong, nilainya dianggap lazim.
r0_with_climate: |
  R0, in humans infected per human, is {driven:number} with climate and {without:number} without.
  R0, yaitu manusia yang tertular per manusia, adalah {driven:number} dengan iklim dan {without:number} tanpa iklim.
climate_by_month: |
  R0 by month, with climate
  R0 per bulan, dengan iklim
climate_table: |
  Humans infected per human, averaged over the years, with 90% intervals.
  Manusia yang tertular per manusia, dirata-ratakan antartahun, dengan interval 90%.
month_chance: |
  {month} ({chance:chance})
  {month} ({chance:chance})
