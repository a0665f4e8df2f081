import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer
from support.datasets import USUAL, copied, listed, transform_files, write_image
from support.qgis_runs import Log, refused
from support.reference import MAINLAND, assert_near, proj

import roma40


def assert_in_place(path, pixel=1.0, target=7792):
    dataset = gdal.Open(str(path))
    pixels = np.array([(0, 0), (200, 0), (0, 100), (200, 100)])
    found = [gdal.ApplyGeoTransform(dataset.GetGeoTransform(), *p) for p in pixels.tolist()]
    assert_near(found, proj(3003, target, USUAL + pixels * [pixel, -pixel], MAINLAND), 0.001)
    assert QgsRasterLayer(str(path)).crs().authid() == f"EPSG:{target}"


@pytest.mark.parametrize("point", ["Area", "Point"])
@pytest.mark.parametrize(
    ("driver", "options"),
    [
        ("GTiff", ["COMPRESS=JPEG", "TFW=YES"]),
        ("GTiff", ["BIGTIFF=YES", "ENDIANNESS=BIG", "TILED=YES"]),
        ("COG", []),
    ],
)
def test_a_geotiff_keeps_its_pixels_bytes(tmp_path, driver, options, point):
    source = write_image(tmp_path / "a.tif", driver, options=options, AREA_OR_POINT=point)
    output = copied(source, TARGET_CRS=7792)
    assert_in_place(output)
    assert output.read_bytes()[512:].startswith(source.read_bytes()[512:])
    assert gdal.Open(str(output)).ReadRaster() == gdal.Open(str(source)).ReadRaster()


@pytest.mark.parametrize(
    ("name", "driver", "options"),
    [
        ("a.jpg", "JPEG", []),
        ("a.png", "PNG", []),
        ("a.bmp", "BMP", []),
        ("a.gif", "GIF", []),
        ("a.tif", "GTiff", ["PROFILE=BASELINE"]),
    ],
)
def test_a_scan_with_a_world_file_is_not_touched(tmp_path, name, driver, options):
    source = write_image(tmp_path / name, driver, crs=None, options=["WORLDFILE=YES", *options])
    (tmp_path / f"{name}.aux.xml").unlink(missing_ok=True)
    output = copied(source, SOURCE_CRS=3003, TARGET_CRS=7792)
    assert output.read_bytes() == source.read_bytes()
    assert_in_place(output)
    source.write_bytes(source.read_bytes()[:-300])
    refused("transformfiles", f"{name} is damaged", INPUT=source, SOURCE_CRS=3003)


def test_an_aux_file_that_holds_the_place_is_rewritten(tmp_path):
    assert_in_place(copied(write_image(tmp_path / "a.png", "PNG"), TARGET_CRS=7792))


@pytest.mark.parametrize(
    ("name", "driver", "result"),
    [("a.tif", "GTiff", "a.tif"), ("a.png", "PNG", "a.tif"), ("a.asc", "AAIGrid", "a.asc")],
)
def test_a_sheet_that_bends_is_warped(tmp_path, name, driver, result):
    (tmp_path / "in").mkdir()
    source, log = write_image(tmp_path / "in" / name, driver, pixel=500.0), Log()
    assert (
        transform_files(tmp_path / "in", tmp_path / "out", log, TARGET_CRS=6706)["FAILED_COUNT"]
        == 0
    )
    assert log.warned("warped")
    assert {file.partition(".")[0] for file in listed(tmp_path / "out")} == {"a"}
    before, after = gdal.Open(str(source)), gdal.Open(str(tmp_path / "out" / result))
    inverse = gdal.InvGeoTransform(after.GetGeoTransform())
    column, row = gdal.ApplyGeoTransform(
        inverse, *proj(3003, 6706, [np.add(USUAL, (50_250, -25_250))], MAINLAND)[0]
    )
    assert after.ReadAsArray()[int(row), int(column)] in before.ReadAsArray()[49:52, 99:102]
    with pytest.raises(roma40.Roma40Error, match="transformfiles"):
        roma40.Transformer.from_crs(3003, 6706).transform_file(source, tmp_path / name)
