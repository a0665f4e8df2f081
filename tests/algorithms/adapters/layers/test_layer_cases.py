"""Inputs that each stand for a kind of loss, with their right answers."""

import json
import shutil
import sqlite3
import threading
from contextlib import closing
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from osgeo import gdal, ogr
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsFeature, QgsVectorLayer
from support.contents import corners, read, write_geojson, write_geopackage
from support.files import CASES, SAMPLE
from support.qgis_runs import TEMPORARY, Log, cancelling, column, opened, refused, run, vertices
from support.reference import MAINLAND, MM, assert_near, proj

USUAL = (679969.7648, 4849984.6158)


@pytest.fixture
def cases(tmp_path):
    """A copy, since QGIS opens a GeoPackage for writing."""
    return shutil.copytree(CASES, tmp_path / "cases")


def saved(source, output, log=None, crs=7791, **more):
    return run("transformlayer", log, INPUT=source, TARGET_CRS=crs, OUTPUT=output, **more)["OUTPUT"]


def dump(path):
    with closing(sqlite3.connect(path)) as db:
        return list(db.iterdump())


def query(path, sql):
    with closing(sqlite3.connect(path)) as db, db:
        return db.execute(sql).fetchall()


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "dxf", "fgb", "gml", "sqlite", "csv"])
@pytest.mark.parametrize("name", ["mixed-3d.dxf", "mixed-3d.gpkg"])
def test_z_survives_in_a_layer_of_mixed_types(cases, name, suffix):
    output = saved(cases / name, cases / f"out.{suffix}", SOURCE_CRS=3003)
    heights = {z for _, _, shape in read(output)[0] for z in corners(shape)[:, 2]}
    assert heights >= {123.4, 55, 56}
    if suffix == "gpkg":
        assert validate_gpkg.check(output, abort_at_first_error=False) == []


@pytest.mark.parametrize("last", ["LINESTRING Z (A 1, B 2)", "CIRCULARSTRING Z (A 1, B 2, C 3)"])
@pytest.mark.parametrize("target", ["{}", "ogr:dbname='{}' table=\"out\" (geom)"])
def test_optional_z_gives_a_valid_geopackage(tmp_path, target, last):
    source = write_geopackage(tmp_path / "in.gpkg", ["LINESTRING (A, B)", last])
    saved(source, target.format(tmp_path / "out.gpkg"))
    assert query(tmp_path / "out.gpkg", "SELECT z, m FROM gpkg_geometry_columns") == [(2, 0)]
    assert validate_gpkg.check(str(tmp_path / "out.gpkg"), abort_at_first_error=False) == []


def test_layers_left_out_are_named(cases):
    dataset, log = ogr.Open(str(cases / "three-folders.kml")), Log()
    first, *others = (layer.GetName() for layer in dataset)
    saved(cases / "three-folders.kml", TEMPORARY, log)
    assert log.warned(f"Left out: {', '.join(others)}.")
    saved(f"{cases / 'three-folders.kml'}|layername={first}", TEMPORARY, log := Log())
    assert not log.warned("Left out")


@pytest.mark.parametrize("output", ["out.shp", "out.gpkg", "out.tab"])
def test_windows_1252_that_says_so_nowhere(cases, output):
    (feature,) = opened(saved(cases / "latin1.shp", cases / output)).getFeatures()
    assert "Forlì" in feature.attributes()
    assert_near(vertices(cases / output), [USUAL], 0.1 * MM)


@pytest.mark.parametrize("selected", [False, True])
def test_an_accented_field_name(cases, selected):
    source = opened(cases / "accented-field.shp")
    source.setSubsetString("1 = 1" * selected)
    assert column(saved(source, cases / "out.shp"), "CONFORMITÀ") == [3]


def test_text_is_written_in_the_encoding_that_the_file_states(tmp_path):
    source = write_geopackage(
        tmp_path / "in.gpkg", ["POINT (A)"], {"CONFORMITÀ": ("TEXT", ["Forlì"])}
    )
    saved(source, tmp_path / "out.shp")
    text = (tmp_path / "out.dbf").read_bytes().decode((tmp_path / "out.cpg").read_text().strip())
    assert "CONFORMITÀ" in text
    assert "Forlì" in text


