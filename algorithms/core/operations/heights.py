"""What happens to Z on the way between two datums."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

import numpy as np

from ..coordinates.datums import ITRF2014, ITRF2020, Datum
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.positions import Positions
from ..errors import Roma40Error
from ..messages import metres, tr
from ..models.transformation import ELLIPSOIDAL, DatumStep, HeightKind, HeightKinds, Moved

if TYPE_CHECKING:
    from ..models.geoid import Geoid


class Heights(IntEnum):
    KEEP = 0
    ELLIPSOIDAL = 1
    SEA_LEVEL_TO_ELLIPSOIDAL = 2
    ELLIPSOIDAL_TO_SEA_LEVEL = 3

    @property
    def kinds(self) -> HeightKinds:
        sea, ellipsoidal = HeightKind.SEA_LEVEL, HeightKind.ELLIPSOIDAL
        return (
            sea if self is Heights.SEA_LEVEL_TO_ELLIPSOIDAL else ellipsoidal,
            sea if self is Heights.ELLIPSOIDAL_TO_SEA_LEVEL else ellipsoidal,
        )

    @property
    def needs_sea_level(self) -> bool:
        return self.kinds != ELLIPSOIDAL


@dataclass(frozen=True)
class HeightPlan:
    """The datum step, with a geoid before or after it. A height is NaN off the geoid."""

    heights: Heights = Heights.KEEP
    in_space: bool = False  # whether the datum step itself changes the heights
    geoid: Geoid | None = None
    geoid_first: bool = False

    def run(self, datum_step: DatumStep, points: Positions, onto: Ellipsoid) -> Moved:
        if self.geoid and self.geoid_first:
            points = self._across(self.geoid, points)
        if self.in_space:
            unknown = np.isnan(points.heights)
            moved, inside = datum_step.run(
                points.at_height(np.where(unknown, 0, points.heights)), onto
            )
            moved = moved.at_height(np.where(unknown, np.nan, moved.heights))
        else:
            moved, inside = datum_step.run(points.at_height(None), onto)
            moved = moved.at_height(points.height)
        if self.geoid and not self.geoid_first:
            moved = self._across(self.geoid, moved)
        return moved, inside

    def _across(self, geoid: Geoid, points: Positions) -> Positions:
        sign = 1 if self.heights is Heights.SEA_LEVEL_TO_ELLIPSOIDAL else -1
        return points.at_height(points.heights + sign * geoid.undulations(points))

    def describe(self, datum_step: DatumStep) -> str:
        if self.heights is Heights.KEEP:
            return tr("Z is kept")
        before, after = self.heights.kinds
        text = tr("heights: {before} → {after}", before=before, after=after)
        accuracy = datum_step.transformation.info.height_accuracy_m
        if self.geoid:
            return tr("{heights}, through the geoid {name}", heights=text, name=self.geoid.name)
        if accuracy is not None:
            return tr("{heights}, accuracy {accuracy}", heights=text, accuracy=metres(accuracy))
        return text


def plan_heights(
    heights: Heights, datum_step: DatumStep, source: Datum, target: Datum, geoid: Geoid | None
) -> HeightPlan:
    if heights is Heights.KEEP:
        return HeightPlan()
    if datum_step.heights == heights.kinds and not (geoid and heights.needs_sea_level):
        return HeightPlan(heights, in_space=True)
    if heights.needs_sea_level:
        if geoid is None:
            raise Roma40Error(
                "Heights above sea level need a geoid. Supply a geoid raster or IGM's grids, or "
                "keep Z as it is."
            )
        # A geoid is given over GRS80 or WGS 84, so it belongs on the modern side.
        from_ellipsoid = heights is Heights.ELLIPSOIDAL_TO_SEA_LEVEL
        ellipsoidal_side, other_side = (source, target) if from_ellipsoid else (target, source)
        if ellipsoidal_side.modern or ellipsoidal_side in (ITRF2014, ITRF2020):
            return HeightPlan(heights, False, geoid, geoid_first=from_ellipsoid)
        if not other_side.modern:
            raise Roma40Error(
                "A geoid gives heights over the ellipsoid of WGS 84, ETRS89, IGM95 or RDN2008, "
                "and neither {source} nor {target} is one of those. Keep Z as it is.",
                source=source,
                target=target,
            )
        if datum_step.heights == ELLIPSOIDAL:
            return HeightPlan(heights, True, geoid, geoid_first=not from_ellipsoid)
    name = datum_step.transformation.info.name
    if datum_step.heights is None:
        raise Roma40Error(
            "“{name}” holds in plan only, so it cannot transform ellipsoidal heights. Keep Z as "
            "it is, or fit a transformation from double points with heights.",
            name=name,
        )
    raise Roma40Error(
        "In this direction “{name}” takes heights {before} → {after}, which is not what was asked "
        "for. Choose that under “Heights”, or keep Z as it is.",
        name=name,
        before=datum_step.heights[0],
        after=datum_step.heights[1],
    )
