"""Timing on one core, and printing the figures.

Nothing here imports NumPy, which fixes its number of threads when it loads.
"""

import os
import platform
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any


def pin() -> None:
    """Keep this process and its children to one thread of arithmetic and, on Linux, to one core."""
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"):
        os.environ[name] = "1"
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def processor() -> str:
    listing = Path("/proc/cpuinfo")
    lines = listing.read_text().splitlines() if listing.exists() else []
    names = [line.split(":")[1].strip() for line in lines if line.startswith("model name")]
    return names[0] if names else platform.processor()


def timed(job: Callable[[], Any]) -> tuple[Any, float]:
    """The result, and the CPU seconds of all this process's threads."""
    began = time.process_time()
    result = job()
    return result, time.process_time() - began


def least_seconds(jobs: Mapping[Any, Callable[[], Any]], repeats: int) -> dict[Any, float]:
    """Each job's shortest time. The jobs take turns, so that a busy spell on the machine slows all alike."""
    turns = [{name: timed(job)[1] for name, job in jobs.items()} for _ in range(repeats)]
    return {name: min(turn[name] for turn in turns) for name in jobs}


def table(*rows: Sequence[Any]) -> None:
    """Print Markdown. The first row is the heading."""

    def cell(value: Any) -> str:
        return value if isinstance(value, str) else f"{value:,.0f}" if value >= 100 else f"{value:.3g}"

    lines = ["| " + " | ".join(map(cell, row)) + " |" for row in rows]
    print("", lines[0], "|---" * len(rows[0]) + "|", *lines[1:], sep="\n", flush=True)
