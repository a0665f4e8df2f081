"""What dialogs start with. A script that leaves a parameter out never depends on any of this."""

from __future__ import annotations

import os

from qgis.core import QgsProject, QgsSettings

from ...core.formats.sources import NATIONAL, is_national
from ...core.national.installing import is_installed

_OF_PROJECT, _OF_USER = ("roma40", "transformation"), "roma40/transformation"


def _usable(choice: str) -> bool:
    return is_installed() if is_national(choice) else os.path.exists(choice)


def of_user() -> str:
    return str(QgsSettings().value(_OF_USER, "") or "")


def best_transformation() -> str:
    """The project's choice, the user's own, the national grid, or else the built-in parameters."""
    project = QgsProject.instance()
    chosen = project.readEntry(*_OF_PROJECT)[0]
    chosen = chosen if is_national(chosen) else project.readPath(chosen)
    return next(filter(_usable, (chosen, of_user(), NATIONAL)), "")


def remember_for_user(choice: str) -> None:
    QgsSettings().setValue(
        _OF_USER, choice if is_national(choice) or not choice else os.path.abspath(choice)
    )


def remember_for_project(project: QgsProject, choice: str) -> None:
    if not choice:
        project.removeEntry(*_OF_PROJECT)
    else:
        project.writeEntry(
            *_OF_PROJECT,
            choice if is_national(choice) else project.writePath(os.path.abspath(choice)),
        )
