"""The entities in which a tag's meaning depends on the tags before it."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ...arrays import Array
from .roles import (
    CARRIED,
    CLOCKWISE,
    DEGREES,
    DIRECTION,
    ELEVATION,
    LENGTH,
    MTEXT,
    NONE,
    OCS,
    OPTIONAL,
    POINT,
    RADIANS,
    VECTOR,
    table_roles,
)
from .tags import Tags

_PLANAR, _MAYBE = POINT | OCS, POINT | OPTIONAL
_LINE, _ARC, _ELLIPSE, _SPLINE = range(1, 5)
_EDGES = {
    _LINE: {10: _PLANAR, 11: _PLANAR},
    _ARC: {10: _PLANAR, 40: LENGTH, 50: DEGREES, 51: DEGREES},
    _ELLIPSE: {10: _PLANAR, 11: VECTOR | OCS},
    _SPLINE: {10: _PLANAR, 11: _PLANAR, 12: VECTOR | OCS, 13: VECTOR | OCS},
}
_PATTERN = {
    **dict.fromkeys((41, 49), LENGTH),
    **dict.fromkeys((52, 53), DEGREES),
    **dict.fromkeys((10, 43), CARRIED | OCS),
    45: VECTOR | OCS,
    460: RADIANS,
}
# By the code that opens each part of a multileader.
_LEADER_PARTS = {
    300: {
        **dict.fromkeys((10, 12, 15, 110), _MAYBE),
        **dict.fromkeys((11, 13, 14, 111, 112), DIRECTION),
        **dict.fromkeys((42, 46), RADIANS),
        **dict.fromkeys((41, 43, 44, 140, 145), LENGTH),
    },
    302: {10: _MAYBE, 11: DIRECTION, 12: _MAYBE, 13: _MAYBE, 40: LENGTH},
    304: {10: POINT, 11: _MAYBE, 12: _MAYBE},
    301: {43: RADIANS},
}
_IN_SPACE, _MESH_VERTEX, _FACE, _TANGENT = 8 | 16 | 64, 64, 128, 2


class Roles:
    """`of_tag` has each tag's role, and `y_of` the y tags that do not follow the usual rule."""

    def __init__(self, tags: Tags, active: Array) -> None:
        self._tags, self.of_tag = tags, table_roles(tags, active)
        self.y_of: dict[int, int] = {}
        # A polyline's vertices belong to it.
        follows = tags.of_kind(b"VERTEX")
        self.entity = np.maximum.accumulate(np.where(follows, 0, np.arange(len(follows))))
        self._polylines(np.flatnonzero(follows & active))
        with_embedded = tags.first(101) >= 0
        readers: list[tuple[Array, Callable[[int], None]]] = [
            (tags.of_kind(b"HATCH", b"MPOLYGON"), self._hatch),
            (tags.of_kind(b"MULTILEADER", b"MLEADER"), self._multileader),
            (tags.of_kind(b"HELIX"), self._helix),
            (tags.of_kind(b"MTEXT") & (with_embedded | (tags.first(50) >= 0)), self._mtext),
            (tags.of_kind(b"ATTRIB", b"ATTDEF") & with_embedded, self._attribute),
        ]
        for chosen, read in readers:
            for record in np.flatnonzero(chosen & active).tolist():
                read(record)

    def _each(self, record: int) -> Iterator[tuple[int, int]]:
        start, end = self._tags.starts[record], self._tags.ends[record]
        return enumerate(self._tags.codes[start:end].tolist(), start)

    def _integer(self, at: int) -> int:
        return self._tags.dialect.integer(self._tags.values[at])

    def _polylines(self, vertices: Array) -> None:
        tags, roles = self._tags, self.of_tag
        if not len(vertices):
            return
        polylines, which = np.unique(self.entity[vertices], return_inverse=True)
        spatial = tags.integer_of_each(70, polylines) & _IN_SPACE > 0
        flags, points = tags.integer_of_each(70, vertices), tags.first(10)[vertices]
        for at, role in (
            (tags.first(30)[polylines[spatial]], NONE),
            (points[spatial[which]], POINT),
            (points[flags & (_FACE | _MESH_VERTEX) == _FACE], NONE),
            (tags.first(50)[vertices[flags & _TANGENT > 0]], DEGREES),
        ):
            roles[at[at >= 0]] = role

    def _hatch(self, record: int) -> None:
        roles, meanings, in_edges, in_pattern = self.of_tag, {30: ELEVATION}, False, False
        angles: list[int] = []
        for at, code in self._each(record):
            if code == 92 and not in_pattern:
                in_edges, meanings = not self._integer(at) & 2, {10: _PLANAR}
            elif code == 72 and in_edges:
                meanings, angles = _EDGES[self._integer(at)], []
            elif code == 73 and angles and not self._integer(at):
                roles[angles] = CLOCKWISE
            elif code in (75, 76):
                meanings, in_edges, in_pattern, angles = _PATTERN, False, True, []
            elif code == 11 and in_pattern and self._tags.reals(np.array([at, at + 1])).any():
                # An MPOLYGON's vertices count from this point.
                own = roles[self._tags.starts[record] : at]
                own[own == _PLANAR], roles[at] = VECTOR | OCS, _PLANAR
            elif code in meanings:
                roles[at] = meanings[code]
                if code in (50, 51):
                    angles.append(at)
                elif code in (43, 45):
                    self.y_of[at] = at + 1

    def _multileader(self, record: int) -> None:
        part, matrix = 0, []
        for at, code in self._each(record):
            word = self._tags.dialect.word(self._tags.values[at]) if 300 <= code <= 305 else b""
            if word in (b"CONTEXT_DATA{", b"LEADER{", b"LEADER_LINE{"):
                part = code
            elif word == b"}" and code % 2:
                part = {301: 301, 303: 300, 305: 302}[code]
            elif code == 47 and part == 300:
                matrix.append(at)
            else:
                self.of_tag[at] = _LEADER_PARTS.get(part, {}).get(code, NONE)
        if len(matrix) == 16:
            self.of_tag[matrix[:4]] = [DIRECTION, DIRECTION, DIRECTION, _MAYBE]
            self.y_of.update(zip(matrix[:4], matrix[4:8]))

    def _helix(self, record: int) -> None:
        for at, code in reversed(list(self._each(record))):
            if code == 100:
                break
            if code == 40:
                self.of_tag[at] = LENGTH

    def _mtext(self, record: int) -> None:
        """Code 50 also gives columns' heights. In the embedded copy, 10 and 11 change places."""
        meanings = {50: DEGREES}
        for at, code in self._each(record):
            if code in (75, 101):
                meanings = {10: DIRECTION, 11: _MAYBE} if code == 101 else {}
            elif code in meanings:
                self.of_tag[at] = meanings[code]

    def _attribute(self, record: int) -> None:
        """One of several lines embeds an MTEXT."""
        meanings: dict[int, int] = {}
        for at, code in self._each(record):
            if code == 101:
                meanings = {**MTEXT, 10: _MAYBE, 50: DEGREES}
            elif code in meanings:
                self.of_tag[at] = meanings[code]
