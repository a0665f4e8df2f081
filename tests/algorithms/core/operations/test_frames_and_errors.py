import numpy as np
import pytest
from pyproj import Transformer as Proj
from support.files import read_csv, shared, write_points
from support.qgis_runs import Log, fitted, points_layer, refused, run, transformed
from support.reference import MAINLAND, MM, assert_near, assert_near_degrees, proj, run_steps

from roma40 import Transformer

ROME = (12.49, 41.89, 80.0)
RATES = "+drx=0.000081 +dry=0.00049 +drz=-0.000792 +ds=0.00011 +convention=position_vector"
ITRF2014 = (
    "+proj=helmert +x=0.0547 +y=0.0522 +z=-0.0741 +rx=0.001701 +ry=0.01029 +rz=-0.016632 "
    f"+s=0.00212 +dx=0.0001 +dy=0.0001 +dz=-0.0019 +t_epoch=2010 {RATES}"
)
ITRF2020 = (
    "+proj=helmert +x=0.0538 +y=0.0518 +z=-0.0822 +rx=0.002106 +ry=0.01274 +rz=-0.020592 "
    f"+s=0.00225 +dx=0.0001 +dy=0 +dz=-0.0017 +t_epoch=2015 {RATES}"
)


def by_proj(helmert, epoch, ellipsoid):
    steps = [f"+proj=cart +ellps={ellipsoid}", helmert, "+inv +proj=cart +ellps=GRS80"]
    return run_steps(steps, [(*ROME, epoch)])[:, :3]


@pytest.mark.parametrize("epoch", [2000.0, 2026.5])
@pytest.mark.parametrize(("crs", "helmert"), [(7912, ITRF2014), (9989, ITRF2020), (4979, ITRF2020)])
def test_an_epoch_agrees_with_proj_both_ways_and_on_to_roma40(crs, helmert, epoch):
    expected = by_proj(helmert, epoch, "WGS84" if crs == 4979 else "GRS80")
    for source, target, first, second in (
        (crs, 6705, [ROME], expected),
        (6705, crs, expected, [ROME]),
    ):
        there = Transformer.from_crs(source, target, heights=1, epoch=epoch).transform(*first[0])
        assert_near_degrees([there], second, 0.1 * MM)
    old = Transformer.from_crs(crs, 3004, epoch=epoch).transform(*ROME[:2])
    assert_near_degrees(proj(3004, 6706, [old], MAINLAND), expected[:, :2], 0.1 * MM)


def test_the_algorithms_take_an_epoch_as_epsg_has_it(tmp_path):
    expected = Proj.from_pipeline("EPSG:8405").transform(4_641_950, 1_393_050, 4_133_280, 2026.0)[
        :3
    ]
    found = transformed([(4_641_950, 1_393_050, 4_133_280)], 7789, 7930, EPOCH=2026)
    assert_near(found, [expected], 0.1 * MM)
    given = {"SOURCE_CRS": 9000, "TARGET_CRS": 4265, "EPOCH": 2026, "REGION": 1}
    pipeline = run("export", OUTPUT=tmp_path / "a.txt", **given)["PIPELINE"]
    ours = Transformer.from_crs(9000, 4265, epoch=2026).transform(*ROME[:2])
    assert_near_degrees(run_steps(pipeline.split(" +step ")[1:], [ROME[:2]]), [ours], 3 * MM)


def test_an_itrf_needs_an_epoch_unless_a_fit_names_it(tmp_path):
    layer = points_layer([ROME[:2]], 9000)
    refused("transformlayer", "ITRF2014", "epoch", INPUT=layer, TARGET_CRS=3004)
    table = write_points(tmp_path / "a.csv", [ROME[:2]], [(12.49001, 41.89)])
    file = fitted(table, SOURCE_CRS=9000, TARGET_CRS=9067, OUTPUT=tmp_path / "a.json")["OUTPUT"]
    assert_near_degrees(
        transformed([ROME[:2]], 9000, 9067, TRANSFORMATION=file), [(12.49001, 41.89)], MM
    )


def test_etrf2000_is_rdn2008():
    assert Transformer.from_crs(9067, 7791).accuracy == 0
    assert_near_degrees(
        transformed([ROME[:2]], 4265, 9067), proj(4265, 6706, [ROME[:2]], MAINLAND), 0.01 * MM
    )


@pytest.mark.parametrize(
    ("crs", "place", "error"),
    [
        (4265, (11.25, 43.77), 4),
        (4265, (13.77, 45.65), 5.2),
        (4265, (12.6, 35.5), 10),
        (4230, (14, 37.5), 15),
        (4230, (9, 45), 10),
    ],
)
def test_the_built_in_accuracy_is_that_of_the_worst_served_vertex(crs, place, error):
    result = run(
        "transformlayer", log := Log(), INPUT=points_layer([(11, 44), place], crs), TARGET_CRS=6706
    )
    assert result["ACCURACY"] == error
    assert result["OPERATION"] in log.infos
    assert Transformer.from_crs(6706, crs).accuracy_at([place[0], 2], [place[1], 20])[0] == error


@pytest.mark.usefixtures("national")
@pytest.mark.parametrize("crs", [4265, 4230])
def test_the_built_in_accuracy_does_not_flatter_anywhere(crs):
    lon, lat = (
        a.ravel() for a in np.meshgrid(np.arange(6.5, 18.6, 0.05), np.arange(36.5, 47, 0.05))
    )
    grid, built_in = (Transformer.from_crs(crs, 6706, t, outside="nan") for t in ("national", None))
    gaps = np.subtract(grid.transform(lon, lat), built_in.transform(lon, lat)) * 111_200
    ratios = np.hypot(gaps[0] * np.cos(np.radians(lat)), gaps[1]) / built_in.accuracy_at(lon, lat)
    assert np.isfinite(ratios).sum() > 10_000
    assert np.nanquantile(ratios, 0.98) < 1.1


def test_egm2008_on_genoa():
    table = read_csv(shared("double-points/genoa.csv"))
    rows = np.column_stack([table[n] for n in ("rdn2008_e", "rdn2008_n", "H_orthometric")])
    excess = (
        transformed(rows, 7791, 7791, HEIGHTS=2, GEOID="egm2008")[:, 2] - table["h_ellipsoidal"]
    )
    assert_near([excess.mean(), excess.std()], [0.55, 0.04], 0.007)
