import shutil

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
)
from support.files import SAMPLE
from support.qgis_runs import fitted, opened, points_layer, refused, run, transformed
from support.reference import MM, assert_near, network

ROWS = network(20, size=12_000)[0][:, :2]
OLD, NEW = QgsCoordinateReferenceSystem("EPSG:3003"), QgsCoordinateReferenceSystem("EPSG:7791")


@pytest.fixture
def project(project):
    project.setCrs(NEW)
    project.addMapLayer(opened(SAMPLE / "parcels_roma40.geojson"))
    return project


def by_qgis(project, rows, source=OLD, target=NEW):
    transform = QgsCoordinateTransform(source, target, project)
    return np.array([tuple(transform.transform(QgsPointXY(*row))) for row in rows.tolist()])


@pytest.mark.parametrize("model", [None, 2, 7])
@pytest.mark.parametrize("saved_first", [False, True])
def test_it_survives_saving_moving_and_reopening(tmp_path, project, model, saved_first):
    given = (
        {"TRANSFORMATION": fitted(SAMPLE / "double_points.csv", MODEL=model)["OUTPUT"]}
        if model
        else {}
    )
    expected = transformed(ROWS, 3003, 7791, **given)
    first, second = tmp_path / "città vecchia", tmp_path / "moved"
    first.mkdir()
    if saved_first:
        project.write(str(first / "a.qgz"))
    assert run("useinproject", **given)["PAIR_COUNT"] == 1
    assert_near(by_qgis(project, ROWS), expected, 3 * MM)
    project.write(str(first / "a.qgz"))
    assert len(list(first.glob("*.gsb"))) == (model != 2)
    project.clear()
    shutil.move(first, second)
    project.read(str(second / "a.qgz"))
    assert_near(by_qgis(project, ROWS), expected, 3 * MM)
    assert_near(by_qgis(project, expected, NEW, OLD), ROWS, 3 * MM)


def test_it_says_what_it_replaced_and_undo_restores_that(tmp_path, project):
    context = project.transformContext()
    context.addCoordinateOperation(NEW, OLD, "+proj=affine +xoff=1000000")
    project.setTransformContext(context)
    assert "+xoff=1000000" in run("useinproject", REGION=1)["REPLACED"]
    run("useinproject", REGION=2)
    project.write(str(tmp_path / "a.qgs"))
    project.read(str(tmp_path / "a.qgs"))
    assert run("useinproject", UNDO=True)["PAIR_COUNT"] == 1
    assert project.transformContext().coordinateOperations() == context.coordinateOperations()
    assert run("useinproject", UNDO=True)["PAIR_COUNT"] == 0


def test_every_pair_is_registered_and_nothing_falls_back_off_the_grid(project):
    project.addMapLayer(points_layer([(11, 43)], 4326))
    project.addMapLayer(points_layer([(11, 43)], 4230))
    file = fitted(SAMPLE / "double_points.csv", MODEL=7)["OUTPUT"]
    assert run("useinproject", TRANSFORMATION=file)["PAIR_COUNT"] == 2
    with pytest.raises(QgsCsException):
        by_qgis(project, ROWS + 100_000)


def test_a_project_with_no_such_pair_is_refused(project):
    project.setCrs(OLD)
    refused("useinproject", "no pair", "EPSG:3003")


def test_a_crs_that_qgis_misreads_is_registered_within_its_own_datum(project):
    deprecated = QgsCoordinateReferenceSystem("EPSG:26591")
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4265"))
    project.addMapLayer(points_layer(ROWS, 26591))
    assert run("useinproject")["PAIR_COUNT"] == 2
    assert_near(by_qgis(project, ROWS, deprecated, OLD), ROWS, 0.01 * MM)
