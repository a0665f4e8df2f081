"""The plugin's menu."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.core.errors import Roma40Error
from ..algorithms.core.messages import tr
from . import examples

_MAIN_TASKS = (
    "transformlayer", "transformraster", "transformfiles", "transformproject", "transformtable",
    "useinproject", "fit", "check", "importtable", "installgrid",
)  # fmt: skip


def _open_dialog(algorithm: str) -> str:
    # Here, because the Processing plugin may be loaded after this one, or be turned off.
    from qgis import processing

    if not hasattr(processing, "execAlgorithmDialog"):
        raise Roma40Error("Turn on the Processing plugin in the plugin manager first.")
    processing.execAlgorithmDialog(algorithm)
    return ""


@contextmanager
def menu(iface: Any) -> Iterator[None]:
    def add(text: str, task: Callable[[], str]) -> None:
        def run() -> None:
            try:
                news = task()
            except Roma40Error as error:
                iface.messageBar().pushWarning("Roma40", str(error))
            else:
                if news:
                    iface.messageBar().pushMessage("Roma40", news, duration=30)

        own.addAction(text).triggered.connect(run)

    registry = QgsApplication.processingRegistry()
    own = QMenu("Roma40", iface.mainWindow())
    own.setIcon(registry.providerById("roma40").icon())
    for name in _MAIN_TASKS:
        algorithm = registry.algorithmById(f"roma40:{name}")
        add(f"{algorithm.displayName()}…", partial(_open_dialog, algorithm.id()))
    own.addSeparator()
    add(tr("Open the example"), partial(examples.open_example, iface))
    add(tr("Add the example models to the toolbox"), examples.install_models)
    iface.pluginMenu().addMenu(own)
    try:
        yield
    finally:
        iface.pluginMenu().removeAction(own.menuAction())
        own.deleteLater()
