"""The Python API for applying transformations."""

import itertools

import numpy as np
import pyproj
import pytest
from support.reference import (
    ED50,
    MAINLAND,
    MM,
    SARDINIA,
    SICILY,
    assert_near,
    assert_near_degrees,
    dms,
    proj,
    run_steps,
)

from roma40 import Roma40Error, Transformer
from roma40.algorithms.core.coordinates.crs import CATALOGUE
from roma40.algorithms.core.coordinates.ellipsoid import HAYFORD
from roma40.algorithms.core.coordinates.geocentric import closed_form_normal, iterated_normal
from roma40.algorithms.core.coordinates.positions import Positions

ITALY = np.random.default_rng(7).uniform([10.9, 43.3], [12.2, 45.8], (500, 2))
PLACES = {
    MAINLAND: {
        "Villa San Giovanni": (15.636, 38.221),
        "Reggio Calabria": (15.636, 38.108),
        "Scilla": (15.714, 38.256),
        "Elba": (10.25, 42.78),
        "Capraia": (9.81, 43.04),
        "Montecristo": (10.31, 42.33),
        "Ponza": (12.96, 40.9),
        "Tremiti": (15.5, 42.12),
        "Pianosa": (15.75, 42.225),
        "Trieste": (13.77, 45.65),
        "Otranto": (18.52, 40.1),
        "Vetta d'Italia": (12.19, 47.09),
        "Bardonecchia": (6.63, 45.1),
        "Ventimiglia": (7.53, 43.78),
    },
    SARDINIA: {
        "Cagliari": (9.11, 39.22),
        "Razzoli": (9.34, 41.307),
        "Asinara": (8.3, 41.1),
        "San Pietro": (8.22, 39.14),
    },
    SICILY: {
        "Capo Peloro": (15.652, 38.268),
        "Messina": (15.574, 38.193),
        "Stromboli": (15.25, 38.81),
        "Ustica": (13.18, 38.71),
        "Marettimo": (12.03, 37.98),
        "Pantelleria": (11.93, 36.8),
        "Lampedusa": (12.6, 35.5),
        "Linosa": (12.86, 35.87),
    },
}


def through(source, target, rows, **options):
    return np.column_stack(
        Transformer.from_crs(source, target, **options).transform(*np.transpose(rows))
    )


@pytest.mark.parametrize(
    ("source", "target"),
    itertools.product((3003, 3004, 4265), (7791, 7792, 6707, 6875, 32632, 3064, 3857)),
)
def test_forward_agrees_with_proj_within_a_hundredth_of_a_millimetre(source, target):
    rows = proj(4265, source, ITALY)
    assert_near(through(source, target, rows), proj(source, target, rows, MAINLAND), 0.01 * MM)


@pytest.mark.parametrize("helmert", PLACES)
def test_each_shore_and_island_takes_its_own_region(helmert):
    rows = list(PLACES[helmert].values())
    there = through(4265, 4326, rows)
    assert_near_degrees(there, proj(4265, 4326, rows, helmert), 0.01 * MM)
    assert_near_degrees(through(4326, 4265, there), rows, 0.1 * MM)


def test_ed50_and_roma40_meet_through_wgs84():
    rows = proj(4230, 23032, ITALY)
    assert_near(through(23032, 7791, rows), proj(23032, 7791, rows, ED50), 0.01 * MM)
    assert_near(
        through(4265, 23032, ITALY), proj(4265, 23032, ITALY, MAINLAND, f"+inv {ED50}"), 0.01 * MM
    )


def test_offshore_parameters_are_those_of_epsg_1088():
    rows = [(13.0, 44.5)]
    expected = proj(4265, 4326, rows, "+proj=helmert +x=-223.7 +y=-67.38 +z=1.34")
    assert_near_degrees(through(4265, 4326, rows, region="adriatic north"), expected, 0.01 * MM)


def test_rome_meridian():
    rows = ITALY - [dms(12, 27, 8.4), 0]
    assert_near(through(4806, 7791, rows), proj(4265, 7791, ITALY, MAINLAND), 0.01 * MM)


