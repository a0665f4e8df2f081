"""Following QGIS's language."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..algorithms.core.messages import set_translator

CONTEXT = "roma40"


@contextmanager
def translated(language: str = "") -> Iterator[None]:
    """In `language`, or else in QGIS's; English where there is no translation."""
    translator = QTranslator()
    file = (
        Path(__file__).parent.parent
        / "i18n"
        / f"roma40_{(language or QgsApplication.locale())[:2]}.qm"
    )
    if file.is_file() and translator.load(str(file)):
        QCoreApplication.installTranslator(translator)
        set_translator(partial(QCoreApplication.translate, CONTEXT))
    try:
        yield
    finally:
        set_translator(None)
        QCoreApplication.removeTranslator(translator)
