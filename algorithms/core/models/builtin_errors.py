"""Where the built-in parameters are worse than their nominal figure.

The figures are RMS distances from the repaired national grid, and from IGM's point in Trieste.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Array
from .areas.cells import Cells, within
from .areas.shapes import Box

ROMA40_M, ED50_M = 4.0, 10.0
AROUND_ITALY = Box(6.0, 35.0, 19.0, 47.5)
# Where nothing shows what the shift is: the Pelagie islands, Pantelleria, the Aeolian islands.
_FAR_ISLANDS = (
    Box(12.0, 35.2, 13.2, 36.1),
    Box(11.6, 36.5, 12.3, 37.1),
    Box(14.1, 38.33, 15.5, 39.0),
)
FAR_ISLANDS_M = 10.0
_ROMA40 = (
    (Box(12.6, 45.3, 14.3, 46.9), 5.2),  # Friuli
    (Box(17.2, 39.4, 18.9, 41.2), 6.6),  # the Salento
    *((box, FAR_ISLANDS_M) for box in _FAR_ISLANDS),
)
_ED50 = (
    (Box(15.3, 37.5, 17.7, 40.0), 12.5),  # Calabria
    (Box(11.5, 35.2, 15.62, 39.1), 15.0),  # Sicily and its islands
    (Box(15.62, 38.24, 15.67, 38.32), 15.0),
)


def on_far_islands(lon: Array, lat: Array) -> Array:
    return np.any([within(box, lon, lat) for box in _FAR_ISLANDS], axis=0)


def _painted(usual: float, places: tuple[tuple[Box, float], ...]) -> Array:
    cells = Cells(AROUND_ITALY, np.full((750, 780), usual))
    for box, error in places:
        cells.values[within(box, *cells.centres())] = error
    return cells.values


@lru_cache(maxsize=None)
def builtin_errors(roma40: bool, ed50: bool) -> Cells:
    """Of the parameters from these old datums to WGS 84, one after the other."""
    errors = np.hypot(roma40 * _painted(ROMA40_M, _ROMA40), ed50 * _painted(ED50_M, _ED50))
    return Cells(AROUND_ITALY, errors.round(1))
