"""The posterior in JAX: classical Runge-Kutta with a fixed number of steps in each month."""

import os
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from benchmarks.peers.equations import ANNUAL, Meaning, Problem, filter_step, meaning, slope

# XLA interprets a loop one operation at a time unless it thinks the loop small. With this threshold it
# compiles each scan whole, and a gradient is over ten times as fast. XLA reads the flags at its first use.
os.environ["XLA_FLAGS"] = " ".join(
    [
        "--xla_backend_extra_options=xla_cpu_small_while_loop_byte_threshold=100000000",
        "--xla_cpu_multi_thread_eigen=false",
        "--xla_cpu_enable_fast_math=true",
        "--xla_cpu_fast_math_honor_nans=true",
        "--xla_cpu_fast_math_honor_infs=true",
    ]
)
jax.config.update("jax_enable_x64", True)
jax.config.update("jax_platforms", "cpu")

# Working a step out again on the way back is faster than storing its intermediate values.
_recomputed = partial(jax.checkpoint, prevent_cse=False)


def _plus(state: Any, factor: Any, change: Any) -> Any:
    return tuple(x + factor * k for x, k in zip(state, change, strict=True))


class JaxDensity:
    def __init__(self, problem: Problem, steps_a_month: int) -> None:
        self.problem, self.steps_a_month = problem, steps_a_month
        self._steps = np.repeat(np.diff(problem.edges) / steps_a_month, steps_a_month)
        ends = problem.edges[0] + np.append(0, np.cumsum(self._steps))
        self._phases = ANNUAL * ends, ANNUAL * (ends[1:] - self._steps / 2)

    def solve(self, meant: Meaning) -> Any:
        """The expected counts in the periods that have a count."""

        @_recomputed
        def advance(state: Any, inputs: Any) -> Any:
            step, start, middle, end = inputs
            k1 = slope(state, start, meant.rates)
            k2 = slope(_plus(state, step / 2, k1), middle, meant.rates)
            k3 = slope(_plus(state, step / 2, k2), middle, meant.rates)
            k4 = slope(_plus(state, step, k3), end, meant.rates)
            state = _plus(state, step / 6, _plus(_plus(_plus(k1, 2, k2), 2, k3), 1, k4))
            return state, state[-1]

        cos, sin = meant.season
        ends, middles = (jnp.exp(cos * np.cos(phase) + sin * np.sin(phase)) for phase in self._phases)
        _, total = jax.lax.scan(advance, (*meant.initial, 0.0), (self._steps, ends[:-1], middles, ends[1:]))
        monthly = jnp.diff(total[self.steps_a_month - 1 :: self.steps_a_month], prepend=0)
        return meant.reported * monthly[self.problem.counted]

    def curve(self, point: Any) -> Any:
        return self.solve(meaning(self.problem, point, jnp))

    def __call__(self, point: Any) -> Any:
        problem, step = self.problem, filter_step(jnp)
        meant = meaning(problem, point, jnp)

        @_recomputed
        def take_in(noise: Any, inputs: Any) -> Any:
            mean, variance, term = step(*noise, *inputs, meant.noise)
            return (mean, variance), term

        inputs = problem.counts, problem.months_apart, jnp.log(self.solve(meant))
        _, terms = jax.lax.scan(take_in, (0.0, meant.noise[0]), inputs)
        total = meant.log_prior + terms.sum() - problem.log_factorials
        return jnp.where(jnp.isfinite(total), total, -jnp.inf)
