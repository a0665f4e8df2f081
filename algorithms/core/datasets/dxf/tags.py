"""A drawing as runs of whole entities, each run a few arrays."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...messages import tr
from ...progress import Progress
from ..transfer import CHUNK_BYTES, cut_short, damaged
from .dialects import Dialect, dialect_of

_FOLLOWERS = (b"VERTEX", b"SEQEND", b"ATTRIB")


def objects(items: Sequence[bytes]) -> Array:
    array = np.empty(len(items), dtype=object)
    array[:] = items
    return array


class Tags:
    """A record is a tag of code 0 with those that follow it."""

    def __init__(
        self, dialect: Dialect, section: bytes, codes: Array, heads: Array, values: Array
    ) -> None:
        self.dialect, self.section = dialect, section
        self.codes, self.heads, self.values = codes, heads, values
        self._index()

    def _index(self) -> None:
        begins = self.codes == 0
        begins[:1] = True
        self.starts, self.record = np.flatnonzero(begins), np.cumsum(begins) - 1
        self.ends = np.append(self.starts[1:], len(self.codes))
        spellings = self.values[self.starts].tolist()
        words = {spelling: self.dialect.word(spelling) for spelling in set(spellings)}
        self.kinds = objects(list(map(words.__getitem__, spellings)))

    def of_kind(self, *kinds: bytes) -> Array:
        """Whether each record is."""
        return np.fromiter(map(set(kinds).__contains__, self.kinds.tolist()), bool, len(self.kinds))

    def reals(self, at: Array) -> Array:
        return self.dialect.reals(self.values[at].tolist())

    def put(self, at: Array, numbers: Array) -> None:
        self.values[at] = objects(self.dialect.spelt(numbers))

    def first(self, code: int) -> Array:
        """For each record, where it first has this code; -1 if nowhere."""
        at, found = np.flatnonzero(self.codes == code)[::-1], np.full(len(self.starts), -1)
        found[self.record[at]] = at
        return found

    def real_of_each(self, code: int, default: float, records: Array) -> Array:
        at, numbers = self.first(code)[records], np.full(len(records), default)
        numbers[at >= 0] = self.reals(at[at >= 0])
        return numbers

    def integer_of_each(self, code: int, records: Array) -> Array:
        at, numbers = self.first(code)[records], np.zeros(len(records), dtype=np.int64)
        numbers[at >= 0] = list(map(self.dialect.integer, self.values[at[at >= 0]].tolist()))
        return numbers

    def word_of_each(self, code: int, records: Array) -> list[bytes]:
        at = self.first(code)[records].tolist()
        return [self.dialect.word(self.values[n]) if n >= 0 else b"" for n in at]

    def name(self, record: int) -> str:
        """As a CAD user would find it: its type and its handle."""
        (handle,) = self.word_of_each(5, np.array([record]))
        return b" ".join([self.kinds[record], handle]).strip().decode("ascii", "replace")

    def insert(self, before: Array, codes: Array, numbers: Array) -> None:
        heads = {code: self.dialect.head(code) for code in set(codes.tolist())}
        self.codes = np.insert(self.codes, before, codes)
        self.heads = np.insert(self.heads, before, objects([heads[c] for c in codes.tolist()]))
        self.values = np.insert(self.values, before, objects(self.dialect.spelt(numbers)))
        self._index()

    def drop(self, chosen: Array) -> None:
        self.codes, self.heads, self.values = (
            a[~chosen] for a in (self.codes, self.heads, self.values)
        )
        self._index()

    def to_bytes(self) -> bytes:
        parts = np.empty(2 * len(self.codes), dtype=object)
        parts[::2], parts[1::2] = self.heads, self.values
        return self.dialect.join(parts.tolist())


class Drawing:
    def __init__(self, path: Path) -> None:
        self.path, self.trailer = path, b""
        with path.open("rb") as file:
            self.dialect = dialect_of(file.read(1024))

    def runs(self, progress: Progress) -> Iterator[Tags]:
        """Each lies within one section."""
        size, section, ended = self.path.stat().st_size, b"", False
        codes: list[int] = []
        heads: list[bytes] = []
        values: list[bytes] = []
        with self.path.open("rb") as file:
            file.seek(len(self.dialect.preamble))
            rest, last = b"", False
            while not last:
                progress(file.tell() / max(size, 1))
                data = rest + file.read(CHUNK_BYTES // 2)
                last = file.tell() >= size
                try:
                    more_codes, more_heads, more_values, rest = self.dialect.split(data, last)
                except ValueError as error:
                    reason = tr("“{text}” stands where a group code should", text=error)
                    raise damaged(self.path, reason) from error
                codes, heads, values = codes + more_codes, heads + more_heads, values + more_values
                whole = len(codes) if last else self._last_entity(codes, values)
                if not whole:
                    continue
                tags = Tags(
                    self.dialect,
                    section,
                    np.array(codes[:whole]),
                    objects(heads[:whole]),
                    objects(values[:whole]),
                )
                del codes[:whole], heads[:whole], values[:whole]
                ended = ended or bool(tags.of_kind(b"EOF").any())
                for run in _by_section(tags):
                    section = run.section
                    yield run
        if not ended:
            raise cut_short(self.path)
        self.trailer = rest

    def _last_entity(self, codes: list[int], values: list[bytes]) -> int:
        starts = (at for at in range(len(codes) - 1, 0, -1) if not codes[at])
        return next((at for at in starts if self.dialect.word(values[at]) not in _FOLLOWERS), 0)


def _by_section(tags: Tags) -> Iterator[Tags]:
    records = np.flatnonzero(tags.of_kind(b"SECTION"))
    if not len(records):
        yield tags
        return
    cuts = [0, *tags.starts[records].tolist(), len(tags.codes)]
    for name, start, end in zip([tags.section, *tags.word_of_each(2, records)], cuts, cuts[1:]):
        if end > start:
            yield Tags(
                tags.dialect,
                name,
                tags.codes[start:end],
                tags.heads[start:end],
                tags.values[start:end],
            )
