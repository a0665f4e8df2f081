"""Ellipsoids of revolution."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..json_values import Json, Node

# For turning angles into distances where a part in a thousand does not matter.
MEAN_RADIUS_M = 6_371_000.0
ARCSEC = math.pi / 648_000


@dataclass(frozen=True)
class Ellipsoid:
    name: str = field(compare=False)
    a: float
    inverse_flattening: float  # 0 for a sphere

    @classmethod
    def from_axes(cls, a: float, b: float) -> Ellipsoid:
        return cls(f"a = {a:.3f} m, b = {b:.3f} m", a, a / (a - b) if a != b else 0.0)

    @property
    def f(self) -> float:
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def b(self) -> float:
        return self.a * (1 - self.f)

    @property
    def e2(self) -> float:
        return self.f * (2 - self.f)

    @property
    def proj(self) -> str:
        if not self.inverse_flattening:
            return f"+R={self.a!r}"
        return f"+a={self.a!r} +rf={self.inverse_flattening!r}"

    def stored(self) -> Json:
        return {"name": self.name, "a_m": self.a, "inverse_flattening": self.inverse_flattening}

    @classmethod
    def from_stored(cls, node: Node) -> Ellipsoid:
        flattening = node["inverse_flattening"].number(0, 1e4)
        node["inverse_flattening"].require(flattening == 0 or flattening > 100)
        return cls(node["name"].text(), node["a_m"].number(6.3e6, 6.5e6), flattening)

    def resembles(self, other: Ellipsoid, tolerance_m: float = 0.01) -> bool:
        """The default forgives rounded axes, and does not tell GRS80 from WGS 84."""
        return abs(self.a - other.a) <= tolerance_m and abs(self.b - other.b) <= tolerance_m

    def normal_radius(self, sin_latitude: Array) -> Array:
        """N, the radius of curvature across the meridian."""
        w2 = sin_latitude * sin_latitude
        w2 *= -self.e2
        w2 += 1
        return self.a / np.sqrt(w2)

    def meridian_radius(self, sin_latitude: Array) -> Array:
        """M, the radius of curvature along the meridian."""
        return self.normal_radius(sin_latitude) ** 3 * (1 - self.e2) / self.a**2


HAYFORD = Ellipsoid("International 1924", 6378388.0, 297.0)
GRS80 = Ellipsoid("GRS 1980", 6378137.0, 298.257222101)
WGS84_ELLIPSOID = Ellipsoid("WGS 84", 6378137.0, 298.257223563)
