# In every file here, an entry's first line is English and its second Indonesian (model-translated).
# wording.py explains the fields in braces.
span: |
  {low} to {high}
  {low} s.d. {high}
and: |
  {first} and {last}
  {first} dan {last}
almost_never: |
  under 1%
  di bawah 1%
almost_surely: |
  over 99%
  di atas 99%
english: |
  {text}
  <span lang="en">{text}</span> (dalam bahasa Inggris)
untranslated: |
  {text}
  <span lang="en">{text}</span>
with_unit: |
  {label}<small>{unit}</small>
  {label}<small>{unit}</small>
month_names: |
  January | February | March | April | May | June | July | August | September | October | November | December
  Januari | Februari | Maret | April | Mei | Juni | Juli | Agustus | September | Oktober | November | Desember
days: |
  days
  hari
weeks: |
  weeks
  minggu
months: |
  months
  bulan
years: |
  years
  tahun
irregulars: |
  periods
  periode
verdict_data: |
  the data
  data
verdict_partly: |
  data and prior
  data dan prior
verdict_prior: |
  the prior
  prior
verdict_fixed: |
  fixed
  ditetapkan
model: |
  Model
  Model
full_size: |
  Full size
  Ukuran penuh
close: |
  Close
  Tutup
not_embedded: |
  To keep this file small, the picture is beside it: {path}
  Agar berkas ini tetap kecil, gambarnya disimpan di sebelahnya: {path}
footer: |
  Written by denguefit. Every sentence on this page is computed from the results.
  Ditulis oleh denguefit. Setiap kalimat di halaman ini dihitung dari hasil analisis. Teks bahasa Indonesia diterjemahkan oleh model bahasa dan belum diperiksa oleh penerjemah.
or: |
  {first} or {last}
  {first} atau {last}
up_to: |
  at most {high}
  paling besar {high}
upwards: |
  at least {low}
  sedikitnya {low}
