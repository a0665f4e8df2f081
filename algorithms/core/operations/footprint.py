"""Where a raster lands under an operation, judged from a lattice of points on it."""

from __future__ import annotations

from functools import cached_property
from typing import Sequence

import numpy as np

from ..arrays import Array
from ..errors import CoordinateError, Roma40Error
from ..messages import tr
from ..models.areas.shapes import Box
from .diagnosis import Fault
from .operation import Operation

Placement = Sequence[float]  # GDAL's geotransform

_SIDE = 129
# A rectangle round a whole region takes in some sea or land abroad, and is not refused for it.
_ABROAD_PERCENT = 10
MAX_AFFINE_PX = 0.25
# The warper places pixels to an eighth of one, so this close to the edge it may have left a gap.
_EDGE_PX = 0.15


class Footprint:
    def __init__(self, operation: Operation, placement: Placement, size: tuple[int, int]) -> None:
        operation.require_plan()
        self.operation, self._placement, self._size = operation, np.reshape(placement, (2, 3)), size
        self._pixels = self._lattice(0.0)
        self.source = self._placement @ self._pixels
        outcome = operation.run(*self.source)
        self.target, self._faults = np.array([outcome.x, outcome.y]), outcome.faults
        # A raster is in one CRS. If that puts more of it in place than another would, then the
        # corners that only look mislabelled are merely outside.
        guessed = (self._faults >= Fault.DEGREES_AS_METRES) & (self._faults < Fault.NO_TARGET)
        if guessed.sum() < (self._faults == 0).sum():
            self._faults[guessed & np.isfinite(self.target).all(axis=0)] = Fault.OUTSIDE

    def _lattice(self, inset: float) -> Array:
        """(3, n): ones, columns and rows."""
        columns, rows = np.meshgrid(*(np.linspace(inset, n - inset, _SIDE) for n in self._size))
        return np.array([np.ones(columns.size), columns.ravel(), rows.ravel()])

    def check(self, extrapolate: bool) -> list[str]:
        """Refuse a raster that cannot be transformed; return a warning if it is extrapolated."""
        worst = int(self._faults.argmax())
        if not self._faults[worst]:
            return []
        reason = self.operation.explain(self._faults[worst], *self.source[:, worst])
        if self._faults[worst] >= Fault.IMPOSSIBLE:
            raise CoordinateError("The raster cannot be transformed. {reason}", reason=reason)
        share = max(100 * float(np.mean(self._faults > 0)), 1)
        regional = self.operation.datum_step.transformation.main.nationwide
        if not extrapolate and not (regional and share <= _ABROAD_PERCENT):
            raise CoordinateError(
                "About {share:.0f} % of the raster cannot be transformed. {reason} Clip it, use a "
                "transformation that covers it, or allow extrapolation.",
                share=share,
                reason=reason,
            )
        return [
            tr(
                "About {share:.0f} % of the raster is extrapolated, and the stated accuracy does "
                "not hold there.",
                share=share,
            )
        ]

    @property
    def box(self) -> Box:
        return Box.around(self.operation.source.to_positions(*self.source), 2 * self.pixel_m)

    @property
    def pixel_m(self) -> float:
        """The shorter side of a pixel, on the ground."""
        across = self.operation.distances(
            self.target[:, [0, 0]], self.target[:, [_SIDE - 1, -_SIDE]]
        )
        return float((across / self._size).min())

    def affine(self) -> tuple[Placement, float]:
        """The best georeferencing for the untouched pixels, and its largest error in pixels."""
        middle = self.target.mean(axis=1, keepdims=True)
        matrix = np.linalg.lstsq(self._pixels.T, (self.target - middle).T, rcond=None)[0].T
        matrix[:, :1] += middle
        errors = np.linalg.solve(matrix[:, 1:], self.target - matrix @ self._pixels)
        return matrix.ravel().tolist(), float(np.hypot(*errors).max())

    def require_affine(self) -> str:
        """Say how good it is to rewrite the georeferencing alone, or refuse to."""
        _, error = self.affine()
        if error > MAX_AFFINE_PX:
            raise Roma40Error(
                "Rewriting the georeferencing alone would be up to {error:.2f} pixels off, and "
                "the limit is a quarter of a pixel. Let the raster be resampled, or cut it into "
                "smaller sheets.",
                error=error,
            )
        return tr(
            "The pixels are untouched, and the georeferencing is within {error:.3f} pixels.",
            error=error,
        )

    def north_up(self) -> tuple[Placement, tuple[int, int]]:
        """The placement and size of an upright raster that holds this one at its resolution."""
        steps = np.hypot(*np.reshape(self.affine()[0], (2, 3))[:, 1:].T)
        own = np.hypot(*self._placement[:, 1:].T)
        # One-metre pixels stay one-metre pixels, although the two projections' scales differ.
        steps = np.where(np.abs(steps / own - 1) < 0.002, own, steps)
        if abs(steps[0] / steps[1] - 1) < 0.01:
            steps[:] = steps.min()
        low, high = self.target.min(axis=1), self.target.max(axis=1)
        columns, rows = np.maximum(np.ceil((high - low) / steps - 0.01), 1).astype(int).tolist()
        return [float(low[0]), float(steps[0]), 0.0, float(high[1]), 0.0, -float(steps[1])], (
            columns,
            rows,
        )

    @cached_property
    def _outline(self) -> tuple[Array, Array]:
        """The columns and rows of the rim, on the upright raster."""
        (left, width, _, top, _, height), _ = self.north_up()
        index = np.arange(_SIDE * _SIDE).reshape(_SIDE, _SIDE)
        rim = np.concatenate([index[0], index[:, -1], index[-1, ::-1], index[::-1, 0]])
        outline = self.operation.run(*(self._placement @ self._lattice(_EDGE_PX)[:, rim]))
        return (outline.x - left) / width - 0.5, (outline.y - top) / height - 0.5

    def covered(self, rows: Array) -> Array:
        """(rows, k): where cover starts and ends, on a run of the upright raster's rows."""
        u, v = self._outline
        near = (np.minimum(v[:-1], v[1:]) <= rows[-1]) & (np.maximum(v[:-1], v[1:]) > rows[0])
        u, v, next_u, next_v = u[:-1][near], v[:-1][near], u[1:][near], v[1:][near]
        crosses = (v > rows[:, None]) != (next_v > rows[:, None])
        at = u + (rows[:, None] - v) * (next_u - u) / np.where(next_v != v, next_v - v, 1)
        ends = np.sort(np.where(crosses, np.ceil(at).clip(0), np.inf), axis=1)
        return np.nan_to_num(ends[:, : crosses.sum(axis=1).max()], posinf=0).astype(int)
