import gc
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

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


@pytest.fixture
def empty_data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ROMA40_DATA", str(tmp_path / "data"))
    return tmp_path / "data"


@pytest.fixture
def serve(monkeypatch):
    """Makes a function from a file's name to pieces of an answer the download's address."""

    from roma40.algorithms.core.national import originals

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            pieces = self.server.answer(self.path[1:])
            self.send_response(200 if pieces else 404)
            self.end_headers()
            for piece in pieces:
                self.wfile.write(piece)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.handle_error = lambda *_: None
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        monkeypatch.setattr(originals, "ADDRESS", f"http://127.0.0.1:{server.server_port}/")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield lambda answer: setattr(server, "answer", answer)
        server.shutdown()
