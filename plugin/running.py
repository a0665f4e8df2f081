"""Running an algorithm from the desktop, and saying in the message bar how it went."""

from __future__ import annotations

import html
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton

from ..algorithms.adapters.processing.defaults import offer_next
from ..algorithms.adapters.processing.manual import manual_page
from ..algorithms.core.errors import Roma40Error
from ..algorithms.core.files import staged
from ..algorithms.core.messages import tr

_Level = Qgis.MessageLevel
# A task's context and log must outlive it, and Python holds the only references to them.
_running: dict[QgsProcessingAlgRunnerTask, _Run] = {}


def say(
    iface: Any,
    text: str,
    level: Any = _Level.Info,
    offer: tuple[str, Callable[[], object]] | None = None,
) -> None:
    """A message with an `offer`, which is a button and its action, stays until it is closed."""
    bar = iface.messageBar()
    item = bar.createMessage("Roma40", html.escape(text))
    if offer:
        button = QPushButton(offer[0], item)
        button.clicked.connect(lambda: (bar.popWidget(item), telling_errors(iface, offer[1])()))
        item.layout().addWidget(button)
    item.setObjectName("roma40_message")
    bar.pushWidget(item, level, 0 if offer or level == _Level.Critical else 15)


def telling_errors(iface: Any, task: Callable[[], object]) -> Callable[..., None]:
    def run(*_: object) -> None:
        try:
            task()
        except Roma40Error as error:
            say(iface, str(error), _Level.Critical)

    return run


def algorithm_for(layer: QgsMapLayer) -> str:
    return "transformraster" if isinstance(layer, QgsRasterLayer) else "transformlayer"


def open_dialog(name: str, parameters: dict[str, Any] | None = None) -> None:
    # Here, because the Processing plugin may be loaded after this one, or be turned off.
    from qgis import processing

    if not hasattr(processing, "execAlgorithmDialog"):
        raise Roma40Error("Turn on the Processing plugin in the plugin manager first.")
    processing.execAlgorithmDialog(f"roma40:{name}", parameters or {})


def open_manual(task: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(manual_page(task))))


def keep_transformation(iface: Any, path: str) -> str:
    """Ask where to copy it. Empty if the user thinks better of it."""
    start = str(Path(QgsProject.instance().homePath(), tr("transformation") + ".json"))
    chosen = QFileDialog.getSaveFileName(
        iface.mainWindow(), tr("Save transformation…"), start, "JSON (*.json)"
    )[0]
    if chosen:
        with staged(chosen) as draft:
            draft.write_bytes(Path(path).read_bytes())
        offer_next(chosen)
    return chosen


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.problems: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.problems.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.problems.append(text)


class _Run:
    def __init__(self, iface: Any, name: str, done: str | None = None) -> None:
        """`done` is said if all goes well. By default it names the algorithm."""
        self._iface, self._done = iface, done
        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"roma40:{name}")
        self._context, self._log = QgsProcessingContext(), _Log()
        self._context.setProject(QgsProject.instance())

    def now(self, parameters: dict[str, Any]) -> None:
        try:
            self._ended(self._algorithm.run(parameters, self._context, self._log)[1])
        except QgsProcessingException as error:
            say(self._iface, str(error), _Level.Critical)

    def in_background(self, parameters: dict[str, Any]) -> None:
        task = QgsProcessingAlgRunnerTask(self._algorithm, parameters, self._context, self._log)
        _running[task] = self
        task.executed.connect(self._ended)
        task.destroyed.connect(lambda: _running.pop(task, None))
        QgsApplication.taskManager().addTask(task)

    def _ended(self, succeeded: bool, *_: object) -> None:
        context, log = self._context, self._log
        for source, details in context.layersToLoadOnCompletion().items() if succeeded else ():
            layer = QgsProcessingUtils.mapLayerFromString(
                source, context, True, details.layerTypeHint
            )
            context.project().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
            details.postProcessor().postProcessLayer(layer, context, log)
        if log.problems:
            level = _Level.Warning if succeeded else _Level.Critical
            say(self._iface, " ".join(log.problems), level)
        elif succeeded and self._done != "":
            done = self._done or tr("Done: {name}.", name=self._algorithm.displayName())
            say(self._iface, done, _Level.Success)


def run_algorithm(iface: Any, name: str, parameters: dict[str, Any]) -> None:
    _Run(iface, name).now(parameters)


def run_in_background(iface: Any, name: str, done: str) -> None:
    _Run(iface, name, done).in_background({})


def run_and_load(iface: Any, name: str, parameters: dict[str, Any]) -> None:
    """In the background. Its temporary output is added to the project."""
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    _Run(iface, name, done="").in_background({**parameters, "OUTPUT": output})
