"""The strokes that figures are made of, and a map's frame."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Array
from ..core.messages import with_decimal_mark
from .arrows import round_down
from .markup import Markup, tag

WIDTH, _MAX_HEIGHT, MARGIN, _LEGEND = 760, 560, 60, 50
_MAX_LABELS, _LONGEST_ARROW = 40, 140


def short(value: float, unit: str = "") -> str:
    return with_decimal_mark(f"{value:g} {unit}".strip())


def framed(height: float, caption: str, *parts: Markup) -> Markup:
    drawing = tag(
        "svg",
        *parts,
        viewBox=f"0 0 {WIDTH} {height:.0f}",
        width=WIDTH,
        role="img",
        aria_label=caption,
    )
    return tag("figure", drawing, tag("figcaption", caption))


def polyline(corners: Sequence[complex], colour: str, **style: object) -> Markup:
    """Places on the page are complex numbers, with y downward."""
    steps = " ".join(f"{corner.real:.1f},{corner.imag:.1f}" for corner in corners)
    return tag("polyline", points=steps, stroke=colour, fill="none", **style)


def label(at: complex, text: str, anchor: str = "start") -> Markup:
    return tag("text", text, x=f"{at.real:.1f}", y=f"{at.imag:.1f}", text_anchor=anchor)


def dot(at: complex, colour: str, radius: float) -> Markup:
    return tag("circle", cx=f"{at.real:.1f}", cy=f"{at.imag:.1f}", r=radius, fill=colour)


def arrow(start: complex, step: complex, colour: str) -> Markup:
    cut = abs(step) > _LONGEST_ARROW
    tip = start + (step * _LONGEST_ARROW / abs(step) if cut else step)
    barb = (start - tip) * min(0.4, 6 / max(abs(tip - start), 1e-9))
    corners = [start, tip, tip + barb * (1 + 0.4j), tip, tip + barb * (1 - 0.4j)]
    return polyline(corners, colour, stroke_dasharray="5 2" if cut else "")


class Sheet:
    """A map's frame: it fits places to the page, and draws the scale bar and the key."""

    def __init__(self, places: Array) -> None:
        low, high = places.min(axis=0), places.max(axis=0)
        span = np.maximum(high - low, 1.0)
        self.scale = min((WIDTH - 2 * MARGIN) / span[0], (_MAX_HEIGHT - 2 * MARGIN) / span[1])
        self.height = span[1] * self.scale + 2 * MARGIN
        east, north = ((places - (low + high) / 2) * self.scale).T
        self.spots: list[complex] = (WIDTH / 2 + east + 1j * (self.height / 2 - north)).tolist()

    def labels(self, ids: Sequence[str], chosen: Array) -> list[Markup]:
        index = (
            np.arange(len(ids)) if len(ids) <= _MAX_LABELS else np.flatnonzero(chosen)[:_MAX_LABELS]
        )
        return [label(self.spots[n] - 7j, ids[n][:20], "middle") for n in index.tolist()]

    def figure(self, caption: str, key: Sequence[tuple[str, str]], *parts: Markup) -> Markup:
        bar, corner = round_down(150 / self.scale), 10 + 1j * (self.height + 20)
        end = corner + bar * self.scale
        marks = [
            tag(
                "rect",
                x=0.5,
                y=0.5,
                width=WIDTH - 1,
                height=f"{self.height:.0f}",
                fill="none",
                stroke="#99a",
            ),
            polyline([corner - 4j, corner, end, end - 4j], "#000"),
            label(end + 6, short(bar / 1000, "km") if bar >= 1000 else short(bar, "m")),
            label(WIDTH - 12 + 20j, "↑ N", "end"),
        ]
        for place, (colour, words) in enumerate(key):
            at = corner + 4 + min(190, (WIDTH - 20) / len(key)) * place + 18j
            marks += [dot(at, colour, 4), label(at + 9 + 4j, words)]
        clipped = tag("svg", *parts, width=WIDTH, height=f"{self.height:.0f}")
        return framed(self.height + _LEGEND, caption, clipped, *marks)
