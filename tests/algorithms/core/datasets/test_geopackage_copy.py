import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal, ogr
from osgeo_utils.samples import validate_gpkg
from support.contents import reference, wkt
from support.datasets import USUAL_THERE, copied
from support.files import CASES
from support.qgis_runs import opened, run, vertices
from support.reference import MAINLAND, MM, assert_near, proj

import roma40

LAYERS = {
    "west": (3003, "POINT (A)"),
    "east": (3004, "LINESTRING (231e4 464e4, 232e4 465e4)"),
    "arcs": (3003, "CIRCULARSTRING (A, B, 1680100 4849900)"),
    "new": (7791, "POINT (68e4 485e4)"),
}
EXTRAS = """
CREATE TABLE log (what); CREATE TABLE owners (id INTEGER PRIMARY KEY, name);
INSERT INTO owners VALUES (5, 'Città'); CREATE VIEW seen AS SELECT fid, geom FROM west;
CREATE TRIGGER stamp AFTER UPDATE ON west BEGIN INSERT INTO log VALUES ('edited'); END;
INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)
VALUES ('seen', 'features', 'seen', 3003);
INSERT INTO gpkg_geometry_columns VALUES ('seen', 'geom', 'POINT', 3003, 0, 0);
"""


@pytest.fixture
def source(tmp_path):
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "a.gpkg"))
    for name, (crs, text) in LAYERS.items():
        shape = ogr.CreateGeometryFromWkt(wkt(text))
        layer = dataset.CreateLayer(name, reference(crs), shape.GetGeometryType())
        for geometry in (shape, None, shape):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(geometry)
            layer.CreateFeature(feature)
    del feature, layer, dataset
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as db:
        db.executescript(EXTRAS)
    return tmp_path / "a.gpkg"


def query(path, sql):
    with closing(sqlite3.connect(path)) as db:
        return sorted(db.execute(sql), key=repr)


def test_every_table_view_trigger_and_row_stays(source):
    output = copied(source)
    for sql in (
        "SELECT type, name, sql FROM sqlite_master",
        "SELECT * FROM owners",
        "SELECT * FROM log",
        "SELECT * FROM new",
    ):
        assert query(output, sql) == query(source, sql)
    assert query(output, "SELECT DISTINCT srs_id FROM gpkg_contents") == [(7791,)]
    assert validate_gpkg.check(str(output), abort_at_first_error=False) == validate_gpkg.check(
        str(source), abort_at_first_error=False
    )
    for name in ("west", "east", "arcs", "seen"):
        before, after = (vertices(f"{path}|layername={name}") for path in (source, output))
        assert_near(
            after, proj(3004 if name == "east" else 3003, 7791, before, MAINLAND), 0.01 * MM
        )


def test_extents_and_indexes_follow_even_the_bulge_of_an_arc(source):
    dataset = ogr.Open(str(copied(source)))
    for name in ("west", "east", "arcs"):
        layer = dataset.GetLayerByName(name)
        feature = layer.GetNextFeature()
        west, east, south, north = box = (
            feature.GetGeometryRef().GetLinearGeometry(0.01).GetEnvelope()
        )
        assert_near(layer.GetExtent(), box, MM)
        layer.SetSpatialFilterRect(east - 0.5, south - 1, east + 1, north + 1)
        assert [feature.GetFID() for feature in layer] == [1, 3]
        layer.SetSpatialFilterRect(west - 9, south - 1, west - 1, north + 1)
        assert list(layer) == []


def test_changes_that_wait_in_a_journal_are_copied(source):
    with closing(sqlite3.connect(source)) as db:
        db.executescript("PRAGMA journal_mode = WAL; INSERT INTO owners VALUES (6, 'late')")
        output = copied(source)
    assert len(query(output, "SELECT * FROM owners")) == 2
    assert [file.name for file in output.parent.iterdir()] == ["a.gpkg"]


def test_rasters_are_warped_or_else_refused(tmp_path):
    source = tmp_path / "a.gpkg"
    shutil.copy(CASES / "with-rasters.gpkg", source)
    output = copied(source)
    names = [
        [name for name, _ in gdal.Open(str(path)).GetSubDatasets()] for path in (source, output)
    ]
    assert len(names[0]) == len(names[1]) == 2
    for before, after in zip(*(map(gdal.Open, side) for side in names)):
        x, size, _, y, *_ = before.GetGeoTransform()
        assert after.GetSpatialRef().GetAuthorityCode(None) == "7791"
        assert_near(after.GetGeoTransform()[::3], proj(3003, 7791, [(x, y)], MAINLAND)[0], size)
        assert np.median(after.GetRasterBand(1).ReadAsArray()) == np.median(
            before.GetRasterBand(1).ReadAsArray()
        )
    assert validate_gpkg.check(str(output), abort_at_first_error=False) == []
    with pytest.raises(roma40.Roma40Error, match="transformfiles"):
        roma40.Transformer.from_crs(3003, 7791).transform_file(source, tmp_path / "b.gpkg")


@pytest.mark.parametrize("name", ["out", "SCHEMA"])
def test_transformlayer_keeps_styles_and_names_the_table_after_its_file(tmp_path, name):
    shutil.copy(CASES / "schema.gpkg", tmp_path / "in.gpkg")
    layer = opened(tmp_path / "in.gpkg")
    layer.setOpacity(0.25)
    layer.saveStyleToDatabase("mine", "", True, "")
    output = run("transformlayer", INPUT=layer, OUTPUT=tmp_path / f"{name}.gpkg")["OUTPUT"]
    assert query(output, "SELECT table_name FROM gpkg_geometry_columns") == [(name,)]
    assert opened(output).opacity() == 0.25
    assert_near(vertices(output)[0], USUAL_THERE, 0.1 * MM)
    assert validate_gpkg.check(output, abort_at_first_error=False) == []
