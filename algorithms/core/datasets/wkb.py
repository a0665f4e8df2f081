"""The vertices of many WKB geometries as arrays, and back."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ..arrays import Array, at_every_byte

ANY, POINT, LINE, POLYGON = range(4)
MULTI = 3  # what a type's number gains as a collection
COLLECTION = 7
COLLECTIONS = (4, 5, 6, 7, 11, 12)
STRAIGHT = range(POINT, COLLECTION)  # the types that cannot hold a curve
WITH_Z, WITH_M = 1000, 2000
_ARCS = 8
_CURVES = (LINE, _ARCS)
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
        runs = np.array(_runs(self._data), dtype=np.intp).reshape(-1, 5)
        starts, counts, sizes, has_z, self._kinds = runs.T
        first = np.cumsum(counts) - counts
        self._offsets = np.arange(counts.sum())
        self._offsets *= sizes[0] if len(set(sizes.tolist())) == 1 else np.repeat(sizes, counts)
        self._offsets += np.repeat(starts - first * sizes, counts)
        self._counts, self._sizes, self._has_z = counts, sizes, has_z.astype(bool)
        # The index of each geometry's first vertex, and one past the last.
        self.bounds = np.searchsorted(self._offsets, np.append(0, self._ends))

    def _everywhere(self, kind: str) -> Array:
        return at_every_byte(self._data, kind)

    def plan(self) -> tuple[Array, Array]:
        pairs = self._everywhere("<c16")[self._offsets]
        return pairs.real, pairs.imag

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

    def boxes(self, x: Array, y: Array) -> Array:
        """Each geometry's west, east, south and north, were its vertices at x and y."""
        reaches = [-x, x, -y, y]
        if (self._kinds == _ARCS).any():
            starts = np.cumsum(self._counts) - self._counts
            rank = np.arange(len(x)) - np.repeat(starts, self._counts)
            inner = (rank % 2 == 1) & (rank + 1 < np.repeat(self._counts, self._counts))
            middles = np.flatnonzero(inner & np.repeat(self._kinds == _ARCS, self._counts))
            reaches = [reach.copy() for reach in reaches]
            for reach, bulge in zip(reaches, _arc_reaches(x + 1j * y, middles)):
                reach[middles] = np.fmax(reach[middles], bulge)
        return np.column_stack([self.largest(reach) for reach in reaches]) * [-1, 1, -1, 1]

    def single_points(self) -> tuple[Array, Array, Array]:
        """For each geometry, its x, y and z; NaN unless it has exactly one vertex."""
        index = np.where(np.diff(self.bounds) == 1, self.bounds[:-1], -1)
        x, y, z = (np.append(values, np.nan)[index] for values in (*self.plan(), self.heights()))
        return x, y, z

    def owners(self, vertices: Array) -> Array:
        """The index of the geometry that each of these vertices belongs to."""
        return np.searchsorted(self.bounds, vertices, side="right") - 1


def _runs(data: bytearray) -> list[int]:
    """For each run of vertices: its offset, count, vertex size, Z flag and type.

    A collection's parts simply follow its header, so one pass needs no recursion.
    """
    runs: list[int] = []
    at, end = 0, len(data)
    while at < end:
        kind, size, has_z = _LAYOUTS[_header(data, at)]
        at += 5
        if kind == POINT:
            runs += (at, 1, size, has_z, kind)
            at += size
            continue
        rings = 1 if kind in _CURVES else 0
        if not rings:
            rings = _unsigned(data, at)[0] if kind in _POLYGONS else 0
            at += 4
        for _ in range(rings):
            count = _unsigned(data, at)[0]
            runs += (at + 4, count, size, has_z, kind)
            at += 4 + count * size
    if at != end:
        raise ValueError(at)
    return runs


def _arc_reaches(points: Array, middles: Array) -> list[Array]:
    """How far arcs go to the west, east, south and north; NaN where an end is the farthest."""
    start = points[middles - 1]
    middle, end = points[middles] - start, points[middles + 1] - start
    with np.errstate(all="ignore"):
        turn = (middle.conj() * end).imag
        centre = (abs(middle) ** 2 * end - abs(end) ** 2 * middle) / (2j * turn)
        centre = np.where(end == 0, middle / 2, centre)
        reaches = []
        for way in (-1, 1, -1j, 1j):
            farthest = centre + way * abs(centre)
            on_arc = (farthest.conj() * end).imag * turn >= 0
            reaches.append(np.where(on_arc, ((start + farthest) / way).real, np.nan))
    return reaches


def standardised(shape: bytes) -> bytes:
    """Any WKB as little-endian ISO WKB. One that is cut short raises ValueError or struct.error."""
    pieces, at, waiting = [], 0, 1
    while waiting:
        order = {b"\0": ">", b"\1": "<"}[shape[at : at + 1]]
        kind, size, has_z = _LAYOUTS[1, struct.unpack_from(f"{order}I", shape, at + 1)[0]]
        code = kind + WITH_Z * has_z + WITH_M * (size > 16 + 8 * has_z)
        pieces.append(struct.pack("<BI", 1, code))
        at, waiting, runs = at + 5, waiting - 1, 1
        if kind != POINT and kind not in _CURVES:
            (count,) = struct.unpack_from(f"{order}I", shape, at)
            pieces.append(struct.pack("<I", count))
            at += 4
            runs, waiting = (count, waiting) if kind in _POLYGONS else (0, waiting + count)
        for _ in range(runs):
            count = 1
            if kind != POINT:
                (count,) = struct.unpack_from(f"{order}I", shape, at)
                pieces.append(struct.pack("<I", count))
                at += 4
            pieces.append(
                np.frombuffer(shape, f"{order}f8", count * size // 8, at).astype("<f8").tobytes()
            )
            at += count * size
    return b"".join(pieces)
