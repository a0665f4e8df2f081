"""A sheet's elements through an operation, with their texts and symbols turned to suit."""

from __future__ import annotations

from itertools import accumulate

import numpy as np

from ..messages import tr
from ..operations.batch_transformer import BatchTransformer, Points
from ..operations.local_shape import moved_in_plan
from .cxf import Element, Sheet


def placed(sheet: Sheet, transformer: BatchTransformer) -> tuple[list[Element], list[str]]:
    """Moves the elements. Returns those that could be moved, and a reason for each other."""
    elements = sheet.elements
    if not elements:
        return [], []
    parts = [part for element in elements for part in element.parts]
    owners = np.repeat(np.arange(len(elements)), [sum(map(len, e.parts)) for e in elements])
    x, y = np.concatenate(parts).T

    def where(index: int) -> str:
        return tr("{file}, line {line}", file=sheet.name, line=elements[index].line)

    outcome, reasons = transformer.run(Points(x, y, None, owners.__getitem__), where)
    vertices, ends = np.column_stack([outcome.x, outcome.y]), [0, *accumulate(map(len, parts))]
    moved = (vertices[first:last] for first, last in zip(ends, ends[1:]))
    labels = np.array([(e.parts[0] if e.label is None else e.label)[0] for e in elements]) @ [1, 1j]
    ahead = labels + np.exp(1j * np.array([element.angle for element in elements]))
    start, end = (moved_in_plan(transformer.operation, places) for places in (labels, ahead))
    step = end - start
    if transformer.operation.target.geographic:
        step = step.real * np.cos(np.radians(start.imag)) + 1j * step.imag
    places = np.column_stack([start.real, start.imag])[:, None]
    for element, place, angle in zip(elements, places, np.angle(step).tolist()):
        element.parts = [next(moved) for _ in element.parts]
        element.label, element.angle = None if element.label is None else place, angle
    kept = [element for index, element in enumerate(elements) if index not in reasons]
    return kept, [f"{where(index)}: {reason}" for index, reason in reasons.items()]