def test_zones_and_milliseconds_survive_a_filter(cases):
    output = saved(f"{cases / 'timestamps.gpkg'}|subset=fid > 0", cases / "out.gpkg")
    before, after = ([f[1] for f in read(path)[0]] for path in (cases / "timestamps.gpkg", output))
    assert before == after
    assert len({str(values) for values in after}) == 2


@pytest.mark.parametrize("crs", [7791, 6706])
@pytest.mark.parametrize("suffix", ["dgn", "tab", "mif"])
def test_formats_that_round_are_made_to_round_little(cases, suffix, crs):
    output = saved(cases / "timestamps.gpkg", cases / f"out.{suffix}", crs=crs)
    expected = proj(3003, crs, vertices(cases / "timestamps.gpkg"), MAINLAND)
    found = [corners(shape)[0, :2] for _, _, shape in read(output)[0]]
    assert_near(found, expected, MM / (1e5 if crs == 6706 else 1))


def test_a_position_that_a_format_moves_is_refused(tmp_path):
    source = write_geopackage(tmp_path / "in.gpkg", ["LINESTRING Z (A 9e8, B 1)"])
    refused("transformlayer", "5 cm", INPUT=source, TARGET_CRS=7791, OUTPUT=tmp_path / "out.dgn")


@pytest.mark.parametrize("subset", ["", "|subset=OBJECTID > 0"])
@pytest.mark.parametrize("target", ["{}", "ogr:dbname='{}' table=\"out\" (geom)"])
def test_a_geopackage_keeps_its_key_domain_and_constraints(cases, target, subset):
    saved(f"{cases / 'schema.gpkg'}{subset}", target.format(cases / "out.gpkg"), log := Log())
    datasets = [gdal.OpenEx(str(cases / name)) for name in ("schema.gpkg", "out.gpkg")]
    before, after = (
        [(f.name, f.IsNullable(), f.GetDefault(), f.GetDomainName()) for f in d.GetLayer(0).schema]
        for d in datasets
    )
    layer = datasets[1].GetLayer(0)
    assert (layer.GetFIDColumn(), [f.GetFID() for f in layer]) == ("OBJECTID", [1, 3])
    assert before == after
    codes = [dataset.GetFieldDomain("uso").GetEnumeration() for dataset in datasets]
    assert codes[0] == codes[1]
    assert not log.warned("out.gpkg")


def test_check_constraints_are_kept_or_named(tmp_path):
    source = write_geopackage(
        tmp_path / "in.gpkg", ["POINT (A)"], {"n": ("INT CHECK (n > 0)", [1])}
    )
    layer = opened(saved(source, tmp_path / "out.gpkg"))
    for value in (2, -1):
        layer.dataProvider().changeAttributeValues({1: {1: value}})
    assert column(layer, "n") == [2]
    saved(source, tmp_path / "out.shp", log := Log())
    assert log.warned("CHECK (n > 0)")


def test_a_key_that_is_not_the_rowid_rejects_the_right_rows(tmp_path):
    source = write_geopackage(
        tmp_path / "in.gpkg", ["POINT (A)", "POINT (101e4 543e4)", "POINT (B)"]
    )
    with closing(sqlite3.connect(source)) as db:
        db.executescript(
            "CREATE TABLE t (code INT PRIMARY KEY, geom POINT); INSERT INTO t SELECT 4 - fid + "
            "(fid = 2) * 7, geom FROM source; DROP TABLE source; ALTER TABLE t RENAME TO source"
        )
    given = {"INPUT": source, "OUTSIDE": 1, "REJECTED": TEMPORARY, "OUTPUT": tmp_path / "out.gpkg"}
    result = run("transformlayer", **given)
    assert (column(result["OUTPUT"], "code"), column(result["REJECTED"], "code")) == ([1, 3], [9])
    assert_near(vertices(result["OUTPUT"])[1], USUAL, 0.1 * MM)


@pytest.mark.parametrize("subset", ["", "|subset=1 = 1"])
@pytest.mark.parametrize("output", ["out.geojson", "out.gpkg"])
def test_ids_and_lists(cases, output, subset):
    path = saved(f"{cases / 'ids-and-lists.geojson'}{subset}", cases / output)
    feature = next(opened(path).getFeatures())
    assert feature.id() == 1041
    assert ["x", "y,z"] in feature.attributes()


