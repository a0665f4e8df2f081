"""IOGP's GIGS test data, at its own tolerances."""

from dataclasses import astuple

import numpy as np
import pytest
from support.files import shared
from support.reference import assert_near

from roma40.algorithms.core.coordinates.ellipsoid import GRS80, HAYFORD, WGS84_ELLIPSOID, Ellipsoid
from roma40.algorithms.core.coordinates.geocentric import (
    closed_form_normal,
    height_along,
    iterated_normal,
)
from roma40.algorithms.core.coordinates.positions import Positions
from roma40.algorithms.core.coordinates.systems import Geocentric, Geographic
from roma40.algorithms.core.coordinates.transverse_mercator import TransverseMercator
from roma40.algorithms.core.models.helmert import Convention, Helmert

AIRY = Ellipsoid("Airy", 6377563.396, 299.3249646)
BESSEL = Ellipsoid("Bessel", 6377397.155, 299.1528128)
PV, CF = Convention.POSITION_VECTOR, Convention.COORDINATE_FRAME
SHIFT = Helmert((371.0, -112.0, 434.0))
PIVOT = (3903453.1482, 368135.3134, 5012970.3051)
DATUMS = {
    "5203_PosVec": (AIRY, Helmert((446.448, -125.157, 542.06), (0.15, 0.247, 0.842), -20.489, PV)),
    "5204_CoordFrame": (
        HAYFORD,
        Helmert((-106.8686, 52.2978, -103.7239), (-0.3366, 0.457, -1.8422), -1.2747, CF),
    ),
    "5205_MolBad": (
        BESSEL,
        Helmert((593.0297, 26.0038, 478.7534), (0.4069, -0.3507, 1.8703), 4.0812, CF, PIVOT),
    ),
}
FILES = {
    f"{name}_output_part{part}": (*DATUMS[name], part + 1) for name in DATUMS for part in (1, 2)
}
FILES["5212_3trnslt_Geog3D_output_EPSGconcat"] = (AIRY, SHIFT, 3)
FILES["5213_3trnslt_Geog2D_output_EPSGconcat"] = (AIRY, SHIFT, 2)
# Metres, as the files state them: one way, and there and back. A degree is taken as 100 km.
ONE_WAY, ROUND_TRIP = 0.03, 0.006
ROW_26 = 11  # GIGS-5203-26, which has a test of its own


def read(name, width):
    """The numeric columns, and which rows are forward."""
    lines = shared(f"gigs/GIGS_{name}.txt").read_text(encoding="latin-1").splitlines()
    rows = [line.split("\t") for line in lines if line.strip() and not line.startswith("#")]
    forward = np.array(["FORWARD" in row for row in rows])
    assert forward.any()
    assert not forward.all()
    return np.array([row[1 : 1 + width] for row in rows], dtype=float).T, forward


def angular_errors(points, lon, lat):
    return (np.subtract(points.degrees(), (lon, lat)) + 180) % 360 - 180


def assert_same_place(points, lon, lat, metres):
    assert_near(angular_errors(points, lon, lat) * 1e5, np.zeros((2, len(lon))), metres)


@pytest.mark.parametrize(
    ("part", "ellipsoid", "projection"),
    [
        (1, WGS84_ELLIPSOID, TransverseMercator(-2.0, 0.9996012717, 400_000.0, -100_000.0, 49.0)),
        (2, WGS84_ELLIPSOID, TransverseMercator(3.0)),
        (3, GRS80, TransverseMercator(141.0, false_northing_m=1e7)),
        (4, GRS80, TransverseMercator(-60.0, 1.0, 5_500_000.0, 0.0, -90.0)),
    ],
)
def test_transverse_mercator(part, ellipsoid, projection):
    (lat, lon, *grid), _ = read(f"conv_5101_TM_output_part{part}_JHS", 4)
    x, y = grid[::-1] if part == 4 else grid
    assert_near(
        projection.from_positions(Positions.from_degrees(ellipsoid, lon, lat))[:2], (x, y), ONE_WAY
    )
    assert_same_place(projection.to_positions(ellipsoid, x, y, None), lon, lat, ONE_WAY)
    again = x, y
    for _ in range(1000):
        again = projection.from_positions(projection.to_positions(ellipsoid, *again, None))[:2]
    assert_near(again, (x, y), ROUND_TRIP)


