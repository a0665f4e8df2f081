import gc

import pytest

from tools.headless import import_plugin
from tools.translations import compile_catalogue

import_plugin()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    from qgis.core import QgsVectorLayer
    from qgis.PyQt import sip

    loaded = import_plugin().classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # A layer that a caught exception still holds would crash Python, if it outlived QGIS.
    for layer in gc.get_objects():
        if type(layer) is QgsVectorLayer and not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


@pytest.fixture
def project():
    from qgis.core import QgsCoordinateTransformContext, QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


@pytest.fixture(scope="session")
def compiled_translation():
    compile_catalogue()


@pytest.fixture(autouse=True)
def own_data_folder(tmp_path_factory, monkeypatch):
    """No test sees, or changes, what the developer has installed or chosen."""
    from qgis.core import QgsSettings

    monkeypatch.setenv("ROMA40_DATA", str(tmp_path_factory.getbasetemp() / "nothing-installed"))
    yield
    QgsSettings().remove("roma40")


@pytest.fixture(scope="session")
def installed_once(tmp_path_factory):
    from support.files import shared

    folder = tmp_path_factory.mktemp("data")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ROMA40_DATA", str(folder))
        import_plugin().install_grid(shared("grids"))
    return folder


@pytest.fixture
def national(installed_once, monkeypatch, own_data_folder):
    monkeypatch.setenv("ROMA40_DATA", str(installed_once))
