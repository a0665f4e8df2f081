"""Running an operation on batches of geometries, and dealing with those that it cannot take."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...core.arrays import Array
from ...core.datasets.wkb import WkbBatch
from ...core.errors import CoordinateError, Roma40Error
from ...core.messages import tr
from ...core.operations.diagnosis import Fault
from ...core.operations.operation import Operation, Outcome, Outside
from .schema import Rows


class BatchTransformer:
    def __init__(self, operation: Operation, outside: Outside) -> None:
        self._operation, self._outside = operation, outside
        self._extrapolated, self._first_extrapolated = 0, ""
        self._any_sound, self._mislabelled = False, ""
        self._any_z: bool | None = None  # None while no height has been needed

    def run(
        self, vertices: WkbBatch, ids: Callable[[int], object]
    ) -> tuple[Outcome, dict[int, str]]:
        """The new coordinates, and the reason for each geometry that is rejected."""
        x, y = vertices.plan()
        z = vertices.heights() if self._operation.changes_z else None
        if z is not None and len(z):
            self._any_z = bool(self._any_z) or vertices.has_z
        outcome = self._operation.run(x, y, z)
        faults = outcome.faults
        reasons: dict[int, str] = {}
        self._any_sound = self._any_sound or bool(((faults == 0) & np.isfinite(x)).any())
        if not faults.any():
            return outcome, {}
        for owner, vertex in _first_of_each(vertices, self._outside.refuses(faults)):
            reasons[owner] = self._operation.explain(faults[vertex], x[vertex], y[vertex])
            if self._outside is not Outside.REJECT:
                raise _refusal(ids(owner), reasons[owner], faults[vertex])
            if faults[vertex] >= Fault.IMPOSSIBLE and Fault(faults[vertex]).cause():
                self._mislabelled = self._mislabelled or reasons[owner]
        if self._outside is Outside.EXTRAPOLATE:
            beyond = _first_of_each(vertices, faults > 0)
            if not self._extrapolated:
                vertex = beyond[0][1]
                self._first_extrapolated = self._operation.explain(
                    faults[vertex], x[vertex], y[vertex]
                )
            self._extrapolated += len(beyond)
        return outcome, reasons

    def move(self, rows: Rows) -> tuple[Rows, dict[int, str]]:
        """The rows transformed, without those that are rejected; and the reasons, by index."""
        vertices = WkbBatch(rows.shapes)
        outcome, reasons = self.run(vertices, rows.ids.__getitem__)
        moved = replace(rows, shapes=vertices.rewritten(outcome.x, outcome.y, outcome.z))
        if reasons:
            moved = moved.take([index for index in range(len(rows)) if index not in reasons])
        return moved, reasons

    def conclude(self) -> list[str]:
        """Warnings about the whole layer. One that is wholly in another CRS is refused."""
        if self._any_z is False:
            raise Roma40Error(
                "The layer has no Z, which converting heights and geocentric coordinates needs. "
                "Give it Z first, or keep Z as it is."
            )
        if self._mislabelled and not self._any_sound:
            raise CoordinateError(
                "No feature can be transformed. {reason}", reason=self._mislabelled
            )
        if not self._extrapolated:
            return [] if self._any_sound else [tr("No coordinate was moved.")]
        return [
            tr(
                "Features extrapolated, for which the stated accuracy does not hold: {count}. "
                "{reason}",
                count=self._extrapolated,
                reason=self._first_extrapolated,
            )
        ]


def _first_of_each(vertices: WkbBatch, chosen: Array) -> list[tuple[int, int]]:
    """For each geometry that has a chosen vertex: its index, and that of the first such vertex."""
    indices = np.flatnonzero(chosen)
    owners, first = np.unique(vertices.owners(indices), return_index=True)
    return list(zip(owners.tolist(), indices[first].tolist()))


def _refusal(feature_id: object, reason: str, fault: int) -> CoordinateError:
    if fault >= Fault.IMPOSSIBLE:
        return CoordinateError("Feature {id}: {reason}", id=feature_id, reason=reason)
    return CoordinateError(
        "Feature {id}: {reason} Use a transformation that covers it, or choose what to do under "
        "“Outside the area of validity”.",
        id=feature_id,
        reason=reason,
    )
