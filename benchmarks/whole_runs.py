"""Time and memory of whole runs: python -m benchmarks.whole_runs {default|provinces} OUT

`default` is the shipped region on 2 cores with nothing compiled, again with a warm cache, and on 1 core.
`provinces` is indonesia-provinces.csv, from the folder that DENGUEFIT_PUBLIC_DATA names.
"""

import csv
import os
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

SHIPPED = Path(__file__).parents[1] / "data" / "south_sulawesi.csv"


def timed(label: str, file: Path, out: Path, cores: int, cache: Path | None = None) -> None:
    command = [str(Path(sys.executable).with_name("denguefit")), "run", str(file), "--out", str(out)]
    environment = os.environ | ({"NUMBA_CACHE_DIR": str(cache.resolve())} if cache else {})
    out.mkdir(parents=True)
    began = time.perf_counter()
    with (out / "terminal.txt").open("w") as terminal:
        process = subprocess.Popen([*command, "--cores", str(cores)], env=environment, stderr=terminal)
        _, status, usage = os.wait4(process.pid, 0)
    wall, seconds = time.perf_counter() - began, Counter[str]()
    for path in out.glob("logs/**/*.tsv"):
        with path.open() as table:
            job = path.with_suffix(".log").read_text().split()[0]
            seconds[job] += round(float(next(csv.DictReader(table, delimiter="\t"))["s"]))
    # The kernel's own high-water mark over all descendants; Snakemake's figure is only sampled.
    print(f"{label}: {wall:.0f} s, exit {status}, largest process {usage.ru_maxrss / 1024:.0f} MB")
    print(
        "  seconds by job:", ", ".join(f"{job} {total}" for job, total in seconds.most_common()), flush=True
    )


def main(which: str, out: str) -> None:
    folder = Path(out)
    if which == "provinces":
        timed(
            "34 provinces", Path(os.environ["DENGUEFIT_PUBLIC_DATA"]) / "indonesia-provinces.csv", folder, 2
        )
        return
    runs = {"cold": 2, "warm": 2, "one_core": 1}
    for label, cores in runs.items():
        timed(label, SHIPPED, folder / label, cores, folder / "cache")
    summaries = {(folder / label / "summary.csv").read_bytes() for label in runs}
    print("summary.csv is the same in all three:", len(summaries) == 1)


if __name__ == "__main__":
    main(*sys.argv[1:])
