"""Which CRSs a transformation file serves, and in which direction."""

from __future__ import annotations

from dataclasses import dataclass

from ..coordinates.crs import Crs
from ..coordinates.datums import Datum
from ..coordinates.planes import plane_named
from ..errors import CrsError
from ..messages import tr
from ..models.choice import (
    Choice,
    Direction,
    TransformationSource,
    against_direction,
    ambiguous,
    other_datums,
    stand_in_notes,
)
from ..models.transformation import DatumStep, ModelTransformation


@dataclass(frozen=True)
class StoredTransformation(TransformationSource):
    transformation: ModelTransformation

    def join(self, source: Crs, target: Crs, direction: Direction) -> Choice:
        step = _directed(self.transformation, source, target, direction)
        notes = stand_in_notes(step.datums, source, target)
        if direction is Direction.FROM_CRS and step.datums[0].same_as(step.datums[1]):
            unproven = tr(
                "Both sides of this transformation are on one datum, so the CRSs do not prove its "
                "direction. Check the direction stated above, and set it if it is wrong."
            )
            notes += (unproven,)
        return Choice(step, notes)

    @property
    def plane(self) -> Crs | None:
        return plane_named(self.transformation.info.source.name)

    def names(self, datum: Datum) -> bool:
        info = self.transformation.info
        return any(_likeness(stated, datum) for stated in (info.source, info.target))


def _likeness(stated: Datum, given: Datum) -> int:
    """3 for the same datum, 2 for another name, 1 for one that may serve for it, else 0."""
    if stated.same_as(given):
        return 3
    if stated.frame.same_as(given.frame):
        return 2
    nameless = stated.anonymous or given.anonymous
    same_shape = stated.ellipsoid.resembles(given.ellipsoid)
    return int((stated.modern and given.modern) or (nameless and same_shape))


def _directed(
    file: ModelTransformation, source: Crs, target: Crs, direction: Direction
) -> DatumStep:
    first, second, info = source.datum, target.datum, file.info
    scores = {
        step.reverse: _likeness(step.datums[0], first) * _likeness(step.datums[1], second)
        for step in (DatumStep(file), DatumStep(file, reverse=True))
    }
    name = f"“{info.name}”"
    if not any(scores.values()) and info.source.local:
        raise CrsError(
            "{name} joins {source} and {target}, but the CRSs are on {first} and {second}. Give a "
            "local plane as the text that the fit returned (LOCAL_CRS), or as a layer with no CRS.",
            name=name,
            source=info.source,
            target=info.target,
            first=first,
            second=second,
        )
    if not any(scores.values()):
        raise other_datums(name, f"{info.source} ↔ {info.target}", first, second)
    if direction is not Direction.FROM_CRS:
        if scores[direction is Direction.REVERSE] < max(scores.values()):
            raise against_direction(name, first, second)
        return DatumStep(file, direction is Direction.REVERSE)
    if scores[False] != scores[True]:
        return DatumStep(file, scores[True] > scores[False])
    if not info.source.same_as(info.target):
        raise ambiguous(name, first, second)
    # A file within one datum, such as a correction of a local network: the CRSs may still tell.
    fitted = [(file.fitted_from or {}).get(key) for key in ("source_crs", "target_crs")]
    return DatumStep(file, fitted == [str(target), str(source)] and fitted[0] != fitted[1])
