"""The panel of double points: a fit that follows as points are picked, ticked and corrected."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtWidgets import QFileDialog, QLabel

from ...algorithms.adapters.tables.reading import open_table
from ...algorithms.core.coordinates.crs import Crs
from ...algorithms.core.coordinates.planes import UNPLACED
from ...algorithms.core.errors import Roma40Error
from ...algorithms.core.fitting.fit import fit_points
from ...algorithms.core.fitting.kinds.local import OfPlane, on_planes
from ...algorithms.core.fitting.kinds.local_names import local_labels
from ...algorithms.core.fitting.kinds.setup import Setup
from ...algorithms.core.fitting.methods import METHODS, method_labels
from ...algorithms.core.fitting.points.worksheet import MAX_ROWS, Worksheet
from ...algorithms.core.fitting.preview import Preview, preview
from ...algorithms.core.messages import metres, tr
from ...algorithms.core.models.transformation import HeightKind
from ...algorithms.core.progress import Progress
from ...algorithms.reports.arrows import (
    CHECK_COLOUR,
    OUTLIER_COLOUR,
    POINT_COLOUR,
    exaggeration_for,
)
from .fit_actions import FitActions
from .on_map import Marks, Picker, as_drawn
from .point_list import PointList
from .widgets import CrsChoice, Panel, button, choices, core_crs, help_button, remark
from .worker import Worker


class DoublePointsPanel(Panel):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Roma40: double points"), iface.mainWindow())
        self._canvas, self._marks = iface.mapCanvas(), Marks(iface.mapCanvas())
        self._first: tuple[float, float] | None = None  # of a pair that is being picked
        self.found: Preview | None = None
        self.list, self.verdict, self.remark, self.outcome = (
            PointList(),
            remark(),
            remark(),
            FitActions(iface),
        )
        self.verdict.setStyleSheet("font-weight: bold")
        self.source = CrsChoice(
            tr("Local or cadastral plane"), tr("Source CRS"), self._source_chosen
        )
        self.target = CrsChoice(
            tr("Another plane"), tr("Target CRS"), lambda text: self._change(target=text)
        )
        self.model = choices([], tr("Model"))
        self.load = button(tr("Load table…"), "mActionFileOpen.svg", self._choose_table)
        self.pick = button(tr("Pick pairs"), "mActionCapturePoint.svg")
        self.undo = button(tr("Undo"), "mActionUndo.svg", partial(self.list.step, -1), worded=False)
        self.redo = button(tr("Redo"), "mActionRedo.svg", partial(self.list.step, 1), worded=False)
        remove = button(
            tr("Remove the selected points"),
            "mActionDeleteSelected.svg",
            self.list.remove_selected,
            worded=False,
        )
        self.arrange(
            [self.load, self.pick, remove, self.undo, self.redo, help_button("fit")],
            [self.source, QLabel("→"), self.target, self.model],
            self.list,
            self.verdict,
            self.remark,
            self.outcome.buttons[:2],
            self.outcome.buttons[2:],
        )
        self._picker, self._worker = Picker(self._canvas, self.pick), Worker(self)
        self._picker.picked.connect(self._take)
        self._picker.dropped.connect(self._drop)
        self.pick.clicked.connect(self._drop)
        self._worker.answered.connect(self._answered)
        self._worker.refused.connect(self.remark.setText)
        self.model.activated.connect(lambda index: self._change(model=index))
        self.list.changed.connect(self._refit)
        self.list.refused.connect(self.remark.setText)
        self.openedStateChanged.connect(self._draw)
        project = QgsProject.instance()
        self._links = [
            (project.readProject, self._read_project),
            (project.cleared, self._read_project),
            (project.transformContextChanged, self._draw),
            (self._canvas.destinationCrsChanged, self._draw),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._read_project()

    def release(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self.openedStateChanged.disconnect(self._draw)
        self._worker.stop()
        self._picker.release()
        self._marks.clear()

    def _read_project(self, *_: object) -> None:
        self.list.read_project()

    def _change(self, **changes: Any) -> None:
        self.list.change(replace(self.list.sheet, **changes))

    def _source_chosen(self, text: str) -> None:
        sheet = self.list.sheet
        self._change(source=text, model=sheet.model if bool(text) == bool(sheet.source) else 0)

    def _ask(self, work: Callable[[Worksheet, tuple[Crs, Crs], Progress], Iterator[Any]]) -> None:
        sheet = self.list.sheet
        try:
            if sheet.source and not sheet.target:
                raise Roma40Error(
                    "Only a local plane can be fitted to another plane. Choose a target CRS."
                )
            source, target = (
                core_crs(text) if text else UNPLACED for text in (sheet.source, sheet.target)
            )
        except Roma40Error as error:
            self.remark.setText(str(error))
        else:
            self._worker.ask(partial(work, sheet, (source, target)))

    def _choose_table(self) -> None:
        kinds = f"{tr('Tables')} (*.csv *.txt *.tsv *.xlsx *.ods *.points);;* (*)"
        if path := QFileDialog.getOpenFileName(
            self, tr("Double points"), QgsProject.instance().homePath(), kinds
        )[0]:
            self.load_table(path)

    def load_table(self, path: str) -> None:
        def work(sheet: Worksheet, crss: tuple[Crs, Crs], _: Progress) -> Iterator[Worksheet]:
            yield sheet.loading(open_table(path, max_rows=MAX_ROWS), crss)

        self._ask(work)

    def _take(self, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> None:
        sheet = self.list.sheet
        place = as_drawn(
            point, crs, QgsCoordinateReferenceSystem(sheet.target if self._first else sheet.source)
        )
        if place is None:
            self.remark.setText(tr("That place is beyond the reach of the CRS."))
        elif self._first:
            first, self._first = self._first, None
            self.list.change(sheet.adding(first, (place.real, place.imag)))
        else:
            self._first = place.real, place.imag
            self.remark.setText(
                tr("Now click where that point belongs. The right button drops it.")
            )

    def _drop(self) -> None:
        self._first = None
        if self.pick.isChecked():
            self.remark.setText(tr("Click a point on the old map, and then where it belongs."))

    def _refit(self) -> None:
        sheet = self.list.sheet
        self.source.choose(sheet.source)
        self.target.choose(sheet.target)
        self.model.clear()
        self.model.addItems(method_labels() if sheet.source else local_labels())
        self.model.setCurrentIndex(sheet.model)
        self.undo.setEnabled(self.list.can_step(-1))
        self.redo.setEnabled(self.list.can_step(1))
        self._worker.forget()
        self._show(None, "")
        if any(pair.used for pair in sheet.pairs):
            self._ask(_fit)
        else:
            self.remark.setText(
                tr("Load a table of points known in both systems, or pick pairs on the map.")
            )

    def _answered(self, answer: Worksheet | Preview) -> None:
        if isinstance(answer, Preview):
            self._show(
                answer, "\n".join(answer.result.assessment.warnings[:3]) if answer.result else ""
            )
            return
        self.list.change(answer)
        places = [place for place in self._places() if place is not None]
        if places and not any(
            self._canvas.extent().contains(QgsPointXY(p.real, p.imag)) for p in places
        ):
            x, y = np.real(places), np.imag(places)
            self._canvas.setExtent(QgsRectangle(x.min(), y.min(), x.max(), y.max()).scaled(1.2))
            self._canvas.refresh()

    def _show(self, found: Preview | None, remarks: str) -> None:
        self.found = found
        self.list.show_errors(found)
        self.outcome.offer(found.result if found else None, self.list.sheet)
        verdict = found and tr(
            "{model}: the expected error is {error}.",
            model=found.model,
            error=metres(found.accuracy_m),
        )
        self.verdict.setText(verdict or "")
        self.remark.setText(remarks)
        self._draw()

    def _places(self) -> list[complex | None]:
        """Where the ticked points' target side is on the map."""
        crs, drawn = (
            QgsCoordinateReferenceSystem(self.list.sheet.target),
            self._canvas.mapSettings().destinationCrs(),
        )
        ends = (pair.values[3:5] for pair in self.list.sheet.pairs if pair.used)
        return [None if None in end else as_drawn(end, crs, drawn) for end in ends]

    def _draw(self, *_: object) -> None:
        self._marks.clear()
        if self.isHidden():
            return
        places = np.array(self._places(), dtype=complex)
        check = np.array([pair.check for pair in self.list.sheet.pairs if pair.used], dtype=bool)
        outlier = self.found.outlier if self.found else np.zeros_like(check)
        steps, placed = np.zeros_like(places), np.isfinite(places)
        if self.found and placed.any():
            errors = np.where(np.isnan(self.found.errors), self.found.residuals, self.found.errors)
            extent = max(np.ptp(places[placed].real), np.ptp(places[placed].imag))
            steps = np.nan_to_num(errors @ [1, 1j]) * exaggeration_for(errors, outlier, extent)
        for colour, chosen in (
            (POINT_COLOUR, ~check & ~outlier),
            (CHECK_COLOUR, check & ~outlier),
            (OUTLIER_COLOUR, outlier),
        ):
            self._marks.dots(places[chosen & placed].tolist(), colour)
            self._marks.arrows(
                list(zip(places[chosen & placed].tolist(), steps[chosen & placed].tolist())), colour
            )


def _fit(sheet: Worksheet, crss: tuple[Crs, Crs], progress: Progress) -> Iterator[Preview]:
    points = on_planes(sheet.points(crss))
    setup = (
        Setup(METHODS[sheet.model % len(METHODS)]) if sheet.source else OfPlane(points, sheet.model)
    )
    yield preview(points, setup, progress)
    before, after = map(HeightKind, sheet.heights)
    yield Preview.of(fit_points(points, setup, False, (before, after), progress))
