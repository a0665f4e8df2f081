"""How an operation turns and scales the ground near a place. A place is x + iy."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .operation import Operation

_STEP_M = 10.0


def local_similarity(operation: Operation, at: Array) -> tuple[Array, Array]:
    """Where places go, and the complex factor that turns and scales what is near them."""
    places = np.concatenate([at + _STEP_M * step for step in (0, 1, -1, 1j, -1j)])
    here, east, west, north, south = moved_in_plan(operation, places).reshape(5, -1)
    return here, ((east - west) + (north - south) / 1j) / (4 * _STEP_M)


def moved_in_plan(operation: Operation, at: Array) -> Array:
    outcome = operation.in_plan().run(at.real, at.imag)
    return outcome.x + 1j * outcome.y
