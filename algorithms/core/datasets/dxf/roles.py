"""What each tag of an entity is, geometrically. A point or a vector is known by its x tag."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from .tags import Tags

# A CARRIED point is no place on the ground: it keeps its place relative to its entity.
NONE, POINT, CARRIED, VECTOR, DIRECTION, LENGTH, DEGREES, CLOCKWISE, RADIANS, ELEVATION = range(10)
KIND = 15
OCS = 16  # It is in the entity's own plane, the object coordinate system.
OPTIONAL = 32  # Programs write 0, 0 for it where it is not used.

_PLANAR, _MAYBE = POINT | OCS, POINT | OPTIONAL
_TEXT = {10: _MAYBE | OCS, 11: _MAYBE | OCS, 40: LENGTH, 50: DEGREES}
MTEXT = {10: POINT, 11: DIRECTION, **dict.fromkeys((40, 41, 42, 43, 46), LENGTH)}
_CORNERS = (10, 11, 12, 13)
_WIDTHS = {40: LENGTH, 41: LENGTH}
_ARC = {10: _PLANAR, 40: LENGTH, 50: DEGREES, 51: DEGREES}
_SPLINE = {10: POINT, 11: POINT, 12: DIRECTION, 13: DIRECTION}
_PLACED = {10: _PLANAR, 41: LENGTH, 42: LENGTH, 50: DEGREES}
_POINTING = {10: POINT, 11: DIRECTION}
_IMAGE = {10: POINT, 11: VECTOR, 12: VECTOR}
_DIMENSION = {
    **dict.fromkeys((10, 13, 14, 15, 17), _MAYBE),
    **dict.fromkeys((11, 16), _MAYBE | OCS),
    12: VECTOR | OCS,
    50: DEGREES,
    51: CLOCKWISE,
}
DIMENSIONS = (b"DIMENSION", b"ARC_DIMENSION", b"LARGE_RADIAL_DIMENSION")
TEXTS = (b"TEXT", b"ATTRIB", b"ATTDEF", b"SHAPE", b"RTEXT")
UNDERLAYS = tuple(a + b for a in (b"PDF", b"DWF", b"DGN") for b in (b"UNDERLAY", b"REFERENCE"))
STRUCTURE = (b"SECTION", b"ENDSEC", b"BLOCK", b"ENDBLK", b"EOF", b"VIEWPORT")

# An entity that is not here cannot be moved by its tags.
ROLES: dict[bytes, dict[int, int]] = {
    b"POINT": {10: POINT, 50: DEGREES},
    b"LINE": {10: POINT, 11: POINT},
    b"3DLINE": {10: POINT, 11: POINT},
    b"3DFACE": dict.fromkeys(_CORNERS, POINT),
    **dict.fromkeys((b"SOLID", b"TRACE"), dict.fromkeys(_CORNERS, _PLANAR)),
    **dict.fromkeys((b"CIRCLE", b"ARC", b"ARCALIGNEDTEXT"), _ARC),
    **dict.fromkeys(TEXTS, _TEXT),
    b"MTEXT": MTEXT,
    # The scale in Z stays, as heights do.
    b"INSERT": {**_PLACED, 44: LENGTH, 45: LENGTH},
    **dict.fromkeys(UNDERLAYS, _PLACED),
    b"LWPOLYLINE": {10: _PLANAR, 38: ELEVATION, 43: LENGTH, **_WIDTHS},
    b"POLYLINE": {30: ELEVATION, **_WIDTHS},
    b"VERTEX": {10: _PLANAR, **_WIDTHS},
    b"SEQEND": {},
    **dict.fromkeys((b"SPLINE", b"HELIX"), _SPLINE),
    b"ELLIPSE": {10: POINT, 11: VECTOR},
    **dict.fromkeys((b"RAY", b"XLINE", b"TOLERANCE", b"ACAD_TABLE"), _POINTING),
    b"LEADER": {10: POINT, 211: DIRECTION, 212: VECTOR, 213: VECTOR, **_WIDTHS},
    **dict.fromkeys(DIMENSIONS, _DIMENSION),
    b"ARC_DIMENSION": {**_DIMENSION, 40: RADIANS, 41: RADIANS},
    **dict.fromkeys((b"IMAGE", b"WIPEOUT"), _IMAGE),
    b"MLINE": {10: POINT, 11: POINT, 12: DIRECTION, 13: DIRECTION, **_WIDTHS},
    b"MESH": {10: POINT},
    b"LIGHT": {10: POINT, 11: _MAYBE},
    # These are read tag by tag.
    **{kind: {} for kind in (b"HATCH", b"MPOLYGON", b"MULTILEADER", b"MLEADER")},
}
_CODES = 500
_NUMBERS = {kind: number for number, kind in enumerate(ROLES, 1)}
_TABLE = np.zeros((len(ROLES) + 1, _CODES + 1), dtype=np.uint8)
for _kind, _roles in ROLES.items():
    _TABLE[_NUMBERS[_kind], list(_roles)] = list(_roles.values())

_EAST = (1.0, 0.0, 0.0)
_AFTER_POINT = (10, 20, 30)
# Tags whose absence means a value that is about to change: the entities, the codes that tell
# that they are there, the codes that they go after, and their own codes and values.
_IMPLIED = (
    ((*TEXTS, b"INSERT", *UNDERLAYS), (50,), (*_AFTER_POINT, 40), (50,), (0.0,)),
    ((b"INSERT", *UNDERLAYS), (42,), _AFTER_POINT, (42,), (1.0,)),
    ((b"INSERT", *UNDERLAYS), (41,), _AFTER_POINT, (41,), (1.0,)),
    ((b"MTEXT",), (11, 50), _AFTER_POINT, (11, 21, 31), _EAST),
    ((b"TOLERANCE",), (11,), _AFTER_POINT, (11, 21, 31), _EAST),
    ((b"LEADER",), (211,), _AFTER_POINT, (211, 221, 231), _EAST),
)


def table_roles(tags: Tags, active: Array) -> Array:
    """For each tag of the `active` records. What follows an embedded object's marker has none."""
    numbers = np.array([_NUMBERS.get(kind, 0) for kind in tags.kinds.tolist()]) * active
    roles = _TABLE[numbers[tags.record], tags.codes.clip(0, _CODES)]
    roles[embedded(tags)] = NONE
    return roles


