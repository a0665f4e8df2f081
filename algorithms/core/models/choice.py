"""Which transformation joins two CRSs, and in which direction. There is no fallback."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

from ..coordinates.crs import Crs
from ..coordinates.datums import Datum
from ..errors import CrsError
from ..messages import tr
from .transformation import DatumStep

if TYPE_CHECKING:
    from .geoid import Geoid


class Direction(IntEnum):
    FROM_CRS = 0
    FORWARD = 1
    REVERSE = 2

    def allows(self, reverse: bool) -> bool:
        return self in (Direction.FROM_CRS, Direction.REVERSE if reverse else Direction.FORWARD)


@dataclass(frozen=True)
class Choice:
    datum_step: DatumStep
    notes: tuple[str, ...] = ()


class TransformationSource(ABC):
    """Built-in parameters, a file or a grid. Each answers for itself which datums it joins."""

    @abstractmethod
    def join(self, source: Crs, target: Crs, direction: Direction) -> Choice:
        """The step from one CRS's datum to the other's; a CrsError if it has none."""

    def names(self, datum: Datum) -> bool:
        """Whether it was made for this very datum, so that no change of frame must come first."""
        return False

    @property
    def plane(self) -> Crs | None:
        """The local plane that it starts from, which data with no CRS is taken to be in."""
        return None

    def geoid_over(self, datum: Datum) -> Geoid | None:
        """The geoid that comes with it, over the ellipsoid of a modern datum."""
        return None

    @property
    def proj_grid(self) -> str | None:
        """The path of a grid file that PROJ can read in its place."""
        return None


def stand_in_notes(stated: tuple[Datum, Datum], source: Crs, target: Crs) -> tuple[str, ...]:
    """What to say where the CRSs are not on the very datums that a transformation states."""
    notes = map(_stand_in_note, stated, (source.datum, target.datum))
    return tuple(filter(None, notes))


def other_datums(name: str, joins: str, first: Datum, second: Datum) -> CrsError:
    return CrsError(
        "{name} is for {joins}, but the CRSs are on the datums {first} and {second}. Supply a "
        "transformation between these two, or correct the CRSs.",
        name=name,
        joins=joins,
        first=first,
        second=second,
    )


def ambiguous(name: str, first: Datum, second: Datum) -> CrsError:
    return CrsError(
        "Nothing in {name} tells whether going from {first} to {second} is its forward or its "
        "reverse direction. Say which, under “Direction of the transformation”.",
        name=name,
        first=first,
        second=second,
    )


def against_direction(name: str, first: Datum, second: Datum) -> CrsError:
    return CrsError(
        "The direction asked for is the opposite of the one in which {name} goes from {first} to "
        "{second}. Let the direction follow from the CRSs.",
        name=name,
        first=first,
        second=second,
    )


def _stand_in_note(stated: Datum, given: Datum) -> str:
    if stated.frame.same_as(given.frame):
        return ""
    if stated.modern and given.modern:
        return tr(
            "{given} stands in for {stated}. WGS 84, ETRS89, IGM95 and RDN2008 differ by up to "
            "about a metre.",
            given=given,
            stated=stated,
        )
    return tr(
        "“{given}” is taken to be “{stated}” only because they share an ellipsoid. Check that "
        "they are the same datum.",
        given=given,
        stated=stated,
    )
