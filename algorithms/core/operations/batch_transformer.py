"""Running an operation over a dataset, a batch at a time, and dealing with what it cannot take."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ..arrays import Array
from ..coordinates.everyday import wrong_zone
from ..errors import CoordinateError
from ..messages import tr
from .diagnosis import Fault
from .operation import Operation, Outcome, Outside


class Vertices(Protocol):
    def plan(self) -> tuple[Array, Array]: ...

    def heights(self) -> Array:
        """NaN for vertices that have none."""

    def owners(self, vertices: Array) -> Array:
        """The index of the geometry that each of these vertices belongs to."""


@dataclass(frozen=True)
class Points:
    """Vertices as plain arrays. With no `owner`, each is a geometry of its own."""

    x: Array
    y: Array
    z: Array | None = None
    owner: Callable[[Array], Array] | None = None

    def plan(self) -> tuple[Array, Array]:
        return self.x, self.y

    def heights(self) -> Array:
        return np.full(len(self.x), np.nan) if self.z is None else self.z

    def owners(self, vertices: Array) -> Array:
        return self.owner(vertices) if self.owner else vertices


def feature(key: object) -> str:
    return tr("Feature {id}", id=key)


class BatchTransformer:
    def __init__(self, operation: Operation, outside: Outside) -> None:
        self.operation, self._outside = operation, outside
        self.vertex_count = 0  # of those that were moved
        self.feature_count = 0  # for the caller to keep
        self._extrapolated, self._first_extrapolated = 0, ""
        self._worst_m = np.nan
        # The westernmost and the easternmost vertex so far, each as x, y before and x, y after.
        self.extremes: list[tuple[float, ...]] = []
        self._mislabelled, self._any_z, self._covers = "", False, False

    @property
    def accuracy_m(self) -> float | None:
        """At the worst-served vertex so far; the nominal figure if there is none."""
        return self.operation.accuracy_m if np.isnan(self._worst_m) else round(self._worst_m, 6)

    @property
    def description(self) -> str:
        return self.operation.described(self.accuracy_m)

    @property
    def moved_any(self) -> bool:
        return bool(self.vertex_count) or self._covers

    @property
    def lacks_heights(self) -> bool:
        return self.operation.changes_z and bool(self.vertex_count) and not self._any_z

    def run(
        self, vertices: Vertices, where: Callable[[int], str]
    ) -> tuple[Outcome, dict[int, str]]:
        """The new coordinates, and by index the reason for each geometry that is rejected."""
        x, y = vertices.plan()
        z = vertices.heights() if self.operation.changes_z else None
        self._any_z = self._any_z or (z is not None and bool(np.isfinite(z).any()))
        outcome = self.operation.run(x, y, z, with_errors=True)
        faults = outcome.faults
        empty = np.isnan(x)
        self.vertex_count += len(x) - int(np.count_nonzero(empty))
        errors = np.asarray(outcome.errors)
        errors[empty] = np.nan
        self._note_extremes(x, y, outcome)
        reasons: dict[int, str] = {}
        if not faults.any():
            self._note_errors(errors)
            return outcome, reasons
        refused = self._outside.refuses(faults)
        self.vertex_count -= int(np.count_nonzero(refused & ~np.isnan(x)))
        for owner, vertex in _first_of_each(vertices, refused):
            reasons[owner] = self.operation.explain(faults[vertex], x[vertex], y[vertex])
            if self._outside is not Outside.REJECT:
                raise refusal(where(owner), reasons[owner], faults[vertex])
            if faults[vertex] >= Fault.IMPOSSIBLE and Fault(faults[vertex]).cause():
                self._mislabelled = self._mislabelled or reasons[owner]
        if self._outside is Outside.EXTRAPOLATE:
            beyond = _first_of_each(vertices, faults > 0)
            if not self._extrapolated:
                at = beyond[0][1]
                self._first_extrapolated = self.operation.explain(faults[at], x[at], y[at])
            self._extrapolated += len(beyond)
        if reasons:
            errors[np.isin(vertices.owners(np.arange(len(x))), list(reasons))] = np.nan
        self._note_errors(errors)
        return outcome, reasons

    def cover(self, x: Array, y: Array) -> None:
        """Count a raster as moved, given points spread over it."""
        self._covers = bool(len(x))
        self._note_errors(self.operation.errors_at(x, y))
        self._note_extremes(x, y, self.operation.in_plan().run(x, y))

    def _note_extremes(self, x: Array, y: Array, outcome: Outcome) -> None:
        if not len(x):
            return
        picks: Array | list[Any] = [outcome.x.argmin(), outcome.x.argmax()]
        if outcome.faults.any() or np.isnan(outcome.x[picks[0]]):
            sound = np.flatnonzero((outcome.faults == 0) & np.isfinite(outcome.x))
            picks = (
                sound[[outcome.x[sound].argmin(), outcome.x[sound].argmax()]] if sound.size else []
            )
        found = self.extremes + [
            tuple(float(v[n]) for v in (x, y, outcome.x, outcome.y)) for n in picks
        ]
        found.sort(key=lambda vertex: vertex[2])
        self.extremes = found[:1] + found[-1:]

    def _zone_warnings(self) -> list[str]:
        target = self.operation.target
        if not self.extremes or target.geocentric or target.system == self.operation.source.system:
            return []
        west, east = (
            target.to_positions(*np.array(self.extremes).T[2:].copy()).degrees()[0].tolist()
        )
        return wrong_zone(target, west, east)

    def _note_errors(self, errors: Array) -> None:
        self._worst_m = float(np.fmax.reduce(errors, initial=self._worst_m))

    def conclude(self) -> list[str]:
        """Warnings about the whole dataset. One that is wholly in another CRS is refused."""
        if self._mislabelled and not self.vertex_count:
            raise CoordinateError(
                "No feature can be transformed. {reason}", reason=self._mislabelled
            )
        remark = self.operation.datum_step.transformation.remark_on(self._worst_m)
        remarks = [remark] * bool(remark) + self._zone_warnings()
        if not self._extrapolated:
            return remarks if self.moved_any else [tr("No coordinate was moved.")]
        return [
            *remarks,
            tr(
                "Features extrapolated, for which the stated accuracy does not hold: {count}. "
                "{reason}",
                count=self._extrapolated,
                reason=self._first_extrapolated,
            ),
        ]


def _first_of_each(vertices: Vertices, chosen: Array) -> list[tuple[int, int]]:
    """For each geometry that has a chosen vertex: its index, and that of the first such vertex."""
    indices = np.flatnonzero(chosen)
    owners, first = np.unique(vertices.owners(indices), return_index=True)
    return list(zip(owners.tolist(), indices[first].tolist()))


def refusal(where: str, reason: str, fault: int) -> CoordinateError:
    if fault >= Fault.IMPOSSIBLE:
        return CoordinateError("{where}: {reason}", where=where, reason=reason)
    return CoordinateError(
        "{where}: {reason} Use a transformation that covers it, or choose what to do under "
        "“Outside the area of validity”.",
        where=where,
        reason=reason,
    )
