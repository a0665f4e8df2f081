"""The whole way from one CRS to another, run on arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs
from ..coordinates.local import plan_distances
from ..coordinates.positions import Positions
from ..errors import CrsError, Roma40Error
from ..messages import metres, tr
from ..models.areas.shapes import Area
from ..models.builtin import BY_POSITION, BuiltIn
from ..models.choice import Direction, TransformationSource
from ..models.frames import join_at_epoch
from ..models.geoid import Geoid
from ..models.transformation import DatumStep, Unchanged
from .diagnosis import Fault, diagnose, home_of, suspects, unplaced
from .heights import HeightPlan, Heights, plan_heights
from .two_threads import each_block


class Outside(IntEnum):
    STOP = 0
    REJECT = 1
    EXTRAPOLATE = 2

    def refuses(self, faults: Array) -> Array:
        return faults >= (Fault.IMPOSSIBLE if self is Outside.EXTRAPOLATE else Fault.OUTSIDE)


@dataclass(frozen=True)
class Outcome:
    x: Array
    y: Array
    z: Array | None
    faults: Array  # a Fault for each vertex
    errors: Array | None = None  # the RMS error to expect at each, in metres, if that was asked


@dataclass(frozen=True)
class Operation:
    source: Crs
    target: Crs
    datum_step: DatumStep
    height_plan: HeightPlan
    notes: tuple[str, ...] = ()

    @classmethod
    def between(
        cls,
        source: Crs,
        target: Crs,
        supplied: TransformationSource | None = None,
        region: int = BY_POSITION,
        direction: Direction = Direction.FROM_CRS,
        heights: Heights = Heights.KEEP,
        geoid: Geoid | TransformationSource | None = None,
        epoch: float | None = None,
    ) -> Operation:
        choice = join_at_epoch(supplied or BuiltIn(region), source, target, direction, epoch)
        heights = _heights_for_geocentric(heights, source, target)
        notes = [*source.notes, *target.notes, *choice.notes]
        surface = None
        if heights.needs_sea_level and (origin := geoid or supplied):
            ellipsoidal, other = source.datum, target.datum
            if heights is Heights.SEA_LEVEL_TO_ELLIPSOIDAL:
                ellipsoidal, other = other, ellipsoidal
            surface = origin.geoid_over(ellipsoidal if ellipsoidal.modern else other)
        elif geoid:
            notes.append(tr("The geoid is not used, since no height above sea level is converted."))
        plan = plan_heights(heights, choice.datum_step, source.datum, target.datum, surface)
        return cls(source, target, choice.datum_step, plan, tuple(dict.fromkeys(notes)))

    def forwards(self) -> Operation:
        """The plan operation between the same CRSs, in the transformation's own direction."""
        if not self.datum_step.reverse:
            return self
        return Operation(
            self.target, self.source, self.datum_step.backwards(), HeightPlan(), self.notes
        )

    def errors_at(self, x: Array, y: Array) -> Array:
        """NaN where the error is unknown, or the transformation does not hold."""
        outcome = (self if self.source.geocentric else self.in_plan()).run(x, y, with_errors=True)
        return np.where((outcome.faults == 0) & np.isfinite(x + y), outcome.errors, np.nan)  # type: ignore[arg-type]

    def in_plan(self) -> Operation:
        return replace(self, height_plan=HeightPlan())

    def distances(self, first: Sequence[Array] | Array, second: Sequence[Array] | Array) -> Array:
        """Metres on the ground between two sets of x, y and perhaps z in the target CRS."""
        ends = (self.target.to_positions(*coordinates) for coordinates in (first, second))
        return plan_distances(*ends)

    @property
    def accuracy_m(self) -> float | None:
        return self.datum_step.transformation.info.accuracy_m

    @property
    def changes_z(self) -> bool:
        return self.height_plan.heights is not Heights.KEEP

    def require_plan(self) -> None:
        if self.changes_z:
            raise CrsError("This works in plan. Choose geographic or projected CRSs.")

    @property
    def description(self) -> str:
        return self.described(self.accuracy_m)

    @property
    def credit(self) -> str:
        return self.datum_step.transformation.info.credit

    def described(self, accuracy_m: float | None) -> str:
        transformation = self.datum_step.transformation
        step = transformation.info.name
        if not isinstance(transformation, Unchanged):
            step = tr(
                "{name}, {direction} ({first} → {second})",
                name=step,
                direction=tr("reverse") if self.datum_step.reverse else tr("forward"),
                first=self.datum_step.datums[0],
                second=self.datum_step.datums[1],
            )
        return tr(
            "{source} → {target}: {step}; accuracy {accuracy}; {heights}",
            source=self.source,
            target=self.target,
            step=step,
            accuracy=metres(accuracy_m),
            heights=self.height_plan.describe(self.datum_step),
        )

    @cached_property
    def _home(self) -> Area | None:
        return home_of(self.source, self.target)

    @cached_property
    def _bounded(self) -> bool:
        return self.datum_step.transformation.bounds is not None

    @property
    def _thread_safe(self) -> bool:
        """Models never change once they are made. A geoid may be reading a file through GDAL."""
        systems = self.source.system, self.target.system
        return self.height_plan.geoid is None and all(system.thread_safe for system in systems)

    def run(self, x: Array, y: Array, z: Array | None = None, with_errors: bool = False) -> Outcome:
        """Transform vertices. One whose x and y are both NaN is empty, and stays so."""
        if z is None and self.changes_z:
            raise Roma40Error("There is no Z to transform. Supply heights, or keep Z as it is.")
        heights = z if self.changes_z else None
        new_z = z if heights is None else np.empty(len(x))
        result = Outcome(
            np.empty(len(x)),
            np.empty(len(x)),
            new_z,
            np.zeros(len(x), np.uint8),
            np.empty(len(x)) if with_errors else None,
        )
        each_block(lambda at: self._run_block(x, y, heights, at, result), len(x), self._thread_safe)
        return result

    def _run_block(self, xs: Array, ys: Array, zs: Array | None, at: slice, out: Outcome) -> None:
        x, y = np.ascontiguousarray(xs[at]), np.ascontiguousarray(ys[at])
        z = None if zs is None else np.ascontiguousarray(zs[at])
        points = self.source.to_positions(x, y, z)
        moved, inside = self.height_plan.run(self.datum_step, points, self.target.datum.ellipsoid)
        new_x, new_y, new_z = self.target.system.from_positions(moved)
        out.x[at], out.y[at] = new_x, new_y
        if out.errors is not None:
            on_source = moved if self.datum_step.reverse else points
            out.errors[at] = self.datum_step.transformation.errors(on_source)
        answered = np.isfinite(new_x + new_y)
        sound = inside & answered
        if z is not None and new_z is not None and out.z is not None:
            out.z[at] = new_z
            sound &= np.isfinite(new_z) | np.isnan(z)
        if not self._bounded or self.source.geocentric:
            sound &= ~suspects(self.source, None if self._bounded else self._home, points, x, y)
        if sound.all():
            return
        index = np.flatnonzero(~sound & ~(np.isnan(x) & np.isnan(y)))
        faults = np.where(inside[index], Fault.NONE, Fault.OUTSIDE).astype(np.uint8)
        if z is not None:
            lost = ~np.isfinite(moved.heights[index]) & ~np.isnan(z[index])
            faults[lost] = Fault.NO_GEOID if self.height_plan.geoid else Fault.IMPOSSIBLE
        faults[~answered[index]] = Fault.NO_TARGET
        faults[unplaced(self.source, moved[index].at_height(None))] = Fault.IMPOSSIBLE
        valid = self._covers if self._bounded else None
        causes = diagnose(
            self.source, self._home, valid, x[index], y[index], None if z is None else z[index]
        )
        # The prime meridian is only a hint, which must not make or soften a refusal.
        causes[(causes == Fault.PRIME_MERIDIAN) & (faults != Fault.OUTSIDE)] = Fault.NONE
        out.faults[at][index] = np.where(causes, causes, faults)

    def _covers(self, points: Positions) -> Array:
        return self.datum_step.run(points.at_height(None), self.target.datum.ellipsoid)[1]

    @cached_property
    def _validity(self) -> str:
        return self.datum_step.transformation.validity

    def explain(self, fault: int, x: float, y: float) -> str:
        """What is wrong with the vertex at x, y, as sentences."""
        digits = 7 if max(abs(x), abs(y)) < 400 else 3
        position = f"({x:.{digits}f}, {y:.{digits}f})" if abs(x) + abs(y) < 1e15 else f"({x}, {y})"
        if fault < Fault.IMPOSSIBLE:
            found = tr(
                "The position {position} in {crs} is outside the area of validity ({area}).",
                position=position,
                crs=self.source,
                area=self._validity,
            )
        elif fault == Fault.NO_GEOID:
            found = tr(
                "The position {position} in {crs} is outside the geoid.",
                position=position,
                crs=self.source,
            )
        elif fault == Fault.NO_TARGET:
            found = tr(
                "The position {position} in {crs} is beyond the reach of {target}.",
                position=position,
                crs=self.source,
                target=self.target,
            )
        else:
            found = tr(
                "The position {position} cannot be in {crs}.", position=position, crs=self.source
            )
        return f"{found} {Fault(fault).cause()}".strip()


def _heights_for_geocentric(heights: Heights, source: Crs, target: Crs) -> Heights:
    """A geocentric Z is no height to keep, and is never above sea level."""
    if not (source.geocentric or target.geocentric):
        return heights
    for crs, kind in zip((source, target), heights.kinds):
        if crs.geocentric and kind != Heights.ELLIPSOIDAL.kinds[0]:
            raise Roma40Error("{crs} is geocentric, so it has no heights above sea level.", crs=crs)
    return Heights.ELLIPSOIDAL if heights is Heights.KEEP else heights
