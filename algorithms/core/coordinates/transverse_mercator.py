"""Transverse Mercator by Krüger's series.

The symbols are those of Karney, "Transverse Mercator with an accuracy of a few nanometers":
ζ = ξ + iη is the northing and easting in units of the rectifying radius, and ζ′ the same on the
conformal sphere.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..arrays import Array, angle_of, horner, sin_cos, turned, unit, void_beyond
from .ellipsoid import Ellipsoid
from .positions import Positions
from .systems import Coordinates, System

# 3,800 km from the central meridian. The first harmonic left out is 0.007 mm there.
_MAX_ETA = 0.6
# A little beyond the poles. Without a limit, a mistyped northing would wrap round the globe.
_MAX_XI = 2.0

# One row a harmonic; the columns multiply n, n², ... n⁵.
_ALPHA = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288),
    (0, 13 / 48, -3 / 5, 557 / 1440, 281 / 630),
    (0, 0, 61 / 240, -103 / 140, 15061 / 26880),
    (0, 0, 0, 49561 / 161280, -179 / 168),
)
_BETA = (
    (1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512),
    (0, 1 / 48, 1 / 15, -437 / 1440, 46 / 105),
    (0, 0, 17 / 480, -37 / 840, -209 / 4480),
    (0, 0, 0, 4397 / 161280, -11 / 504),
)


@dataclass(frozen=True)
class _Series:
    radius: float
    alpha: list[float]  # Σ αj sin 2jζ = sin 2ζ · P(cos 2ζ): the coefficients of P
    beta: list[float]  # negated, so that the sum is added
    to_conformal: list[float]  # tan χ / tan φ as a polynomial in sin² φ
    to_geodetic: list[float]  # tan φ / tan χ as a polynomial in sin² χ


@lru_cache(maxsize=32)
def _series(ellipsoid: Ellipsoid) -> _Series:
    n = ellipsoid.f / (2 - ellipsoid.f)

    def cubic(table: tuple[tuple[float, ...], ...]) -> list[float]:
        c1, c2, c3, c4 = (sum(c * n ** (k + 1) for k, c in enumerate(row)) for row in table)
        return [c1 - c3, 2 * c2 - 4 * c4, 4 * c3, 8 * c4]

    # The ratios' terms fall off as powers of e², so a quartic through Chebyshev's nodes is
    # within 0.001 mm, and needs no iteration or transcendental function per vertex.
    sin2_phi = (1 + np.cos(np.pi * (np.arange(5) + 0.5) / 5)) / 2
    tan_phi = np.sqrt(sin2_phi / (1 - sin2_phi))
    e = math.sqrt(ellipsoid.e2)
    tan_chi = np.sinh(np.arcsinh(tan_phi) - e * np.arctanh(e * np.sqrt(sin2_phi)))

    def quartic(x: Array, y: Array) -> list[float]:
        return np.linalg.solve(np.vander(x, increasing=True), y).tolist()

    return _Series(
        radius=ellipsoid.a / (1 + n) * (1 + n**2 / 4 + n**4 / 64),
        alpha=cubic(_ALPHA),
        beta=[-c for c in cubic(_BETA)],
        to_conformal=quartic(sin2_phi, tan_chi / tan_phi),
        to_geodetic=quartic(tan_chi**2 / (1 + tan_chi**2), tan_phi / tan_chi),
    )


def _harmonics(
    p: list[float], sin: Array, cos: Array, sinh: Array, cosh: Array
) -> tuple[Array, Array]:
    """The real and imaginary parts of sin 2ζ · P(cos 2ζ), from the functions of 2ξ and 2η."""
    # cos 2ζ = u − iv is a root of z² − 2uz + (u² + v²), and P modulo that is `slope` z + `rest`.
    u, v = cos * cosh, sin * sinh
    norm = u * u
    norm += v * v
    second = u * (2 * p[3])
    second += p[2]
    slope = second * u
    slope *= 2
    slope += p[1]
    slope -= norm * p[3]
    norm *= second
    real = slope * u
    real -= norm
    real += p[0]
    v *= slope
    sin_real, sin_imaginary = sin * cosh, cos * sinh
    along = sin_real * real
    along += sin_imaginary * v
    real *= sin_imaginary
    v *= sin_real
    real -= v
    return along, real


def _turn(x: Array, y: Array, angle_deg: float) -> tuple[Array, Array]:
    sin, cos = math.sin(math.radians(angle_deg)), math.cos(math.radians(angle_deg))
    first, second = x * cos, y * cos
    first -= y * sin
    second += x * sin
    return first, second


@dataclass(frozen=True)
class TransverseMercator(System):
    central_meridian_deg: float  # east of Greenwich
    scale: float = 0.9996
    false_easting_m: float = 500_000.0
    false_northing_m: float = 0.0
    origin_latitude_deg: float = 0.0

    def from_positions(self, points: Positions) -> Coordinates:
        series = _series(points.ellipsoid)
        nx, ny, nz = points.normal
        # The direction on the conformal sphere: towards the central meridian, east and north.
        out, east = _turn(nx, ny, -self.central_meridian_deg)
        north = horner(series.to_conformal, nz * nz)
        north *= nz
        out2 = out * out
        inverse = north * north
        inverse += out2
        inverse = 1 / inverse
        sinh = np.sqrt(inverse)
        sinh *= east
        sinh2 = sinh * sinh
        cosh = np.sqrt(sinh2 + 1)
        inverse *= 2
        xi, eta = _harmonics(
            series.alpha, out * north * inverse, out2 * inverse - 1, 2 * sinh * cosh, 2 * sinh2 + 1
        )
        xi += angle_of(north, out)
        eta += np.log(sinh + cosh)
        radius = self.scale * series.radius
        x, y = void_beyond(eta, _MAX_ETA) * radius, void_beyond(xi, _MAX_XI) * radius
        x += self.false_easting_m
        y += _equator_northing(self, points.ellipsoid)
        return x, y, points.height

    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        series = _series(ellipsoid)
        per_metre = 1 / (self.scale * series.radius)
        eta = void_beyond((x - self.false_easting_m) * per_metre, _MAX_ETA)
        xi = void_beyond((y - _equator_northing(self, ellipsoid)) * per_metre, _MAX_XI)
        (sin, cos), (sinh, cosh) = sin_cos(xi), _sinh_cosh(eta)
        along, across = _harmonics(series.beta, *_doubled(sin, cos), *_doubled(sinh, cosh))
        north, out = turned(sin, cos, along)
        east, cosh = turned(sinh, cosh, across, sign=1)
        sin_chi = north / cosh
        north *= horner(series.to_geodetic, sin_chi * sin_chi)
        nx, ny = _turn(out, east, self.central_meridian_deg)
        return Positions(ellipsoid, unit((nx, ny, north)), z)

    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        return [
            f"+proj=tmerc +lat_0={self.origin_latitude_deg!r} +lon_0={self.central_meridian_deg!r}"
            f" +k={self.scale!r} +x_0={self.false_easting_m!r} +y_0={self.false_northing_m!r}"
            f" {ellipsoid.proj}"
        ]


def _doubled(sin: Array, cos: Array) -> tuple[Array, Array]:
    """The functions of twice the angle, circular or hyperbolic."""
    twice = 2 * cos
    new_cos = twice * cos
    new_cos -= 1
    twice *= sin
    return twice, new_cos


def _sinh_cosh(x: Array) -> tuple[Array, Array]:
    rising = np.exp(x)
    falling = 0.5 / rising
    rising *= 0.5
    return rising - falling, rising + falling


@lru_cache(maxsize=32)
def _equator_northing(projection: TransverseMercator, ellipsoid: Ellipsoid) -> float:
    if not projection.origin_latitude_deg:
        return projection.false_northing_m
    origin = Positions.from_degrees(ellipsoid, 0.0, projection.origin_latitude_deg)
    _, arc, _ = TransverseMercator(0.0, projection.scale).from_positions(origin)
    return projection.false_northing_m - float(arc[0])
