"""What every estimator takes and what it gives back."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..coordinates.local import Plane
from ..coordinates.positions import Positions
from ..models.model import Model
from ..progress import Progress

if TYPE_CHECKING:
    from .points.double_points import DoublePoints


@dataclass(frozen=True)
class Observations:
    """Double points ready for least squares. In plan, both sides are at height zero."""

    source: Positions
    target: Positions
    has_height: Array
    sigmas_m: Array  # (n, 3); ones when the user gave none

    @classmethod
    def of(cls, points: DoublePoints, with_heights: bool) -> Observations:
        source, target = points.positions
        sigmas = np.ones((len(points), 3)) if points.sigmas_m is None else points.sigmas_m
        if not with_heights:
            return cls(source, target, points.has_height, sigmas).in_plan()
        # A point that lacks a height still needs one to stand at: the other side's, or else zero.
        rise = np.median((target.heights - source.heights)[points.has_height])
        start = np.nan_to_num(
            np.where(np.isnan(source.heights), target.heights - rise, source.heights)
        )
        end = np.where(points.has_height, target.heights, start + rise)
        return cls(source.at_height(start), target.at_height(end), points.has_height, sigmas)

    def __len__(self) -> int:
        return len(self.source)

    def __getitem__(self, index: Array) -> Observations:
        return Observations(
            self.source[index], self.target[index], self.has_height[index], self.sigmas_m[index]
        )

    def in_plan(self) -> Observations:
        flat = np.zeros(len(self), dtype=bool)
        return Observations(
            self.source.at_height(None), self.target.at_height(None), flat, self.sigmas_m
        )

    @property
    def plan(self) -> bool:
        return self.source.plan

    @property
    def measured(self) -> Array:
        """(n, 3): which of east, north and up were really observed."""
        return np.column_stack([np.ones((len(self), 2), dtype=bool), self.has_height])

    @cached_property
    def plane(self) -> Plane:
        return Plane.about(self.source)

    @cached_property
    def places(self) -> Array:
        """(n, 2) source positions in `plane`."""
        return np.column_stack(self.plane.stereographic(self.source.normal))

    @cached_property
    def axes(self) -> Array:
        """A rotation that takes `places` to along and across the network."""
        centred = self.places - self.places.mean(axis=0)
        east, north = np.linalg.eigh(centred.T @ centred)[1][:, 1]
        return np.array([[east, -north], [north, east]])

    @cached_property
    def extents_m(self) -> tuple[float, float]:
        """The network's length and width, along its principal axes."""
        length, width = np.ptp(self.places @ self.axes, axis=0)
        return float(length), float(width)

    @property
    def narrow(self) -> bool:
        """Whether the points say little about how anything changes across them."""
        length, width = self.extents_m
        return width <= length / 10

    @property
    def box(self) -> tuple[Array, Array]:
        """The lower and the upper corner, in `plane`, of where a fit will be wanted."""
        margin = 1.1 * self.margin_m
        return self.places.min(axis=0) - margin, self.places.max(axis=0) + margin

    def at(self, places: Array) -> Positions:
        """Places in `plane` as source positions, at the points' mean height."""
        height = None if self.plan else np.full(len(places), self.source.heights.mean())
        return Positions(self.source.ellipsoid, self.plane.from_stereographic(*places.T), height)

    @property
    def margin_m(self) -> float:
        """How far beyond the points a fit is trusted: a tenth of the network's length."""
        return float(f"{max(self.extents_m[0] / 10, 1.0):.2g}")


@dataclass(frozen=True)
class Parameter:
    name: str
    value: float
    sigma: float | None
    unit: str


@dataclass(frozen=True)
class Estimate:
    """Arrays are (n, 3), east, north and up, with NaN where there is nothing to say."""

    method: Method
    build: Callable[[Progress], Model]  # deferred, since only the chosen model is needed
    residuals: Array
    left_out: Array  # each point's error when it is left out of the fit
    redundancy: Array
    sigma0: float | None
    parameters: tuple[Parameter, ...] = ()
    covariance: Array | None = None  # of the first parameters, as many as it has rows
    notes: tuple[str, ...] = ()

    @property
    def validated(self) -> bool:
        return bool(np.isfinite(self.left_out[:, :2]).all())


@dataclass(frozen=True, eq=False)
class Method:
    """One way of fitting double points, with all that the automatic choice must know of it."""

    key: str  # its name in outputs and in the Python API, the same in every language
    label: Callable[[], str]  # deferred until the language is known
    fit: Callable[[Observations, Progress], Estimate]
    points_needed: Callable[[Observations], int]
    complexity: int  # of two methods that validate alike, the lower is chosen
    quick_test: Method | None = None  # a faster one, determined by the same layouts of points
    most_points_unasked: int | None = None
    needs_area: bool = True  # whether points along one line leave it undetermined
    formula: bool = False  # whether it is a few parameters, which other software can take
    objection: Callable[[Estimate, Observations], str] | None = None  # to choosing it unasked

    def named(self, label: Callable[[], str]) -> Method:
        """The same method under another name."""

        def fit(observations: Observations, progress: Progress) -> Estimate:
            return replace(self.fit(observations, progress), method=renamed)

        renamed = replace(self, label=label, fit=fit)
        return renamed


def unit_sigma(observations: Observations, residuals: Array, redundancy: Array) -> float | None:
    """σ₀ from the observed components alone; None when they have no redundancy."""
    measured = observations.measured
    freedom = float(redundancy[measured].sum())
    squares = float(((residuals / observations.sigmas_m)[measured] ** 2).sum())
    return (squares / freedom) ** 0.5 if freedom > 1e-3 else None
