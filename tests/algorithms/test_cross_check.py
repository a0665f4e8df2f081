import sys

from support.files import SAMPLE
from support.grids import write_ntv2
from support.qgis_runs import Log, column, fitted, layer_of, points_layer, refused, run
from support.reference import MM

REGIONS = [(12.5, 41.9), (9.1, 39.2), (13.4, 38.1)]


def test_proj_agrees_and_unaided_qgis_does_not():
    result = run("crosscheck", INPUT=points_layer(REGIONS, 4265), TARGET_CRS=7791)
    assert 0 < result["MAX_DIFFERENCE"] < 0.01 * MM
    assert 60 < result["MAX_DEFAULT_DIFFERENCE"] < 100
    assert max(column(result["OUTPUT"], "default_difference")) == result["MAX_DEFAULT_DIFFERENCE"]


def test_in_reverse_proj_is_a_few_millimetres_off():
    result = run("crosscheck", INPUT=points_layer(REGIONS, 4326), TARGET_CRS=4265)
    assert 0.1 * MM < result["MAX_DIFFERENCE"] < 3 * MM


def test_a_grid_and_features_with_no_geometry(tmp_path):
    grid = write_ntv2(tmp_path / "a grid.gsb", [(10, 43, 12, 45, 0.5, 0)])
    layer = layer_of(["LineString (11 44, 11.2 44.1)", None], 4265)
    result = run("crosscheck", INPUT=layer, TARGET_CRS=7791, TRANSFORMATION=grid)
    assert result["MAX_DIFFERENCE"] < 0.1 * MM
    assert column(result["OUTPUT"], "difference")[1] is None


def test_it_says_so_where_proj_has_no_such_operation():
    file, log = fitted(SAMPLE / "double_points.csv", MODEL=4)["OUTPUT"], Log()
    result = run(
        "crosscheck",
        log,
        INPUT=SAMPLE / "parcels_roma40.geojson",
        TARGET_CRS=7791,
        TRANSFORMATION=file,
    )
    assert result["MAX_DIFFERENCE"] is None
    assert result["MAX_DEFAULT_DIFFERENCE"] > 60
    assert log.warned("no such operation")


def test_without_pyproj_only_this_algorithm_declines(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyproj", None)
    given = {"INPUT": points_layer(REGIONS, 4265), "TARGET_CRS": 7791}
    refused("crosscheck", "needs the Python package pyproj", **given)
    assert run("transformlayer", **given)["OUTPUT"].featureCount() == 3
