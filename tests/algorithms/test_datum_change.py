import numpy as np
import pytest
from pyproj import Geod
from support.qgis_runs import Log, column, layer_of, numbers, points_layer, refused, run
from support.reference import assert_near, run_steps

AXES = ("d_east", "d_north", "d_up")
PLACES = np.array([(3.0, 56.0, 0), (12.5, 41.9, 0), (15.0, 37.0, 0), (-8.0, 40.0, 0)])
TERMS = {
    "TX": (10, "translation", "+x=10"),
    "TY": (10, "translation", "+y=10"),
    "TZ": (10, "translation", "+z=10"),
    "RX": (0.3, "rotation", "+rx=0.3"),
    "RY": (0.3, "rotation", "+ry=0.3"),
    "RZ": (0.3, "rotation", "+rz=0.3"),
    "SCALE": (1.5, "scale", "+s=1.5"),
    "DA": (10, "ellipsoid", "+x=0"),
    "DF": (1.5e-6, "ellipsoid", "+x=0"),
}


@pytest.mark.parametrize("convention", [0, 1])
@pytest.mark.parametrize("name", TERMS)
def test_each_term_agrees_with_a_finite_difference_in_proj(name, convention):
    value, cause, option = TERMS[name]
    a, f = 6378388 + value * (name == "DA"), 1 / 297 + value * (name == "DF")
    helmert = (
        f"+proj=helmert {option} +convention={('position_vector', 'coordinate_frame')[convention]}"
    )
    moved = run_steps(["+proj=cart +ellps=intl", helmert, f"+inv +proj=cart +a={a} +f={f}"], PLACES)
    azimuth, _, length = Geod(ellps="intl").inv(*PLACES[:, :2].T, *moved[:, :2].T)
    expected = np.column_stack(
        [length * np.sin(np.radians(azimuth)), length * np.cos(np.radians(azimuth)), moved[:, 2]]
    )
    output = run(
        "datumchange", INPUT=points_layer(PLACES, 4230), CONVENTION=convention, **{name: value}
    )["OUTPUT"]
    # Each term is about 10 m, and the formula's sphere is off by a few parts in a thousand.
    assert_near(numbers(output, *AXES), expected, 0.05)
    assert_near(numbers(output, *(f"{axis}_{cause}" for axis in AXES)), expected, 0.05)
    assert_near(
        numbers(output, "d_lon_arcsec", "d_lat_arcsec") * 30,
        (moved - PLACES)[:, :2] * 3600 * 30,
        0.06,
    )


def test_borres_example():
    values = {
        "TX": -89.5,
        "TY": -93.8,
        "TZ": -123.1,
        "RZ": -0.156,
        "SCALE": 1.2,
        "DA": -251,
        "DF": 1 / 298.257223563 - 1 / 297,
    }
    output = run("datumchange", INPUT=points_layer([(3, 56)], 4230), CONVENTION=0, **values)[
        "OUTPUT"
    ]
    found = numbers(output, *AXES)[0]
    assert_near(found, [-91.7, -74.6, 41.6], 0.06)
    assert_near(
        column(output, "linear_error")[0], np.linalg.norm(found - [-91.70, -75.52, 41.13]), 0.01
    )


def test_features_with_no_point_are_kept_and_named():
    log = Log()
    output = run("datumchange", log, INPUT=layer_of(["Point (0 45)", None], 4230), TY=7)["OUTPUT"]
    assert column(output, "d_east") == [7, None]
    assert log.warned("no values: 2")


def test_refusals():
    layer = points_layer([(3, 56)], 4230)
    refused("datumchange", "convention", INPUT=layer, RX=1)
    refused("datumchange", "not its inverse", INPUT=layer, DF=1.257)
