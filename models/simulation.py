"""Trajectories of a model from a given state."""

import numpy as np

from models.climate import Transmission
from models.declaration import Model
from models.integration import LONGEST_SEASONAL_STEP, integrate
from models.numeric import Array, Values, numeric, populations, with_transmission

# Of a population. Between epidemics the infected sink very low, and their level sets when the next comes.
_NEGLIGIBLE = 1e-100


def solve(
    model: Model,
    values: Values,
    start: Array,
    times: Array,
    transmission: Transmission | None = None,
    tolerance: float = 1e-10,
) -> Array:
    """Individuals in each compartment at ``times``, as (times, states), to a relative ``tolerance``."""
    full = with_transmission(values)
    derivative = numeric(model).derivative
    parameters = [float(full[name]) for name in model.parameters]
    constant = float(full["to_h"]), float(full["to_v"])

    def change(t: float, state: Array) -> list[float]:
        return derivative(*state.tolist(), *(transmission(t) if transmission else constant), *parameters)

    floor = populations(model, full) * [
        _NEGLIGIBLE if name in model.infected else 1e-18 for name in model.states
    ]
    longest_step = LONGEST_SEASONAL_STEP if transmission else 0.0
    states = integrate(change, start, times, tolerance, floor, longest_step=longest_step)
    # The solver may leave an empty compartment below zero by its absolute tolerance; more would be a fault.
    return np.where((states < 0) & (states > -1e3 * floor), 0.0, states)
