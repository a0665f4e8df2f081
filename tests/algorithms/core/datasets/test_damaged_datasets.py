"""A damaged file gives one of our errors, or a whole copy: never another exception or a part."""

import json

import ezdxf
import numpy as np
import pytest
from support.datasets import USUAL, write_cloud, write_image, write_vector
from support.files import damaged

import roma40


def write_drawing(path, form):
    document = ezdxf.new("R12")
    document.blocks.new("b").add_circle((0, 0), 1)
    space = document.modelspace()
    for _ in range(20):
        space.add_blockref("b", USUAL)
        space.add_text("a", dxfattribs={"insert": USUAL})
        space.add_polyline2d([USUAL, USUAL])
    document.saveas(path, fmt=form)


def write_geojson(path):
    shape = {"type": "LineString", "bbox": [*USUAL, *USUAL], "coordinates": [USUAL, USUAL]}
    crs = {"type": "name", "properties": {"name": "EPSG:3003"}}
    features = [{"type": "Feature", "properties": {"a": "b"}, "geometry": shape}] * 2
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))


LINES = ["LINESTRING Z (A 1, B 2)"] * 3
WRITERS = {
    "a.shp": lambda path: write_vector(path, LINES),
    "a.gpkg": lambda path: write_vector(path, LINES * 200, driver="GPKG"),
    "a.geojson": write_geojson,
    "a.dxf": lambda path: write_drawing(path, "asc"),
    "b.dxf": lambda path: write_drawing(path, "bin"),
    "a.las": lambda path: write_cloud(path, "1.4", 6, count=5),
    "a.laz": lambda path: write_cloud(path, count=5),
    "a.tif": lambda path: write_image(path, options=["NBITS=1", "COMPRESS=DEFLATE"]),
    "a.png": lambda path: write_image(path, "PNG", options=["WORLDFILE=YES"]),
    "a.csv": lambda path: path.write_text('id;x;y\n"a";1680000,1;4850000,2\nb;1680001;4850001\n'),
}


@pytest.mark.parametrize("name", WRITERS)
def test_only_our_own_errors(tmp_path, name):
    WRITERS[name](tmp_path / name)
    files = {file: file.read_bytes() for file in sorted(tmp_path.iterdir())}
    random, transformer = np.random.default_rng(len(name)), roma40.Transformer.from_crs(3003, 7791)
    transformer.transform_file(tmp_path / name, tmp_path / "whole" / name)
    refusals = 0
    for attempt in range(150):
        file = list(files)[attempt % len(files)]
        file.write_bytes(damaged(files[file], random))
        try:
            transformer.transform_file(tmp_path / name, tmp_path / str(attempt) / name)
        except roma40.Roma40Error:
            refusals += 1
            assert not list((tmp_path / str(attempt)).glob("*"))
        file.write_bytes(files[file])
    assert refusals > 10
