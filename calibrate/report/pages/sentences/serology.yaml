title: |
  What serology adds
  Sumbangan serologi
title_second: |
  A second R0, given a published force of infection
  R0 kedua, dengan daya infeksi yang telah dipublikasikan
in_headline: |
  Serology is part of the headline fit. It measures the force of infection, the rate at which susceptible people are infected, which counts cannot.
  Serologi termasuk dalam pencocokan utama. Serologi mengukur daya infeksi, yaitu kecepatan orang rentan terinfeksi, yang tidak dapat diukur dari data kasus.
beside: |
  This R0 comes from a separate fit; the rest of the report does not use it. That fit adds the force of infection, the rate at which susceptible people are infected, which counts cannot measure.
  R0 ini berasal dari pencocokan terpisah; bagian lain laporan tidak memakainya. Pencocokan itu menambahkan daya infeksi, yaitu kecepatan orang rentan terinfeksi, yang tidak dapat diukur dari data kasus.
survey: |
  The serosurvey tested {tested:count} people.
  Serosurvei memeriksa {tested:count} orang.
indonesia: |
  The published figure is {estimate:plain}% a year, from a survey of Indonesian children that was national and urban, not specific to this region (doi:10.1371/journal.pntd.0005621). The spread between its sites, {low:plain}% to {high:plain}% (doi:10.1371/journal.pntd.0006932), is carried as uncertainty.
  Angka yang dipublikasikan adalah {estimate:plain}% per tahun, dari survei anak Indonesia yang bersifat nasional dan perkotaan, bukan khusus wilayah ini (doi:10.1371/journal.pntd.0005621). Sebaran antarlokasinya, {low:plain}% hingga {high:plain}% (doi:10.1371/journal.pntd.0006932), diperhitungkan sebagai ketidakpastian.
published: |
  The published figure is {estimate:plain}% a year, with a 95% interval of {low:plain}% to {high:plain}% (source: {source}).
  Angka yang dipublikasikan adalah {estimate:plain}% per tahun, dengan interval 95% {low:plain}% hingga {high:plain}% (sumber: {source}).
one_serotype: |
  With <code>serotypes: 1</code>, all four serotypes are treated as one, which gives a higher R0 than the per-serotype figures of the literature; <code>serotypes: 4</code> follows that convention.
  Dengan <code>serotypes: 1</code>, keempat serotipe diperlakukan sebagai satu, sehingga R0 lebih tinggi daripada angka per serotipe dalam pustaka; <code>serotypes: 4</code> mengikuti kebiasaan itu.
agree: |
  No conflict was found between the sources.
  Tidak ditemukan pertentangan antarsumber.
conflict: |
  <strong>Conflict between {sources}</strong> in {models}. They point to different forces of infection, so the combined R0 is a compromise that may suit neither. Check that they describe the same people and years.
  <strong>Pertentangan antara {sources}</strong> pada {models}. Keduanya menunjuk daya infeksi yang berbeda, sehingga R0 gabungan adalah jalan tengah yang mungkin tidak cocok dengan keduanya. Periksa apakah keduanya menggambarkan penduduk dan tahun yang sama.
misfit: |
  <strong>The serosurvey does not look like a constant force of infection.</strong> Transmission may have changed over the years or may differ by age, so the interval for R0 is too narrow.
  <strong>Serosurvei tidak sesuai dengan daya infeksi yang tetap.</strong> Penularan mungkin berubah dari tahun ke tahun atau berbeda menurut umur, sehingga interval R0 terlalu sempit.
source_counts: |
  the counts
  data kasus
source_survey: |
  the serosurvey
  serosurvei
source_published: |
  the published figure
  angka publikasi
head: |
  Model | R0 from counts alone | R0 with serology | P(R0 &gt; 1) with it | Then set by
  Model | R0 dari data kasus saja | R0 dengan serologi | P(R0 &gt; 1) dengannya | Lalu ditentukan oleh
table: |
  Humans infected per human: medians and 90% intervals.
  Manusia yang tertular per manusia: median dan interval 90%.
