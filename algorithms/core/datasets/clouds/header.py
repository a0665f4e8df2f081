"""What surrounds the points of a LAS file (ASPRS, "LAS Specification 1.4")."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...messages import tr
from ..transfer import cut_short, damaged

_SHORTEST, _WITH_EXTENDED = 227, 375
_RECORD, _EXTENDED_RECORD = struct.Struct("<2s16sHH32s"), struct.Struct("<2s16sHQ32s")
_POINT_BYTES = (20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67)
_ENCODING, _SIZES, _SCALES, _BOUNDS, _WAVES, _EXTENDED = 6, 94, 131, 179, 227, 235
_WKT_FLAG = 16


@dataclass(frozen=True)
class Record:
    """A variable-length record. A long one's data stays in the file, from `start`."""

    user: bytes
    number: int
    head: bytes
    start: int
    size: int
    data: bytes = b""

    @classmethod
    def new(cls, user: bytes, number: int, data: bytes) -> Record:
        return cls(
            user, number, _RECORD.pack(b"", user, number, len(data), b""), 0, len(data), data
        )


class Header:
    def __init__(self, path: Path, file: BinaryIO) -> None:
        self._path, size = path, path.stat().st_size
        start = file.read(_SHORTEST)
        if len(start) < _SHORTEST or start[:4] != b"LASF" or start[24] != 1:
            raise damaged(path, tr("it does not begin as its format does"))
        length, self.points_at, count, kind, self.point_bytes, self.count = struct.unpack_from(
            "<HIIBHI", start, _SIZES
        )
        self.kind, self.compressed = kind & 63, bool(kind & 128)
        self.bytes = bytearray(start + file.read(max(length - _SHORTEST, 0)))
        if not _SHORTEST <= length <= self.points_at <= size:
            raise cut_short(path)
        self.scales, self.offsets = np.reshape(struct.unpack_from("<6d", start, _SCALES), (2, 3))
        self.highs, self.lows = np.reshape(struct.unpack_from("<6d", start, _BOUNDS), (3, 2)).T
        known = self.kind < len(_POINT_BYTES) and self.point_bytes >= _POINT_BYTES[self.kind]
        if not (known and self.scales.all() and np.isfinite(self.scales + self.offsets).all()):
            raise damaged(path, tr("its header makes no sense"))
        self.records = self._records(file, count, _RECORD, self.points_at)
        self.padding = file.read(self.points_at - file.tell())
        self.extended: list[Record] = []
        self.has_extended = start[25] >= 4 and length >= _WITH_EXTENDED
        self.waves_at = 0
        if start[25] >= 3 and length >= _EXTENDED:
            (self.waves_at,) = struct.unpack_from("<Q", self.bytes, _WAVES)
        self.extended_at = size
        if self.has_extended:
            at, count, points = struct.unpack_from("<QIQ", self.bytes, _EXTENDED)
            self.count = points or self.count
            if count:
                if not self.points_at <= at <= size:
                    raise cut_short(path)
                self.extended_at = file.seek(at)
                self.extended = self._records(file, count, _EXTENDED_RECORD, size)
        if (
            not self.compressed
            and self.points_at + self.count * self.point_bytes > self.extended_at
        ):
            raise cut_short(path)

    def _records(self, file: BinaryIO, count: int, form: struct.Struct, end: int) -> list[Record]:
        records = []
        for _ in range(count):
            head = file.read(form.size)
            if len(head) < form.size or file.tell() + form.unpack(head)[3] > end:
                raise cut_short(self._path)
            _, user, number, size, _ = form.unpack(head)
            start = file.tell()
            data = file.read(size) if size < 1 << 16 else b""
            records.append(Record(user.partition(b"\0")[0], number, head, start, size, data))
            file.seek(start + size)
        return records

    @property
    def extra_bytes(self) -> int:
        return self.point_bytes - _POINT_BYTES[self.kind]

    @property
    def wants_wkt(self) -> bool:
        return self.has_extended and bool(self.kind >= 6 or self.bytes[_ENCODING] & _WKT_FLAG)

    def before_points(self, records: list[Record], wkt: bool) -> bytes:
        rest = b"".join(record.head + record.data for record in records) + self.padding
        struct.pack_into("<II", self.bytes, _SIZES + 2, len(self.bytes) + len(rest), len(records))
        if wkt and self.has_extended:
            self.bytes[_ENCODING] |= _WKT_FLAG
        return bytes(self.bytes) + rest

    def set_coordinates(self, scales: np.ndarray, offsets: np.ndarray, ranges: np.ndarray) -> None:
        """`ranges` has the least and the greatest x, y and z."""
        struct.pack_into("<12d", self.bytes, _SCALES, *scales, *offsets, *ranges[::-1].T.flat)

    def set_tail(self, waves_at: int, extended_at: int, count: int) -> None:
        if self.waves_at:
            struct.pack_into("<Q", self.bytes, _WAVES, waves_at)
        if self.has_extended:
            struct.pack_into("<QI", self.bytes, _EXTENDED, extended_at * bool(count), count)
