"""A Cassini origin that the user knows, and types in."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import cast

import numpy as np

from ...coordinates.cassini import Cassini
from ...coordinates.crs import Crs
from ...coordinates.planes import LocalPlane, plane_of
from ...coordinates.positions import Positions
from ...errors import FitError
from ...messages import tr
from ...models.areas.shapes import Area, Box, Discs
from ...models.transformation import ModelTransformation, TransformationInfo
from ...operations.diagnosis import home_of
from ...tables.angles import LATITUDE, LONGITUDE, parse_angle
from ...tables.typed import read_typed
from ..plane_models import about_origin

ORIGIN_REACH_M = 250_000.0  # no cadastral map is farther from its origin
_WORLD = Box(-180, -89, 180, 89)


def read_origin(text: str, target: Crs, warn: Callable[[Iterable[str]], None]) -> Cassini:
    typed = read_typed(text)
    east, north = typed.cells[:2] if typed.ordered else typed.cells[1::-1]
    lon, lat = parse_angle(east, axis=LONGITUDE), parse_angle(north, axis=LATITUDE)
    place = Positions.from_degrees(target.datum.ellipsoid, lon, lat)
    if target.datum.local or not (home_of(target) or _WORLD).contains(place).all():
        raise FitError(
            "The origin at latitude {lat:.6g}° and longitude {lon:.6g}° is not where {crs} is "
            "used. Give the latitude first, then the longitude from Greenwich.",
            lat=lat,
            lon=lon,
            crs=target,
        )
    if not target.datum.modern:
        warn(
            [tr("The origin is read on {datum}, the datum of the target CRS.", datum=target.datum)]
        )
    return Cassini(lon, lat)


def origin_name(origin: Cassini) -> str:
    return tr(
        "Cassini origin at {lat:.7f}° N, {lon:.7f}° E", lat=origin.lat_deg, lon=origin.lon_deg
    )


def origin_area(plane: Crs) -> Area:
    lon, lat = plane.to_positions(np.zeros(1), np.zeros(1)).degrees()
    return Discs(((float(lon[0]), float(lat[0])),), ORIGIN_REACH_M)


def from_origin(origin: Cassini, target: Crs) -> ModelTransformation:
    """With no points, and so with no known accuracy."""
    plane = plane_of(np.zeros(1), np.zeros(1), repr(origin))
    info = TransformationInfo(origin_name(origin), plane.datum, target.datum, None, None)
    return ModelTransformation(
        info, about_origin(cast(LocalPlane, plane.system), origin), origin_area(plane)
    )
