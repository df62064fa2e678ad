"""Run denguefit and its peers side by side on one core: ``python -m benchmarks.peers``.

Exits with status 1 if a solver is inaccurate, a density or posterior differs, or the control passes.
"""

import argparse
from importlib.metadata import PackageNotFoundError, version

from benchmarks.peers.one_core import pin, processor

_MINUTES = 5.0
_PACKAGES = ("numba", "scipy", "emcee", "pints", "jax", "numpyro")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.peers", description=__doc__)
    parser.add_argument(
        "--budget",
        type=float,
        default=_MINUTES,
        metavar="MINUTES",
        help="roughly how long to run, which sets the peers' chain lengths (default %(default)g)",
    )
    parser.add_argument(
        "--survey", action="store_true", help="compare each peer's candidate samplers instead"
    )
    options = parser.parse_args()
    if not 2 <= options.budget < float("inf"):
        parser.error("--budget must be at least 2: preparing and compiling take over a minute.")
    try:
        versions = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    except PackageNotFoundError as error:
        parser.error(f"{error.name} is missing. Install the peers with: pip install -e '.[peers]'")
    print(f"One core of {processor()}; {versions}. All times are CPU times.", flush=True)
    pin()
    from benchmarks.peers import comparison  # only now, so that no library starts more threads

    contenders, scale = comparison.prepare(), (options.budget - 1.5) / (_MINUTES - 1.5)
    if options.survey:
        comparison.survey(contenders, scale)
    elif not all([comparison.compare_solvers(contenders), comparison.compare_samplers(contenders, scale)]):
        raise SystemExit("A check failed: see the tables above.")


if __name__ == "__main__":
    main()