def embedded(tags: Tags) -> Array:
    marker = tags.first(101)[tags.record]
    return (marker >= 0) & (marker <= np.arange(len(tags.codes)))


def spell_out(tags: Tags, active: Array) -> None:
    """Add the tags whose default would be wrong after a turn or a change of scale."""
    everything, own = np.arange(len(tags.starts)), ~embedded(tags)
    additions: list[tuple[Array, Array, Array]] = []

    def add(records: Array, unless: tuple, after: tuple, codes: tuple, values: tuple) -> None:
        records = records & active
        if not records.any():
            return
        records[tags.record[np.isin(tags.codes, unless) & own]] = False
        at, last = np.flatnonzero(np.isin(tags.codes, after) & own), np.full(len(everything), -1)
        last[tags.record[at]] = at
        places = last[records & (last >= 0)] + 1
        additions.append(
            (places.repeat(len(codes)), np.tile(codes, len(places)), np.tile(values, len(places)))
        )

    for kinds, *rule in _IMPLIED:
        add(tags.of_kind(*kinds), *rule)
    dimensions = tags.of_kind(b"DIMENSION")
    if dimensions.any():
        kind = np.full(len(everything), -1)
        kind[dimensions] = tags.integer_of_each(70, everything[dimensions]) & 7
        add(kind == 0, (50,), (14, 24, 34), (50,), (0.0,))
        add(kind == 6, (51,), (11, 21, 31), (51,), (0.0,))
    add(tags.of_kind(b"LWPOLYLINE") & (tags.first(210) >= 0), (38,), (90, 70), (38,), (0.0,))
    if additions:
        tags.insert(*map(np.concatenate, zip(*additions)))
