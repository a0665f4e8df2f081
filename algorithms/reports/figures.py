"""The reports' maps and histogram, as inline SVG."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from ..core.arrays import Array
from ..core.coordinates.positions import Positions
from ..core.fitting.accuracy.assessment import Assessment
from ..core.messages import metres, tr
from ..core.models.error_field import ErrorField
from ..core.models.transformation import ModelTransformation
from .arrows import CHECK_COLOUR, OUTLIER_COLOUR, POINT_COLOUR, Arrows, places_of, round_down
from .markup import Markup, tag
from .svg import MARGIN, WIDTH, Sheet, arrow, dot, framed, label, polyline, short

_MAX_ARROWS = 3000
_BINS, _CELLS = 20, 90
_SHADES = ("#e8f2f8", "#b9d7ea", "#fbe7a1", "#f4b264", "#d9693f")


def residual_map(assessment: Assessment, arrows: Arrows) -> Markup:
    points, outlier = assessment.points, assessment.outlier
    sheet = Sheet(places_of(points.positions[1]))
    colours = np.where(outlier, OUTLIER_COLOUR, np.where(points.check, CHECK_COLOUR, POINT_COLOUR))
    every = -(-len(points) // _MAX_ARROWS)
    shown = np.flatnonzero(outlier | (np.arange(len(points)) % every == 0))
    # The page has a scale of its own, so the arrows are explained by a sample and not by a factor.
    per_metre = arrows.exaggeration * sheet.scale * every**0.5
    steps = np.nan_to_num(arrows.errors @ [1, -1j]) * per_metre
    radius = 2.5 if len(shown) < 300 else 1.2
    parts = []
    for n in shown[np.argsort(outlier[shown], kind="stable")]:
        parts += [
            arrow(sheet.spots[n], steps[n], colours[n]),
            dot(sheet.spots[n], colours[n], 4 if outlier[n] else radius),
        ]
    sample, corner = round_down(60 / per_metre), 12 + 16j
    parts += [
        arrow(corner, sample * per_metre, "#000"),
        label(corner + sample * per_metre + 6 + 4j, short(sample, "m")),
    ]
    caption = tr(
        "Arrows: {errors}, to the scale of the black arrow. Dashed arrows are cut short.",
        errors=arrows.subject,
    )
    if every > 1:
        caption += " " + tr("One point in {count} is drawn, and every outlier.", count=every)
    key = [
        (POINT_COLOUR, tr("Point")),
        (CHECK_COLOUR, tr("Check point")),
        (OUTLIER_COLOUR, tr("Outlier")),
    ]
    used = [entry for entry in key if entry[0] in colours]
    return sheet.figure(caption, used, *parts, *sheet.labels(points.ids, outlier))


def network_map(
    places: Array, ids: Sequence[str], known: Array, pairs: Array, outlier: Array, ellipses: Array
) -> Markup:
    sheet = Sheet(places)
    order = np.argsort(outlier, kind="stable")[-4 * _MAX_ARROWS :]
    lines = [
        polyline([sheet.spots[end] for end in pairs[n]], OUTLIER_COLOUR if outlier[n] else "#9ab")
        for n in order
    ]
    small = 2.5 if len(ids) < 300 else 1.2
    dots = [
        dot(spot, CHECK_COLOUR if fixed else POINT_COLOUR, 4.5 if fixed else small)
        for spot, fixed in zip(sheet.spots, known)
    ]
    key = [
        (CHECK_COLOUR, tr("Known point")),
        (POINT_COLOUR, tr("New point")),
        (OUTLIER_COLOUR, tr("Outlier")),
    ]
    caption, largest = tr("The points and the vectors."), np.nan_to_num(ellipses[:, 0]).max()
    if largest and len(ids) <= _MAX_ARROWS:
        per_metre = min(40, 200 / len(ids) ** 0.5) / largest
        turn = np.linspace(0, 2 * np.pi, 25)
        for spot, (major, minor, bearing) in zip(sheet.spots, np.nan_to_num(ellipses)):
            rim = (major * np.cos(turn) + 1j * minor * np.sin(turn)) * per_metre
            lines.append(polyline(spot - 1j * np.exp(1j * np.radians(bearing)) * rim, POINT_COLOUR))
        caption += " " + tr(
            "Error ellipses are of one sigma; the longest semi-axis is {size}.",
            size=metres(largest),
        )
    return sheet.figure(caption, key, *lines, *dots, *sheet.labels(ids, known))


def error_map(fit: ModelTransformation, points: Positions, heights: bool) -> Markup:
    field = fit.error_map
    if not isinstance(field, ErrorField) or (heights and not field.height):
        return Markup()
    low, sides = field.plan.origin_m, field.plan.sides_m
    step = sides.max() / _CELLS
    u, v = np.meshgrid(
        *(start + np.arange(step / 2, side, step) for start, side in zip(low, sides))
    )
    cells = Positions(points.ellipsoid, field.plane.from_stereographic(u.ravel(), v.ravel()))
    errors, inside = (field.heights_at if heights else field.at)(cells), fit.area.contains(cells)
    if not inside.any():
        return Markup()
    limits = _class_limits(np.maximum(errors[inside], 1e-4))
    classes = np.where(inside, np.searchsorted(limits[:-1], errors), -1).reshape(u.shape)
    own = np.column_stack(field.plane.stereographic(points.normal))[
        :: 1 + len(points) // _MAX_ARROWS
    ]
    sheet = Sheet(np.vstack([np.column_stack([u.ravel(), v.ravel()]), own]))
    side, parts, cell = step * sheet.scale, [], 0
    for row in classes.tolist():
        for value, run in groupby(row):
            count, corner = len(list(run)), sheet.spots[cell] - side * (0.5 + 0.5j)
            box = {
                "x": corner.real,
                "y": corner.imag,
                "width": count * side + 0.5,
                "height": side + 0.5,
            }
            if value >= 0:
                parts.append(
                    tag("rect", fill=_SHADES[value], **{k: f"{n:.1f}" for k, n in box.items()})
                )
            cell += count
    parts += [dot(spot, "#000", 2.5 if len(own) < 300 else 0.8) for spot in sheet.spots[cell:]]
    where = tr("in height") if heights else tr("in plan")
    caption = tr("The RMS error to expect {where}. The dots are the fitted points.", where=where)
    return sheet.figure(
        caption, [(shade, f"≤ {short(top, 'm')}") for shade, top in zip(_SHADES, limits)], *parts
    )


def _class_limits(errors: Array) -> list[float]:
    """Round numbers in equal ratios, the last of them above every error."""
    tops = np.geomspace(np.quantile(errors, 0.1), errors.max(), len(_SHADES))
    units = 10.0 ** (np.floor(np.log10(tops)) - 1)
    return np.unique((np.ceil(tops / units) * units).round(9)).tolist()


def histogram(arrows: Arrows) -> Markup:
    sizes = np.hypot(*arrows.errors.T)
    sizes = sizes[np.isfinite(sizes)]
    # A few blunders would squeeze all the rest into the first bar, so the last bar is open.
    reach = min(sizes.max(initial=0), 3 * np.quantile(np.append(sizes, 0), 0.9))
    step = round_down(max(2.5 * reach / _BINS, 1e-4))
    counts = np.bincount(np.minimum(sizes // step, _BINS - 1).astype(int), minlength=5).tolist()
    width, base = (WIDTH - 2 * MARGIN) / len(counts), 170
    parts = [polyline([MARGIN + base * 1j, WIDTH - MARGIN + base * 1j], "#000")]
    for n, count in enumerate(counts):
        left, height = MARGIN + n * width, 145 * count / max(*counts, 1)
        box = {"x": left + 1, "y": base - height, "width": width - 2, "height": height}
        parts += [
            tag("rect", fill=POINT_COLOUR, **{key: f"{value:.1f}" for key, value in box.items()}),
            label(left + width / 2 + (base - height - 4) * 1j, str(count or ""), "middle"),
        ]
        if n % (1 + len(counts) // 11) == 0:
            parts.append(label(left + (base + 15) * 1j, short(n * step), "middle"))
    caption = tr("Number of points by size, in metres: {errors}.", errors=arrows.subject)
    if sizes.max(initial=0) >= _BINS * step:
        caption += " " + tr("The last bar runs to {distance}.", distance=metres(float(sizes.max())))
    return framed(base + 25, caption, *parts)
