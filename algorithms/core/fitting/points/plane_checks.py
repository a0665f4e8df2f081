"""Mistakes in the control points of a local plane, which no datum shift can be held against."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...coordinates.local import Plane
from ...errors import TableError
from ...messages import tr
from .double_points import DoublePoints

_SCALE_SLACK, _MOST_POINTS = 0.05, 300
# How much better a mirror must fit, and what share of the site's size it must gain.
_GAIN, _SHARE = 4.0, 0.01


def _sides(points: DoublePoints) -> tuple[Array, Array]:
    """As complex numbers; the target side in metres on the ground."""
    kept = np.flatnonzero(~points.check)[:_MOST_POINTS]
    source, target = points.source, points.target
    east, north = target.x[kept], target.y[kept]
    if not target.crs.datum.local and len(kept):
        ground = points.positions[1][kept]
        east, north = Plane.about(ground).stereographic(ground.normal)
    return (source.x + 1j * source.y)[kept], east + 1j * north


def refuse_mirrored(points: DoublePoints) -> None:
    source, target = _sides(points)
    if len(source) < 3 or not (source != source[0]).any():
        return
    arms, ends = source - source.mean(), target - target.mean()
    plain, mirrored = (
        float(np.linalg.norm(ends - own * np.vdot(own, ends) / np.vdot(own, own)))
        for own in (arms, arms.conj())
    )
    if plain > max(_GAIN * mirrored, _SHARE * float(np.linalg.norm(ends))):
        raise TableError(
            "The points fit only mirrored, so the axes of one side are swapped. Here x is east "
            "and y is north, while fiducial points and the libretto give north first. Swap the "
            "columns."
        )


def odd_scale(points: DoublePoints) -> str:
    """A sentence if the source is not in metres; else nothing."""
    source, target = _sides(points)
    before, after = (np.abs(side[:, None] - side) for side in (source, target))
    apart = (before > 0) & (after >= max(np.median(after), 1e-3)) if len(source) else before > 0
    if not apart.any():
        return ""
    scale = float(np.median(after[apart] / before[apart]))
    if abs(scale - 1) < _SCALE_SLACK:
        return ""
    units = {
        0.001: tr("millimetres"),
        0.01: tr("centimetres"),
        0.0254: tr("inches"),
        0.1: tr("decimetres"),
        0.3048: tr("feet"),
        0.9144: tr("yards"),
        1000: tr("kilometres"),
    }
    for size, unit in units.items():
        if abs(scale / size - 1) < _SCALE_SLACK / 2:
            return tr(
                "The scale is {scale:.6g}, so the local coordinates look like {unit}, and not "
                "metres. Convert their unit, or choose a model with a free scale.",
                scale=scale,
                unit=unit,
            )
    return tr(
        "The scale is {scale:.6g}, and not about 1. Check the units of both sides and the pairing "
        "of the points, or choose a model with a free scale.",
        scale=scale,
    )
