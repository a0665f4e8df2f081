"""LAZ's compression, through lazrs where it is installed."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from ...errors import FileError, Roma40Error
from ..transfer import cut_short, damaged
from .header import Header, Record

USER = b"laszip encoded"
_NUMBER = 22204
_MOST_POINTS_IN_A_BYTE = 10_000


@contextmanager
def _codec(path: Path) -> Iterator[Any]:
    try:
        import lazrs
    except ImportError as error:
        raise FileError(
            "{file} is compressed, and needs the Python packages laspy and lazrs. Install them "
            "for QGIS's Python with “python -m pip install laspy lazrs” (on Windows, in the "
            "OSGeo4W Shell), or decompress it to LAS.",
            file=path.name,
        ) from error
    try:
        yield lazrs
    except (Roma40Error, KeyboardInterrupt, GeneratorExit, SystemExit, OSError):
        raise
    except BaseException as error:  # A panic in its Rust code is no Exception.
        raise damaged(path, error) from error


def _require_chunk_table(path: Path, file: BinaryIO, header: Header) -> None:
    """lazrs would end the process over a table too long to fit in memory."""
    size = path.stat().st_size
    file.seek(header.points_at)
    (at,) = struct.unpack("<q", file.read(8))
    if at == -1:
        file.seek(-8, 2)
        (at,) = struct.unpack("<q", file.read(8))
    if not header.points_at < at <= size - 8 or header.count > _MOST_POINTS_IN_A_BYTE * size:
        raise cut_short(path)
    file.seek(at + 4)
    if struct.unpack("<I", file.read(4))[0] > size:
        raise cut_short(path)
    file.seek(header.points_at)


def decompressed(path: Path, file: BinaryIO, header: Header, most: int) -> Iterator[bytearray]:
    with _codec(path) as lazrs:
        if not header.count:
            return
        _require_chunk_table(path, file, header)
        (description,) = (record.data for record in header.records if record.user == USER)
        if lazrs.LazVlr(description).item_size() != header.point_bytes:
            raise cut_short(path)
        reader = lazrs.LasZipDecompressor(file, description)
        for done in range(0, header.count, most):
            points = bytearray(min(most, header.count - done) * header.point_bytes)
            reader.decompress_many(points)
            yield points


class Compressor:
    def __init__(self, path: Path, header: Header) -> None:
        with _codec(path) as lazrs:
            self._start = lazrs.LasZipCompressor
            self._description = lazrs.LazVlr.new_for_compression(header.kind, header.extra_bytes)
        self.record = Record.new(USER, _NUMBER, bytes(self._description.record_data()))

    @contextmanager
    def writing(self, file: BinaryIO) -> Iterator[Any]:
        """A function that takes points."""
        writer = self._start(file, self._description)
        yield writer.compress_many
        writer.done()
        file.seek(0, 2)
