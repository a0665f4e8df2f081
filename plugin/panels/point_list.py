"""The list of double points: its table, its undo, and its place in the project."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from ...algorithms.core.errors import Roma40Error
from ...algorithms.core.fitting.points.worksheet import Worksheet
from ...algorithms.core.fitting.preview import Preview
from ...algorithms.core.messages import tr, with_decimal_mark
from ...algorithms.core.tables.angles import parse_angle
from ...algorithms.core.tables.numbers import COMMA, POINT, parse_number, tidy
from ...algorithms.reports.arrows import OUTLIER_COLOUR
from ...algorithms.reports.markup import number

ENTRY = ("roma40", "double_points")
USED, CHECK, RESIDUAL, LEFT_OUT, FIRST_VALUE = range(5)


class PointList(QTableWidget):
    changed, refused = pyqtSignal(), pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(0, FIRST_VALUE + 6)
        sides = [f"{side} {axis}" for side in (tr("Source"), tr("Target")) for axis in "xyz"]
        self.setHorizontalHeaderLabels(
            [tr("Point"), tr("Check"), tr("Residual (m)"), tr("Left out (m)"), *sides]
        )
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().lineSpacing() + 6)
        self._history, self._at = [Worksheet()], 0
        self.itemChanged.connect(self._edited)

    @property
    def sheet(self) -> Worksheet:
        return self._history[self._at]

    def can_step(self, step: int) -> bool:
        return 0 <= self._at + step < len(self._history)

    def read_project(self) -> None:
        self._history, self._at = [Worksheet()], 0
        stored, problem = QgsProject.instance().readEntry(*ENTRY)[0], ""
        try:
            self._history = [Worksheet.from_stored(stored)] if stored else self._history
        except Roma40Error as error:
            problem = str(error)
        self._fill()
        if problem:
            self.refused.emit(problem)

    def change(self, sheet: Worksheet) -> None:
        if sheet != self.sheet:
            self._history[self._at + 1 :] = [sheet]
            self.step(1)

    def step(self, step: int) -> None:
        """Back to undo, forward to redo."""
        if self.can_step(step):
            self._at += step
            QgsProject.instance().writeEntry(*ENTRY, self.sheet.stored())
            self._fill()

    def remove_selected(self) -> None:
        rows = {index.row() for index in self.selectedIndexes()}
        self.clearSelection()
        self.change(
            replace(
                self.sheet, pairs=tuple(p for n, p in enumerate(self.sheet.pairs) if n not in rows)
            )
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = QKeySequence.StandardKey
        if event.matches(keys.Undo) or event.matches(keys.Redo):
            self.step(-1 if event.matches(keys.Undo) else 1)
        elif event.matches(keys.Delete):
            self.remove_selected()
        else:
            super().keyPressEvent(event)

    def event(self, event: QKeyEvent) -> bool:
        # Or else the window would take these keys, and undo or delete in the active layer.
        keys = QKeySequence.StandardKey
        if event.type() == event.Type.ShortcutOverride and any(
            map(event.matches, (keys.Undo, keys.Redo, keys.Delete))
        ):
            event.accept()
            return True
        return super().event(event)

    def _put(
        self, row: int, column: int, text: str, ticked: bool | None = None
    ) -> QTableWidgetItem:
        if self.item(row, column) is None:
            self.setItem(row, column, QTableWidgetItem())
        item = self.item(row, column)
        item.setText(text)
        if ticked is not None:
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        if column in (CHECK, RESIDUAL, LEFT_OUT):
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
        return item

    def _fill(self) -> None:
        self.blockSignals(True)
        grown = len(self.sheet.pairs) != self.rowCount()
        self.setRowCount(len(self.sheet.pairs))
        for row, pair in enumerate(self.sheet.pairs):
            self._put(row, USED, pair.id, pair.used)
            self._put(row, CHECK, "", pair.check)
            for column, value in enumerate(pair.values, FIRST_VALUE):
                self._put(row, column, "" if value is None else with_decimal_mark(f"{value:.12g}"))
        if grown:
            self.resizeColumnsToContents()
        self.blockSignals(False)
        self.show_errors(None)
        self.changed.emit()

    def show_errors(self, found: Preview | None) -> None:
        self.blockSignals(True)
        ticked = 0
        for row, pair in enumerate(self.sheet.pairs):
            for column, errors in (
                (RESIDUAL, found and found.residuals),
                (LEFT_OUT, found and found.errors),
            ):
                shown = found is not None and pair.used
                item = self._put(
                    row,
                    column,
                    number(float(np.hypot(*np.asarray(errors)[ticked]))) if shown else "",
                )
                flagged = found is not None and pair.used and found.outlier[ticked]
                item.setData(
                    Qt.ItemDataRole.ForegroundRole, QColor(OUTLIER_COLOUR) if flagged else None
                )
            ticked += pair.used
        self.blockSignals(False)

    def _edited(self, item: QTableWidgetItem) -> None:
        row, column, ticked = item.row(), item.column(), item.checkState() == Qt.CheckState.Checked
        if column == USED:
            self.change(self.sheet.changing(row, id=item.text().strip(), used=ticked))
        elif column == CHECK:
            self.change(self.sheet.changing(row, check=ticked))
        else:
            values, text = list(self.sheet.pairs[row].values), tidy(item.text())
            try:
                plain = parse_number(text, COMMA if COMMA in text else POINT)
                values[column - FIRST_VALUE] = (
                    parse_angle(text) if plain is None and text else plain
                )
            except Roma40Error:
                self._fill()
                self.refused.emit(tr("“{value}” is not a number.", value=text[:60]))
                return
            self.change(self.sheet.changing(row, values=tuple(values)))
