"""The reports' maps and histogram, as inline SVG."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Array
from ..core.fitting.accuracy.assessment import Assessment
from ..core.messages import metres, tr
from .arrows import CHECK_COLOUR, OUTLIER_COLOUR, POINT_COLOUR, Arrows, places_of, round_down
from .markup import Markup, tag

_WIDTH, _MAX_HEIGHT, _MARGIN, _LEGEND = 760, 620, 60, 50
_MAX_ARROWS, _MAX_LABELS = 3000, 40
_LONGEST_ARROW = 140
_BINS = 20


def _figure(height: float, caption: str, *parts: Markup) -> Markup:
    drawing = tag(
        "svg",
        *parts,
        viewBox=f"0 0 {_WIDTH} {height:.0f}",
        width=_WIDTH,
        role="img",
        aria_label=caption,
    )
    return tag("figure", drawing, tag("figcaption", caption))


def _path(corners: Sequence[complex], colour: str, **style: object) -> Markup:
    """Places on the page are complex numbers, with y downward."""
    steps = " ".join(f"{corner.real:.1f},{corner.imag:.1f}" for corner in corners)
    return tag("polyline", points=steps, stroke=colour, fill="none", **style)


def _text(at: complex, text: str, anchor: str = "start") -> Markup:
    return tag("text", text, x=f"{at.real:.1f}", y=f"{at.imag:.1f}", text_anchor=anchor)


def _dot(at: complex, colour: str, radius: float) -> Markup:
    return tag("circle", cx=f"{at.real:.1f}", cy=f"{at.imag:.1f}", r=radius, fill=colour)


def _arrow(start: complex, step: complex, colour: str) -> Markup:
    cut = abs(step) > _LONGEST_ARROW
    tip = start + (step * _LONGEST_ARROW / abs(step) if cut else step)
    barb = (start - tip) * min(0.4, 6 / max(abs(tip - start), 1e-9))
    corners = [start, tip, tip + barb * (1 + 0.4j), tip, tip + barb * (1 - 0.4j)]
    return _path(corners, colour, stroke_dasharray="5 2" if cut else "")


class _Sheet:
    """A map's frame: it fits places to the page, and draws the scale bar and the key."""

    def __init__(self, places: Array) -> None:
        low, high = places.min(axis=0), places.max(axis=0)
        span = np.maximum(high - low, 1.0)
        self.scale = min((_WIDTH - 2 * _MARGIN) / span[0], (_MAX_HEIGHT - 2 * _MARGIN) / span[1])
        self.height = span[1] * self.scale + 2 * _MARGIN
        east, north = ((places - (low + high) / 2) * self.scale).T
        self.spots: list[complex] = (_WIDTH / 2 + east + 1j * (self.height / 2 - north)).tolist()

    def labels(self, ids: Sequence[str], chosen: Array) -> list[Markup]:
        index = (
            np.arange(len(ids)) if len(ids) <= _MAX_LABELS else np.flatnonzero(chosen)[:_MAX_LABELS]
        )
        return [_text(self.spots[n] - 7j, ids[n][:20], "middle") for n in index.tolist()]

    def figure(self, caption: str, key: Sequence[tuple[str, str]], *parts: Markup) -> Markup:
        bar, corner = round_down(150 / self.scale), 10 + 1j * (self.height + 20)
        end = corner + bar * self.scale
        marks = [
            tag(
                "rect",
                x=0.5,
                y=0.5,
                width=_WIDTH - 1,
                height=f"{self.height:.0f}",
                fill="none",
                stroke="#99a",
            ),
            _path([corner - 4j, corner, end, end - 4j], "#000"),
            _text(end + 6, f"{bar / 1000:g} km" if bar >= 1000 else f"{bar:g} m"),
            _text(_WIDTH - 12 + 20j, "↑ N", "end"),
        ]
        for place, (colour, label) in enumerate(key):
            at = corner + 4 + 190 * place + 18j
            marks += [_dot(at, colour, 4), _text(at + 9 + 4j, label)]
        clipped = tag("svg", *parts, width=_WIDTH, height=f"{self.height:.0f}")
        return _figure(self.height + _LEGEND, caption, clipped, *marks)


def residual_map(assessment: Assessment, arrows: Arrows) -> Markup:
    points, outlier = assessment.points, assessment.outlier
    sheet = _Sheet(places_of(points.positions[1]))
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
            _arrow(sheet.spots[n], steps[n], colours[n]),
            _dot(sheet.spots[n], colours[n], 4 if outlier[n] else radius),
        ]
    sample, corner = round_down(60 / per_metre), 12 + 16j
    parts += [
        _arrow(corner, sample * per_metre, "#000"),
        _text(corner + sample * per_metre + 6 + 4j, f"{sample:g} m"),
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
    places: Array, ids: Sequence[str], known: Array, pairs: Array, outlier: Array
) -> Markup:
    sheet = _Sheet(places)
    order = np.argsort(outlier, kind="stable")[-4 * _MAX_ARROWS :]
    lines = [
        _path([sheet.spots[end] for end in pairs[n]], OUTLIER_COLOUR if outlier[n] else "#9ab")
        for n in order
    ]
    small = 2.5 if len(ids) < 300 else 1.2
    dots = [
        _dot(spot, CHECK_COLOUR if fixed else POINT_COLOUR, 4.5 if fixed else small)
        for spot, fixed in zip(sheet.spots, known)
    ]
    key = [
        (CHECK_COLOUR, tr("Known point")),
        (POINT_COLOUR, tr("New point")),
        (OUTLIER_COLOUR, tr("Outlier")),
    ]
    return sheet.figure(
        tr("The points and the vectors."), key, *lines, *dots, *sheet.labels(ids, known)
    )


def histogram(arrows: Arrows) -> Markup:
    sizes = np.hypot(*arrows.errors.T)
    sizes = sizes[np.isfinite(sizes)]
    # A few blunders would squeeze all the rest into the first bar, so the last bar is open.
    reach = min(sizes.max(initial=0), 3 * np.quantile(np.append(sizes, 0), 0.9))
    step = round_down(max(2.5 * reach / _BINS, 1e-4))
    counts = np.bincount(np.minimum(sizes // step, _BINS - 1).astype(int), minlength=5).tolist()
    width, base = (_WIDTH - 2 * _MARGIN) / len(counts), 170
    parts = [_path([_MARGIN + base * 1j, _WIDTH - _MARGIN + base * 1j], "#000")]
    for n, count in enumerate(counts):
        left, height = _MARGIN + n * width, 145 * count / max(*counts, 1)
        box = {"x": left + 1, "y": base - height, "width": width - 2, "height": height}
        parts += [
            tag("rect", fill=POINT_COLOUR, **{key: f"{value:.1f}" for key, value in box.items()}),
            _text(left + width / 2 + (base - height - 4) * 1j, str(count or ""), "middle"),
        ]
        if n % (1 + len(counts) // 11) == 0:
            parts.append(_text(left + (base + 15) * 1j, f"{n * step:g}", "middle"))
    caption = tr("Number of points by horizontal size, in metres: {errors}.", errors=arrows.subject)
    if sizes.max(initial=0) >= _BINS * step:
        caption += " " + tr("The last bar runs to {distance}.", distance=metres(float(sizes.max())))
    return _figure(base + 25, caption, *parts)
