"""The Cassini-Soldner projection, for the hundred kilometres or so round a cadastral origin."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .ellipsoid import Ellipsoid
from .positions import Positions
from .systems import Coordinates, System
from .transverse_mercator import TransverseMercator


@dataclass(frozen=True)
class Cassini(System):
    """Transverse Mercator with its eastings unstretched, as they would be on the osculating sphere.

    That is within 0.3 mm of the usual series at 70 km, and unlike them has a true inverse.
    """

    lon_deg: float
    lat_deg: float

    @property
    def _mercator(self) -> TransverseMercator:
        return TransverseMercator(self.lon_deg, 1.0, 0.0, 0.0, self.lat_deg)

    def _radius(self, ellipsoid: Ellipsoid) -> float:
        sine = np.sin(np.radians([self.lat_deg]))
        return float(np.sqrt(ellipsoid.normal_radius(sine) * ellipsoid.meridian_radius(sine))[0])

    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        radius = self._radius(ellipsoid)
        return self._mercator.to_positions(ellipsoid, radius * np.arcsinh(np.tan(x / radius)), y, z)

    def from_positions(self, points: Positions) -> Coordinates:
        radius, (x, y, z) = self._radius(points.ellipsoid), self._mercator.from_positions(points)
        return radius * np.arctan(np.sinh(x / radius)), y, z

    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        # The micrometre is for PROJ 9.1, whose inverse fails at a northing of exactly zero.
        return [
            f"+proj=cass +lon_0={self.lon_deg!r} +lat_0={self.lat_deg!r} +y_0=1e-6 {ellipsoid.proj}"
        ]