def test_text_ids_stay_ids(tmp_path):
    source = write_geojson(tmp_path / "in.geojson", ["POINT (A)"], [("a/7", {"n": 1})])
    saved(f"{source}|subset=n = 1", tmp_path / "out.geojson")
    (feature,) = json.loads((tmp_path / "out.geojson").read_text())["features"]
    assert (feature["id"], feature["properties"]) == ("a/7", {"n": 1})


def test_rasters_in_the_output_are_not_destroyed(cases):
    path, source = cases / "with-rasters.gpkg", cases / "latin1.shp"
    rasters = gdal.Open(str(path)).GetSubDatasets()
    refused("transformlayer", "destroy", INPUT=source, OUTPUT=path)
    saved(source, f"ogr:dbname='{path}' table=\"added\" (geom)")
    assert gdal.Open(str(path)).GetSubDatasets() == rasters
    assert len(rasters) == 2


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("percent", [1, 55, 80, 100])
def test_a_cancelled_run_leaves_a_table_as_it_was(tmp_path, percent, suffix):
    target = f"ogr:dbname='{tmp_path / f'out.{suffix}'}' table=\"t\" (geom)"
    saved(SAMPLE / "parcels_roma40.geojson", target)
    before = dump(tmp_path / f"out.{suffix}")
    source = write_geopackage(tmp_path / "in.gpkg", ["POINT (A)"] * 9000)
    refused("transformlayer", "Cancelled", log=cancelling(percent), INPUT=source, OUTPUT=target)
    assert dump(tmp_path / f"out.{suffix}") == before


def test_two_outputs_share_one_new_file(tmp_path):
    source = write_geopackage(tmp_path / "in.gpkg", ["POINT (A)", "POINT (101e4 543e4)"])
    tables = {
        k: f"ogr:dbname='{tmp_path}/a.gpkg' table=\"{k}\" (geom)" for k in ("OUTPUT", "REJECTED")
    }
    result = run("transformlayer", INPUT=source, OUTSIDE=1, **tables)
    assert [column(result[key], "fid") for key in tables] == [[1], [2]]


def test_a_table_without_geometry_is_refused():
    refused(
        "transformlayer",
        "no geometry",
        "roma40:",
        INPUT=SAMPLE / "known_points.csv",
        SOURCE_CRS=3003,
    )


def test_a_run_that_moves_nothing_says_so(tmp_path):
    saved(write_geopackage(tmp_path / "in.gpkg", [None]), TEMPORARY, log := Log())
    assert log.warned("No coordinate was moved")


def test_columns_of_old_coordinates_are_named(tmp_path):
    fields = {"a": ("REAL", [1680000.12]), "b": ("TEXT", ["4850000,5"]), "quota": ("REAL", [44.0])}
    saved(write_geopackage(tmp_path / "in.gpkg", ["POINT (A)"], fields), TEMPORARY, log := Log())
    assert log.warned("stay as they were: a, b.")


def test_unsaved_edits_are_what_is_transformed(cases):
    layer = opened(cases / "timestamps.gpkg")
    layer.startEditing()
    added = QgsFeature(next(layer.getFeatures()))
    layer.deleteFeature(added.id())
    layer.addFeature(added)
    assert opened(saved(layer, cases / "out.gpkg")).featureCount() == 2


def test_a_gml_file_fetches_no_schema(tmp_path):
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/wfs?SERVICE=WFS&amp;VERSION=1.1.0"
        (tmp_path / "in.gml").write_text(
            '<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs" xmlns:a="urn:a" '
            'xmlns:gml="http://www.opengis.net/gml" '
            'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:a '
            f'{address}&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=a:p"><gml:featureMember><a:p>'
            '<a:g><gml:Point srsName="EPSG:3003"><gml:pos>1680000.123 4850000.456</gml:pos>'
            "</gml:Point></a:g></a:p></gml:featureMember></wfs:FeatureCollection>"
        )
        output = saved(tmp_path / "in.gml", TEMPORARY)
        server.shutdown()
    assert isinstance(output, QgsVectorLayer)
    assert_near(vertices(output), [USUAL], 0.1 * MM)
    assert asked == []