@pytest.mark.parametrize("heights", ["keep", "ellipsoidal"])
def test_every_pair_of_datums_closes_there_and_back(heights):
    rows = np.column_stack([ITALY, np.linspace(-50, 4800, len(ITALY))])
    for source, target in itertools.permutations((4265, 4230, 4326, 4258, 4670, 6706), 2):
        there = through(source, target, rows, heights=heights)
        assert_near_degrees(through(target, source, there, heights=heights), rows, 0.1 * MM)


def test_z_is_kept_unless_asked_and_then_plays_no_part():
    rows = np.array([[1_681_000.0, 4_849_000.0, 3000.0]])
    kept = np.column_stack([proj(3003, 7791, rows[:, :2], MAINLAND), [3000.0]])
    assert_near(through(3003, 7791, rows), kept, 0.01 * MM)
    assert_near(
        through(3003, 7791, rows, heights="ellipsoidal"),
        proj(3003, 7791, rows, MAINLAND),
        0.01 * MM,
    )
    assert_near(through(3003, 6704, rows), proj(3003, 6704, rows, MAINLAND), 0.01 * MM)


def test_a_vertex_gets_the_same_bits_in_any_company():
    rows = np.vstack(
        [np.tile(ITALY, (40, 1)), *(list(places.values()) for places in PLACES.values())]
    )
    for source, target in ((4265, 7791), (6706, 3003)):
        whole = through(source, target, rows)
        for index in (0, 8191, 8192, 16383, 16384, -1, -9, -13):
            assert through(source, target, rows[[index]]).tolist() == whole[[index]].tolist()


def test_closed_form_agrees_with_the_iteration_at_the_poles_too():
    rows = np.random.default_rng(3).uniform([-180, -90, -5000], [180, 90, 9000], (500, 3))
    rows[:2, 1] = 90, -90
    xyz = tuple(run_steps(["+proj=cart +ellps=intl"], rows).T)
    assert_near(
        np.multiply(closed_form_normal(HAYFORD, xyz), 6.4e6),
        np.multiply(iterated_normal(HAYFORD, xyz), 6.4e6),
        0.01 * MM,
    )


def test_the_catalogue_agrees_with_the_epsg_dataset():
    for code, (datum, system) in CATALOGUE.items():
        # PROJ misreads the first two, and older releases lack the third.
        if (
            code in ("EPSG:26591", "EPSG:26592", "EPSG:9716")
            or not (crs := pyproj.CRS(code)).is_projected
        ):
            continue
        place = np.array([getattr(system, "central_meridian_deg", 12) + 1.0]), np.array([42.0])
        expected = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(
            *place
        )

        assert_near(
            system.from_positions(Positions.from_degrees(datum.ellipsoid, *place))[:2],
            expected,
            0.01 * MM,
        )


def test_scalars_shapes_and_nan():
    transformer = Transformer.from_crs("EPSG:3003", "EPSG:7791")
    assert [type(v) for v in transformer.transform(1_681_000, 4_849_000, 5)] == [float] * 3
    x, _ = transformer.transform([[1_681_000, np.nan]] * 3, 4_849_000)
    assert np.isnan(x).tolist() == [[False, True]] * 3
    assert transformer.accuracy == 4


def test_outside_stops_or_gives_nan_or_warns():
    paris = [(2.35, 48.85)]
    with pytest.raises(Roma40Error, match="outside the area"):
        through(4265, 4326, paris)
    assert np.isnan(through(4265, 4326, paris, outside="nan")).all()
    with pytest.warns(UserWarning, match="extrapolated"):
        assert_near_degrees(
            through(4265, 4326, paris, outside="extrapolate"), proj(4265, 4326, paris, MAINLAND), MM
        )


@pytest.mark.parametrize(
    "options",
    [
        {"crs_to": 2154},
        {"region": "Corsica"},
        {"always_xy": False},
        {"heights": 2},
        {"transformation": "none.json"},
    ],
)
def test_bad_arguments_raise_our_error(options):
    with pytest.raises(Roma40Error):
        Transformer.from_crs(**{"crs_from": 3003, "crs_to": 7791, **options})
