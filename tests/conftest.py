import pytest

from tools.headless import import_plugin
from tools.translations import compile_catalogue

import_plugin()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    loaded = import_plugin().classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture
def project():
    from qgis.core import QgsCoordinateTransformContext, QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


@pytest.fixture(scope="session")
def compiled_translation():
    compile_catalogue()
