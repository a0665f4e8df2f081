"""Coordinate systems: how a CRS's x, y and z name a position on its ellipsoid."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Tuple

import numpy as np

from ..arrays import Array, void_beyond
from .ellipsoid import Ellipsoid
from .positions import Positions

ROME_MERIDIAN_DEG = 12 + 27 / 60 + 8.4 / 3600

Coordinates = Tuple[Array, Array, "Array | None"]


class System(ABC):
    """Coordinates that name no position, and positions that have no coordinates, become NaN."""

    thread_safe = True

    @abstractmethod
    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        """The positions at x (east) and y (north), in plan when z is None."""

    @abstractmethod
    def from_positions(self, points: Positions) -> Coordinates:
        """The reverse of `to_positions`."""

    @abstractmethod
    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        """PROJ pipeline steps from radians east of Greenwich to these coordinates."""


@dataclass(frozen=True)
class Geographic(System):
    prime_meridian_deg: float = 0.0
    unit_deg: float = 1.0

    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        unit = math.radians(self.unit_deg)
        lon = void_beyond(x * unit, 2 * math.pi) + math.radians(self.prime_meridian_deg)
        return Positions.from_radians(ellipsoid, lon, y * unit, z)

    def from_positions(self, points: Positions) -> Coordinates:
        lon, lat = points.degrees()
        if self.prime_meridian_deg:
            lon -= self.prime_meridian_deg
            lon -= 360 * np.round(lon / 360)
        return lon / self.unit_deg, lat / self.unit_deg, points.height

    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        steps = ["+proj=unitconvert +xy_in=rad +xy_out=deg"]
        if self.prime_meridian_deg:
            steps.insert(0, f"+proj=longlat {ellipsoid.proj} +pm={self.prime_meridian_deg!r}")
        if self.unit_deg != 1:
            steps[-1] = "+proj=unitconvert +xy_in=rad +xy_out=grad"
        return steps


@dataclass(frozen=True)
class Geocentric(System):
    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        return Positions.from_geocentric(ellipsoid, (x, y, x * np.nan if z is None else z))

    def from_positions(self, points: Positions) -> Coordinates:
        return points.geocentric()

    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        return [f"+proj=cart {ellipsoid.proj}"]


@dataclass(frozen=True)
class WebMercator(System):
    """The spherical Mercator formulas on ellipsoidal latitudes (EPSG method 1024)."""

    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        lon = void_beyond(x / ellipsoid.a, 2 * math.pi)
        return Positions.from_radians(ellipsoid, lon, np.arctan(np.sinh(y / ellipsoid.a)), z)

    def from_positions(self, points: Positions) -> Coordinates:
        a = points.ellipsoid.a
        return a * points.lon, a * np.arcsinh(points.normal[2] / points.cos_lat), points.height

    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        return [f"+proj=webmerc {ellipsoid.proj}"]
