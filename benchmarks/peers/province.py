"""The posterior that every contender samples. Run as a module, it prints denguefit's seconds to compile."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.peers.one_core import timed
from calibrate.cases import CaseSeries, read_cases
from calibrate.inference.posterior import Posterior
from models.seirs import SEIRS


def south_sulawesi() -> CaseSeries:
    path = Path(os.environ.get("DENGUEFIT_PUBLIC_DATA", ""), "indonesia-provinces.csv")
    if not path.exists():
        raise SystemExit("Set DENGUEFIT_PUBLIC_DATA to the folder that holds indonesia-provinces.csv.")
    return read_cases(path, regions=["Sulawesi Selatan"]).series[0]


def ready(series: CaseSeries) -> Posterior:
    """The SEIRS posterior, its kernels compiled or loaded."""
    posterior = Posterior(series, SEIRS)
    posterior.log_density(posterior.draw_prior(np.random.default_rng(0), 8))
    return posterior


def seconds_to_compile() -> float:
    """In a new process with an empty cache."""
    with tempfile.TemporaryDirectory() as empty:
        command, settings = [sys.executable, "-m", __name__], os.environ | {"NUMBA_CACHE_DIR": empty}
        return float(subprocess.run(command, env=settings, stdout=subprocess.PIPE, check=True).stdout)


if __name__ == "__main__":
    cases = south_sulawesi()
    print(timed(lambda: ready(cases))[1])
