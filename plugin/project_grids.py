"""Keeping a project's grids beside it when it is saved elsewhere or moved."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import Qgis, QgsMessageLog, QgsProject, QgsReadWriteContext

from ..algorithms.core.errors import Roma40Error


def _follow(copy: bool) -> bool:
    from ..algorithms.adapters.project.operations import Registry

    try:
        return Registry(QgsProject.instance()).follow_project(copy)
    except Roma40Error as error:
        QgsMessageLog.logMessage(str(error), "Roma40", Qgis.MessageLevel.Warning)
        return False


def _on_read(*_: object) -> None:
    _follow(copy=False)


def _on_write(document: Any) -> None:
    # QGIS has already put the old paths into the document by the time that it tells us.
    if _follow(copy=True):
        root = document.documentElement()
        root.removeChild(root.firstChildElement("transformContext"))
        QgsProject.instance().transformContext().writeXml(root, QgsReadWriteContext())


@contextmanager
def grids_follow_project() -> Iterator[None]:
    project = QgsProject.instance()
    project.readProject.connect(_on_read)
    project.writeProject.connect(_on_write)
    try:
        yield
    finally:
        project.readProject.disconnect(_on_read)
        project.writeProject.disconnect(_on_write)
