"""The rules of Windows, macOS and QGIS 4, which we cannot run, acted out here."""

import os
import shutil

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
)
from support.files import CASES, SAMPLE
from support.qgis_runs import Log, cancelling, opened, refused, run, transformed, vertices
from support.reference import MAINLAND, MM, assert_near, proj
from support.windows import contents, lock_open_files

from roma40.algorithms.adapters.proj.forms import run_in_proj
from tools.headless import ROOT

PARCELS = SAMPLE / "parcels_roma40.geojson"
POINT = (1_680_000.123, 4_850_000.456)
MOVED = (679_969.7648, 4_849_984.6158)  # by PROJ, with EPSG:1660
RASTER = {"INPUT": CASES / "all-italy.tif", "TARGET_CRS": 7791, "EXTRAPOLATE": True}


def test_with_the_bindings_of_gdal_33(monkeypatch, tmp_path):
    monkeypatch.delattr(gdal, "GetThreadLocalConfigOption")
    monkeypatch.delattr(gdal, "SetThreadLocalConfigOption")
    monkeypatch.delattr(osr.SpatialReference, "StripVertical")
    with_heights = QgsCoordinateReferenceSystem("EPSG:9723")  # ETRS89 + Genoa 1942 height
    assert_near(transformed([POINT], 3003, with_heights), proj(3003, 4258, [POINT], MAINLAND), 1e-9)
    run("transformraster", OUTPUT=tmp_path / "a.tif", **RASTER)
    assert list(contents(tmp_path)) == ["a.tif"]
    assert gdal.GetConfigOption("GDAL_TIFF_INTERNAL_MASK") is None


@pytest.mark.parametrize("name", ["Commessa #12", "Rossi, Bianchi", "a;b", "scala = 2000"])
def test_a_project_in_a_folder_whose_name_proj_would_cut(tmp_path, project, name):
    def drawn():
        transform = QgsCoordinateTransform(layer_crs, project.crs(), project)
        return tuple(transform.transform(QgsPointXY(*POINT)))

    first, second = tmp_path / name, tmp_path / f"{name} bis"
    first.mkdir()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:7791"))
    layer_crs = project.addMapLayer(opened(PARCELS)).crs()
    project.write(str(first / "a.qgs"))
    run("useinproject")
    assert_near(drawn(), MOVED, 3 * MM)
    project.write()
    project.clear()
    # As on a colleague's machine, whose profile has no copy of the grid.
    shutil.rmtree(os.path.join(QgsApplication.qgisSettingsDirPath(), "roma40"))
    shutil.move(first, second)
    project.read(str(second / "a.qgs"))
    assert_near(drawn(), MOVED, 3 * MM)


@pytest.mark.parametrize("name", ["a #1.gsb", "a,b.tif", "a #1.txt"])
def test_an_export_under_such_a_name(tmp_path, name):
    log = Log()
    result = run("export", log, SOURCE_CRS=3003, TARGET_CRS=7791, OUTPUT=tmp_path / name)
    assert_near(run_in_proj(result["PIPELINE"], *np.array([POINT]).T).T, [MOVED], 3 * MM)
    assert log.warned("a copy of the grid")


def test_outputs_are_not_born_in_a_private_folder(monkeypatch, tmp_path):
    modes, replace = set(), os.replace

    def watched(source, target):
        modes.add(os.stat(os.path.dirname(source)).st_mode)
        replace(source, target)

    monkeypatch.setattr(os, "replace", watched)
    run("transformlayer", INPUT=PARCELS, OUTPUT=tmp_path / "a.shp")
    (tmp_path / "plain").mkdir()
    assert modes == {(tmp_path / "plain").stat().st_mode}


@pytest.mark.parametrize("held", ["a.shp", "a.dbf", "a.prj", "a.qix"])
def test_a_shapefile_that_is_open_stays_whole(monkeypatch, tmp_path, held):
    given = {"INPUT": PARCELS, "OUTPUT": tmp_path / "a.shp"}
    run("transformlayer", TARGET_CRS=3003, **given)
    (tmp_path / "a.qix").write_bytes(b"an index")
    before = contents(tmp_path)
    lock_open_files(monkeypatch)
    with (tmp_path / held).open("rb"):
        refused("transformlayer", "close the program", TARGET_CRS=7791, **given)
    assert contents(tmp_path) == before
    run("transformlayer", TARGET_CRS=7791, **given)
    assert set(contents(tmp_path)) == set(before) - {"a.qix"}
    assert vertices(given["OUTPUT"]).max(axis=0)[0] < 1e6


@pytest.mark.parametrize("percent", [1, 30, 60, 91])
@pytest.mark.parametrize("name", ["a.tif", "a.shp", "a.gpkg", "a.gml"])
def test_a_cancelled_run_closes_its_draft_before_removing_it(monkeypatch, tmp_path, name, percent):
    lock_open_files(monkeypatch)
    algorithm, given = (
        ("transformraster", RASTER) if "tif" in name else ("transformlayer", {"INPUT": PARCELS})
    )
    refused(algorithm, "Cancelled", log=cancelling(percent), OUTPUT=tmp_path / name, **given)
    assert contents(tmp_path) == {}


def test_what_qt_6_and_qgis_4_ask_for():
    assert "\nsupportsQt6=True\n" in (ROOT / "metadata.txt").read_text("utf-8")
    provider = QgsApplication.processingRegistry().providerById("roma40")
    formats = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert formats
    for driver, extension in formats:
        assert extension in gdal.GetDriverByName(driver).GetMetadataItem("DMD_EXTENSIONS").split()
