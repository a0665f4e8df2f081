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
_running: dict[QgsProcessingAlgRunnerTask, tuple[object, ...]] = {}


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


def run_algorithm(iface: Any, name: str, parameters: dict[str, Any], load: bool = False) -> None:
    """With `load`, it runs in the background and its temporary output is added to the project."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"roma40:{name}")
    context, log, project = QgsProcessingContext(), _Log(), QgsProject.instance()
    context.setProject(project)

    def ended(succeeded: bool, *_: object) -> None:
        for source, details in context.layersToLoadOnCompletion().items() if succeeded else ():
            layer = QgsProcessingUtils.mapLayerFromString(
                source, context, True, details.layerTypeHint
            )
            project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
            details.postProcessor().postProcessLayer(layer, context, log)
        if log.problems:
            say(iface, " ".join(log.problems), _Level.Warning if succeeded else _Level.Critical)
        elif succeeded and not load:
            say(iface, tr("Done: {name}.", name=algorithm.displayName()), _Level.Success)

    if not load:
        try:
            ended(algorithm.run(parameters, context, log)[1])
        except QgsProcessingException as error:
            say(iface, str(error), _Level.Critical)
        return
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    task = QgsProcessingAlgRunnerTask(algorithm, {**parameters, "OUTPUT": output}, context, log)
    _running[task] = algorithm, context, log
    task.executed.connect(ended)
    task.destroyed.connect(lambda: _running.pop(task, None))
    QgsApplication.taskManager().addTask(task)
