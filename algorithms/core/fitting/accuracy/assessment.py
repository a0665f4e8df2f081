"""A transformation against double points: the residuals and their figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, rms
from ...coordinates.local import offsets
from ...messages import listing, tr
from ...models.transformation import DatumStep
from ...progress import Progress
from ..blas import one_thread
from ..estimate import Observations
from ..points.double_points import DoublePoints
from .outliers import PointTest, find_outliers


@dataclass(frozen=True)
class Figures:
    count: int
    rms: float | None  # horizontal
    largest: float | None
    rms_height: float | None

    @classmethod
    def of(cls, errors: Array) -> Figures:
        """From (n, 3) errors. If any horizontal error is unknown, so are the figures."""
        distances = np.hypot(errors[:, 0], errors[:, 1])
        if not distances.size or not np.isfinite(distances).all():
            return cls(len(errors), None, None, None)
        return cls(len(errors), rms(distances), float(distances.max()), rms(errors[:, 2]))


@dataclass(frozen=True)
class Assessment:
    """Arrays have a row for every point, whatever became of it."""

    points: DoublePoints
    residuals: Array  # (n, 3): observed minus computed, east, north and up
    left_out: Array
    redundancy: Array
    used: Array  # in the fit
    outlier: Array
    inside: Array  # the area of validity
    warnings: tuple[str, ...]
    tests: Sequence[PointTest]

    @property
    def roles(self) -> list[str]:
        """The same in every language, since models filter on them."""
        return np.where(self.points.check, "check", np.where(self.used, "fit", "excluded")).tolist()

    @property
    def shown_tests(self) -> list[PointTest]:
        return [test for test in self.tests if test.size == 1 or not self.points.vertical]

    @property
    def unseen_errors(self) -> Array:
        """Each point's error under a transformation that was made without it."""
        return np.where(self.used[:, None], self.left_out, self.residuals)


def residuals_of(datum_step: DatumStep, observations: Observations) -> tuple[Array, Array]:
    """(n, 3) observed minus computed, and whether each point is in the area of validity."""
    computed, inside = datum_step.run(observations.source, observations.target.ellipsoid)
    residuals = offsets(observations.target, computed)
    return np.where(observations.measured, residuals, np.nan), inside


def outside_warning(ids: list[str]) -> str:
    return tr(
        "Outside the area of validity, and extrapolated: {ids}. They count in the figures.",
        ids=listing(ids),
    )


def derived_warning(count: int) -> str:
    return tr(
        "{count} points were derived from baselines, so they are not independent evidence about "
        "the datums, and figures that include them are too good.",
        count=count,
    )


@one_thread()
def check(points: DoublePoints, datum_step: DatumStep, progress: Progress) -> Assessment:
    """Test a transformation on points that it was not fitted to."""
    with_heights = datum_step.heights is not None and bool(points.has_height.any())
    observations = Observations.of(points, with_heights)
    residuals, inside = residuals_of(datum_step, observations)
    warnings = list(points.warnings)
    if not inside.all():
        warnings.append(outside_warning(points.named(~inside)))
    if points.derived.any():
        warnings.append(derived_warning(int(points.derived.sum())))
    if points.has_height.any() and not with_heights:
        warnings.append(
            tr("The transformation holds in plan only, so the heights are not checked.")
        )
    nothing, everything = np.full(residuals.shape, np.nan), np.ones(len(points), dtype=bool)
    screening = find_outliers(observations, progress)
    checked = replace(points, check=everything)
    return Assessment(
        checked,
        residuals,
        nothing,
        nothing,
        ~everything,
        screening.flagged,
        inside,
        tuple(warnings),
        screening.tests,
    )
