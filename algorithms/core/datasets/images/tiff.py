"""A TIFF's tags: reading them, and giving its first image others without moving a pixel."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...arrays import Array
from ...messages import tr
from ..transfer import cut_short, damaged, needs_qgis

SHORT, DOUBLE = 3, 12
WIDTH, HEIGHT = 256, 257
_TYPES = {1: "u1", SHORT: "u2", 4: "u4", 11: "f4", DOUBLE: "f8", 16: "u8"}
_BLOCKS = ((273, 279), (324, 325))  # the offsets and the sizes of strips, and of tiles
_MOST_IMAGES = 1000
_CLOUD_OPTIMISED = b"KNOWN_INCOMPATIBLE_EDITION=NO\n "


class Tiff:
    def __init__(self, path: Path, file: BinaryIO) -> None:
        self._path, self._file, self._size = path, file, path.stat().st_size
        start = self._read(0, 8)
        if start[:4] not in (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"):
            raise damaged(path, tr("it does not begin as its format does"))
        self.order, big = "<" if start[0] == ord("I") else ">", b"+" in start[:4]
        self._count, self._offset = (struct.Struct(self.order + c) for c in ("QQ" if big else "HI"))
        self._entry = struct.Struct(self.order + ("HHQ8s" if big else "HHI4s"))
        self._pointer_at = self._offset.size
        self._entries, self._next = self._directory(self._number(self._offset, self._pointer_at))
        for offsets, sizes in _BLOCKS:
            if offsets in self and (self[offsets].astype(float) + self[sizes] > self._size).any():
                raise cut_short(path)

    def _read(self, at: int, size: int) -> bytes:
        if at + size > self._size:
            raise cut_short(self._path)
        self._file.seek(at)
        return self._file.read(size)

    def _number(self, form: struct.Struct, at: int) -> int:
        return form.unpack(self._read(at, form.size))[0]

    def _directory(self, at: int) -> tuple[dict[int, tuple[int, int, bytes]], int]:
        size = self._number(self._count, at) * self._entry.size
        rows = self._entry.iter_unpack(self._read(at + self._count.size, size))
        entries = {tag: (kind, count, value) for tag, kind, count, value in rows}
        return entries, self._number(self._offset, at + self._count.size + size)

    def __contains__(self, tag: int) -> bool:
        return tag in self._entries

    def __getitem__(self, tag: int) -> Array:
        kind, count, value = self._entries[tag]
        dtype = np.dtype(self.order + _TYPES[kind])
        if count * dtype.itemsize > len(value):
            value = self._read(self._offset.unpack(value)[0], count * dtype.itemsize)
        return np.frombuffer(value, dtype, count)

    def text(self, tag: int) -> str:
        _, count, value = self._entries.get(tag, (0, 0, b""))
        data = self._read(self._offset.unpack(value)[0], count) if count > len(value) else value
        return data.partition(b"\0")[0].decode("utf-8", "replace")

    def turn_page(self) -> bool:
        """Go on to the next image; False if there is none."""
        if self._next:
            self._entries, self._next = self._directory(self._next)
            return True
        return False

    def blocks(self) -> Iterator[bytes]:
        """The strips or tiles, as they are stored."""
        offsets, sizes = next(tags for tags in _BLOCKS if tags[0] in self)
        return map(self._read, self[offsets].tolist(), self[sizes].tolist())

    def later_pages_have(self, *tags: int) -> bool:
        """Overviews and masks do not count as pages."""
        at = self._next
        for _ in range(_MOST_IMAGES):
            if not at:
                break
            entries, at = self._directory(at)
            if not any(entries.get(254, (0, 0, b""))[2]) and any(tag in entries for tag in tags):
                return True
        return False

    def retag(
        self,
        copy: BinaryIO,
        dropped: Sequence[int],
        added: Mapping[int, tuple[int, Sequence[float]]],
    ) -> None:
        """Append a new directory to a copy of the file. Added values must pass 8 bytes."""
        entries = {tag: entry for tag, entry in self._entries.items() if tag not in dropped}
        if self._offset.size == 4 and self._size > 2**32 - 2**16:
            raise needs_qgis(self._path, tr("has to be written again"))
        copy.seek(0, 2)
        copy.write(bytes(-self._size % 8))
        for tag, (kind, values) in added.items():
            entries[tag] = kind, len(values), self._offset.pack(copy.tell())
            copy.write(np.array(values, self.order + _TYPES[kind]).tobytes())
        at = copy.tell()
        copy.write(self._count.pack(len(entries)))
        copy.writelines(self._entry.pack(tag, *entries[tag]) for tag in sorted(entries))
        copy.write(self._offset.pack(self._next))
        copy.seek(self._pointer_at)
        copy.write(self._offset.pack(at))
        if (mark := self._read(0, min(self._size, 512)).find(_CLOUD_OPTIMISED)) >= 0:
            copy.seek(mark)
            copy.write(_CLOUD_OPTIMISED.replace(b"NO\n ", b"YES\n"))
