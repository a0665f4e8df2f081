"""Italy's three geodetic regions, with their borders drawn through the sea.

The polygons are wide enough for coastal waters and border sheets, and narrow enough that
coordinates labelled with the wrong Gauss-Boaga zone fall outside them.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...arrays import Array
from ...coordinates.positions import Positions
from ...messages import tr
from .shapes import Area, Box, Polygon
from .zones import Zones

MAINLAND, SARDINIA, SICILY = range(3)

# The middle of the Strait of Messina, from north to south.
_STRAIT = (
    (15.70, 38.32), (15.672, 38.258), (15.63, 38.247), (15.605, 38.22),
    (15.60, 38.15), (15.55, 38.0), (15.55, 37.85),
)  # fmt: skip
STRAIT_OF_MESSINA = Box(15.5, 37.8, 15.8, 38.4)
# With Ustica, the Aeolian, Egadi and Pelagie islands and Pantelleria; without Malta or Tunisia.
_SICILY = (
    (15.5, 39.1), (15.55, 38.55), *_STRAIT, (15.75, 36.9), (15.4, 36.35), (13.8, 36.35),
    (13.2, 35.25), (12.0, 35.25), (11.55, 36.75), (11.55, 38.1), (12.9, 39.1),
)  # fmt: skip
# The northern side passes between Razzoli and Lavezzi, in the Strait of Bonifacio.
_SARDINIA = ((7.8, 38.55), (10.25, 38.55), (10.25, 41.33), (9.3, 41.322), (7.8, 41.3))
_CORSICA = ((7.8, 41.3), (9.3, 41.322), (9.68, 41.32), (9.68, 43.15), (7.8, 43.15))
_MAINLAND = (
    (6.4, 43.6), (7.8, 43.15), (9.68, 43.15), (9.68, 41.8), (11.0, 41.5), (12.3, 40.5),
    (14.3, 39.9), (15.3, 39.0), (15.3, 37.6), (16.5, 37.6), (17.55, 38.8), (17.6, 39.5),
    (18.75, 39.5), (18.75, 40.5), (16.4, 42.3), (15.3, 42.65), (14.1, 43.7), (13.2, 44.9),
    (14.15, 45.35), (14.15, 46.8), (12.4, 47.3), (10.0, 47.1), (7.8, 46.6), (6.4, 46.0),
)  # fmt: skip
# Points outside Italy take the nearest region's parameters when the user extrapolates.
_TOWARDS_SARDINIA = ((4.0, 36.0), (10.9, 36.0), (10.9, 41.8), (4.0, 41.8))
_TOWARDS_SICILY = ((10.9, 33.0), (17.0, 33.0), (15.3, 39.3), (10.9, 39.9))

# Each zone: its polygon, its region, and whether it is Italian. The first match counts.
_ZONES = (
    (_SICILY, SICILY, True),
    (_SARDINIA, SARDINIA, True),
    (_CORSICA, SARDINIA, False),
    (_MAINLAND, MAINLAND, True),
    (_TOWARDS_SARDINIA, SARDINIA, False),
    (_TOWARDS_SICILY, SICILY, False),
)
_REGIONS = np.array([region for _, region, _ in _ZONES] + [MAINLAND], dtype=np.uint8)
_ITALIAN: Array = np.array([italian for _, _, italian in _ZONES] + [False])


@lru_cache(maxsize=1)
def _zones() -> Zones:
    return Zones([ring for ring, _, _ in _ZONES])


def locate(points: Positions) -> tuple[Array, Array, Array]:
    """Each point's region, whether it is in Italy, and the indices of those near a border."""
    zones, near = _zones().locate(points)
    zones = zones.astype(np.intp)
    return _REGIONS.take(zones), _ITALIAN.take(zones), near


def region_name(region: int) -> str:
    return (tr("mainland Italy"), tr("Sardinia"), tr("Sicily"))[region]


class Italy(Area):
    """The whole country, or one of its regions."""

    def __init__(self, region: int | None = None) -> None:
        self._region = region

    def contains(self, points: Positions) -> Array:
        regions, italian, _ = locate(points)
        return italian if self._region is None else italian & (regions == self._region)

    @property
    def bounds(self) -> Box:
        boxes = [Polygon(ring).bounds for ring in (_MAINLAND, _SARDINIA, _SICILY)]
        if self._region is None:
            return boxes[MAINLAND].union(boxes[SARDINIA]).union(boxes[SICILY])
        return boxes[self._region]

    def __str__(self) -> str:
        return tr("Italy") if self._region is None else region_name(self._region)
