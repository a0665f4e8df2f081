"""Geoid models: h = H + N."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.datums import Datum
from ..coordinates.positions import Positions
from ..messages import tr
from ..resources import SHIPPED
from .grid import GridTransformation
from .lattice import Lattice

# The geoid lies between −107 m and +86 m. Anything beyond is a terrain model or a no-data mark.
MAX_UNDULATION_M = 120.0


class Geoid(ABC):
    name: str

    @abstractmethod
    def undulations(self, points: Positions) -> Array:
        """N over GRS80 or WGS 84 at points on a modern datum; NaN where the model has none."""

    def geoid_over(self, datum: Datum) -> Geoid:
        """Itself: only a source that knows several frames has a choice to make."""
        return self


@dataclass(frozen=True)
class LatticeGeoid(Geoid):
    name: str
    lattice: Lattice

    def undulations(self, points: Positions) -> Array:
        lon, lat = points.degrees()
        return np.where(self.lattice.contains(lon, lat), self.lattice.sample(lon, lat)[0], np.nan)


class FirstThatCovers(Geoid):
    def __init__(self, geoids: Sequence[Geoid]) -> None:
        self._geoids, self.name = geoids, geoids[0].name
        for geoid in geoids[1:]:
            self.name = tr("{first}, and elsewhere {second}", first=self.name, second=geoid.name)

    def undulations(self, points: Positions) -> Array:
        found = self._geoids[0].undulations(points)
        for geoid in self._geoids[1:]:
            found = np.where(np.isnan(found), geoid.undulations(points), found)
        return found


def egm2008() -> LatticeGeoid:
    """Italy's part. Against Italian heights it is good to about half a metre."""
    with np.load(SHIPPED / "egm2008.npz") as stored:
        (west, south, east, north), values = stored["bounds"].tolist(), stored["millimetres"] / 1000
    steps = (east - west) / (values.shape[1] - 1), (north - south) / (values.shape[0] - 1)
    name = tr("EGM2008 (NGA), good to about 0.5 m")
    return LatticeGeoid(name, Lattice(west, south, *steps, values[None]))


@dataclass(frozen=True)
class CarriedGeoid(Geoid):
    """A geoid given in one frame, as seen from the frame that `link` leads to."""

    name: str
    geoid: Geoid
    link: GridTransformation

    def undulations(self, points: Positions) -> Array:
        origin, inside = self.link.inverse(
            points.at_height(np.zeros(len(points))), points.ellipsoid
        )
        return np.where(inside, self.geoid.undulations(origin) - origin.heights, np.nan)
