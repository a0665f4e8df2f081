"""Transformer.transform_file, and the CRSs that it reads and writes without PROJ."""

import shutil

import pytest
from qgis.core import QgsCoordinateReferenceSystem
from support.datasets import write_vector
from support.files import shared
from support.qgis_runs import opened, vertices
from support.reference import MAINLAND, MM, assert_near, proj

import roma40
from roma40.algorithms.adapters.proj.crs import to_core
from roma40.algorithms.core.coordinates.crs_text import crs_from_text


@pytest.mark.parametrize(("name", "driver"), [("a.shp", "ESRI Shapefile"), ("a.gpkg", "GPKG")])
@pytest.mark.parametrize("target", [7791, 6707, 6706, 4326, 3857, 3064, 6875])
def test_qgis_knows_the_crs_that_is_written(tmp_path, name, driver, target):
    source, output = write_vector(tmp_path / name, driver=driver), tmp_path / "new" / name
    roma40.Transformer.from_crs(3003, target).transform_file(source, output)
    expected = to_core(QgsCoordinateReferenceSystem(f"EPSG:{target}"), "")
    assert to_core(opened(output).crs(), "") == expected
    reach = 0.01 * MM / (1e5 if expected.geographic else 1)
    assert_near(vertices(output), proj(3003, target, vertices(source), MAINLAND), reach)


def test_real_prj_files_are_read_as_through_proj():
    files = sorted(shared("layers/prj").iterdir())
    assert len(files) > 10
    for file in files:
        text = file.read_text()
        assert crs_from_text(text) == to_core(QgsCoordinateReferenceSystem.fromWkt(text), ""), (
            file.name
        )


def test_what_it_cannot_do_is_refused(tmp_path):
    transformer, source = roma40.Transformer.from_crs(3003, 7791), write_vector(tmp_path / "a.shp")
    shutil.copy(source, tmp_path / "a.tab")
    for given, target, words in (
        (write_vector(tmp_path / "b.shp", crs=3004), "c.shp", "transformer is from EPSG:3003"),
        (tmp_path / "a.tab", "c.tab", "transformfiles"),
        (tmp_path / "none.shp", "c.shp", "none.shp"),
        (source, "a.shp", "another file"),
        (source, "c.gpkg", "same extension"),
    ):
        with pytest.raises(roma40.Roma40Error, match=words):
            transformer.transform_file(given, tmp_path / target)
