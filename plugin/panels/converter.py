"""The converter: one coordinate, or a few, in all the everyday systems."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QPlainTextEdit,
    QTableWidget,
    QTableWidgetItem,
)

from ...algorithms.adapters.processing.defaults import transformations_at_hand
from ...algorithms.adapters.proj.crs import to_core
from ...algorithms.core.errors import Roma40Error
from ...algorithms.core.formats.sources import open_transformation
from ...algorithms.core.messages import tr
from ...algorithms.core.operations.converter import Conversion, convert_typed
from ...algorithms.core.progress import Progress
from ...algorithms.core.tables.angles import Angles
from ...algorithms.reports.arrows import OUTLIER_COLOUR
from .on_map import Marks, Picker
from .widgets import CrsChoice, Panel, button, choices, core_crs, help_button, remark, text_of
from .worker import Worker

_SHOWN_LINES, _PAUSE_MS = 4, 150


class Converter(Panel):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Roma40: converter"), iface.mainWindow())
        self._canvas, self._marks = iface.mapCanvas(), Marks(iface.mapCanvas())
        self._conversion: Conversion | None = None
        self._picked = ""  # the text that a click on the map has put there
        self.text = QPlainTextEdit()
        self.text.setPlaceholderText(
            tr("Type or paste coordinates, one point to a line: 1681000 4849000")
        )
        self.text.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        self.text.setTabChangesFocus(True)
        self.system = CrsChoice(
            tr("Suggest the system"), tr("Source CRS"), lambda _: self._convert()
        )
        self.angles = choices(
            [
                tr("degrees, minutes and seconds"),
                tr("decimal degrees"),
                tr("packed: DD.MMSSsss"),
                tr("gon"),
            ],
            tr("Angles"),
        )
        self.heights = choices(
            [tr("Height above sea level"), tr("Ellipsoidal height")], tr("Kind of source heights")
        )
        self.pick = button(tr("From the map"), "mActionCapturePoint.svg")
        self.mark = button(tr("Show on the map"), "mActionZoomToSelected.svg", self._show_on_map)
        self.remark, self.detail, self.table = remark(), remark(), _table()
        self.arrange(
            self.text,
            [self.system, self.angles, self.heights],
            [self.pick, self.mark, help_button("coordinate")],
            self.remark,
            self.table,
            self.detail,
        )
        self.setFocusProxy(self.text)
        self._picker, self._worker, self._pause = (
            Picker(self._canvas, self.pick),
            Worker(self),
            QTimer(self),
        )
        self._pause.setSingleShot(True)
        self._pause.setInterval(_PAUSE_MS)
        self._pause.timeout.connect(self._convert)
        self.text.textChanged.connect(self._edited)
        for option in (self.angles, self.heights):
            option.activated.connect(lambda _: self._convert())
        self._canvas.destinationCrsChanged.connect(self._edited)
        self._picker.picked.connect(self._take)
        self._worker.answered.connect(self._show)
        self._worker.refused.connect(self._clear)
        self.table.cellClicked.connect(self._copy)
        self.visibilityChanged.connect(self._draw)
        self._clear("")

    def release(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._edited)
        self.visibilityChanged.disconnect(self._draw)
        self._pause.stop()
        self._worker.stop()
        self._picker.release()
        self._marks.clear()

    def _edited(self) -> None:
        if self._picked and self._picked != self.text.toPlainText():
            self._picked = ""
            self.system.choose("")
        # What is shown belongs to the old text, and must not be copied for the new.
        self._worker.forget()
        self._clear("")
        self._pause.start()

    def _take(self, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> None:
        if not crs.isValid():
            self._clear(tr("The map has no CRS, so a click on it names no place."))
            return
        self._picked = ""
        self.angles.setCurrentIndex(min(self.angles.currentIndex(), 1))
        self.text.setPlainText(
            "x {0:.{2}f}; y {1:.{2}f}".format(*point, 9 if crs.isGeographic() else 4)
        )
        self._picked = self.text.toPlainText()
        self.system.choose(text_of(crs))

    def _convert(self) -> None:
        text, chosen, style = (
            self.text.toPlainText(),
            self.system.currentData(),
            self.angles.currentIndex(),
        )
        if not text.strip():
            return
        further, paths, sea_level = [], transformations_at_hand(), not self.heights.currentIndex()
        with suppress(Roma40Error):
            further.append((tr("The project's CRS"), to_core(QgsProject.instance().crs(), "")))
        try:
            source = core_crs(chosen) if chosen else None
        except Roma40Error as error:
            self._clear(str(error))
            return
        angles = (Angles.DEGREES, Angles.DEGREES, Angles.PACKED, Angles.GON)[style]

        def work(_: Progress) -> Iterator[Conversion]:
            sources = [*map(open_transformation, paths), None]
            yield convert_typed(text, source, further, sources, angles, style != 1, sea_level)

        self._worker.ask(work)

    def _clear(self, reason: str) -> None:
        self._conversion = None
        self._marks.clear()
        self.table.setRowCount(0)
        self.remark.setText(reason)
        self.detail.clear()
        self.mark.setEnabled(False)

    def _show(self, conversion: Conversion) -> None:
        self._clear(conversion.remark)
        self._conversion = conversion
        self.table.setRowCount(len(conversion.answers))
        for row, answer in enumerate(conversion.answers):
            lines = answer.lines[:_SHOWN_LINES] + ["…"] * (len(answer.lines) > _SHOWN_LINES)
            shown = "\n".join(lines).replace("\t", "   ") or "–"
            for column, text in enumerate((answer.name, shown, answer.accuracy)):
                item = QTableWidgetItem(text)
                item.setToolTip(answer.operation)
                self.table.setItem(row, column, item)
        self.table.resizeRowsToContents()
        changes = [answer for answer in conversion.answers[:2] if answer.accuracy != "0 m"]
        self.detail.setText(
            "\n".join(
                [tr("Click a row to copy it."), *(answer.operation for answer in changes[:1])]
            )
        )
        self.mark.setEnabled(bool(conversion.places.size))
        self._draw(not self.isHidden())

    def _draw(self, visible: bool) -> None:
        self._marks.clear()
        if visible and self._conversion:
            self._marks.dots((self._conversion.places.T @ [1, 1j]).tolist(), OUTLIER_COLOUR)

    def _copy(self, row: int) -> None:
        answer = self._conversion.answers[row] if self._conversion else None
        if answer:
            copied = [tr("Copied: {name}.", name=answer.name)] * bool(answer.lines)
            self.detail.setText("\n".join([*copied, answer.operation]))
            if answer.lines:
                QApplication.clipboard().setText("\n".join(answer.lines))

    def _show_on_map(self) -> None:
        if self._conversion:
            self._canvas.setCenter(QgsPointXY(*self._conversion.places.mean(axis=1).tolist()))
            self._canvas.refresh()


def _table() -> QTableWidget:
    table = QTableWidget(0, 3)
    table.setHorizontalHeaderLabels([tr("System"), tr("Coordinates"), tr("Expected error")])
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.verticalHeader().hide()
    table.setWordWrap(False)
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    return table
