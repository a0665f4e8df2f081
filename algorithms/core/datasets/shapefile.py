"""Shapefiles (ESRI, "Shapefile Technical Description"). Records keep their size and their place."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..arrays import Array, at_every_byte
from ..messages import tr
from ..operations.batch_transformer import BatchTransformer, Points, feature
from . import dbase
from .transfer import (
    CHUNK_BYTES,
    Transfer,
    cut_short,
    damaged,
    side_car,
    side_cars,
    spelt_like,
    stated_in_prj,
)

SUFFIXES = (".shp",)
_HEADER, _MAGIC, _BOX_AT, _Z_RANGE_AT = 100, b"\0\0\x27\x0a", 36, 68
_POINTS, _MULTIPOINTS, _MULTIPATCH = (1, 11, 21), (8, 18, 28), 31
_KINDS = (0, *_POINTS, *_MULTIPOINTS, 3, 5, 13, 15, 23, 25, _MULTIPATCH)
_WITH_Z = (11, 13, 15, 18, _MULTIPATCH)
_NO_DATA = -1e38
_MOST_RECORDS = 32768
_KEPT = (".dbf", ".cpg")
_STALE = (".qix", ".sbn", ".sbx", ".qpj", ".fbn", ".fbx")


def companions(path: Path) -> list[Path]:
    return side_cars(path, ".shx", ".prj", *_KEPT, *_STALE)


def copy(source: Path, target: Path, transfer: Transfer) -> None:
    index = side_car(source, ".shx")
    if index is None:
        raise damaged(source, tr("its {ending} file is missing", ending=".shx"))
    listed = bytearray(index.read_bytes())
    entries = _entries(source, index, listed)
    table = side_car(source, ".dbf")
    if table:
        dbase.check(table, len(entries))
    else:
        transfer.warn(tr("There is no .dbf file, so there are no attributes."))
    transformer = transfer.begin(source.name, stated_in_prj(source))
    if transformer is None:
        transfer.copy_along([source, *companions(source)], source, target)
        return
    transformer.feature_count = len(entries)
    listed[_BOX_AT:_HEADER] = _copy_records(source, target, entries, transformer, transfer)
    target.with_suffix(index.suffix).write_bytes(listed)
    transfer.copy_along(side_cars(source, *_KEPT), source, target)
    spelt_like(target, ".prj").write_bytes(transfer.target_text.esri.encode())
    if (
        table
        and not side_car(source, ".cpg")
        and (found := dbase.encoding(table, transfer.progress))
    ):
        spelt_like(target, ".cpg").write_bytes(found.encode())


def _entries(source: Path, index: Path, listed: bytearray) -> Array:
    """(n, 2): each record's offset and length, in words of two bytes."""
    with source.open("rb") as file:
        header = file.read(_HEADER)
    for path, start in ((source, header), (index, listed)):
        if len(start) < _HEADER or start[:4] != _MAGIC:
            raise damaged(path, tr("it does not begin as its format does"))
        if 2 * struct.unpack_from(">I", start, 24)[0] > path.stat().st_size:
            raise cut_short(path)
    count = (2 * struct.unpack_from(">I", listed, 24)[0] - _HEADER) // 8
    return np.frombuffer(listed, ">u4", 2 * max(count, 0), _HEADER).reshape(-1, 2)


def _runs(entries: Array) -> Iterator[tuple[Array, Array, Array]]:
    """Records in the order of the file: their numbers, and where they start and end."""
    in_order = bool((entries[1:, 0] > entries[:-1, 0]).all())
    order, done = None if in_order else np.argsort(entries[:, 0]), 0
    while done < len(entries):
        numbers = np.arange(done, min(done + _MOST_RECORDS, len(entries)))
        numbers = numbers if order is None else order[numbers]
        starts, lengths = 2 * entries[numbers].astype(np.int64).T
        ends = starts + 8 + lengths
        count = max(int(np.searchsorted(starts, starts[0] + CHUNK_BYTES)), 1)
        done += count
        # Some programs give a null shape no record at all.
        held = (starts > 0)[:count]
        if held.any():
            yield numbers[:count][held], starts[:count][held], ends[:count][held]


