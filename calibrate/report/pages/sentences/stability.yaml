title: |
  Stability
  Kestabilan
chances: |
  The probability that an endemic state exists and is stable is {endemic:chance}. The probability that the disease-free state is stable is {free:chance}.
  Peluang bahwa keadaan endemis ada dan stabil adalah {endemic:chance}. Peluang bahwa keadaan bebas penyakit stabil adalah {free:chance}.
persists: |
  As fitted, dengue persists, and returns to its usual level after a disturbance.
  Menurut model, dengue bertahan, dan kembali ke tingkat lazimnya setelah gangguan.
fades: |
  As fitted, dengue would die out without infections from outside.
  Menurut model, dengue akan hilang tanpa infeksi dari luar.
open: |
  That does not settle whether dengue would persist here on its own.
  Itu belum memastikan apakah dengue akan bertahan sendiri di sini.
inherits: |
  These probabilities follow from R0, so they rest on assumptions as much as it does.
  Peluang ini mengikuti R0, jadi sama-sama bergantung pada asumsi.
outbreak: |
  These are the long-run states of a model fitted to one outbreak. In a small population dengue usually dies out by chance long before it reaches them.
  Ini adalah keadaan jangka panjang dari model yang dicocokkan pada satu wabah. Pada populasi kecil, dengue biasanya hilang secara kebetulan jauh sebelum keadaan itu tercapai.
head: |
  Model | P(endemic and stable) | P(disease-free stable) | Herd-immunity threshold | Seasonal R0
  Model | P(endemis dan stabil) | P(bebas penyakit stabil) | Ambang kekebalan kelompok | R0 musiman
table: |
  The herd-immunity threshold is 1 − 1/R0, and 0 where R0 is below 1.
  Ambang kekebalan kelompok adalah 1 − 1/R0, dan 0 bila R0 di bawah 1.
scope: |
  Stability is local, judged from the eigenvalues of each posterior draw, and leaves out infections from outside.
  Kestabilan bersifat lokal, dinilai dari nilai eigen setiap sampel posterior, dan tidak memperhitungkan infeksi dari luar.
no_endemic_state: |
  Too few draws have a stable endemic state to describe it.
  Terlalu sedikit sampel yang memiliki keadaan endemis stabil untuk diuraikan.
waves: |
  Where the endemic state is stable, it is approached in waves {period:score} years apart, and a disturbance shrinks to 37% of its size in {damping:score} years.
  Bila stabil, keadaan endemis didekati melalui gelombang berjarak {period:score} tahun, dan gangguan menyusut menjadi 37% dalam {damping:score} tahun.
smooth: |
  Where the endemic state is stable, it is mostly approached without waves, and a disturbance shrinks to 37% of its size in {damping:score} years.
  Bila stabil, keadaan endemis umumnya didekati tanpa gelombang, dan gangguan menyusut menjadi 37% dalam {damping:score} tahun.
cycle: |
  With the season included, the probability that dengue can invade is {chance:chance}, and {stable:percent} of the {draws:count} draws examined have a stable annual cycle.
  Dengan memperhitungkan musim, peluang dengue dapat menyebar adalah {chance:chance}, dan {stable:percent} dari {draws:count} sampel yang diperiksa memiliki siklus tahunan yang stabil.
cycle_undecided: |
  For another {share:percent}, no cycle could be found.
  Untuk {share:percent} lainnya, siklus tidak dapat ditemukan.
routh_all: |
  The Routh–Hurwitz test agrees with the eigenvalues in every draw.
  Uji Routh–Hurwitz sesuai dengan nilai eigen pada setiap sampel.
routh_some: |
  The Routh–Hurwitz test disagrees with the eigenvalues in {share:percent} of the draws.
  Uji Routh–Hurwitz tidak sesuai dengan nilai eigen pada {share:percent} sampel.
more: |
  The endemic state in numbers
  Keadaan endemis dalam angka
state: |
  Humans and mosquitoes at the endemic state, over the draws that have one.
  Jumlah manusia dan nyamuk pada keadaan endemis, dari sampel yang memilikinya.
state_per_person: |
  The endemic state for each person in the population, over the draws that have one.
  Keadaan endemis per orang dalam populasi, dari sampel yang memilikinya.
state_head: |
  Compartment | Size (90% interval)
  Kompartemen | Ukuran (interval 90%)
seasonal: |
  Seasonal R0 is the threshold with the season included, by Floquet theory; it too counts humans infected per human.
  R0 musiman adalah ambang yang memperhitungkan musim, menurut teori Floquet; satuannya juga manusia yang tertular per manusia.
