"""Which errors the residual layer and the residual map draw, and how much enlarged."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, rms
from ..core.coordinates.local import Plane
from ..core.coordinates.positions import Positions
from ..core.fitting.accuracy.assessment import Assessment
from ..core.messages import tr

POINT_COLOUR, CHECK_COLOUR, OUTLIER_COLOUR = "#1f5f8b", "#1b7f4d", "#c62828"
# With less redundancy than this a model all but passes through its points, and hides errors.
_INTERPOLATING = 0.5


@dataclass(frozen=True)
class Arrows:
    fields: tuple[str, str]  # of the residual layer, for east and north
    errors: Array  # (n, 2), east and north
    exaggeration: float
    subject: str


def round_down(value: float) -> float:
    """To one, two or five times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-9))


def places_of(points: Positions) -> Array:
    """(n, 2) metres on a plane, with north up at the centre."""
    return np.column_stack(Plane.about(points).stereographic(points.normal))


def exaggeration_for(errors: Array, outlier: Array, extent: float) -> float:
    """An ordinary arrow is then about half as long as the distance between points."""
    spacing = max(extent, 1e-9) / max(math.sqrt(len(errors)), 4)
    return round_down(0.6 * spacing / max(rms(np.hypot(*errors[~outlier].T)) or 0.0, 1e-4))


def arrows_for(assessment: Assessment) -> Arrows:
    vertical = assessment.points.vertical
    # Errors in height are drawn towards the north, and those in plan are then zero.
    axes = [0, 2 if vertical else 1]
    prefix, errors, subject = "d", assessment.residuals[:, axes], tr("residuals")
    redundancy = assessment.redundancy[assessment.used, axes[1]]
    unseen = assessment.unseen_errors[:, axes]
    if redundancy.size and np.median(redundancy) < _INTERPOLATING and np.isfinite(unseen).all():
        prefix, errors, subject = "cv", unseen, tr("leave-one-out errors")
    length = float(np.ptp(places_of(assessment.points.positions[1]), axis=0).max())
    fields = f"{prefix}_east", f"{prefix}_{'up' if vertical else 'north'}"
    subject = tr("{errors} in height", errors=subject) if vertical else subject
    return Arrows(
        fields,
        errors,
        max(exaggeration_for(errors, assessment.outlier, max(length, 10.0)), 1),
        subject,
    )
