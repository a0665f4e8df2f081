"""Files that are damaged, or whose format cannot hold a layer: nothing is lost without a word."""

import json
import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem
from support.files import SAMPLE
from support.qgis_runs import Log, column, opened, points_layer, refused, run, vertices
from support.reference import MAINLAND, MM, assert_near, proj

FLORENCE = (1_681_000.0, 4_849_000.0)
PARCELS = SAMPLE / "parcels_roma40.geojson"


def saved(layer, output, crs=3003, log=None):
    return run("transformlayer", log, INPUT=layer, TARGET_CRS=crs, OUTPUT=output)["OUTPUT"]


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def geojson(path, geometries, **properties):
    features = [
        {"type": "Feature", "properties": properties, "geometry": {"type": t, "coordinates": c}}
        for t, c in geometries
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:3003"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def shapes(output):
    dataset = ogr.Open(output)
    return [feature.GetGeometryRef().Clone() for feature in dataset.GetLayer(0)]


@pytest.mark.parametrize("seven", ["7", 7.0, 7])
def test_a_table_in_a_geopackage_takes_a_fid_that_is_no_key(tmp_path, seven):
    layer = geojson(tmp_path / "a.geojson", [("Point", FLORENCE)] * 2, fid=seven)
    output = saved(layer, table(tmp_path / "a.gpkg", "new"))
    assert [float(value) for value in column(output, "fid")] == [7, 7]


@pytest.mark.parametrize("choice", ["", "|layerid=0", "|layername=parcels"])
def test_the_input_table_is_not_overwritten_however_it_is_named(tmp_path, choice):
    path = tmp_path / "a.gpkg"
    saved(PARCELS, table(path, "parcels"))
    given = {"INPUT": f"{path}{choice}", "TARGET_CRS": 7791}
    refused("transformlayer", "destroy", OUTPUT=table(path, "Parcels"), **given)
    run("transformlayer", OUTPUT=table(path, "moved"), **given)
    assert opened(f"{path}|layername=parcels").crs().authid() == "EPSG:3003"


def test_a_geopackage_of_several_layers_is_not_replaced(tmp_path):
    path = tmp_path / "a.gpkg"
    for name in ("roads", "rivers"):
        saved(PARCELS, table(path, name))
    refused("transformlayer", "roads, rivers", INPUT=PARCELS, TARGET_CRS=7791, OUTPUT=path)


@pytest.mark.parametrize("part", [".shp", ".dbf"])
def test_a_truncated_shapefile_is_refused(tmp_path, part):
    path = saved(points_layer([FLORENCE] * 200, 3003), tmp_path / "a.shp")
    cut = tmp_path / f"a{part}"
    cut.write_bytes(cut.read_bytes()[: cut.stat().st_size // 2])
    refused("transformlayer", "damaged", INPUT=path, TARGET_CRS=7791)


@pytest.mark.parametrize("output", ["b.gpkg", "b.shp"])
@pytest.mark.parametrize("length", [2, 40, 60])
def test_a_geometry_that_is_cut_short_is_refused(tmp_path, length, output):
    path = saved(PARCELS, tmp_path / "a.gpkg")
    with closing(sqlite3.connect(path)) as db, db:
        for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type='trigger'").fetchall():
            db.execute(f'DROP TRIGGER "{name}"')
        db.execute("UPDATE a SET geom = substr(geom, 1, ?) WHERE rowid = 3", [length])
    refused("transformlayer", "damaged", INPUT=path, TARGET_CRS=7791, OUTPUT=tmp_path / output)


@pytest.mark.parametrize("crs", [3003, 3004, 4265, 4326, 7791, 23032, 3857])
@pytest.mark.parametrize("suffix", ["shp", "SHP", "geojson", "gml", "tab", "fgb", "sqlite"])
def test_ordinary_formats_open_where_they_should(tmp_path, suffix, crs):
    log = Log()
    output = saved(points_layer([FLORENCE], 3003), tmp_path / f"a.{suffix}", crs, log)
    assert opened(output).crs().isValid()
    assert not log.warned("a.")
    back = vertices(saved(output, "TEMPORARY_OUTPUT") if suffix != "tab" else output)
    # MapInfo stores whole numbers over the CRS's bounds, so only its being written is at stake.
    assert suffix == "tab" or abs(back - FLORENCE).max() < 0.2


def test_a_format_that_would_state_another_crs_is_refused(tmp_path):
    custom = QgsCoordinateReferenceSystem("PROJ:+proj=tmerc +lon_0=11 +datum=WGS84")
    for crs, name in ((custom, "a.geojson"), (4806, "a.tab")):
        given = {"INPUT": PARCELS, "TARGET_CRS": crs, "OUTPUT": tmp_path / name}
        refused("transformlayer", "cannot state the CRS", **given)
    assert not list(tmp_path.iterdir())


def test_what_a_format_loses_is_in_the_log(tmp_path):
    source = geojson(tmp_path / "a.geojson", [("Point", FLORENCE)], denominazione="x" * 300)
    for name, losses in (
        ("b.shp", ["fields: denominazione", "truncated"]),
        ("b.dxf", ["geometry alone", "no CRS"]),
        ("b.csv", ["no CRS"]),
    ):
        log = Log()
        saved(source, tmp_path / name, 7791, log)
        assert all(map(log.warned, losses)), log.warnings


@pytest.mark.parametrize("name", ["transformlayer", "crosscheck", "datumchange"])
@pytest.mark.parametrize("output", ["b.gpkg", "b.shp"])
def test_z_is_kept_when_the_first_feature_has_none(tmp_path, output, name):
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "a.gpkg"))
    layer = dataset.CreateLayer("a")
    for wkt in (
        "LINESTRING (168e4 484e4, 169e4 484e4)",
        "LINESTRING (168e4 484e4 5, 169e4 484e4 6)",
    ):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    dataset = None
    given = {"INPUT": tmp_path / "a.gpkg", "SOURCE_CRS": 3003, "OUTPUT": tmp_path / output}
    assert shapes(run(name, **given)["OUTPUT"])[1].GetZ(1) == 6


def test_mixed_geometries_reach_a_temporary_output(tmp_path):
    mixed = [("Point", FLORENCE), ("LineString", [FLORENCE, (1_682_000, 4_849_000)])]
    found = shapes(saved(geojson(tmp_path / "a.geojson", mixed), "TEMPORARY_OUTPUT", 7791))
    assert [shape.GetGeometryName() for shape in found] == ["POINT", "LINESTRING"]
    assert_near([found[1].GetPoint_2D(0)], proj(3003, 7791, [FLORENCE], MAINLAND), 0.01 * MM)


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "b.gpkg"])
def test_nested_values_are_kept(tmp_path, output):
    owner = {"name": "Città", "shares": [1, 2], "note": None}
    source = geojson(tmp_path / "a.geojson", [("Point", FLORENCE)], owner=owner)
    (value,) = column(saved(source, tmp_path / output if "." in output else output), "owner")
    assert (json.loads(value) if isinstance(value, str) else value)["shares"] == [1, 2]
