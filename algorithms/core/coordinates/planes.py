"""Local planes: coordinates that no datum ties to the Earth, such as a site's or a cadastral map's.

A plane is laid on a sphere of its own, round latitude and longitude zero. So areas, errors and
tests work on it as on any datum, and a transformation takes it from there to its true place.
"""

from __future__ import annotations

import hashlib
import math
import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, void_beyond
from ..messages import tr
from .crs import Crs
from .datums import LOCAL_PREFIX, Datum
from .ellipsoid import MEAN_RADIUS_M, Ellipsoid
from .positions import Positions
from .systems import Coordinates, System

_SPHERE = Ellipsoid("local plane", MEAN_RADIUS_M, 0.0)
# The name alone defines the CRS, since little else survives every format: the kilometres of its
# middle, with m for minus, and a mark that tells one site from another.
_NAME = re.compile(rf"{LOCAL_PREFIX}(m?[0-9]{{1,9}})_(m?[0-9]{{1,9}})_[0-9a-f]{{8}}")


@dataclass(frozen=True)
class LocalPlane(System):
    east_m: float  # of its middle
    north_m: float

    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        lon = void_beyond((x - self.east_m) / ellipsoid.a, math.pi)
        return Positions.from_radians(ellipsoid, lon, (y - self.north_m) / ellipsoid.a, z)

    def from_positions(self, points: Positions) -> Coordinates:
        radius = points.ellipsoid.a
        return self.east_m + radius * points.lon, self.north_m + radius * points.lat, points.height

    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        return [f"+proj=eqc +x_0={self.east_m!r} +y_0={self.north_m!r} {ellipsoid.proj}"]


def plane_named(text: str) -> Crs | None:
    """The plane whose name stands anywhere in a CRS's definition."""
    found = _NAME.search(text)
    if not found:
        return None
    east, north = (1000.0 * int(part.replace("m", "-")) for part in found.groups())
    datum = Datum(found[0], _SPHERE, f"LOCAL:{found[0][-8:]}")
    return Crs(datum, LocalPlane(east, north), tr("local plane {mark}", mark=found[0][-8:]))


def plane_of(x: Array, y: Array, label: str) -> Crs:
    """A new plane, in which these points lie."""
    middle = (round(float(np.median(values)) / 1000) for values in (x, y))
    mark = hashlib.sha256(label.encode() + np.round([x, y], 3).astype("<f8").tobytes()).hexdigest()
    name = LOCAL_PREFIX + "_".join([*(str(km).replace("-", "m") for km in middle), mark[:8]])
    return plane_named(name) or UNPLACED


def plane_wkt(plane: Datum) -> str:
    return (
        f'LOCAL_CS["{plane.name}",LOCAL_DATUM["{plane.name}",32767],UNIT["metre",1],'
        'AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
    )


# For reading coordinates, until it is known where they lie.
UNPLACED = Crs(
    Datum(f"{LOCAL_PREFIX}0_0_00000000", _SPHERE, "LOCAL:00000000"), LocalPlane(0.0, 0.0)
)
