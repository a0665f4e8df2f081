"""Expected values from PROJ, with every pipeline spelt out."""

import numpy as np
from numpy.testing import assert_allclose
from pyproj import Geod, Transformer

MM = 0.001
PV = "+convention=position_vector"
MAINLAND = f"+proj=helmert +x=-104.1 +y=-49.1 +z=-9.9 +rx=0.971 +ry=-2.917 +rz=0.714 +s=-11.68 {PV}"
SARDINIA = (
    f"+proj=helmert +x=-168.6 +y=-34.0 +z=38.6 +rx=-0.374 +ry=-0.679 +rz=-1.379 +s=-9.48 {PV}"
)
SICILY = f"+proj=helmert +x=-50.2 +y=-50.4 +z=84.8 +rx=-0.690 +ry=-2.012 +rz=0.459 +s=-28.08 {PV}"
ED50 = "+proj=helmert +x=-87 +y=-98 +z=-121"

_DEGREES = "+proj=unitconvert +xy_in=rad +xy_out=deg"
# By code: the ellipsoid, and the step from radians.
CRSS = {
    3003: ("intl", "+proj=tmerc +lon_0=9 +k=0.9996 +x_0=1500000"),
    3004: ("intl", "+proj=tmerc +lon_0=15 +k=0.9996 +x_0=2520000"),
    4265: ("intl", _DEGREES),
    4230: ("intl", _DEGREES),
    23032: ("intl", "+proj=utm +zone=32"),
    4326: ("WGS84", _DEGREES),
    32632: ("WGS84", "+proj=utm +zone=32"),
    3857: ("WGS84", "+proj=webmerc"),
    4258: ("GRS80", _DEGREES),
    4670: ("GRS80", _DEGREES),
    6706: ("GRS80", _DEGREES),
    6704: ("GRS80", "+proj=cart"),
    3064: ("GRS80", "+proj=utm +zone=32"),
    6707: ("GRS80", "+proj=utm +zone=32"),
    7791: ("GRS80", "+proj=utm +zone=32"),
    7792: ("GRS80", "+proj=utm +zone=33"),
    6875: ("GRS80", "+proj=tmerc +lon_0=12 +k=0.9985 +x_0=7000000"),
    3035: ("GRS80", "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000"),
}


def run_steps(steps, points):
    """Rows of coordinates through a pipeline."""
    transformer = Transformer.from_pipeline(" +step ".join(["+proj=pipeline", *steps]))
    return np.column_stack(transformer.transform(*np.array(points, dtype=float).T))


def proj(source, target, points, *helmerts, grid=None):
    (first, leave), (second, enter) = CRSS[source], CRSS[target]
    middle = (
        [f"+proj=cart +ellps={first}", *helmerts, f"+inv +proj=cart +ellps={second}"]
        if helmerts
        else []
    )
    return run_steps(
        [f"+inv {leave} +ellps={first}", *([grid] if grid else middle), f"{enter} +ellps={second}"],
        points,
    )


def dms(degrees, minutes, seconds):
    return degrees + minutes / 60 + seconds / 3600


def assert_near(found, expected, metres):
    assert np.shape(found) == np.shape(expected)
    assert_allclose(found, expected, rtol=0, atol=metres, equal_nan=False)


def assert_near_degrees(found, expected, metres):
    """Rows of longitude, latitude and perhaps height."""
    found, expected = np.array(found, dtype=float), np.array(expected, dtype=float)
    distances = Geod(ellps="WGS84").inv(*found[:, :2].T, *expected[:, :2].T)[2]
    assert_near(distances, np.zeros(len(expected)), metres)
    assert_near(found[:, 2:], expected[:, 2:], metres)


def network(count=30, seed=1, size=20_000.0, noise=0.0, helmert=MAINLAND):
    """Double points near Florence, EPSG:3003 and EPSG:7791, with heights."""
    random = np.random.default_rng(seed)
    source = random.uniform(-0.5, 0.5, (count, 3)) * [size, size, 600] + [1_681_000, 4_849_000, 400]
    return source, proj(3003, 7791, source, helmert) + random.normal(0, noise, source.shape)


def distortion(source):
    """A smooth field of some decimetres that no global formula follows."""
    u, v = (source[:, :2] - [1_681_000, 4_849_000]).T / 4000
    return np.column_stack(
        [0.3 * np.sin(u) * np.cos(v), 0.3 * np.cos(1.3 * u + v), 0.1 * np.sin(v)]
    )[:, : source.shape[1]]
