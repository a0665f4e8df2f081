"""Points on an ellipsoid: the form in which every step hands its result to the next."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array, Vectors, angle_of, sin_cos, turned, void_beyond
from .ellipsoid import Ellipsoid
from .geocentric import closed_form_normal, height_along, iterated_normal, to_geocentric

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# Farther from the ellipsoid than this, Bowring's formula starts to lose hundredths of a millimetre.
_CLOSED_FORM_REACH_M = 20_000.0
_DEGREE = math.pi / 180


class Positions:
    """Points as unit normals, with ellipsoidal heights or, when `height` is None, in plan only."""

    def __init__(self, ellipsoid: Ellipsoid, normal: Vectors, height: Array | None = None) -> None:
        self.ellipsoid = ellipsoid
        self.normal = normal
        self.height = height

    @classmethod
    def from_radians(
        cls, ellipsoid: Ellipsoid, lon: Array, lat: Array, height: Array | None = None
    ) -> Positions:
        sin_lon, cos_lon = sin_cos(lon)
        sin_lat, cos_lat = sin_cos(void_beyond(lat, math.pi / 2 + 1e-12))
        return cls(ellipsoid, (cos_lat * cos_lon, cos_lat * sin_lon, sin_lat), height)

    @classmethod
    def from_degrees(
        cls, ellipsoid: Ellipsoid, lon: ArrayLike, lat: ArrayLike, height: Array | None = None
    ) -> Positions:
        return cls.from_radians(
            ellipsoid, np.radians(np.atleast_1d(lon)), np.radians(np.atleast_1d(lat)), height
        )

    @classmethod
    def from_geocentric(cls, ellipsoid: Ellipsoid, xyz: Vectors, plan: bool = False) -> Positions:
        normal = closed_form_normal(ellipsoid, xyz)
        if plan:
            return cls(ellipsoid, normal)
        height = height_along(ellipsoid, xyz, normal)
        far = np.abs(height) > _CLOSED_FORM_REACH_M
        if far.any():
            iterated = iterated_normal(ellipsoid, (xyz[0][far], xyz[1][far], xyz[2][far]))
            for component, better in zip(normal, iterated):
                component[far] = better
            height = height_along(ellipsoid, xyz, normal)
        return cls(ellipsoid, normal, height)

    def __len__(self) -> int:
        return len(self.normal[0])

    def __getitem__(self, index: Array | slice) -> Positions:
        x, y, z = self.normal
        height = None if self.height is None else self.height[index]
        return Positions(self.ellipsoid, (x[index], y[index], z[index]), height)

    def replacing(self, index: Array, other: Positions) -> Positions:
        """A copy in which the points at `index` are those of `other`."""

        def merged(mine: Array, theirs: Array) -> Array:
            result = mine.copy()
            result[index] = theirs
            return result

        x, y, z = map(merged, self.normal, other.normal)
        if self.height is None or other.height is None:
            return Positions(self.ellipsoid, (x, y, z))
        return Positions(self.ellipsoid, (x, y, z), merged(self.height, other.height))

    def at_height(self, height: Array | None) -> Positions:
        return Positions(self.ellipsoid, self.normal, height)

    def shifted(
        self, onto: Ellipsoid, east_deg: Array, north_deg: Array, height: Array | None
    ) -> Positions:
        """With a degree or less added to the longitudes and the latitudes."""
        x, y, z = self.normal
        y, x = turned(y, x, east_deg * _DEGREE)
        z, scale = turned(z, self.cos_lat, north_deg * _DEGREE)
        scale /= self.cos_lat
        return Positions(onto, (x * scale, y * scale, z), height)

    def on(self, ellipsoid: Ellipsoid) -> Positions:
        """The same latitudes, longitudes and heights, read on another ellipsoid."""
        return Positions(ellipsoid, self.normal, self.height)

    @property
    def plan(self) -> bool:
        return self.height is None

    @property
    def heights(self) -> Array:
        """The heights, which in plan are zero."""
        return np.zeros(len(self)) if self.height is None else self.height

    @cached_property
    def lon(self) -> Array:
        """Radians east of Greenwich."""
        return angle_of(self.normal[1], self.normal[0])

    @cached_property
    def cos_lat(self) -> Array:
        x, y, _ = self.normal
        return np.sqrt(x * x + y * y)

    @cached_property
    def lat(self) -> Array:
        """Radians north of the equator."""
        return angle_of(self.normal[2], self.cos_lat)

    def degrees(self) -> tuple[Array, Array]:
        return self.lon / _DEGREE, self.lat / _DEGREE

    def geocentric(self) -> Vectors:
        return to_geocentric(self.ellipsoid, self.normal, self.height)

    def rows(self) -> Array:
        """Geocentric coordinates as an (n, 3) array."""
        return np.column_stack(self.geocentric())
