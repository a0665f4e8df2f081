"""GeoPackages that we fill or index through SQLite must be what GDAL and QGIS expect."""

import sqlite3
import struct
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr, osr
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle
from support.qgis_runs import (
    TEMPORARY,
    cancelling,
    column,
    opened,
    points_layer,
    refused,
    run,
    vertices,
)
from support.reference import MAINLAND, MM, assert_near, proj

from roma40.algorithms.core.datasets.geopackage.rows import RowCopier

RING = "((168e4 484e4 1, 169e4 485e4 2, 169e4 484e4 3, 168e4 484e4 1))"
FIELDS = {'a "b"': ogr.OFTString, "n": ogr.OFTInteger64, "when": ogr.OFTDateTime, "x": ogr.OFTReal}


def write(path, kind, wkts, key="fid"):
    """With a second layer, so that the file is not copied whole."""
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(3003)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer(
        "strade d'Italia", reference, kind, [f"FID={key}", "SPATIAL_INDEX=NO"]
    )
    for field in FIELDS.items():
        layer.CreateField(ogr.FieldDefn(*field))
    layer.StartTransaction()
    for number, wkt in enumerate(wkts):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetFID(3 * number + 2)
        for index, value in enumerate([f"città {number}", 2**40 + number, "2020/05/03 10:20:30"]):
            feature.SetField(index, value)
        feature.SetGeometry(wkt and ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    dataset.CreateLayer("z", reference, ogr.wkbPoint)
    return path


@pytest.fixture
def copied(monkeypatch):
    """Tells whether the rows went through SQLite."""
    calls, original = [], RowCopier.write
    monkeypatch.setattr(RowCopier, "write", lambda *given: calls.append(original(*given)))
    return calls


def contents(output):
    return [(f.attributes()[-5:], f.geometry().asWkt(8)) for f in opened(output).getFeatures()]


def assert_sound(path):
    # The validator takes the empty flag from bit 3; the standard, and GDAL itself, use bit 4.
    errors = validate_gpkg.check(str(path), abort_at_first_error=False)
    assert [error for error in errors if "empty_flag" not in error[1]] == []
    with closing(sqlite3.connect(path)) as db:
        assert db.execute("SELECT rtreecheck(?)", [f"rtree_{path.stem}_geom"]).fetchone() == ("ok",)


@pytest.mark.parametrize("key", ["fid", "ogc_fid"])
@pytest.mark.parametrize(
    ("kind", "wkts"),
    [
        (ogr.wkbPoint, ["POINT (168e4 484e4)", None, "POINT EMPTY", "POINT (169e4 485e4)"]),
        (ogr.wkbPointZM, ["POINT ZM (168e4 484e4 5 6)"]),
        (ogr.wkbLineString, ["LINESTRING EMPTY", "LINESTRING (168e4 484e4, 169e4 485e4)", None]),
        (ogr.wkbMultiPolygon25D, [None, f"MULTIPOLYGON Z ({RING}, {RING})"]),
        (ogr.wkbPolygon, []),
    ],
)
def test_the_direct_route_gives_what_the_ordinary_one_does(tmp_path, copied, kind, wkts, key):
    source = write(tmp_path / "in à#?.gpkg", kind, wkts, key)
    before = source.read_bytes()
    output = run("transformlayer", INPUT=source, TARGET_CRS=7791, OUTPUT=tmp_path / "out.gpkg")[
        "OUTPUT"
    ]
    assert bool(copied) == bool(wkts)
    assert contents(output) == contents(
        run("transformlayer", INPUT=source, TARGET_CRS=7791)["OUTPUT"]
    )
    assert (opened(output).featureCount(), opened(output).crs().authid()) == (
        len(wkts),
        "EPSG:7791",
    )
    assert source.read_bytes()[100:] == before[100:]
    assert_sound(tmp_path / "out.gpkg")


@pytest.mark.parametrize("direct", [False, True])
@pytest.mark.parametrize("count", [1, 51, 52, 9000])
def test_the_packed_index_answers_queries_and_follows_edits(tmp_path, count, direct):
    rows = np.random.default_rng(count).uniform(
        [1_650_000, 4_800_000], [1_750_000, 4_900_000], (count, 2)
    )
    source = (
        write(tmp_path / "in.gpkg", ogr.wkbPoint, [f"POINT ({x} {y})" for x, y in rows])
        if direct
        else points_layer(rows, 3003)
    )
    layer = opened(
        run("transformlayer", INPUT=source, TARGET_CRS=7791, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    )
    expected, extent = proj(3003, 7791, rows, MAINLAND), layer.extent()
    assert_near(
        [extent.xMinimum(), extent.yMaximum()],
        [expected[:, 0].min(), expected[:, 1].max()],
        0.01 * MM,
    )

    def found(x, y, reach):
        request = QgsFeatureRequest(QgsRectangle(x - reach, y - reach, x + reach, y + reach))
        return [feature.id() for feature in layer.getFeatures(request)]

    for centre, reach in zip(expected[:20], [0.001, 9000] * 10):
        assert len(found(*centre, reach)) == (np.abs(expected - centre).max(axis=1) <= reach).sum()
    assert_sound(tmp_path / "out.gpkg")
    first, *others = sorted(layer.allFeatureIds())
    assert layer.dataProvider().changeGeometryValues({first: QgsGeometry.fromWkt("Point (5 5)")})
    assert layer.dataProvider().deleteFeatures(others[::2])
    assert found(5, 5, 1) == [first]
    assert len(found(0, 0, 1e7)) == 1 + len(others[1::2])


def test_rejects_and_cancelling_on_the_direct_route(tmp_path, copied):
    source = write(
        tmp_path / "in.gpkg", ogr.wkbPoint, ["POINT (168e4 484e4)", "POINT (101e4 543e4)"] * 2500
    )
    given = {"INPUT": source, "TARGET_CRS": 7791, "OUTPUT": tmp_path / "out.gpkg"}
    refused("transformlayer", "Feature 5:", **given)
    refused("transformlayer", "Cancelled", log=cancelling(), OUTSIDE=2, **given)
    assert not list(tmp_path.glob("*out*")) + list(tmp_path.glob(".*"))
    result = run("transformlayer", OUTSIDE=1, REJECTED=TEMPORARY, **given)
    assert copied
    assert (column(result["OUTPUT"], "fid")[:2], column(result["REJECTED"], "fid")[:2]) == (
        [2, 8],
        [5, 11],
    )
    assert (
        result["REJECTED_COUNT"]
        == result["REJECTED"].featureCount()
        == opened(result["OUTPUT"]).featureCount()
        == 2500
    )


def test_big_endian_blobs(tmp_path):
    source = write(tmp_path / "in.gpkg", ogr.wkbPoint, ["POINT (0 0)"])
    with closing(sqlite3.connect(source)) as db, db:
        db.execute(
            'UPDATE "strade d\'Italia" SET geom = ?',
            [struct.pack(">2sBBiBIdd", b"GP", 0, 0, 3003, 0, 1, 168e4, 484e4)],
        )
    output = run("transformlayer", INPUT=source, TARGET_CRS=7791, OUTPUT=tmp_path / "out.gpkg")[
        "OUTPUT"
    ]
    assert_near(vertices(output), proj(3003, 7791, [(168e4, 484e4)], MAINLAND), 0.01 * MM)


@pytest.mark.parametrize("change", ["filter", "edit"])
def test_a_layer_that_differs_from_its_file_takes_the_ordinary_route(tmp_path, change):
    layer = opened(write(tmp_path / "in.gpkg", ogr.wkbPoint, ["POINT (168e4 484e4)"] * 2))
    if change == "filter":
        layer.setSubsetString("fid = 5")
    else:
        layer.startEditing()
        layer.deleteFeature(2)
    output = run("transformlayer", INPUT=layer, TARGET_CRS=7791, OUTPUT=tmp_path / "out.gpkg")[
        "OUTPUT"
    ]
    assert column(output, "fid") == [5]


@pytest.mark.parametrize("kind", [ogr.wkbUnknown, ogr.wkbCircularString])
def test_mixed_and_curved_layers(tmp_path, kind):
    wkts = [
        "CIRCULARSTRING (168e4 484e4, 169e4 485e4, 170e4 484e4)",
        *["POINT (168e4 484e4)"] * (kind == ogr.wkbUnknown),
    ]
    source = write(tmp_path / "in.gpkg", kind, wkts)
    output = run("transformlayer", INPUT=source, TARGET_CRS=7791, OUTPUT=tmp_path / "out.gpkg")[
        "OUTPUT"
    ]
    dataset = ogr.Open(output)
    assert [f.GetGeometryRef().GetGeometryName() for f in dataset.GetLayer(0)] == [
        wkt.split()[0] for wkt in wkts
    ]
    assert_sound(tmp_path / "out.gpkg")
