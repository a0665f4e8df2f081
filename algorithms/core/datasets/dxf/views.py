"""What says where a drawing lies: the extents in its header, and its saved views."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...operations.local_shape import local_similarity
from ...operations.operation import Operation
from .tags import Tags

# By the kind of record: the codes of its centre, its target, its twist and its direction's x.
_VIEWS = {b"VPORT": (12, 17, 51, 16), b"VIEW": (10, 12, 50, 11), b"VIEWPORT": (12, 17, 51, 16)}


def _lands(operation: Operation, places: Array) -> Array:
    return operation.in_plan().run(places.real, places.imag).faults == 0


def set_extents(tags: Tags, operation: Operation, corners: Array) -> None:
    """`corners` are round the new points. Old extents that are sound also count texts' widths."""
    variables = {tags.dialect.word(tags.values[at]): at for at in np.flatnonzero(tags.codes == 9)}
    at = np.array([variables.get(name, -1) for name in (b"$EXTMIN", b"$EXTMAX")]) + 1
    if not (at.all() and (tags.codes[at] == 10).all() and np.isfinite(corners).all()):
        return
    old = np.add.outer(tags.reals(at), 1j * tags.reals(at + 1)).ravel()
    if _lands(operation, old).all():
        corners = np.append(corners, local_similarity(operation, old)[0])
    for offset, values in enumerate((corners.real, corners.imag)):
        tags.put(at + offset, np.array([values.min(), values.max()]))


def _plan_views(tags: Tags, kind: bytes) -> tuple[Array, Array, Array, Array]:
    """Those that look straight down: their records, targets, twists, and the places they show."""
    centre, target, twist, direction = _VIEWS[kind]
    records = np.flatnonzero(
        tags.of_kind(kind) & (tags.first(centre) >= 0) & (tags.first(centre + 10) >= 0)
    )

    def pairs(code: int) -> Array:
        return tags.real_of_each(code, 0.0, records) + 1j * tags.real_of_each(
            code + 10, 0.0, records
        )

    records = records[pairs(direction) == 0]
    turns = np.exp(-1j * np.radians(tags.real_of_each(twist, 0.0, records)))
    return records, pairs(target), turns, pairs(target) + turns * pairs(centre)


def move_views(tags: Tags, operation: Operation, corners: Array) -> None:
    for kind in (b"VPORT", b"VIEW"):
        records, targets, turns, places = _plan_views(tags, kind)
        sound = _lands(operation, places)
        moved = np.where(sound, local_similarity(operation, places)[0], corners.mean())
        # A named view that is off the ground may be of paper space.
        chosen = (sound | (kind == b"VPORT")) & np.isfinite(moved)
        centres, code = ((moved - targets) / turns)[chosen], _VIEWS[kind][0]
        tags.put(tags.first(code)[records[chosen]], centres.real)
        tags.put(tags.first(code + 10)[records[chosen]], centres.imag)


def has_viewports_on_the_ground(tags: Tags, operation: Operation) -> bool:
    records, *_, places = _plan_views(tags, b"VIEWPORT")
    return bool(_lands(operation, places[tags.integer_of_each(69, records) != 1]).any())
