"""Others' answers, for the cross-check. This is the only place that imports pyproj."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)

from ...core.arrays import Array
from ...core.datasets.wkb import WkbBatch
from ...core.errors import Roma40Error
from ...core.messages import tr
from ...core.models.choice import TransformationSource
from ...core.operations.operation import Operation
from ...core.operations.pipeline import by_region, exact_steps, grid_steps, pipeline
from ..layers.qgis_values import geometry_of
from .grid_paths import path_for_proj


class Pyproj:
    """PROJ running the same operation, spelt out. `tell` hears each pipeline once."""

    def __init__(
        self,
        operation: Operation,
        supplied: TransformationSource | None,
        tell: Callable[[str], None],
    ) -> None:
        try:
            import pyproj
        except ImportError as error:
            raise Roma40Error(
                "The cross-check needs the Python package pyproj, which is not installed. Install "
                "it for QGIS's Python; every other algorithm works without it."
            ) from error
        self._pyproj, self._operation, self._tell = pyproj, operation, tell
        self._grid = supplied and supplied.proj_grid and path_for_proj(Path(supplied.proj_grid))
        self._transformers: dict[str, Any] = {}
        self.lacking = False

    def run(self, x: Array, y: Array) -> Array:
        """(2, n) results; NaN where PROJ has none."""
        result = np.full((2, len(x)), np.nan)
        for part, chosen in by_region(self._operation, x, y):
            steps = exact_steps(part)
            if self._grid:
                steps = grid_steps(self._grid, part.datum_step.reverse)
            if steps is None:
                self.lacking = True
            elif chosen.any():
                transformer = self._transformer(pipeline(part.source, part.target, steps))
                result[:, chosen] = transformer.transform(x[chosen].tolist(), y[chosen].tolist())
        return np.where(np.isfinite(result), result, np.nan)

    def _transformer(self, definition: str) -> Any:
        if definition not in self._transformers:
            self._tell(tr("PROJ runs: {pipeline}", pipeline=definition))
            try:
                self._transformers[definition] = self._pyproj.Transformer.from_pipeline(definition)
            except self._pyproj.exceptions.ProjError as error:
                raise Roma40Error(
                    "PROJ cannot run this operation: {reason}", reason=error
                ) from error
        return self._transformers[definition]


def unaided(
    shapes: Sequence[bytes],
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
) -> Array:
    """(2, n): where QGIS puts the vertices with its default settings; NaN where it fails."""
    transform = QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())
    moved, failed = [], np.zeros(len(shapes), dtype=bool)
    for index, shape in enumerate(shapes):
        geometry = geometry_of(shape)
        try:
            geometry.transform(transform)
        except QgsCsException:
            geometry, failed[index] = geometry_of(shape), True
        moved.append(geometry.asWkb().data())
    vertices = WkbBatch(moved)
    return np.where(np.repeat(failed, np.diff(vertices.bounds)), np.nan, vertices.plan())
