"""Why coordinates are not where they should be: the likely cause, vertex by vertex."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..coordinates.crs import GAUSS_BOAGA_EAST, GAUSS_BOAGA_WEST, Crs, utm
from ..coordinates.datums import ED50, ETRS89, IGM95, RDN2008, ROMA40
from ..coordinates.positions import Positions
from ..coordinates.systems import ROME_MERIDIAN_DEG, Geographic, System
from ..coordinates.transverse_mercator import TransverseMercator
from ..messages import tr
from ..models.areas.italy import Italy
from ..models.areas.shapes import Area, Box


class Fault(IntEnum):
    """From IMPOSSIBLE on, no result is given even to a user who extrapolates."""

    NONE = 0
    OUTSIDE = 1
    PRIME_MERIDIAN = 2
    IMPOSSIBLE = 3
    NO_GEOID = 4
    DEGREES_AS_METRES = 5
    METRES_AS_DEGREES = 6
    SWAPPED_AXES = 7
    OTHER_ZONE = 8
    UTM_AS_GAUSS_BOAGA = 9
    GAUSS_BOAGA_AS_UTM = 10
    NO_TARGET = 11

    def cause(self) -> str:
        """The likely cause and its remedy; empty where nothing more is known."""
        return {
            Fault.PRIME_MERIDIAN: tr(
                "The longitudes may count from the other meridian: EPSG:4806 counts from Monte "
                "Mario, EPSG:4265 from Greenwich."
            ),
            Fault.DEGREES_AS_METRES: tr(
                "The coordinates look like degrees, but the CRS is in metres. Set a geographic CRS."
            ),
            Fault.METRES_AS_DEGREES: tr(
                "The coordinates look like metres, but the CRS is in degrees. Set a projected CRS."
            ),
            Fault.SWAPPED_AXES: tr(
                "The axes look swapped: x must be the easting or longitude, and y the northing or "
                "latitude."
            ),
            Fault.OTHER_ZONE: tr(
                "The coordinates look like the other Gauss-Boaga zone: eastings begin with 1 in "
                "zone 1 (EPSG:3003) and with 2 in zone 2 (EPSG:3004)."
            ),
            Fault.UTM_AS_GAUSS_BOAGA: tr(
                "The easting looks like UTM, not Gauss-Boaga, whose eastings begin with 1 or 2 "
                "million. Check the CRS."
            ),
            Fault.GAUSS_BOAGA_AS_UTM: tr(
                "The easting looks like Gauss-Boaga (EPSG:3003 or EPSG:3004), not UTM. Check the "
                "CRS."
            ),
        }.get(self, "")


_ITALIAN_WATERS = Box(5.9, 34.7, 19.1, 47.3)
_WIDER_EUROPE = Box(-36.0, 25.0, 49.0, 85.0)
# Where each datum is used, the smallest first.
_HOMES: tuple = (
    (ROMA40, Italy()),
    (IGM95, _ITALIAN_WATERS),
    (RDN2008, _ITALIAN_WATERS),
    (ED50, _WIDER_EUROPE),
    (ETRS89, _WIDER_EUROPE),
)
# Geocentric coordinates farther than this from the ellipsoid are something else.
_MAX_HEIGHT_M = 100_000.0
_LEAST_GAUSS_BOAGA_M = 1e6  # of eastings


def home_of(*crss: Crs) -> Area | None:
    """Where coordinates in all these CRSs can be, if that is known."""
    if crss[0].datum.local:
        return None
    return next(
        (area for datum, area in _HOMES if datum in [crs.datum.frame for crs in crss]), None
    )


def unplaced(crs: Crs, points: Positions) -> Array:
    """The points that are not on the Earth's surface at all."""
    lost = ~np.isfinite(points.normal[0] + points.normal[2])
    return lost | (np.abs(points.heights) > _MAX_HEIGHT_M) if crs.geocentric else lost


def suspects(crs: Crs, home: Area | None, points: Positions, x: Array, y: Array) -> Array:
    """The vertices worth a diagnosis when no area of validity would expose them."""
    if home:
        return ~home.contains(points) | unplaced(crs, points)
    return unplaced(crs, points) | (_like_degrees(x, y) & _far_origin(crs, home))


def _like_degrees(x: Array, y: Array) -> Array:
    return (np.abs(x) <= 180) & (np.abs(y) <= 180)


def diagnose(
    crs: Crs,
    home: Area | None,
    valid: Callable[[Positions], Array] | None,
    x: Array,
    y: Array,
    z: Array | None = None,
) -> Array:
    """A fault for each suspect vertex, or NONE when it is merely far away.

    A cause is named only if the vertex is away from `home` and reading it that way brings it
    there or, with no home, to where `valid` holds.
    """
    points = crs.to_positions(x, y, z)
    faults = np.where(unplaced(crs, points), Fault.IMPOSSIBLE, Fault.NONE).astype(np.uint8)
    if crs.geographic:
        faults[(np.maximum(np.abs(x), np.abs(y)) > 400) & np.isfinite(x + y)] = (
            Fault.METRES_AS_DEGREES
        )
    else:
        faults[_like_degrees(x, y) & _far_origin(crs, home)] = Fault.DEGREES_AS_METRES
    expected = home.contains if home else valid
    # On a local plane x and y are often alike, so a swap that lands in the area proves nothing.
    if expected is None or crs.geocentric or crs.datum.local:
        return faults
    at_home = expected(points)
    for fault, system, swapped in readings(crs):
        first, second = (y, x) if swapped else (x, y)
        reread = system.to_positions(crs.datum.ellipsoid, first, second, None)
        likely = expected(reread) & (faults <= Fault.IMPOSSIBLE)
        if fault is Fault.UTM_AS_GAUSS_BOAGA:
            likely &= x < _LEAST_GAUSS_BOAGA_M
        faults[likely] = fault
    faults[at_home] = Fault.NONE
    return faults


def _far_origin(crs: Crs, home: Area | None) -> bool:
    """Whether coordinates as small as degrees cannot be right in this CRS."""
    system = crs.system
    shifted = isinstance(system, TransverseMercator) and system.false_easting_m >= 1e5
    return bool(home) or shifted or crs.geocentric


def readings(crs: Crs) -> Iterator[tuple[Fault, System, bool]]:
    """Other ways to read a CRS's coordinates: the fault, the system, and whether axes swap."""
    system = crs.system
    yield Fault.SWAPPED_AXES, system, True
    gauss_boaga = (GAUSS_BOAGA_WEST, GAUSS_BOAGA_EAST)
    if system in gauss_boaga:
        other = gauss_boaga[system == GAUSS_BOAGA_WEST]
        yield Fault.OTHER_ZONE, other, False
        yield Fault.SWAPPED_AXES, other, True
        yield from ((Fault.UTM_AS_GAUSS_BOAGA, utm(zone), False) for zone in (32, 33))
    elif system in (utm(32), utm(33), utm(34)):
        yield from ((Fault.GAUSS_BOAGA_AS_UTM, zone, False) for zone in gauss_boaga)
    elif isinstance(system, Geographic) and crs.datum == ROMA40:
        meridian = 0.0 if system.prime_meridian_deg else ROME_MERIDIAN_DEG
        yield Fault.PRIME_MERIDIAN, Geographic(meridian, system.unit_deg), False
