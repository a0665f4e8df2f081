"""The first-order effect of a datum change, cause by cause.

After Borre, "Coordinate Changes From Datum Changes", equation (7), which takes the Earth as a
sphere of radius a. Here the parameters have the users' sign, from source to target, and the
flattening's northward term is corrected to a sin 2φ df.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.ellipsoid import ARCSEC, Ellipsoid
from ..coordinates.local import offsets, to_local
from ..coordinates.positions import Positions
from ..errors import Roma40Error
from ..models.helmert import Helmert

CAUSES = ("translation", "rotation", "scale", "ellipsoid")
# Far more than any two of the Earth's ellipsoids differ by.
_MAX_DA_M, _MAX_DF = 20_000.0, 0.001


@dataclass(frozen=True)
class Changes:
    causes: Array  # (causes, n, 3): east, north and up
    total: Array
    lat_arcsec: Array
    lon_arcsec: Array
    linear_error: Array  # in space, against the rigorous transformation


def changed_ellipsoid(ellipsoid: Ellipsoid, da_m: float, df: float) -> Ellipsoid:
    if not (abs(da_m) <= _MAX_DA_M and abs(df) <= _MAX_DF):
        raise Roma40Error(
            "da = {da:g} m and df = {df:g} are not the differences of two Earth ellipsoids. Give "
            "target minus source, and the flattening itself, not its inverse: from Hayford to "
            "WGS 84 they are −251 m and −0.0000141927.",
            da=da_m,
            df=df,
        )
    flattening = ellipsoid.f + df
    return Ellipsoid("", ellipsoid.a + da_m, 1 / flattening if flattening else 0.0)


def datum_changes(points: Positions, helmert: Helmert, target: Ellipsoid) -> Changes:
    source = points.ellipsoid
    da, df = target.a - source.a, target.f - source.f
    sin, cos = points.normal[2], points.cos_lat
    on_sphere = source.a * np.column_stack(points.normal)
    rotation = np.array(helmert.position_vector_arcsec) * ARCSEC
    causes = np.stack(
        [
            to_local(points, np.broadcast_to(helmert.translation_m, on_sphere.shape)),
            to_local(points, np.cross(rotation, on_sphere)),
            np.outer(np.ones(len(points)), [0, 0, source.a * helmert.scale_ppm * 1e-6]),
            np.column_stack([0 * sin, 2 * source.a * sin * cos * df, source.a * sin**2 * df - da]),
        ]
    )
    total = causes.sum(axis=0)
    start = points.at_height(points.heights)
    rigorous = -offsets(start, helmert.forward(start, target).on(source))
    return Changes(
        causes,
        total,
        total[:, 1] / source.meridian_radius(sin) / ARCSEC,
        total[:, 0] / (source.normal_radius(sin) * cos) / ARCSEC,
        np.linalg.norm(total - rigorous, axis=1),
    )
