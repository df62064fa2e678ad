"""NumPyro's NUTS, stepped by hand so that compilation, warm-up and sampling are timed apart."""

from dataclasses import dataclass
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from numpyro.infer import NUTS

from benchmarks.peers.jax_density import JaxDensity
from benchmarks.peers.one_core import timed
from calibrate.inference.priors import Array


@dataclass(frozen=True, eq=False)
class Chain:
    points: Array  # (draw, coordinate)
    gradients: int  # after warm-up, as are the divergences
    divergences: int
    warm_up_seconds: float
    sampling_seconds: float


def _firmly_typed(state: Any) -> Any:
    """Otherwise the first step changes weak types to strong ones, and the second is compiled anew."""
    return jax.tree.map(lambda leaf: jnp.array(leaf, jnp.result_type(leaf)), state)


class Nuts:
    """Starts with the mass matrix of ``cloud``, a set of posterior draws, so that a short warm-up will do."""

    def __init__(
        self, density: JaxDensity, cloud: Array, warm_up: int, *, dense: bool = True, acceptance: float = 0.65
    ) -> None:
        kernel = NUTS(
            potential_fn=lambda point: -density(point),
            step_size=0.2,
            inverse_mass_matrix=np.cov(cloud.T) if dense else cloud.var(axis=0),
            dense_mass=dense,
            adapt_mass_matrix=False,
            target_accept_prob=acceptance,
        )
        self._warm_up = warm_up
        self._start = jax.jit(lambda key, point: _firmly_typed(kernel.init(key, warm_up, point)))
        self._step = jax.jit(lambda state: _firmly_typed(kernel.sample(state, (), {})))
        self.compile_seconds = timed(lambda: self._walk(self._start(jax.random.PRNGKey(0), cloud[0]), 2))[1]

    def chain(self, seed: int, start: Array, draws: int) -> Chain:
        early, warming = timed(
            lambda: self._walk(self._start(jax.random.PRNGKey(seed), start), self._warm_up)
        )
        states, sampling = timed(lambda: self._walk(early[-1], draws))
        gradients = sum(int(state.num_steps) for state in states)
        divergences = sum(bool(state.diverging) for state in states)
        return Chain(np.array([state.z for state in states]), gradients, divergences, warming, sampling)

    def _walk(self, state: Any, steps: int) -> list[Any]:
        states = []
        for _ in range(steps):
            state = self._step(state)
            states.append(state)
        return jax.block_until_ready(states)
