"""The rotation and scale that take GNSS vectors into an old datum."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import Array, columns
from ..coordinates.datums import Datum
from ..coordinates.positions import Positions
from ..models.builtin import builtin_step, has_builtin
from ..models.helmert import cross_matrix
from ..progress import Progress
from .adjustment import Network, adjust, traverse

# How far a datum's local rotation and scale may be from the published ones, and a point from true.
_USUAL_TURN, _USUAL_M = 3e-5, 0.02
_IMPLAUSIBLE_TURN = 1e-4
_STEP_M = 1000.0


class Turning(IntEnum):
    WHERE_KNOWN = 0  # where two or more known points show how
    ALWAYS = 1  # by the built-in parameters, failing that
    NEVER = 2  # the vector method


def _published(place: Array, gnss: Datum, old: Datum) -> Array:
    if not has_builtin(gnss, old):
        return np.eye(3)
    corners = place + _STEP_M * np.vstack([np.zeros(3), np.eye(3)])
    start = Positions.from_geocentric(old.ellipsoid, columns(corners))
    moved = builtin_step(old, gnss).run(start, gnss.ellipsoid)[0].rows()
    matrix = (moved[1:] - moved[0]).T / _STEP_M
    # Across the border between two regions there is no one matrix.
    return np.linalg.inv(matrix) if np.abs(matrix - np.eye(3)).max() < 1e-4 else np.eye(3)


def turn_into(
    network: Network, known: Array, datums: tuple[Datum, Datum], how: Turning, progress: Progress
) -> Array | None:
    """The matrix for the vectors, given the points `known` in the second datum; None for none."""
    given = np.isfinite(known[:, 0])
    if how is Turning.NEVER or datums[0].serves_for(datums[1]) or not given.any():
        return None
    published = _published(known[given].mean(axis=0), *datums)
    roots = traverse(network, known, one_root=True).root
    anchors = roots == np.arange(len(known))
    if not (given & ~anchors).any():
        return published if how is Turning.ALWAYS and (published != np.eye(3)).any() else None
    free = adjust(network.turned(published), np.where(anchors[:, None], known, np.nan), progress)
    arms, gaps, parts = free.xyz[given], (known - free.xyz)[given], roots[given]
    for part in np.unique(parts):
        for values in (arms, gaps):
            values[parts == part] -= values[parts == part].mean(axis=0)
    design = np.stack([*(np.cross(axis, arms) for axis in np.eye(3)), arms], axis=2).reshape(-1, 4)
    # The published values hold whatever the points leave free, such as the turn about two points.
    normal = design.T @ design + np.eye(4) * (_USUAL_M / _USUAL_TURN) ** 2 / 100
    *rotation, scale = change = np.linalg.solve(normal, design.T @ gaps.ravel())
    if np.abs(change).max() > _IMPLAUSIBLE_TURN:
        return published  # A wrong point, which the test of the known points will now name.
    return ((1 + scale) * np.eye(3) + cross_matrix(np.array(rotation))) @ published
