title: |
  Control
  Pengendalian
effort: |
  To bring R0 below 1 with 90% probability, one of these would have to last for good: {fewer_mosquitoes:percent} fewer mosquitoes, a mosquito life shorter by {shorter_mosquito_life:percent}, or {fewer_bites:percent} fewer bites.
  Agar R0 di bawah 1 dengan peluang 90%, salah satu dari ini harus berlangsung terus: nyamuk berkurang {fewer_mosquitoes:percent}, umur nyamuk memendek {shorter_mosquito_life:percent}, atau gigitan berkurang {fewer_bites:percent}.
no_effort: |
  R0 is already below 1 with at least 90% probability, so it takes no further effort to bring it there. Control can still shorten the chains that imported infections start.
  R0 sudah di bawah 1 dengan peluang sedikitnya 90%, jadi tidak perlu upaya tambahan untuk itu. Pengendalian tetap dapat memperpendek rantai penularan dari infeksi impor.
rests_prior: |
  <strong>These answers rest on the prior.</strong> They follow from R0, about which these data say little. Use them to compare measures, not as targets.
  <strong>Jawaban ini bergantung pada prior.</strong> Semuanya mengikuti R0, yang hanya sedikit dijelaskan oleh data ini. Gunakan untuk membandingkan tindakan, bukan sebagai target.
rests_partly: |
  <strong>These answers rest partly on the prior.</strong> They follow from R0, which these data only partly determine. Use them to compare measures, not as targets.
  <strong>Jawaban ini sebagian bergantung pada prior.</strong> Semuanya mengikuti R0, yang hanya sebagian ditentukan oleh data ini. Gunakan untuk membandingkan tindakan, bukan sebagai target.
rests_fixed: |
  <strong>These answers rest on the R0 that was fixed in the config</strong>, and leave out its uncertainty.
  <strong>Jawaban ini bergantung pada R0 yang ditetapkan dalam konfigurasi</strong>, tanpa memperhitungkan ketidakpastiannya.
effort_head: |
  Model | Fewer mosquitoes | Shorter mosquito life | Fewer bites
  Model | Nyamuk berkurang | Umur nyamuk memendek | Gigitan berkurang
effort_table: |
  The lasting reduction, in one measure alone, that gives R0 &lt; 1 with 90% probability. Bites count twice, since a mosquito must bite once to be infected and again to infect.
  Pengurangan tetap, dengan satu tindakan saja, yang memberi R0 &lt; 1 dengan peluang 90%. Gigitan berpengaruh dua kali, karena nyamuk harus menggigit sekali untuk tertular dan sekali lagi untuk menularkan.
refused: |
  <strong>A scenario was left out.</strong> {why}
  <strong>Satu skenario tidak dijalankan.</strong> {why}
outbreak: |
  No programme was simulated: one outbreak says nothing of the seasons to come.
  Tidak ada program yang disimulasikan: satu wabah tidak menjelaskan musim-musim mendatang.
no_scenarios: |
  No programme was simulated. Describe one under <code>scenarios</code> in the config.
  Tidak ada program yang disimulasikan. Uraikan program pada <code>scenarios</code> dalam konfigurasi.
programmes: |
  Programmes of limited length
  Program berjangka terbatas
programme: |
  Programme
  Program
fewer_mosquitoes: |
  {share:fraction} fewer mosquitoes
  nyamuk berkurang {share:fraction}
shorter_mosquito_life: |
  {share:fraction} shorter mosquito life
  umur nyamuk memendek {share:fraction}
fewer_bites: |
  {share:fraction} fewer bites
  gigitan berkurang {share:fraction}
named: |
  {name} ({measures})
  {name} ({measures})
best: |
  The programme that averts most is <strong>{name}</strong>. Begun in {start}, it would avert {averted:count} reported cases within {judged:count} months, or {share:percent} of those expected.
  Program yang paling banyak mencegah kasus adalah <strong>{name}</strong>. Bila dimulai pada {start}, program ini mencegah {averted:count} kasus terlapor dalam {judged:count} bulan, atau {share:percent} dari yang diperkirakan.
by_r0: |
  That share is {low:percent} if R0 is in the lowest third of its range, and {high:percent} in the highest.
  Proporsi itu {low:percent} bila R0 berada di sepertiga terendah rentangnya, dan {high:percent} di sepertiga tertinggi.
best_month: |
  The best month to begin is {month}; the probability that no other is better is {chance:chance}.
  Bulan terbaik untuk memulai adalah {month}; peluang tidak ada bulan lain yang lebih baik adalah {chance:chance}.
rebound: |
  <strong>Cases may rebound</strong>, since people who were spared stay susceptible: the probability is {chance:chance}. Over {followed:count} months, the net number averted is {net:count}.
  <strong>Kasus dapat melonjak kembali</strong>, karena orang yang terhindar tetap rentan: peluangnya {chance:chance}. Selama {followed:count} bulan, jumlah bersih yang dicegah adalah {net:count}.
little_rebound: |
  A rebound is unlikely: the probability is {chance:chance}. Over {followed:count} months, the net number averted is {net:count}.
  Lonjakan balik kecil kemungkinannya: peluangnya {chance:chance}. Selama {followed:count} bulan, jumlah bersih yang dicegah adalah {net:count}.
rows: |
  Start | Length in months | Cases averted | Share averted | Best month to begin | P(rebound) | Extra cases afterwards | Net cases averted
  Mulai | Lama dalam bulan | Kasus dicegah | Proporsi dicegah | Bulan terbaik untuk memulai | P(lonjakan balik) | Kasus tambahan sesudahnya | Kasus dicegah bersih
table: |
  Cases averted are counted until six months after the programme ends, and net cases until five years after. A rebound is one of those five years with at least 10% more cases than it would have had.
  Kasus yang dicegah dihitung hingga enam bulan setelah program berakhir, dan kasus bersih hingga lima tahun sesudahnya. Lonjakan balik adalah salah satu dari lima tahun itu dengan kasus sedikitnya 10% lebih banyak daripada tanpa program.
scope: |
  These are the models’ answers for a usual season, with each reduction achieved in full across the whole region. They were not tested against a real programme.
  Ini adalah jawaban model untuk musim yang lazim, dengan tiap pengurangan tercapai penuh di seluruh wilayah. Hasilnya belum diuji terhadap program nyata.
