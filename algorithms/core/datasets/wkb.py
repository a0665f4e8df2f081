"""The vertices of many WKB geometries as arrays, and back."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..arrays import Array

ANY, POINT, LINE, POLYGON = range(4)
MULTI = 3  # what a type's number gains as a collection
COLLECTION = 7
COLLECTIONS = (4, 5, 6, 7, 11, 12)
STRAIGHT = range(POINT, COLLECTION)  # the types that cannot hold a curve
WITH_Z, WITH_M = 1000, 2000
_CURVES = (2, 8)  # line string, circular string
_POLYGONS = (3, 17)  # polygon, triangle
_OLD_Z_FLAG = 0x80000000
_unsigned = struct.Struct("<I").unpack_from
_header = struct.Struct("<BI").unpack_from


def _layouts() -> dict[tuple[int, int], tuple[int, int, bool]]:
    """By byte order and type code: the plain type, the bytes in a vertex, and whether it has Z."""
    layouts = {}
    for kind in range(1, 18):
        for thousands, size, has_z in (
            (0, 16, False),
            (1, 24, True),
            (2, 24, False),
            (3, 32, True),
        ):
            layouts[1, 1000 * thousands + kind] = (kind, size, has_z)
        layouts[1, _OLD_Z_FLAG | kind] = (kind, 24, True)
    return layouts


_LAYOUTS = _layouts()


def type_of(shape: bytes) -> int:
    """The ISO number: 1 to 17, plus 1000 with Z and 2000 with M."""
    return _unsigned(shape, 1)[0]


def types_in(shapes: Sequence[bytes]) -> set[int]:
    return {type_of(start) for start in {shape[:5] for shape in shapes} if start}


def part_count(shape: bytes) -> int:
    return _unsigned(shape, 5)[0] if type_of(shape) % 1000 in COLLECTIONS else 1


def as_multi(shape: bytes) -> bytes:
    """A point, line or polygon as a collection of one; anything else as it is."""
    kind = type_of(shape) if shape else 0
    if kind % 1000 not in (POINT, LINE, POLYGON):
        return shape
    if len(shape) == 9:
        return struct.pack("<BII", 1, kind + MULTI, 0)
    return struct.pack("<BII", 1, kind + MULTI, 1) + shape


class WkbBatch:
    """Little-endian WKB, as QGIS writes it; an empty string stands for no geometry.

    Only the headers are walked in Python. Everything but the coordinates stays byte for byte.
    """

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._data = bytearray().join(geometries)
        self._ends = np.cumsum([len(geometry) for geometry in geometries], dtype=np.intp)
        starts, counts, sizes, has_z = np.array(_runs(self._data), dtype=np.intp).reshape(-1, 4).T
        first = np.cumsum(counts) - counts
        self._offsets = np.arange(counts.sum())
        self._offsets *= sizes[0] if len(set(sizes.tolist())) == 1 else np.repeat(sizes, counts)
        self._offsets += np.repeat(starts - first * sizes, counts)
        self._counts, self._sizes, self._has_z = counts, sizes, has_z.astype(bool)
        # The index of each geometry's first vertex, and one past the last.
        self.bounds = np.searchsorted(self._offsets, np.append(0, self._ends))

    def _everywhere(self, kind: str) -> Array:
        """A view with one item starting at every byte, since WKB does not align its numbers."""
        size = np.dtype(kind).itemsize
        return np.ndarray((max(len(self._data) - size + 1, 0),), kind, self._data, strides=(1,))

    def plan(self) -> tuple[Array, Array]:
        pairs = self._everywhere("<c16")[self._offsets]
        return pairs.real, pairs.imag

    @property
    def has_z(self) -> bool:
        return bool(self._has_z.any())

    def heights(self) -> Array:
        """Z, or NaN for vertices that have none."""
        z, known = np.full(len(self._offsets), np.nan), np.repeat(self._has_z, self._counts)
        z[known] = self._everywhere("<f8")[self._offsets[known] + 16]
        return z

    def measures(self) -> Array:
        """M, or NaN for vertices that have none."""
        sizes = np.repeat(self._sizes, self._counts)
        m, known = (
            np.full(len(sizes), np.nan),
            sizes > 16 + 8 * np.repeat(self._has_z, self._counts),
        )
        m[known] = self._everywhere("<f8")[self._offsets[known] + sizes[known] - 8]
        return m

    @property
    def runs(self) -> Array:
        """The index of the first vertex of each point, line and ring, and one past the last."""
        return np.append(0, np.cumsum(self._counts[self._counts > 0]))

    def rewritten(self, x: Array, y: Array, z: Array | None = None) -> list[bytes]:
        pairs = np.empty(len(x), dtype="<c16")
        pairs.real, pairs.imag = x, y
        self._everywhere("<c16")[self._offsets] = pairs
        if z is not None:
            known = np.repeat(self._has_z, self._counts)
            self._everywhere("<f8")[self._offsets[known] + 16] = z[known]
        data, ends = bytes(self._data), self._ends.tolist()
        return [data[start:end] for start, end in zip([0, *ends], ends)]

    def largest(self, values: Array) -> Array:
        """For each geometry, the largest of its vertices' values; NaN if it has none."""
        result = np.fmax.reduceat(np.append(values, np.nan), self.bounds[:-1])
        return np.where(np.diff(self.bounds) > 0, result, np.nan)

    def single_points(self) -> tuple[Array, Array, Array]:
        """For each geometry, its x, y and z; NaN unless it has exactly one vertex."""
        index = np.where(np.diff(self.bounds) == 1, self.bounds[:-1], -1)
        x, y, z = (np.append(values, np.nan)[index] for values in (*self.plan(), self.heights()))
        return x, y, z

    def owners(self, vertices: Array) -> Array:
        """The index of the geometry that each of these vertices belongs to."""
        return np.searchsorted(self.bounds, vertices, side="right") - 1


def _runs(data: bytearray) -> list[int]:
    """For each run of vertices: its offset, count, vertex size and Z flag.

    A collection's parts simply follow its header, so one pass needs no recursion.
    """
    runs: list[int] = []
    at, end = 0, len(data)
    while at < end:
        kind, size, has_z = _LAYOUTS[_header(data, at)]
        at += 5
        if kind == POINT:
            runs += (at, 1, size, has_z)
            at += size
            continue
        rings = 1 if kind in _CURVES else 0
        if not rings:
            rings = _unsigned(data, at)[0] if kind in _POLYGONS else 0
            at += 4
        for _ in range(rings):
            count = _unsigned(data, at)[0]
            runs += (at + 4, count, size, has_z)
            at += 4 + count * size
    if at != end:
        raise ValueError(at)
    return runs
