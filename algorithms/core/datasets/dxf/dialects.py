"""The two ways in which DXF spells its tags, each a group code and a value."""

from __future__ import annotations

import struct
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import List, Tuple

import numpy as np

from ...arrays import Array

SENTINEL = b"AutoCAD Binary DXF\r\n\x1a\0"
Split = Tuple[List[int], List[bytes], List[bytes], bytes]  # codes, their bytes, values, the rest


class Dialect(ABC):
    preamble = b""

    @abstractmethod
    def split(self, data: bytes, last: bool) -> Split:
        """The whole tags in `data`, up to the end of the drawing."""

    @abstractmethod
    def join(self, parts: list[bytes]) -> bytes:
        """From codes' bytes and values in turn."""

    @abstractmethod
    def head(self, code: int) -> bytes: ...

    @abstractmethod
    def reals(self, values: Sequence[bytes]) -> Array: ...

    @abstractmethod
    def spelt(self, numbers: Array) -> list[bytes]: ...

    @abstractmethod
    def integer(self, value: bytes) -> int: ...

    @staticmethod
    def word(value: bytes) -> bytes:
        return value.strip(b" \t\r\0").upper()


class _Codes(dict):
    def __missing__(self, line: bytes) -> int:
        digits = line.lstrip(b"\xef\xbb\xbf").strip()
        code = int(digits) if digits.isdigit() and len(digits) < 5 else -1
        if code >= 0:
            self[line] = code
        return code


class Text(Dialect):
    def __init__(self, start: bytes) -> None:
        self._return = b"\r" * start.partition(b"\n")[0].endswith(b"\r")
        self._codes = _Codes()

    def split(self, data: bytes, last: bool) -> Split:
        lines = data.split(b"\n")
        if last and len(lines) % 2 == 0:
            lines.append(b"")  # The last line has no line end.
        count = (len(lines) - 1) // 2
        codes = list(map(self._codes.__getitem__, lines[: 2 * count : 2]))
        if -1 in codes:
            count = codes.index(-1)
            if not (count and self.word(lines[2 * count - 1]) == b"EOF"):
                raise ValueError(lines[2 * count][:20].decode("ascii", "replace"))
        rest = b"\n".join(lines[2 * count :])
        return codes[:count], lines[: 2 * count : 2], lines[1 : 2 * count : 2], rest

    def join(self, parts: list[bytes]) -> bytes:
        return b"\n".join([*parts, b""])

    def head(self, code: int) -> bytes:
        return b"%3d%s" % (code, self._return)

    def reals(self, values: Sequence[bytes]) -> Array:
        return np.fromiter(map(float, values), float, len(values))

    def spelt(self, numbers: Array) -> list[bytes]:
        end = self._return.decode()
        text = f"{end}\n".join(map(repr, numbers.tolist())) + end
        return text.encode().split(b"\n")[: len(numbers)]

    def integer(self, value: bytes) -> int:
        return int(float(value))


def _value_sizes() -> list[int]:
    """By group code: the bytes in its value; 0 for text, and -1 for data that states its size."""
    ranges = {
        8: [(10, 60), (110, 150), (160, 170), (210, 240), (460, 470), (1010, 1060)],
        4: [(90, 100), (420, 430), (440, 460), (1071, 1072)],
        2: [(60, 80), (170, 180), (270, 290), (370, 390), (400, 410), (1060, 1071)],
        1: [(290, 300)],
        -1: [(310, 320), (1004, 1005)],
    }
    sizes = [0] * 1072
    for size, spans in ranges.items():
        for start, end in spans:
            sizes[start:end] = [size] * (end - start)
    return sizes


class Binary(Dialect):
    preamble = SENTINEL
    _SIZES = _value_sizes()

    def __init__(self, start: bytes) -> None:
        # Up to R12 a code takes one byte, and 255 announces one of two.
        self._wide = start[len(SENTINEL) + 1 : len(SENTINEL) + 2] == b"\0"

    def split(self, data: bytes, last: bool) -> Split:
        codes, heads, values = [], [], []
        at, sizes = 0, self._SIZES
        while at + 3 < len(data):
            code, start = data[at], at + 1
            if self._wide or code == 255:
                start += 2 - self._wide
                code = data[start - 2] | data[start - 1] << 8
            size = sizes[code]
            end = (
                start + size
                if size > 0
                else start + 1 + data[start]
                if size
                else data.find(0, start) + 1
            )
            if not start < end <= len(data):
                break
            codes.append(code)
            heads.append(data[at:start])
            values.append(data[start:end])
            at = end
            if not code and values[-1] == b"EOF\0":
                break
        return codes, heads, values, data[at:]

    def join(self, parts: list[bytes]) -> bytes:
        return b"".join(parts)

    def head(self, code: int) -> bytes:
        return struct.pack("<H" if self._wide else "B", code)

    def reals(self, values: Sequence[bytes]) -> Array:
        return np.frombuffer(b"".join(values), "<f8").copy()

    def spelt(self, numbers: Array) -> list[bytes]:
        return numbers.astype("<f8").view("V8").tolist()

    def integer(self, value: bytes) -> int:
        return int.from_bytes(value, "little", signed=True)


def dialect_of(start: bytes) -> Dialect:
    return Binary(start) if start.startswith(SENTINEL) else Text(start)