def _copy_records(
    source: Path, target: Path, entries: Array, transformer: BatchTransformer, transfer: Transfer
) -> bytes:
    """Returns the new ranges, as the header holds them."""
    size, low, high = source.stat().st_size, np.full(3, np.nan), np.full(3, np.nan)
    with source.open("rb") as old, target.open("wb") as new:
        header = bytearray(old.read(_HEADER))
        new.write(header)
        for numbers, starts, ends in _runs(entries):
            at = old.tell()
            transfer.progress(at / size)
            if ends.max() > size:
                raise cut_short(source)
            if starts[0] < at or (starts[1:] < ends[:-1]).any():
                raise damaged(source, tr("its records overlap"))
            data = bytearray(ends[-1] - at)
            old.readinto(data)
            ranges = _Records(source, data, starts - at + 8, ends - at).move(transformer, numbers)
            low, high = np.fmin(low, ranges[0]), np.fmax(high, ranges[1])
            new.write(data)
        while rest := old.read(CHUNK_BYTES):
            new.write(rest)
        if np.isfinite(low[0]):
            struct.pack_into("<4d", header, _BOX_AT, *low[:2], *high[:2])
        if np.isfinite(low[2]):
            struct.pack_into("<2d", header, _Z_RANGE_AT, low[2], high[2])
        new.seek(0)
        new.write(header)
    return bytes(header[_BOX_AT:])


class _Records:
    """A run of records, whose contents lie between `starts` and `ends` in `data`."""

    def __init__(self, path: Path, data: bytearray, starts: Array, ends: Array) -> None:
        def require(condition: Array) -> None:
            if not condition.all():
                raise damaged(path, tr("a geometry is cut short or unreadable"))

        self._pairs, self._reals = at_every_byte(data, "<c16"), at_every_byte(data, "<f8")
        whole = at_every_byte(data, "<u4")
        require(starts + 4 <= ends)
        kinds = whole[starts]
        require(np.isin(kinds, _KINDS))
        self._held = np.flatnonzero(kinds)
        starts, ends, kinds = starts[self._held], ends[self._held], kinds[self._held]
        single, multi = np.isin(kinds, _POINTS), np.isin(kinds, _MULTIPOINTS)
        first = starts + np.where(single, 4, np.where(multi, 40, 44))
        require(first <= ends)
        counts = np.where(single, 1, whole[first - 4]).astype(np.int64)
        parted = ~(single | multi)
        part_bytes = np.where(kinds[parted] == _MULTIPATCH, 8, 4)
        first[parted] += whole[first[parted] - 8] * part_bytes.astype(np.int64)
        self._z_at = np.where(np.isin(kinds, _WITH_Z), first + 16 * counts + 16 * ~single, 0)
        require(
            (first + 16 * counts <= ends)
            & ((self._z_at + 8 * counts <= ends) | (counts == 0) | (self._z_at == 0))
        )
        some = counts > 0
        self._held, self._z_at = self._held[some], self._z_at[some]
        self._starts, self._first, self._counts = starts[some], first[some], counts[some]
        self._boxed, self._bounds = ~single[some], np.cumsum(self._counts) - self._counts

    def _offsets(self, first: Array, step: int) -> Array:
        offsets = np.arange(0, step * self._counts.sum(), step)
        offsets += np.repeat(first - step * self._bounds, self._counts)
        return offsets

    def move(self, transformer: BatchTransformer, numbers: Array) -> Array:
        """Change the records in place. Returns the least and the greatest x, y and new z."""
        ranges = np.full((2, 3), np.nan)
        if not len(self._held):
            return ranges
        at = self._offsets(self._first, 16)
        pairs, z = self._pairs[at], None
        empty = ~(pairs.real > _NO_DATA) & ~(pairs.imag > _NO_DATA)
        pairs[empty] = complex(np.nan, np.nan)
        if transformer.operation.changes_z:
            z_at, has_z = self._offsets(self._z_at, 8), np.repeat(self._z_at > 0, self._counts)
            z = np.full(len(at), np.nan)
            z[has_z] = self._reals[z_at[has_z]]
            z[z < _NO_DATA] = np.nan
        points = Points(
            pairs.real, pairs.imag, z, lambda v: np.searchsorted(self._bounds, v, "right") - 1
        )
        moved, _ = transformer.run(points, lambda owner: feature(numbers[self._held[owner]]))
        pairs.real, pairs.imag = moved.x, moved.y
        filled = ~empty if empty.any() else slice(None)
        self._pairs[at[filled]] = pairs[filled]
        for axis, values in enumerate((moved.x, moved.y)):
            ranges[:, axis] = self._store_ranges(values, self._starts + 4 + 8 * axis, 16)
        if z is not None and moved.z is not None:
            known = np.isfinite(moved.z)
            self._reals[z_at[known]] = moved.z[known]
            ranges[:, 2] = self._store_ranges(moved.z, self._z_at - 16, 8)
        return ranges

    def _store_ranges(self, values: Array, at: Array, gap: int) -> list[float]:
        overall = []
        for end, extreme in enumerate((np.fmin, np.fmax)):
            each = extreme.reduceat(values, self._bounds)
            stored = self._boxed & np.isfinite(each)
            self._reals[at[stored] + end * gap] = each[stored]
            overall.append(extreme.reduce(each))
        return overall
