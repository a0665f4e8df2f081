"""One Helmert transformation for each of Italy's regions, chosen vertex by vertex."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.positions import Positions
from .areas import italy
from .areas.shapes import Box
from .helmert import Helmert
from .transformation import ErrorMap, Moved, Transformation, TransformationInfo


@dataclass(frozen=True)
class RegionalTransformation(Transformation):
    """The region is that of the position on the source datum, whichever way the points go."""

    nationwide = True

    info: TransformationInfo
    helmerts: tuple[Helmert, ...]  # by region
    error_map: ErrorMap | None = None

    def forward(self, points: Positions, onto: Ellipsoid) -> Moved:
        regions, inside, _ = italy.locate(points)
        return self._each(Helmert.forward, regions, points, onto), inside

    def inverse(self, points: Positions, onto: Ellipsoid) -> Moved:
        regions, inside, near = italy.locate(points)
        result = self._each(Helmert.inverse, regions, points, onto)
        if near.size:
            # The shift, far smaller than what counts as near, may have crossed a border.
            regions, inside[near], _ = italy.locate(result[near])
            again = self._each(Helmert.inverse, regions, points[near], onto)
            result = result.replacing(near, again)
        return result, inside

    def _each(
        self,
        step: Callable[[Helmert, Positions, Ellipsoid], Positions],
        regions: Array,
        points: Positions,
        onto: Ellipsoid,
    ) -> Positions:
        counts = [int(np.count_nonzero(regions == n)) for n in range(len(self.helmerts))]
        commonest = counts.index(max(counts))
        result = step(self.helmerts[commonest], points, onto)
        for region, helmert in enumerate(self.helmerts):
            if counts[region] and region != commonest:
                index = np.flatnonzero(regions == region)
                result = result.replacing(index, step(helmert, points[index], onto))
        return result

    @property
    def bounds(self) -> Box:
        return italy.Italy().bounds

    @property
    def validity(self) -> str:
        return str(italy.Italy())
