"""The posterior's two modes: one at a low R0, and one where a high R0 resonates with the seasons.

NUTS seldom crosses between them. So it is tuned, run and judged in each mode apart, and their weights are
checked by importance sampling.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.stats import multivariate_t

from benchmarks.peers.agreement import Quantities
from calibrate.inference.posterior import Posterior
from calibrate.inference.priors import Array

VALLEY = 14.0  # the R0 between the modes
_LEAST_SHARE = 0.05  # a smaller mode has too few draws to be compared
_CHAINS = 4


def is_high(posterior: Posterior, points: Array) -> NDArray[np.bool_]:
    return points[..., posterior.names.index("r0")] > posterior.priors["r0"].score(np.array(VALLEY))


def split(posterior: Posterior, cloud: Array) -> dict[bool, Array]:
    """The points of each mode, by whether it is the high one."""
    parts = {high: cloud[is_high(posterior, cloud) == high] for high in (False, True)}
    return {high: part for high, part in parts.items() if len(part) >= _LEAST_SHARE * len(cloud)}


def within(quantities: Quantities, high: bool) -> Quantities:
    """The draws in one mode, still in their order."""
    inside = (quantities["r0"] > VALLEY) == high
    length = inside.sum() // _CHAINS
    return {name: each[inside][: _CHAINS * length].reshape(_CHAINS, -1) for name, each in quantities.items()}


def high_share(
    posterior: Posterior, density: Callable[[Array], float], cloud: Array, count: int
) -> tuple[float, float]:
    """The high mode's weight under ``density``, and its standard error. ``cloud`` shapes the proposal."""
    proposals = [
        multivariate_t(part.mean(axis=0), np.cov(part.T), df=8, seed=int(high))
        for high, part in split(posterior, cloud).items()
    ]
    points = np.vstack([each.rvs(count) for each in proposals])
    logs = np.array([density(point) for point in points])
    logs -= np.logaddexp.reduce([each.logpdf(points) for each in proposals])
    weights = np.exp(logs - np.logaddexp.reduce(logs))
    high = is_high(posterior, points)
    share = weights @ high
    return float(share), float(np.linalg.norm(weights * (high - share)))
