"""The one abstraction: a transformation between two datums."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Protocol, Tuple

import numpy as np

from ..arrays import Array
from ..coordinates.datums import Datum
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.planes import plane_named
from ..coordinates.positions import Positions
from ..errors import Roma40Error
from ..messages import tr
from .areas.shapes import Area, Box, Everywhere
from .helmert import Helmert, MayBeHelmert
from .model import Model
from .succession import Stage

Moved = Tuple[Positions, Array]  # the results, and whether each is in the area of validity


class HeightKind(Enum):
    ELLIPSOIDAL = "ellipsoidal"
    SEA_LEVEL = "above_sea_level"

    def __str__(self) -> str:
        return tr("ellipsoidal") if self is HeightKind.ELLIPSOIDAL else tr("above sea level")


HeightKinds = Tuple[HeightKind, HeightKind]
ELLIPSOIDAL: HeightKinds = (HeightKind.ELLIPSOIDAL, HeightKind.ELLIPSOIDAL)


@dataclass(frozen=True)
class TransformationInfo:
    """What users are told of a transformation."""

    name: str
    source: Datum
    target: Datum
    accuracy_m: float | None  # horizontal; None when nobody has measured it
    heights: HeightKinds | None = ELLIPSOIDAL  # None when it holds in plan only
    height_accuracy_m: float | None = None
    credit: str = ""  # to those whose data it holds


class ErrorMap(Protocol):
    def at(self, points: Positions) -> Array:
        """The RMS error to expect in plan, at positions on the source datum."""


class Transformation(ABC):
    """Outside its area it still answers, by extrapolating, and says so point by point."""

    info: TransformationInfo
    error_map: ErrorMap | None = None  # without one, the nominal accuracy holds everywhere

    nationwide = False  # whether its area is the whole country

    @abstractmethod
    def forward(self, points: Positions, onto: Ellipsoid) -> Moved:
        """From the source datum to the target datum, whose ellipsoid is `onto`."""

    @abstractmethod
    def inverse(self, points: Positions, onto: Ellipsoid) -> Moved:
        """The true inverse of `forward`."""

    @property
    @abstractmethod
    def bounds(self) -> Box | None:
        """A box round the area of validity; None when it has no limit."""

    @property
    def validity(self) -> str:
        """The area of validity, in words."""
        return str(self.bounds)

    def errors(self, points: Positions) -> Array:
        """The RMS error to expect in plan, at positions on the source datum; NaN if unknown."""
        if self.error_map:
            return self.error_map.at(points)
        return np.full(
            len(points), np.nan if self.info.accuracy_m is None else self.info.accuracy_m
        )

    def remark_on(self, error_m: float) -> str:
        """What to tell a user whose data reaches a place with this error."""
        return ""

    @property
    def main(self) -> Transformation:
        """Itself or, of several in a row, the one that decides where and how it bends."""
        return self

    def as_helmert(self) -> Helmert | None:
        """The one Helmert transformation that equals it, for other software to run."""
        return None

    def as_model(self, box: Box) -> Model:
        """Its mathematics within a box, in a form that a transformation file can hold."""
        raise Roma40Error("“{name}” cannot serve as a base.", name=self.info.name)


@dataclass(frozen=True, eq=False)
class ModelTransformation(Transformation):
    """One model over one area: what a transformation file holds."""

    info: TransformationInfo
    model: Model
    area: Area = field(default_factory=Everywhere)
    covariance: Mapping[str, Any] | None = None
    fitted_from: Mapping[str, Any] | None = None
    error_map: ErrorMap | None = None

    def forward(self, points: Positions, onto: Ellipsoid) -> Moved:
        return self.model.forward(points, onto), self.area.contains(points)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Moved:
        result = self.model.inverse(points, onto)
        return result, self.area.contains(result)

    @property
    def bounds(self) -> Box | None:
        return self.area.bounds

    @property
    def validity(self) -> str:
        plane, box = plane_named(self.info.source.name), self.bounds
        if not (plane and box):
            return str(self.area)
        corners = Positions.from_degrees(
            plane.datum.ellipsoid, [box.west, box.east], [box.south, box.north]
        )
        (west, east), (south, north), _ = plane.system.from_positions(corners)
        return tr(
            "near the control points, within x {west:.0f} to {east:.0f} and y {south:.0f} to "
            "{north:.0f}",
            west=west,
            east=east,
            south=south,
            north=north,
        )

    def as_helmert(self) -> Helmert | None:
        return self.model.as_helmert() if isinstance(self.model, MayBeHelmert) else None

    def as_model(self, box: Box) -> Model:
        return self.model


@dataclass(frozen=True)
class Unchanged(Transformation):
    """Latitude, longitude and height stay as they are."""

    info: TransformationInfo

    def forward(self, points: Positions, onto: Ellipsoid) -> Moved:
        return points.on(onto), Everywhere().contains(points)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Moved:
        return self.forward(points, onto)

    @property
    def bounds(self) -> None:
        return None


@dataclass(frozen=True)
class DatumStep:
    """A transformation and the direction in which it runs."""

    transformation: Transformation
    reverse: bool = False

    @property
    def datums(self) -> tuple[Datum, Datum]:
        info = self.transformation.info
        return (info.target, info.source) if self.reverse else (info.source, info.target)

    @property
    def heights(self) -> HeightKinds | None:
        kinds = self.transformation.info.heights
        return (kinds[1], kinds[0]) if kinds and self.reverse else kinds

    def run(self, points: Positions, onto: Ellipsoid) -> Moved:
        step = self.transformation.inverse if self.reverse else self.transformation.forward
        return step(points, onto)

    def stages(self, box: Box) -> list[Stage]:
        if isinstance(self.transformation, Unchanged):
            return []
        return [Stage(self.transformation.as_model(box), self.reverse, self.datums[1].ellipsoid)]

    def backwards(self) -> DatumStep:
        return DatumStep(self.transformation, not self.reverse)
