"""The vector method as an estimator: it has nothing to adjust, only to validate."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, blocks
from ..coordinates.local import to_local
from ..messages import tr
from ..models.vector import VectorBlend, blend_weights
from ..progress import Progress
from .estimate import Estimate, Method, Observations, Parameter
from .linear_models import TRANSLATION


def fit_vector(observations: Observations, progress: Progress) -> Estimate:
    source, count = observations.source, len(observations)
    shifts = observations.target.rows() - source.rows()
    if not observations.plan and not observations.has_height.all():
        shifts = _with_blended_heights(observations, shifts)
    blended, without = np.empty((count, 3)), np.full((count, 3), np.nan)
    for block in blocks(count, 128):
        progress(block.start / count)
        x, y, z = (component[block, None] for component in source.normal)
        weights = blend_weights((x, y, z), source.normal)
        blended[block] = weights @ shifts / weights.sum(axis=1, keepdims=True)
        weights[np.arange(len(weights)), np.arange(count)[block]] = 0
        if count > 1:
            without[block] = weights @ shifts / weights.sum(axis=1, keepdims=True)

    def errors(predicted: Array) -> Array:
        local = to_local(observations.target, shifts - predicted)
        return np.where(observations.measured, local, np.nan)

    lon, lat = source.degrees()
    model = VectorBlend(tuple(zip(lon.tolist(), lat.tolist())), shifts)
    suffix = "" if count == 1 else "_mean"
    parameters = tuple(
        Parameter(f"t{axis}{suffix}", float(value), None, "m")
        for axis, value in zip("xyz", shifts.mean(axis=0))
    )
    redundancy = np.where(observations.measured, 0.0, np.nan)
    return Estimate(
        VECTOR,
        lambda _: model,
        errors(blended),
        errors(without),
        redundancy,
        None,
        parameters,
    )


def _with_blended_heights(observations: Observations, shifts: Array) -> Array:
    """Give points that lack a height the upward shift that the others imply there."""
    known, ups = (
        observations.source[observations.has_height],
        np.column_stack(observations.target.normal),
    )
    shifts = shifts.copy()
    for index in np.flatnonzero(~observations.has_height):
        weights = blend_weights(known.normal, [c[index] for c in observations.source.normal])
        implied = weights @ shifts[observations.has_height] / weights.sum()
        shifts[index] += ups[index] * (ups[index] @ (implied - shifts[index]))
    return shifts


VECTOR = Method(
    "vector",
    lambda: tr("Vector method"),
    fit_vector,
    points_needed=lambda _: 1,
    complexity=50,
    quick_test=TRANSLATION,
    most_points_unasked=200,  # applying it costs time for each of them
)
