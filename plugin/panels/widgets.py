"""Small parts that both panels use."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.gui import QgsDockWidget, QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QTableWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.adapters.proj.crs import to_core, wkt_of
from ...algorithms.core.coordinates.crs import Crs
from ...algorithms.core.coordinates.everyday import everyday_names
from ...algorithms.core.messages import tr
from ..running import open_manual


class Panel(QgsDockWidget):
    def arrange(self, *rows: Any) -> None:
        """Each row is a widget, or a list of widgets side by side. A table takes the spare room."""
        body = QWidget()
        column = QVBoxLayout(body)
        for row in rows:
            if isinstance(row, QWidget):
                column.addWidget(row, int(isinstance(row, QTableWidget)))
                continue
            line = QHBoxLayout()
            for widget in row:
                line.addWidget(widget, int(isinstance(widget, QComboBox)))
            if not any(isinstance(widget, QComboBox) for widget in row):
                line.addStretch()
            column.addLayout(line)
        self.setWidget(body)

    def release(self) -> None:
        """Undo all that it has done to the window, before it is deleted."""


def button(
    text: str, icon: str, action: Callable[[], object] | None = None, worded: bool = True
) -> QToolButton:
    made = QToolButton()
    made.setText(text)
    made.setToolTip(text)
    made.setIcon(QgsApplication.getThemeIcon(icon))
    if worded:
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    if action:
        made.clicked.connect(lambda: action())
    return made


def help_button(task: str) -> QToolButton:
    return button(tr("Help"), "mActionHelpContents.svg", lambda: open_manual(task), worded=False)


def remark() -> QLabel:
    """For sentences that may quote a user's text, and so are never read as markup."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def choices(texts: Sequence[str], tip: str, made: QComboBox | None = None) -> QComboBox:
    made = QComboBox() if made is None else made
    made.setToolTip(tip)
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    made.setMinimumContentsLength(8)
    made.addItems(texts)
    return made


def core_crs(text: str) -> Crs:
    return to_core(QgsCoordinateReferenceSystem(text), text[:60])


def text_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs)


class CrsChoice(QComboBox):
    """The everyday CRSs by name, and any other. Its first entry stands for no CRS."""

    def __init__(self, none: str, tip: str, changed: Callable[[str], object]) -> None:
        super().__init__()
        choices([], tip, self)
        self._changed, self._before = changed, ""
        self.addItem(none, "")
        for code, name in everyday_names().items():
            self.addItem(name, f"EPSG:{code}")
        self.addItem(tr("Another CRS…"))
        self.activated.connect(self._chosen)

    def choose(self, text: str) -> None:
        if text and self.findData(text) < 0:
            self.insertItem(
                self.count() - 1, QgsCoordinateReferenceSystem(text).description(), text
            )
        self.setCurrentIndex(self.findData(text) if text else 0)
        self._before = text

    def _chosen(self, index: int) -> None:
        text = self.currentData() or ""
        if index == self.count() - 1:
            dialog = QgsProjectionSelectionDialog(self)
            text = text_of(dialog.crs()) if dialog.exec() else self._before
        self.choose(text)
        self._changed(text)
