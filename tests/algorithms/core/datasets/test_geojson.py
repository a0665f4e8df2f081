import json

import numpy as np
import pytest
from osgeo import ogr
from support.datasets import USUAL, USUAL_THERE, copied, transform_files
from support.qgis_runs import refused
from support.reference import MAINLAND, MM, assert_near, proj

from roma40.algorithms.core.datasets import geojson

CRS = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3003"}}
OTHER = (1680100.0, 4850100.0)
TRAP = {
    "coordinates": [1, 2],
    "bbox": [1, 2, 3, 4],
    "geometry": {"coordinates": [3, 4]},
    'a"{': "}\\",
}


def collection(count):
    line = {"coordinates": [[*USUAL, 5, 6], [*OTHER, 7, 8]], "type": "LineString"}
    both = {
        "type": "GeometryCollection",
        "geometries": [line, {"type": "Point", "coordinates": []}],
    }
    feature = {
        "type": "Feature",
        "bbox": [0, 0, 5, 0, 0, 7],
        "id": "a/1",
        "properties": TRAP,
        "geometry": both,
    }
    bare = {"type": "Feature", "geometry": None, "properties": None, "foreign": [TRAP]}
    return {"type": "FeatureCollection", "bbox": [0, 0, 0, 0], "features": [feature, bare] * count}


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize("chunk", [64, 1 << 20])
@pytest.mark.parametrize("where", ["first", "last", "nowhere"])
def test_only_coordinates_boxes_and_the_crs_change(tmp_path, monkeypatch, where, chunk, indent):
    monkeypatch.setattr(geojson, "CHUNK_BYTES", chunk)
    given = collection(3)
    given = {"first": {"crs": CRS, **given}, "last": {**given, "crs": CRS}, "nowhere": given}[where]
    (tmp_path / "a.geojson").write_text(json.dumps(given, indent=indent))
    output = copied(tmp_path / "a.geojson", SOURCE_CRS=3003 if where == "nowhere" else 3004)
    found, ends = json.loads(output.read_text()), proj(3003, 7791, [USUAL, OTHER], MAINLAND)
    assert_near(found["bbox"], ends.ravel(), 0.01 * MM)
    for feature, bare in zip(found["features"][::2], found["features"][1::2]):
        line = np.array(feature["geometry"]["geometries"][0]["coordinates"])
        assert_near(line, np.column_stack([ends, [[5, 6], [7, 8]]]), 0.01 * MM)
        assert_near(feature["bbox"], line[:, :3].ravel(), 0.01 * MM)
        assert (feature["id"], feature["properties"], bare) == ("a/1", TRAP, given["features"][1])
    dataset = ogr.Open(str(output))
    assert dataset.GetLayer(0).GetSpatialRef().GetAuthorityCode(None) == "7791"


def test_no_crs_means_wgs_84_unless_the_numbers_are_metres(tmp_path):
    degrees = proj(7791, 4326, [USUAL_THERE])[0].tolist()
    (tmp_path / "a.json").write_text(json.dumps({"type": "Point", "coordinates": degrees}))
    found = json.loads(copied(tmp_path / "a.json", SOURCE_CRS=3003).read_text())
    assert_near(found["coordinates"], USUAL_THERE, MM)
    (tmp_path / "b.json").write_text(json.dumps({"type": "Point", "coordinates": USUAL}))
    refused("transformfiles", "b.json states no CRS", INPUT=tmp_path / "b.json")


def test_other_json_is_no_dataset_and_a_cut_file_fails(tmp_path):
    (tmp_path / "in").mkdir()
    text = json.dumps({"crs": CRS, **collection(2)})
    for name, body in {"a.geojson": text, "b.geojson": text[:-2], "c.json": '{"a": 1}'}.items():
        (tmp_path / "in" / name).write_text(body)
    rows = transform_files(tmp_path / "in", tmp_path / "out")["rows"]
    assert [row["status"] for row in rows.values()] == ["transformed", "failed", "copied"]
