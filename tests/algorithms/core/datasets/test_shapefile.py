import shutil
import struct

import numpy as np
import pytest
from osgeo import ogr
from support.contents import corners, read
from support.datasets import USUAL_THERE, copied, listed, write_vector
from support.files import CASES, shared
from support.qgis_runs import TEMPORARY, column, opened, refused, run, vertices
from support.reference import MAINLAND, MM, assert_near, proj

RINGS = "((A 1 4, B 2 5, C 3 6, A 1 4), (D 1 4, E 2 5, F 3 6, D 1 4))"


def all_corners(path):
    return np.vstack([corners(shape) for *_, shape in read(path)[0]])


def test_a_real_shapefile_keeps_its_table_byte_for_byte(tmp_path):
    source = shared("layers/monte_mario_3003.shp")
    run("transformfiles", INPUT=source, TARGET_CRS=7791, OUTPUT=tmp_path)
    output = tmp_path / source.name
    assert output.with_suffix(".dbf").read_bytes() == source.with_suffix(".dbf").read_bytes()
    assert_near(vertices(output), proj(3003, 7791, vertices(source), MAINLAND), 0.1 * MM)
    assert opened(output).crs().authid() == "EPSG:7791"


@pytest.mark.parametrize("heights", [0, 1])
@pytest.mark.parametrize(
    "shape",
    [
        "POINT ZM (A 1 2)",
        "MULTIPOINT Z ((A 1), (B 2))",
        "MULTILINESTRING ZM ((A 1 4, B 2 5), (C 3 6, D 1 4))",
        f"POLYGON ZM {RINGS}",
        "TIN Z (((A 1, B 2, C 3, A 1)))",
        "LINESTRING M (A 1, B 2)",
    ],
)
def test_every_kind_of_shape_with_its_boxes(tmp_path, shape, heights):
    source = write_vector(tmp_path / "a.shp", [shape, None, shape])
    output, expected = copied(source, HEIGHTS=heights), all_corners(source)
    axes = 2 + (heights and "Z" in shape)
    expected[:, :axes] = proj(3003, 7791, expected[:, :axes], MAINLAND)
    assert_near(all_corners(output), expected, 0.01 * MM)
    box = [*expected[:, :2].min(axis=0), *expected[:, :2].max(axis=0)]
    for part in (output, output.with_suffix(".shx")):
        assert_near(struct.unpack_from("<4d", part.read_bytes(), 36), box, 0.01 * MM)
    dataset = ogr.Open(str(output))
    dataset.GetLayer(0).SetSpatialFilterRect(*np.add(USUAL_THERE * 2, [-1, -1, 1, 1]))
    assert len(list(dataset.GetLayer(0))) == 2


def test_gaps_other_orders_upper_case_and_stale_indexes(tmp_path):
    source = write_vector(tmp_path / "a.shp", ["LINESTRING (A, B)", "LINESTRING (C, D)"])
    dataset = ogr.Open(str(source), 1)
    feature = dataset.GetLayer(0).GetFeature(0)
    feature.GetGeometryRef().AddPoint_2D(1_680_500, 4_850_500)
    dataset.GetLayer(0).SetFeature(feature)
    dataset.GetLayer(0).SyncToDisk()
    dataset.ExecuteSQL("CREATE SPATIAL INDEX ON a")
    (tmp_path / "a.qml").write_text("<qgis/>")
    expected = proj(3003, 7791, all_corners(source)[:, :2], MAINLAND)
    (tmp_path / "upper").mkdir()
    for file in tmp_path.glob("a.*"):
        shutil.copy(file, tmp_path / "upper" / file.name.upper())
    output = copied(tmp_path / "upper" / "A.SHP")
    assert listed(output.parent) == ["A.DBF", "A.PRJ", "A.QML", "A.SHP", "A.SHX"]
    assert_near(all_corners(output)[:, :2], expected, 0.01 * MM)


def test_an_unstated_encoding_is_found_and_stated(tmp_path):
    run("transformfiles", INPUT=CASES / "latin1.shp", OUTPUT=tmp_path)
    assert (tmp_path / "latin1.cpg").read_text() == "1252"
    assert (tmp_path / "latin1.dbf").read_bytes() == (CASES / "latin1.dbf").read_bytes()


@pytest.mark.parametrize("part", [".shp", ".shx", ".dbf"])
def test_a_truncated_part_is_refused_by_name(tmp_path, part):
    source = write_vector(tmp_path / "a.shp", ["POINT (A)"] * 20)
    source.with_suffix(part).write_bytes(source.with_suffix(part).read_bytes()[:-9])
    refused("transformfiles", f"a{part} is damaged", INPUT=source, OUTPUT=tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_transformlayer_copies_a_whole_file_and_still_rejects(tmp_path):
    source = write_vector(tmp_path / "a.shp", ["POINT (A)", "POINT (101e4 543e4)"])
    given = {"INPUT": source, "OUTPUT": tmp_path / "b.shp"}
    refused("transformlayer", "Feature 1:", **given)
    run("transformlayer", OUTSIDE=2, **given)
    assert (tmp_path / "b.dbf").read_bytes() == (tmp_path / "a.dbf").read_bytes()
    result = run("transformlayer", OUTSIDE=1, REJECTED=TEMPORARY, **given)
    assert [column(result[name], "nome") for name in ("OUTPUT", "REJECTED")] == [["n0"], ["n1"]]


@pytest.mark.parametrize("name", ["latin1.shp", "accented-field.shp"])
def test_a_temporary_layer_is_the_same_by_either_route(name):
    whole, filtered = (
        run("transformlayer", INPUT=f"{CASES / name}{subset}")["OUTPUT"]
        for subset in ("", "|subset=1 = 1")
    )
    assert (whole.fields().names(), whole.wkbType()) == (
        filtered.fields().names(),
        filtered.wkbType(),
    )
    assert [f.attributes() for f in whole.getFeatures()] == [
        f.attributes() for f in filtered.getFeatures()
    ]
    assert_near(vertices(whole), [USUAL_THERE], 0.1 * MM)
