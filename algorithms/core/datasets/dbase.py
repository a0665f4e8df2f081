"""A shapefile's table, which is copied as it is: whether it is whole, and its encoding."""

from __future__ import annotations

import re
import struct
from pathlib import Path

from ..messages import tr
from ..progress import Progress
from .transfer import CHUNK_BYTES, cut_short, damaged

_FIELD_BYTES, _NAME_BYTES, _LANGUAGE_AT = 32, 11, 29
_SEQUENCE = re.compile(rb"([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2})|[\x80-\xff]")


def _header(path: Path) -> bytes:
    with path.open("rb") as file:
        start = file.read(_FIELD_BYTES)
        if len(start) < _FIELD_BYTES:
            raise cut_short(path)
        return start + file.read(max(struct.unpack_from("<H", start, 8)[0] - _FIELD_BYTES, 0))


def check(path: Path, shapes: int) -> None:
    rows, header_bytes, row_bytes = struct.unpack_from("<IHH", _header(path), 4)
    if header_bytes + rows * row_bytes > path.stat().st_size:
        raise cut_short(path)
    if rows != shapes:
        raise damaged(path, tr("it has {rows} rows for {shapes} shapes", rows=rows, shapes=shapes))


def encoding(path: Path, progress: Progress) -> str:
    """As a .cpg file names it; empty if the table states its own."""
    if _header(path)[_LANGUAGE_AT]:
        return ""
    # Counted, since a field's width may cut a character of UTF-8 in two.
    whole, stray = count_characters(path, progress)
    return "1252" if stray > whole else "UTF-8"


def count_characters(path: Path, progress: Progress) -> tuple[int, int]:
    """Beyond ASCII: the characters that are UTF-8, and the bytes that are not."""
    header = _header(path)
    fields = range(_FIELD_BYTES, len(header) - _FIELD_BYTES + 1, _FIELD_BYTES)
    chunk = b" ".join(header[at : at + _NAME_BYTES].partition(b"\0")[0] for at in fields)
    whole = stray = 0
    with path.open("rb") as file:
        file.seek(len(header))
        while chunk := chunk + file.read(CHUNK_BYTES):
            progress(0)
            if not chunk.isascii():
                found = _SEQUENCE.findall(chunk)
                stray += found.count(b"")
                whole += len(found) - found.count(b"")
            chunk = b""
    return whole, stray