def test_geographic_and_geocentric():
    (*xyz, lat, lon, height), _ = read("tfm_5201_GeogGeocen_output", 6)
    assert_near(Positions.from_degrees(WGS84_ELLIPSOID, lon, lat, height).geocentric(), xyz, 0.01)
    points = Geocentric().to_positions(WGS84_ELLIPSOID, *xyz)
    assert_same_place(points, lon, lat, 0.0083)
    assert_near(points.heights, height, 0.01)
    for normal in (
        method(WGS84_ELLIPSOID, tuple(xyz)) for method in (closed_form_normal, iterated_normal)
    ):
        assert_same_place(Positions(WGS84_ELLIPSOID, normal), lon, lat, 0.0083)
        assert_near(height_along(WGS84_ELLIPSOID, tuple(xyz), normal), height, 0.01)


@pytest.mark.parametrize("name", FILES)
def test_datum_transformations(name):
    ellipsoid, helmert, axes = FILES[name]
    columns, forward = read(f"tfm_{name}", 2 * axes)
    if name == "5203_PosVec_output_part2":
        columns, forward = np.delete(columns, ROW_26, axis=1), np.delete(forward, ROW_26)
    sides = columns[:axes], columns[axes:]
    for rows, (start, end), shapes, (there, back) in (
        (forward, sides, (ellipsoid, WGS84_ELLIPSOID), (helmert.forward, helmert.inverse)),
        (~forward, sides[::-1], (WGS84_ELLIPSOID, ellipsoid), (helmert.inverse, helmert.forward)),
    ):
        (lat, lon, *height), (new_lat, new_lon, *new_height) = start[:, rows], end[:, rows]
        # In 2D, GIGS takes height zero on whichever side it starts from.
        moved = there(
            Positions.from_degrees(shapes[0], lon, lat, *(height or [0 * lat])), shapes[1]
        )
        assert_same_place(back(moved, shapes[0]), lon, lat, ROUND_TRIP)
        if height:
            assert_near(moved.heights, new_height[0], 0.01 if helmert is SHIFT else ONE_WAY)
        # The tolerance is given both in metres and in degrees. Every row meets the first; the
        # second is 6 mm of longitude at 80°, and docs/accuracy.md lists the rows that miss it.
        errors = angular_errors(moved, new_lon, new_lat)
        on_ground = errors * [np.cos(np.radians(lat)), np.ones(len(lat))] * 111_000
        assert_near(on_ground, 0 * errors, ONE_WAY)
        low = np.abs(lat) < 69
        assert_same_place(moved[low], new_lon[low], new_lat[low], ONE_WAY)


def test_reverse_rows_come_from_negated_parameters_which_puts_one_past_the_true_inverse():
    columns, forward = read("tfm_5203_PosVec_output_part2", 6)
    helmert = DATUMS["5203_PosVec"][1]
    t, r, s = (np.negative(v).tolist() for v in astuple(helmert)[:3])
    lat, lon, _, *start = columns
    points = Positions.from_degrees(WGS84_ELLIPSOID, start[1], start[0], start[2])
    negated = Helmert(t, r, s, PV).forward(points, AIRY)
    assert_same_place(negated[~forward], lon[~forward], lat[~forward], ONE_WAY)
    # PROJ 9.1.1, `cct -I`, misses this row by 32.4 mm too.
    miss = angular_errors(helmert.inverse(points, AIRY), lon, lat)[1, ROW_26] * 111_000
    assert_near(miss, -0.0324, 0.001)


def test_geocentric_translation():
    columns, _ = read("tfm_5211_3trnslt_Geocen_output", 6)
    assert_near(SHIFT.apply(tuple(columns[:3])), columns[3:], ONE_WAY)
    assert_near(SHIFT.undo(tuple(columns[3:])), columns[:3], ONE_WAY)


def test_prime_meridian():
    (lat, lon, paris_lat, paris_lon), _ = read("tfm_5208_LonRot_output", 4)
    paris = Geographic(2.5969213 * 0.9, 0.9)
    assert_same_place(paris.to_positions(HAYFORD, paris_lon, paris_lat, None), lon, lat, ONE_WAY)
    found = paris.from_positions(Positions.from_degrees(HAYFORD, lon, lat))[:2]
    assert_near(np.array(found) * 0.9e5, np.array([paris_lon, paris_lat]) * 0.9e5, ONE_WAY)
