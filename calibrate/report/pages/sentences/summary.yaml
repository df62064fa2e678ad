title: |
  Dengue in {region}
  Dengue di {region}
name: |
  Summary
  Ringkasan
contents: |
  Contents
  Daftar isi
all_regions: |
  All regions
  Semua wilayah
counts: |
  {cases:count} reported cases in {periods:count} {unit}, {first} to {last}
  {cases:count} kasus dilaporkan dalam {periods:count} {unit}, {first} hingga {last}
gaps: |
  {gaps:count} with no count
  {gaps:count} tanpa data
population: |
  population {people:count}
  penduduk {people:count}
now: |
  “Now” means the last count: {period}.
  “Sekarang” berarti data terakhir: {period}.
stale_years: |
  <strong>That is about {years:count} years before this report was written, so it does not describe today.</strong>
  <strong>Itu sekitar {years:count} tahun sebelum laporan ini ditulis, jadi tidak menggambarkan hari ini.</strong>
stale_months: |
  <strong>That is {months:count} months before this report was written: add the latest counts before acting on it.</strong>
  <strong>Itu {months:count} bulan sebelum laporan ini ditulis: tambahkan data terbaru sebelum bertindak.</strong>
how_to_read: |
  Brackets hold 90% intervals; other ranges span the models. The prior is what was assumed before seeing the data. The alert level is the top of the endemic channel: the most cases that are usual for the time of year.
  Angka dalam kurung adalah interval 90%; rentang lain mencakup semua model. Prior adalah anggapan sebelum melihat data. Ambang waspada adalah batas atas kanal endemis: jumlah kasus terbanyak yang masih lazim untuk waktu itu.
no_population: |
  <strong>No population was given.</strong> The share of infections that are reported, and the numbers of people infected or immune, are left out. Add a <code>population</code> column to get them.
  <strong>Jumlah penduduk tidak diberikan.</strong> Proporsi infeksi yang dilaporkan serta jumlah orang yang terinfeksi atau kebal tidak dihitung. Tambahkan kolom <code>population</code> untuk memperolehnya.
provenance_sanusi-2021: |
  <strong>The years of these counts are inferred.</strong> The counts are those of Indonesia’s Ministry of Health, from Figure 1 of Sanusi et al. 2021 (CC BY). Our copy of the figure labels its first row 2008, its last 2013 and the others not at all, so the rows were dated by matching them to OpenDengue: 2012 and 2013 agree exactly, 2007 in 11 months of 12, and 2008 only loosely after August. 2009 to 2011 are missing, not zero.
  <strong>Tahun pada data ini adalah hasil pencocokan.</strong> Data berasal dari Kementerian Kesehatan RI, melalui Gambar 1 dalam Sanusi et al. 2021 (CC BY). Pada salinan gambar kami, baris pertama berlabel 2008, baris terakhir 2013, dan baris lain tanpa label, sehingga tahunnya dicocokkan dengan OpenDengue: 2012 dan 2013 sama persis, 2007 sama pada 11 dari 12 bulan, dan 2008 hanya mirip setelah Agustus. Data 2009 hingga 2011 tidak tersedia, bukan nol.

question_endemic: |
  Is dengue endemic here?
  Apakah dengue endemis di sini?
endemic_always: |
  Yes: it is reported all year round
  Ya: kasus dilaporkan sepanjang tahun
endemic_few: |
  It is nearly always present, in small numbers
  Hampir selalu ada, dalam jumlah kecil
endemic_often: |
  It is often present, but not all the time
  Sering ada, tetapi tidak terus-menerus
endemic_sporadic: |
  Not by these counts: cases come and go
  Tidak menurut data ini: kasus hanya sesekali
endemic_too_short: |
  Under a year of counts cannot say
  Data kurang dari setahun belum dapat menjawab
endemic_outbreak: |
  A single outbreak cannot say
  Satu wabah saja tidak dapat menjawab
present_in_all: |
  All {periods:count} {unit} counted had cases.
  Ada kasus pada seluruh {periods:count} {unit} yang tercatat.
present_in_some: |
  There were cases in {present:count} of the {periods:count} {unit} counted.
  Ada kasus pada {present:count} dari {periods:count} {unit} yang tercatat.
sustained: |
  Would it persist with no imported infections? The fitted probability is {chance:chance}.
  Apakah penularan akan bertahan tanpa infeksi impor? Peluangnya menurut model {chance:chance}.
sustained_outbreak: |
  The probability that local transmission could drive an epidemic is {chance:chance}.
  Peluang bahwa penularan setempat mampu menimbulkan epidemi adalah {chance:chance}.
sustained_fixed: |
  The strength of transmission was fixed in the config, so the fit adds no evidence on whether it would persist.
  Kekuatan penularan ditetapkan dalam konfigurasi, sehingga model tidak menambah bukti apakah penularan akan bertahan.
mostly_prior: |
  The prior alone gives {prior:chance}, so that figure is mostly the prior’s.
  Prior saja memberi {prior:chance}, jadi angka itu terutama berasal dari prior.
prior_was: |
  Before seeing the data, it was taken to be {prior:chance}.
  Sebelum melihat data, peluang itu dianggap {prior:chance}.

