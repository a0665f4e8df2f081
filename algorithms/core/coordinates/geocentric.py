"""Geodetic to geocentric coordinates and back.

Latitude and longitude travel as the unit normal (cos φ cos λ, cos φ sin λ, sin φ). That needs no
trigonometry between steps, and has no special case at the poles or the antimeridian.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Vectors, dot, unit
from .ellipsoid import Ellipsoid


def to_geocentric(ellipsoid: Ellipsoid, normal: Vectors, height: Array | None) -> Vectors:
    radius = ellipsoid.normal_radius(normal[2])
    polar = radius * (1 - ellipsoid.e2)
    if height is not None:
        radius += height
        polar += height
    polar *= normal[2]
    return radius * normal[0], radius * normal[1], polar


def closed_form_normal(ellipsoid: Ellipsoid, xyz: Vectors) -> Vectors:
    """Bowring's formula: within 0.002 mm up to 10 km from the ellipsoid."""
    x, y, z = xyz
    a, b, e2 = ellipsoid.a, ellipsoid.b, ellipsoid.e2
    p2 = x * x
    p2 += y * y
    z2 = z * z
    z2 *= (a / b) ** 2
    # With r² = p² + (a z / b)², the parametric latitude has cosine p / r and sine a z / (b r).
    r2 = p2 + z2
    common = np.sqrt(r2)
    common *= r2
    common = (e2 * a) / common
    p2 *= common
    z2 *= common
    z2 *= (a / b) ** 2
    z2 += 1
    z2 *= z
    across = 1 - p2
    return unit((x * across, y * across, z2))


def iterated_normal(ellipsoid: Ellipsoid, xyz: Vectors) -> Vectors:
    """The classic iteration on N: to rounding, at any height above the Earth's core."""
    x, y, z = xyz
    normal = unit(xyz)
    # Each pass shrinks the error by e², about 1/150.
    for _ in range(8):
        normal = unit((x, y, z + ellipsoid.e2 * ellipsoid.normal_radius(normal[2]) * normal[2]))
    return normal


def height_along(ellipsoid: Ellipsoid, xyz: Vectors, normal: Vectors) -> Array:
    """Ellipsoidal height, in a form that holds at the poles, where p / cos φ − N does not."""
    return dot(xyz, normal) - ellipsoid.a**2 / ellipsoid.normal_radius(normal[2])
