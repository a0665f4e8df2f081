"""What dialogs start with. A script that leaves a parameter out never depends on any of this."""

from __future__ import annotations

import os

from qgis.core import QgsProject, QgsSettings

from ...core.national.place import NATIONAL, is_installed, is_national

_OF_PROJECT, _OF_USER = ("roma40", "transformation"), "roma40/transformation"
_just_made: list[str] = []


def offer_next(path: str = "") -> None:
    """Until the project closes, or another choice is made."""
    _just_made[:] = [path] * bool(path)


def _usable(choice: str) -> bool:
    return is_installed() if is_national(choice) else os.path.exists(choice)


def of_user() -> str:
    return str(QgsSettings().value(_OF_USER, "") or "")


def transformations_at_hand() -> list[str]:
    """A fit just made, the project's choice, the user's own, and the national grid."""
    project = QgsProject.instance()
    chosen = project.readEntry(*_OF_PROJECT)[0]
    chosen = chosen if is_national(chosen) else project.readPath(chosen)
    return list(filter(_usable, dict.fromkeys((*_just_made, chosen, of_user(), NATIONAL))))


def best_transformation() -> str:
    """Empty for the built-in parameters."""
    return next(iter(transformations_at_hand()), "")


def remember_for_user(choice: str) -> None:
    offer_next()
    QgsSettings().setValue(
        _OF_USER, choice if is_national(choice) or not choice else os.path.abspath(choice)
    )


def remember_for_project(project: QgsProject, choice: str) -> None:
    offer_next()
    if not choice:
        project.removeEntry(*_OF_PROJECT)
    else:
        project.writeEntry(
            *_OF_PROJECT,
            choice if is_national(choice) else project.writePath(os.path.abspath(choice)),
        )
