import pytest
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton
from support.desktop import LEFT, until
from support.files import shared
from support.qgis_runs import points_layer, starts_with


def add_layer(project, code):
    project.addMapLayer(points_layer([(1_681_000, 4_849_000)], code))


def accept(desktop):
    QTest.mouseClick(desktop.bar.currentItem().findChild(QPushButton), LEFT)
    until(desktop.bar.currentItem)
    return desktop.bar.currentItem().text()


def test_one_click_installs_the_grid_and_nothing_is_fetched_before_it(
    desktop, project, serve, empty_data_folder
):
    grids, asked = shared("grids"), []
    serve(lambda name: asked.append(name) or [(grids / name).read_bytes()])
    add_layer(project, 3003)
    assert not asked
    assert not starts_with()
    assert "Globo" in accept(desktop)
    assert starts_with() == "national"


def test_a_failed_download_says_how_to_install_from_a_folder(
    desktop, project, serve, empty_data_folder
):
    serve(lambda _: [])
    add_layer(project, 3004)
    assert "install from that folder" in accept(desktop)
    assert not empty_data_folder.exists()


@pytest.mark.parametrize(("code", "offers"), [(3003, 1), (4265, 1), (4806, 1), (7791, 0)])
def test_it_is_offered_once_and_for_roma40_only(desktop, project, code, offers):
    add_layer(project, code)
    add_layer(project, code)
    assert len(desktop.bar.items()) == offers


def test_it_is_offered_for_layers_that_were_open_before_the_plugin(desktop, project):
    desktop.plugin.unload()
    add_layer(project, 3003)
    desktop.plugin.initGui()
    assert "free grid" in desktop.bar.currentItem().text()


def test_it_is_not_offered_to_those_who_have_it(national, desktop, project):
    add_layer(project, 3003)
    assert not desktop.bar.items()
