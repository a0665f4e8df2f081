"""A first reading of a drawing: where each block's content lies, and which are not local."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...operations.local_shape import local_similarity, moved_in_plan
from ...operations.operation import Operation
from .entities import Entities
from .roles import DIMENSIONS
from .tags import Tags

MODEL, PAPER = b"*MODEL_SPACE", b"*PAPER_SPACE"
_EXTERNAL = 4
_DEEPEST = 30
# A block stays as it is, unless moving it as a whole would put its content this far off.
_RIGID_M = 0.002


class Spaces:
    """Follows which block, or which of the two spaces, each record is in."""

    def __init__(self) -> None:
        self._block = PAPER

    def of(self, tags: Tags) -> list[bytes]:
        records = np.arange(len(tags.starts))
        if tags.section == b"ENTITIES":
            followers = tags.of_kind(b"VERTEX", b"SEQEND", b"ATTRIB")
            leaders = np.maximum.accumulate(np.where(followers, 0, records))
            return [PAPER if flag else MODEL for flag in tags.integer_of_each(67, leaders).tolist()]
        names = []
        for kind, name in zip(tags.kinds.tolist(), tags.word_of_each(2, records)):
            if kind == b"BLOCK":
                self._block = MODEL if name == b"$MODEL_SPACE" else name
            names.append(self._block)
        return names


@dataclass(frozen=True)
class Inserts:
    records: Array
    names: list[bytes]
    points: Array  # in their own planes
    scales: Array  # x + iy
    turns: Array

    @classmethod
    def of(cls, tags: Tags, chosen: Array) -> Inserts:
        records = np.flatnonzero(chosen & tags.of_kind(b"INSERT"))
        x, y, across, along, angle = (
            tags.real_of_each(code, default, records)
            for code, default in ((10, 0.0), (20, 0.0), (41, 1.0), (42, 1.0), (50, 0.0))
        )
        turns = np.exp(1j * np.radians(angle))
        return cls(records, tags.word_of_each(2, records), x + 1j * y, across + 1j * along, turns)

    def placed(self, corners: Array) -> Array:
        """(n, 4) places that count from their blocks' base points."""
        scaled = (
            corners.real * self.scales.real[:, None] + 1j * corners.imag * self.scales.imag[:, None]
        )
        return self.points[:, None] + self.turns[:, None] * scaled

    def take(self, index: int) -> Inserts:
        at = slice(index, index + 1)
        return Inserts(
            self.records[at], self.names[at], self.points[at], self.scales[at], self.turns[at]
        )


def corners_of(places: Array) -> Array:
    """Of the box round them; NaN if there are none."""
    x, y = (
        [end.reduce(values, initial=np.nan) for end in (np.fmin, np.fmax)]
        for values in (places.real, places.imag)
    )
    return np.add.outer(x, 1j * np.array(y)).ravel()


class Blocks:
    def __init__(self) -> None:
        self._spaces = Spaces()
        self._bases: dict[bytes, complex] = {}
        self._own: dict[bytes, Array] = defaultdict(lambda: np.empty(0, complex))
        self._nested: dict[bytes, list[tuple[Inserts, bool]]] = defaultdict(list)
        self._corners: dict[bytes, Array] = {}
        self._uses: Counter[bytes] = Counter()
        self._pictures: dict[bytes, set[bytes]] = defaultdict(set)  # of dimensions, by their space
        self._unmoved: dict[bytes, set[bytes]] = defaultdict(set)  # inserted just as they are
        self.external: set[bytes] = set()

    def read(self, tags: Tags) -> None:
        spaces = self._spaces.of(tags)
        everything = np.ones(len(spaces), dtype=bool)
        dimensions = np.flatnonzero(tags.of_kind(*DIMENSIONS))
        for record, name in zip(dimensions.tolist(), tags.word_of_each(2, dimensions)):
            self._pictures[spaces[record]].add(name)
        inserts = Inserts.of(tags, everything)
        self._uses.update(inserts.names)
        if tags.section == b"BLOCKS":
            self._read_contents(tags, spaces, inserts)
        for index in np.flatnonzero(self.leave_in_place(tags, inserts)).tolist():
            self._unmoved[spaces[inserts.records[index]]].add(inserts.names[index])

    def leave_in_place(self, tags: Tags, inserts: Inserts) -> Array:
        """Whether each insert shows its block at the block's own coordinates."""
        bases = np.array([self._bases.get(name, 0) for name in inserts.names])
        upright = tags.real_of_each(230, 1.0, inserts.records) == 1
        return (
            (inserts.points == bases) & (inserts.scales == 1 + 1j) & (inserts.turns == 1) & upright
        )

    def _read_contents(self, tags: Tags, spaces: list[bytes], inserts: Inserts) -> None:
        heads = np.flatnonzero(tags.of_kind(b"BLOCK"))
        bases = tags.real_of_each(10, 0.0, heads) + 1j * tags.real_of_each(20, 0.0, heads)
        for record, base, flags in zip(heads, bases, tags.integer_of_each(70, heads)):
            self._bases[spaces[record]] = base
            if flags & _EXTERNAL:
                self.external.add(spaces[record])
        records, places = Entities(tags, ~tags.of_kind(b"INSERT", b"ATTDEF")).places()
        cuts = np.searchsorted(records, heads)
        for record, some in zip([0, *heads], np.split(places, cuts)):
            self._own[spaces[record]] = corners_of(np.append(self._own[spaces[record]], some))
        mirrored = tags.real_of_each(230, 1.0, inserts.records) < 0
        for index, record in enumerate(inserts.records.tolist()):
            self._nested[spaces[record]].append((inserts.take(index), mirrored[index]))

    def corners(self, name: bytes, depth: int = 0) -> Array:
        """Round a block's content, from its base point; NaN if it has none."""
        if name not in self._corners:
            self._corners[name] = corners_of(np.empty(0))  # It may contain itself.
            places = [self._own[name]]
            for insert, mirrored in self._nested[name] if depth < _DEEPEST else ():
                inner = insert.placed(self.corners(insert.names[0], depth + 1)[None])[0]
                places.append(-inner.conj() if mirrored else inner)
            self._corners[name] = corners_of(np.concatenate(places)) - self._bases.get(name, 0)
        return self._corners[name]

    def in_world(self, operation: Operation) -> set[bytes]:
        """Model space, its dimensions' pictures, and whole maps that were put in a block."""
        found, waiting = set(), [MODEL]
        while waiting:
            space = waiting.pop()
            if space not in found:
                found.add(space)
                waiting += self._pictures[space]
                once = (name for name in self._unmoved[space] if self._uses[name] == 1)
                waiting += (name for name in once if self._bends(name, operation))
        return found

    def _bends(self, name: bytes, operation: Operation) -> bool:
        corners = self.corners(name) + self._bases.get(name, 0)
        middle = corners.mean(keepdims=True)
        there, factor = local_similarity(operation, middle)
        errors = moved_in_plan(operation, corners) - there - factor * (corners - middle)
        return bool(np.abs(errors).max() > _RIGID_M)
