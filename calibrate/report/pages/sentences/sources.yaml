title: |
  Data and files
  Data dan berkas
file: |
  The counts were read from <code>{file}</code>. Check any notes on the reading below against what you meant.
  Data kasus dibaca dari <code>{file}</code>. Cocokkan catatan pembacaan di bawah (dalam bahasa Inggris) dengan maksud Anda.
files: |
  Beside this report, <a href="cases.csv">cases.csv</a> has the counts as they were read, and each model’s folder has its draws in <code>posterior.nc</code>. <a href="../summary.csv">summary.csv</a> has the headline numbers of every region.
  Di samping laporan ini, <a href="cases.csv">cases.csv</a> memuat data sebagaimana dibaca, dan folder tiap model memuat sampelnya dalam <code>posterior.nc</code>. <a href="../summary.csv">summary.csv</a> memuat angka utama semua wilayah.
record: |
  SHA-256 of the input: {sha256}. Seed: {seed}. Versions: {versions}.
  SHA-256 masukan: {sha256}. Seed: {seed}. Versi: {versions}.
