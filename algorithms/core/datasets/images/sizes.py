"""The width and height of the usual kinds of scanned image."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import BinaryIO

from ..transfer import cut_short

_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_TAIL_BYTES = 1 << 20  # Cameras and scanners append their own data after an image's end.


def image_size(path: Path) -> tuple[int, int] | None:
    """None for another kind."""
    with path.open("rb") as file:
        start = file.read(26)
        file.seek(max(path.stat().st_size - _TAIL_BYTES, 0))
        tail = file.read()
        if start.startswith(b"\x89PNG"):
            size, whole = struct.unpack_from(">II", start, 16), b"IEND" in tail
        elif start.startswith(b"\xff\xd8"):
            size, whole = _jpeg_size(file), tail.rfind(b"\xff\xd9") > tail.rfind(b"\xff\xda")
        elif start.startswith(b"GIF8"):
            size, whole = struct.unpack_from("<HH", start, 6), tail.rstrip(b"\0").endswith(b";")
        elif start.startswith(b"BM"):
            size = struct.unpack_from("<ii", start, 18)
            whole = struct.unpack_from("<I", start, 2)[0] <= path.stat().st_size
        else:
            return None
    if not (whole and all(size)):
        raise cut_short(path)
    return size[0], abs(size[1])


def _jpeg_size(file: BinaryIO) -> tuple[int, int]:
    file.seek(2)
    while True:
        _, marker, length = struct.unpack(">BBH", file.read(4))
        if marker in _FRAMES:
            return struct.unpack(">xHH", file.read(5))[::-1]
        file.seek(-3 if marker == 0xFF else max(length - 2, 0), 1)
