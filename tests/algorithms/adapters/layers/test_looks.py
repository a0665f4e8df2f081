"""Results that look like their input, and editing in place."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsEditorWidgetSetup,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProject,
    QgsProperty,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor
from support.files import write_points
from support.grids import HAYFORD, write_ntv2
from support.qgis_runs import TEMPORARY, Log, column, fitted, points_layer, refused, run, vertices
from support.reference import MM, assert_near, distortion, network

OLD, NEW = (side[:, :2] for side in network(12))


@pytest.mark.parametrize("output", [TEMPORARY, "out.gpkg", "out.shp"])
def test_a_result_has_its_inputs_look_a_name_and_a_history(project, tmp_path, output, monkeypatch):
    import processing

    # Later versions of QGIS would ask the stand-in window for its tree of layers.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)

    layer = project.addMapLayer(points_layer(OLD, 3003))
    layer.renderer().symbol().setColor(QColor("#123456"))
    layer.setFieldAlias(0, "Nome")
    layer.setEditorWidgetSetup(0, QgsEditorWidgetSetup("UniqueValues", {}))
    labels = QgsPalLayerSettings()
    labels.fieldName = "name"
    labels.dataDefinedProperties().setProperty(labels.PositionX, QgsProperty.fromField("old_x"))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    given = {"INPUT": layer, "OUTPUT": output if output == TEMPORARY else str(tmp_path / output)}
    processing.runAndLoadResults("roma40:transformlayer", given)
    (result,) = project.mapLayersByName("input (RDN2008 UTM 32)")
    index = result.fields().indexOf("name")
    assert result.crs().authid() == "EPSG:7791"
    assert result.renderer().symbol().color().name() == "#123456"
    assert (result.attributeAlias(index), result.editorWidgetSetup(index).type()) == (
        "Nome",
        "UniqueValues",
    )
    settings = result.labeling().settings()
    assert (result.labelsEnabled(), settings.fieldName) == (True, "name")
    assert not settings.dataDefinedProperties().isActive(labels.PositionX)
    (history,) = result.metadata().history()
    assert all(words in history for words in ("Roma40 0.", "EPSG:1660", "accuracy 4 m"))


def test_residuals_are_rounded_named_and_labelled(tmp_path):
    layer = fitted(write_points(tmp_path / "a.csv", *network(9, noise=0.01)), RESIDUALS=TEMPORARY)[
        "RESIDUALS"
    ]
    assert all(value == round(value, 4) for value in column(layer, "d_east"))
    assert all(field.alias() for field in layer.fields())
    assert layer.labeling().settings().fieldName == "id"


def in_place(layer, **parameters):
    from processing.gui.AlgorithmExecutor import execute_in_place_run

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("roma40:transformlayer")
    context, log = QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    execute_in_place_run(algorithm, {"INPUT": layer, **parameters}, context, log)
    return log


def test_selected_features_are_rubber_sheeted_in_place_and_can_be_undone(project, tmp_path):
    file = fitted(write_points(tmp_path / "a.csv", OLD, OLD + [2, -1]), TARGET_CRS=3003)["OUTPUT"]
    layer = project.addMapLayer(points_layer(OLD, 3003))
    layer.selectByIds([1, 3])
    in_place(layer, TRANSFORMATION=file, TARGET_CRS="EPSG:3003")
    moved = OLD + np.outer(np.isin(np.arange(12), [0, 2]), [2, -1])

    def places():
        return vertices(layer)[np.argsort([f.id() for f in layer.getFeatures()])]

    assert_near(places(), moved, MM)
    # A refusal must not cost the edits that are not yet saved.
    assert in_place(layer, TARGET_CRS="EPSG:7791").warned("cannot change a layer's CRS")
    assert_near(places(), moved, MM)
    while layer.undoStack().canUndo():
        layer.undoStack().undo()
    assert_near(places(), OLD, 0)
    layer.rollBack()
    assert in_place(layer, TARGET_CRS="EPSG:7791").warnings
    assert_near(places(), OLD, 0)


@pytest.mark.parametrize(
    ("place", "target", "zone"),
    [((16.9, 41.1), 7791, "7792"), ((9.2, 45.5), 3004, "3003"), ((12.5, 41.9), 7791, "")],
)
def test_data_far_outside_the_targets_zone(place, target, zone):
    run("transformlayer", log := Log(), INPUT=points_layer([place], 4265), TARGET_CRS=target)
    assert log.warned(f"EPSG:{zone}.") == bool(zone)


def test_the_wrong_grid_is_named_in_words(tmp_path):
    grid = write_ntv2(tmp_path / "a.gsb", [(10, 43, 12, 45, 0.5, 0)], axes=HAYFORD * 2)
    refused(
        "transformlayer",
        "both Hayford (Roma40, ED50)",
        INPUT=points_layer(OLD, 3003),
        TRANSFORMATION=grid,
    )


def test_useinproject_names_the_layers_that_would_vanish(project, tmp_path):
    source, target = network(40)
    file = fitted(write_points(tmp_path / "a.csv", source, target + distortion(source)))["OUTPUT"]
    for name, rows in (
        ("near", [(1_681_000, 4_849_000), (1_682_000, 4_850_000)]),
        ("far", OLD + 90_000),
    ):
        project.addMapLayer(points_layer(rows, 3003)).setName(name)
    project.setCrs(type(project.crs())("EPSG:7791"))
    run("useinproject", log := Log(), TRANSFORMATION=file)
    assert log.warned("will not be drawn there: far.")
