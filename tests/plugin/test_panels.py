"""The panels, driven by real mouse and key events."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDockWidget,
    QFileDialog,
    QPushButton,
    QToolBar,
)
from support.desktop import LEFT, until
from support.files import DATA, SAMPLE, write_points
from support.qgis_runs import fitted, points_layer, vertices
from support.reference import MAINLAND, MM, assert_near, assert_near_degrees, network, proj
from support.sites import scattered, site_to_utm

from roma40.plugin.panels.on_map import as_drawn

CONTROL = Qt.KeyboardModifier.ControlModifier
OLD = (1_681_000, 4_849_000)


def paste(panel, text):
    QApplication.clipboard().setText(text)
    QTest.keyClick(panel.text, Qt.Key.Key_A, CONTROL)
    QTest.keyClick(panel.text, Qt.Key.Key_V, CONTROL)
    until(lambda: panel.remark.text() or panel.table.rowCount())


def click_cell(table, row, column, on_box=False):
    box = table.visualItemRect(table.item(row, column))
    QTest.mouseClick(
        table.viewport(),
        LEFT,
        pos=QPoint(box.left() + 9, box.center().y()) if on_box else box.center(),
    )


def copied(panel, name):
    (item,) = panel.table.findItems(name, Qt.MatchFlag.MatchExactly)
    click_cell(panel.table, item.row(), 0)
    return [
        [float(cell) for cell in line.split("\t")]
        for line in QApplication.clipboard().text().split("\n")
    ]


@pytest.mark.parametrize(
    "text",
    [
        "1681000 4849000",
        "4.849.000,00; 1.681.000,00",
        "E 1681000 N 4849000",
        "P1,1681000.0,4849000.0",
        "12\t1681000\t4849000",
    ],
)
def test_a_pasted_coordinate_is_suggested_converted_and_copied(desktop, text):
    panel = desktop.open(0)
    paste(panel, text)
    assert "Gauss-Boaga West" in panel.remark.text()
    assert_near(copied(panel, "RDN2008 UTM 32"), proj(3003, 7791, [OLD], MAINLAND), MM)
    assert "EPSG:1660" in panel.detail.text()
    assert panel.table.item(1, 2).text() == "4 m"


def test_angles_heights_several_lines_and_bad_text(desktop):
    panel = desktop.open(0)
    paste(panel, "44°28′30″N 8°55′00″E 67,1\n44,5 8,9\n8.95, 44.45")
    assert "cannot show the datum" in panel.remark.text()
    expected = proj(6706, 7791, [(8 + 55 / 60, 44.475), (8.9, 44.5), (8.95, 44.45)])
    assert_near(copied(panel, "RDN2008 UTM 32"), expected, MM)
    # The geoid is about 45 m above the ellipsoid in Genoa.
    assert 111 < float(panel.table.item(panel.table.rowCount() - 1, 1).text().split()[0]) < 114
    for text, words in (
        ("<b>ciao</b>", "“<b>ciao</b>” is not a coordinate"),
        ("5 7", "no usual Italian"),
    ):
        paste(panel, text)
        assert words in panel.remark.text()
        assert not panel.table.rowCount()
    QTest.keyClick(panel.text, Qt.Key.Key_A, CONTROL)
    QTest.keyClicks(panel.text, "2520000 4500000")
    until(panel.table.rowCount)
    assert_near_degrees(
        proj(7792, 6706, copied(panel, "RDN2008 UTM 33")),
        proj(3004, 6706, [(2520000, 4500000)], MAINLAND),
        MM,
    )


def test_a_click_on_the_map_snaps_and_an_empty_project_is_explained(desktop, project):
    panel = desktop.open(0)
    QTest.mouseClick(panel.pick, LEFT)
    QTest.mouseClick(desktop.canvas.viewport(), LEFT)
    assert "no CRS" in panel.remark.text()
    desktop.show_map(project, 3003, [OLD], points_layer([OLD], 3003))
    desktop.click_near(OLD)
    until(panel.table.rowCount)
    assert_near(copied(panel, "The project's CRS"), [OLD], MM)
    desktop.canvas.setCenter(QgsPointXY(1e6, 4e6))
    QTest.mouseClick(panel.mark, LEFT)
    assert_near(tuple(desktop.canvas.center()), OLD, MM)


def load(panel, monkeypatch, path):
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    QTest.mouseClick(panel.load, LEFT)


def apply_to_first(panel, project):
    count = len(project.mapLayers())
    panel.outcome.layers.aboutToShow.emit()
    panel.outcome.layers.actions()[0].trigger()
    until(lambda: len(project.mapLayers()) > count)
    return next(layer for layer in project.mapLayers().values() if "(" in layer.name())


def test_from_a_table_to_a_layer_that_is_drawn_with_its_input(
    desktop, project, tmp_path, monkeypatch
):
    source, target = (side[:, :2] for side in network(9))
    wrong = target + np.outer(np.arange(9) == 2, [5, 0])
    desktop.show_map(project, 7791, target, layer := points_layer([OLD], 3003))
    panel = desktop.open(1)
    assert not panel.outcome.save.isEnabled()
    load(panel, monkeypatch, write_points(tmp_path / "a.csv", source, wrong))
    until(panel.outcome.save.isEnabled)
    assert "P2" in panel.remark.text()
    click_cell(panel.list, 2, 0, on_box=True)
    click_cell(panel.list, 4, 1, on_box=True)
    until(panel.outcome.save.isEnabled)
    assert panel.found.accuracy_m < 5 * MM
    assert panel.found.result.checked.count == 1
    for _ in range(2):
        QTest.keyClick(panel.list, Qt.Key.Key_Z, CONTROL)
    until(lambda: panel.found)
    assert panel.found.accuracy_m > 0.5
    QTest.mouseClick(panel.redo, LEFT)
    until(panel.outcome.save.isEnabled)

    result = apply_to_first(panel, project)
    assert_near(vertices(result), proj(3003, 7791, [OLD], MAINLAND), 5 * MM)
    assert "from its result" in desktop.bar.currentItem().text()
    QTest.mouseClick(desktop.bar.currentItem().findChild(QPushButton), LEFT)
    drawn = as_drawn(OLD, layer.crs(), project.crs())
    assert_near([(drawn.real, drawn.imag)], vertices(result), 3 * MM)

    monkeypatch.setattr(
        QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "kept.json"), "")
    )
    QTest.mouseClick(panel.outcome.save, LEFT)
    assert "bursa-wolf" in (tmp_path / "kept.json").read_text()
    sheet = panel.list.sheet
    assert project.write(str(tmp_path / "a.qgz"))
    desktop.canvas.setLayers([])
    project.clear()
    assert not panel.list.rowCount()
    assert project.read(str(tmp_path / "a.qgz"))
    assert panel.list.sheet == sheet


def test_pairs_are_picked_with_snapping_for_a_local_plane(desktop, project):
    site = scattered(3) + [680_000, 4_890_000]
    true = site + [250, 100]
    layers = points_layer(site, QgsCoordinateReferenceSystem()), points_layer(true, 7791)
    panel = desktop.open(1)
    desktop.show_map(project, 7791, np.vstack([site, true]), *layers)
    QTest.keyClick(panel.source, Qt.Key.Key_Home)
    QTest.mouseClick(panel.pick, LEFT)
    desktop.click_near(true[0])
    QTest.mouseClick(desktop.canvas.viewport(), Qt.MouseButton.RightButton)
    for place in np.hstack([site, true]).reshape(-1, 2):
        desktop.click_near(place)
    until(panel.outcome.save.isEnabled)
    assert_near([pair.values[:2] for pair in panel.list.sheet.pairs], site, 0.001 * MM)
    assert_near(vertices(apply_to_first(panel, project)), true, 5 * MM)


def test_bad_tables_and_cells_are_explained_and_change_nothing(
    desktop, project, tmp_path, monkeypatch
):
    panel = desktop.open(1)
    load(panel, monkeypatch, SAMPLE / "baselines.csv")
    until(lambda: "no column" in panel.remark.text())
    QTest.keyClick(panel.source, Qt.Key.Key_Home)
    load(
        panel,
        monkeypatch,
        write_points(tmp_path / "a.csv", scattered(4), site_to_utm(scattered(4))),
    )
    until(lambda: "Rigid" in panel.verdict.text())
    sheet = panel.list.sheet
    panel.list.editItem(panel.list.item(0, 4))
    QTest.keyClicks(editor := panel.list.viewport().focusWidget(), "abc")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    until(lambda: "“abc” is not a number" in panel.remark.text())
    assert panel.list.sheet == sheet
    click_cell(panel.list, 1, 2)
    QTest.keyClick(panel.list, Qt.Key.Key_Delete)
    assert [pair.id for pair in panel.list.sheet.pairs] == ["P0", "P2", "P3"]


def test_the_frozen_project_entry_opens(desktop, project):
    project.writeEntry("roma40", "double_points", (DATA / "double_points_v1.json").read_text())
    pairs = desktop.open(1).list.sheet.pairs
    assert [(pair.id, pair.used, pair.check, pair.values[2]) for pair in pairs] == [
        ("A", True, False, 50),
        ("B", False, True, None),
    ]


def test_a_fit_is_offered_next_and_unloading_leaves_nothing(desktop, project):
    signals = (
        project.cleared,
        project.readProject,
        project.transformContextChanged,
        project.layersAdded,
    )
    file = fitted(SAMPLE / "double_points.csv", MODEL=1)["OUTPUT"]
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("roma40:transformlayer")
    assert algorithm.parameterDefinition("TRANSFORMATION").defaultValueForGui() == file
    assert "temporary" in desktop.bar.currentItem().text()
    assert "/docs/tasks/en/layer." in algorithm.helpUrl()
    desktop.plugin.unload()

    def traces():
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        parts = [desktop.findChildren(kind) for kind in (QDockWidget, QToolBar, QgsMapTool)]
        return [
            *map(len, parts),
            *map(project.receivers, signals),
            len(desktop.canvas.scene().items()),
            len(desktop.bar.items()),
        ]

    before = traces()
    desktop.plugin.initGui()
    for number in (0, 1):
        QTest.mouseClick(desktop.open(number).pick, LEFT)
    desktop.plugin.unload()
    assert traces() == before
    assert before[:3] == [0, 0, 0]
    assert desktop.canvas.mapTool() is None