question_growing: |
  Is it growing now?
  Apakah kasus sedang meningkat?
growing_rising: |
  Yes, cases are rising
  Ya, kasus sedang naik
growing_likely_rising: |
  Cases are probably rising
  Kasus kemungkinan sedang naik
growing_unclear: |
  No clear rise or fall
  Tidak jelas naik atau turun
growing_likely_falling: |
  Cases are probably falling
  Kasus kemungkinan sedang turun
growing_falling: |
  No, cases are falling
  Tidak, kasus sedang turun
growth: |
  At the last count, which was {last:count}, cases were changing by {change:change} a month. The probability of a rise is {chance:chance}.
  Pada data terakhir, yaitu {last:count} kasus, perubahannya {change:change} per bulan. Peluang kenaikan {chance:chance}.

question_next: |
  What is expected next?
  Apa yang diperkirakan berikutnya?
next_many: |
  About {cases:count} cases in {period}
  Sekitar {cases:count} kasus pada {period}
next_one: |
  About one case in {period}
  Sekitar satu kasus pada {period}
next_none: |
  Most likely no case in {period}
  Kemungkinan besar tidak ada kasus pada {period}
next_range: |
  The 90% range is {low:count} to {high:count}.
  Rentang 90%-nya {low:count} hingga {high:count}.
later_peak: |
  The forecast is highest in {period}, at {cases:count}.
  Prakiraan tertinggi pada {period}, yaitu {cases:count}.

question_sure: |
  How sure are we?
  Seberapa yakin kita?
sure_unconverged: |
  Not sure: the fit did not converge
  Tidak yakin: pencocokan belum konvergen
sure_misfit: |
  Take care: a model misses features of the counts
  Hati-hati: ada model yang tidak sesuai dengan data
sure_doubted: |
  The strength of transmission is in doubt
  Kekuatan penularan masih diragukan
sure_fixed: |
  The strength of transmission is assumed
  Kekuatan penularan hanya diasumsikan
sure_prior: |
  The data say little about the strength of transmission
  Data hanya sedikit menjelaskan kekuatan penularan
sure_partly: |
  The strength of transmission is only partly known
  Kekuatan penularan baru diketahui sebagian
sure_data: |
  The data narrow down the strength of transmission
  Data mempersempit taksiran kekuatan penularan
doubt_form: |
  From counts alone, any narrowing rests on the model’s form.
  Dari data kasus saja, penyempitan itu bergantung pada bentuk model.
doubt_apart: |
  The models disagree about it.
  Model-model tidak sepakat tentang nilainya.
doubt_conflict: |
  In {models} the data pull it far from its prior.
  Pada {models}, data menariknya jauh dari prior.
doubt_climate: |
  In {models} it moves a lot when climate is added.
  Pada {models}, nilainya banyak berubah bila iklim disertakan.
doubt_sources: |
  In {models} the sources of evidence conflict.
  Pada {models}, sumber-sumber bukti saling bertentangan.

planning: |
  For planning
  Untuk perencanaan
capacity: |
  Be ready for cases to reach <strong>{cases:count}</strong> in {period}, the top of the forecast’s 90% range.
  Bersiaplah untuk <strong>{cases:count}</strong> kasus pada {period}, batas atas rentang 90% prakiraan.
alert: |
  The alert level for {period} is <strong>{cases:count}</strong>: a higher count is unusual.
  Ambang waspada untuk {period} adalah <strong>{cases:count}</strong>: jumlah di atasnya tidak lazim.
alert_expected: |
  <strong class="bad">{period} will probably pass its alert level</strong> of {cases:count}.
  <strong class="bad">{period} kemungkinan melampaui ambang waspadanya</strong>, yaitu {cases:count}.
start: |
  <a href="#control">Mosquito control</a> is best begun in <strong>{months}</strong>.
  <a href="#control">Pengendalian nyamuk</a> paling baik dimulai pada <strong>{months}</strong>.
start_unsure: |
  <a href="#control">Mosquito control</a> is best begun around <strong>{months}</strong>, though the month is not certain.
  <a href="#control">Pengendalian nyamuk</a> paling baik dimulai sekitar <strong>{months}</strong>, meski bulannya belum pasti.
more: |
  More
  Selengkapnya
endemic_unsustained: |
  It is always present, but probably not self-sustaining
  Selalu ada, tetapi kemungkinan tidak bertahan sendiri
growing_suspect: |
  Falling, unless the last count is incomplete
  Turun, kecuali bila data terakhir belum lengkap
low_count: |
  <strong>The last count is far below what the earlier ones foretold.</strong> If reports are still arriving, remove it and run again: it lowers the forecast too.
  <strong>Data terakhir jauh di bawah perkiraan dari data sebelumnya.</strong> Bila laporan masih berdatangan, hapus data itu lalu jalankan lagi: data itu juga menurunkan prakiraan.
no_cases: |
  The forecast’s 90% range holds no case in any period.
  Rentang 90% prakiraan tidak memuat kasus pada periode mana pun.
few_lately: |
  With so few cases lately, this reflects the fitted curve more than the latest counts.
  Dengan kasus sesedikit ini, angka tersebut lebih mencerminkan kurva model daripada data terbaru.
