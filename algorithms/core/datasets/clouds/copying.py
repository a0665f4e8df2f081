"""A point cloud, copied with new X and Y, a new header and a new CRS."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...arrays import Array
from ...coordinates.crs_text import parse_wkt
from ...messages import tr
from ...operations.batch_transformer import BatchTransformer, Points
from .. import geokeys
from ..transfer import CHUNK_BYTES, Transfer, damaged, side_cars, stated_in_prj
from . import laz
from .header import Header, Record

SUFFIXES = (".las", ".laz")
_PROJECTION, _KEYS, _WKT = b"LASF_Projection", 34735, 2112
_WITH_WAVES = (4, 5, 9, 10)
_COARSEST_M, _DEGREE_M = 0.001, 1e5
_LARGEST = 2**31 - 1


def companions(path: Path) -> list[Path]:
    return side_cars(path, ".lax", ".prj", ".wdp")


def copy(source: Path, target: Path, transfer: Transfer) -> None:
    with source.open("rb") as old:
        header = Header(source, old)
        wkt, keys = _stated(header)
        stated = wkt or geokeys.crs_in(keys)
        if stated is None:
            transfer.warn(tr("The file spells its CRS out in GeoTIFF keys, which are not read."))
        transformer = transfer.begin(source.name, stated or stated_in_prj(source))
        if transformer is None:
            transfer.copy_along([source, *companions(source)], source, target)
            return
        with target.open("w+b") as new:
            records = _crs_records(header, wkt, keys, transfer, transformer.operation.changes_z)
            _copy_cloud(source, old, new, header, records, transformer, transfer)
    transfer.copy_along(side_cars(source, ".wdp"), source, target)
    for prj in side_cars(source, ".prj"):
        target.with_suffix(prj.suffix).write_bytes(transfer.target_text.esri.encode())
    if header.kind in _WITH_WAVES:
        transfer.warn(tr("The directions of the waveforms are not turned with the points."))
    if any(record.user == b"copc" for record in header.records):
        transfer.warn(tr("COPC's index does not survive, so the output is plain LAZ."))


def _stated(header: Header) -> tuple[str, dict[int, int]]:
    found = {r.number: r.data for r in (*header.records, *header.extended) if _is_of_crs(r)}
    directory = found.get(_KEYS, b"")
    keys = geokeys.plain_keys(struct.unpack_from(f"<{len(directory) // 2}H", directory))
    wkt = found.get(_WKT, b"").partition(b"\0")[0].decode("utf-8", "replace")
    preferred = "[" in wkt and (header.wants_wkt or not geokeys.crs_in(keys))
    return wkt * preferred, keys


def _is_of_crs(record: Record) -> bool:
    return record.user == _PROJECTION or (record.user, record.number) == (b"liblas", _WKT)


def _is_kept(record: Record) -> bool:
    return not _is_of_crs(record) and record.user not in (laz.USER, b"copc")


def _crs_records(
    header: Header, old_wkt: str, keys: dict[int, int], transfer: Transfer, new_z: bool
) -> list[Record]:
    """With the vertical CRS that the file had, while its heights stay."""
    text = transfer.target_text
    if text.epsg and not header.wants_wkt:
        directory = geokeys.directory_for(text.epsg, transfer.target.geographic, keys, not new_z)
        return [Record.new(_PROJECTION, _KEYS, struct.pack(f"<{len(directory)}H", *directory))]
    wkt, vertical = text.wkt, parse_wkt(old_wkt).child("VERT_CS")
    if vertical and not new_z:
        wkt = f'COMPD_CS["{text.name}",{wkt},{old_wkt[vertical.start : vertical.end]}]'
    return [Record.new(_PROJECTION, _WKT, wkt.encode() + b"\0")]


def _chunks(path: Path, file: BinaryIO, header: Header) -> Iterator[bytearray]:
    most = max(2 * CHUNK_BYTES // header.point_bytes, 1)
    if header.compressed:
        yield from laz.decompressed(path, file, header, most)
        return
    file.seek(header.points_at)
    for done in range(0, header.count, most):
        points = bytearray(min(most, header.count - done) * header.point_bytes)
        file.readinto(points)  # type: ignore[attr-defined]
        yield points


def _copy_cloud(
    path: Path,
    old: BinaryIO,
    new: BinaryIO,
    header: Header,
    crs: list[Record],
    transformer: BatchTransformer,
    transfer: Transfer,
) -> None:
    compressor = laz.Compressor(path, header) if header.compressed else None
    records = [
        *filter(_is_kept, header.records),
        *crs,
        *([compressor.record] if compressor else []),
    ]
    new.write(header.before_points(records, crs[0].number == _WKT))
    lattice = _Lattice(path, header, transformer)
    with compressor.writing(new) if compressor else nullcontext(new.write) as write:
        for points in _chunks(path, old, header):
            transfer.progress(transformer.feature_count / header.count)
            lattice.move(points)
            write(points)
    header.set_coordinates(lattice.scales, lattice.offsets, lattice.ranges)
    _copy_tail(old, new, header)
    new.seek(0)
    new.write(header.bytes)


def _copy_tail(old: BinaryIO, new: BinaryIO, header: Header) -> None:
    """Waveforms and extended records, which the header points at."""
    waves_at = 0

    def carry(start: int, end: int) -> None:
        nonlocal waves_at
        if start <= header.waves_at < end:
            waves_at = new.tell() + header.waves_at - start
        old.seek(start)
        for at in range(start, end, CHUNK_BYTES):
            new.write(old.read(min(CHUNK_BYTES, end - at)))

    if not header.compressed:
        carry(header.points_at + header.count * header.point_bytes, header.extended_at)
    kept, extended_at = list(filter(_is_kept, header.extended)), new.tell()
    for record in kept:
        carry(record.start - len(record.head), record.start + record.size)
    header.set_tail(waves_at, extended_at, len(kept))


class _Lattice:
    """The whole numbers that the points are stored as, chosen from the first of them."""

    def __init__(self, path: Path, header: Header, transformer: BatchTransformer) -> None:
        self._path, self._header, self._transformer = path, header, transformer
        self.scales, self.offsets = header.scales.copy(), header.offsets.copy()
        self.ranges = np.array([header.lows, header.highs])
        self._axes = 3 if transformer.operation.changes_z else 2

    def _choose(self, x: Array, y: Array) -> None:
        header, operation = self._header, self._transformer.operation.in_plan()
        corners = operation.run(*(axis.ravel() for axis in np.meshgrid(*self.ranges[:, :2].T)))
        sound = corners.faults == 0
        old_unit, unit = (
            _DEGREE_M if c.geographic else 1 for c in (operation.source, operation.target)
        )
        for axis, values in enumerate(
            (np.append(x, corners.x[sound]), np.append(y, corners.y[sound]))
        ):
            scale = min(abs(header.scales[axis]) * old_unit, _COARSEST_M) / unit
            least = max(np.ptp(values), 1 / unit) / _LARGEST
            self.scales[axis] = max(float(f"{scale:.6g}"), 10.0 ** math.ceil(math.log10(least)))
            step = 10.0 ** math.floor(math.log10(self.scales[axis] * 1e6))
            self.offsets[axis] = step * round((values.min() + values.max()) / 2 / step)
        self.ranges[:, : self._axes] = [[np.inf], [-np.inf]]

    def move(self, points: bytearray) -> None:
        header, transformer = self._header, self._transformer
        count, before = len(points) // header.point_bytes, transformer.feature_count
        stored = np.ndarray((3, count), "<i4", points, strides=(4, header.point_bytes))
        given = [stored[n] * header.scales[n] + header.offsets[n] for n in range(self._axes)]
        moved, _ = transformer.run(
            Points(given[0], given[1], given[2] if self._axes == 3 else None),
            lambda index: tr("Point {index}", index=before + index + 1),
        )
        if not before:
            self._choose(moved.x, moved.y)
        transformer.feature_count += count
        for axis, values in enumerate((moved.x, moved.y, moved.z)[: self._axes]):
            whole = np.rint((values - self.offsets[axis]) / self.scales[axis])
            ends = np.array([whole.min(), whole.max()])
            if not np.abs(ends).max() <= _LARGEST:
                raise damaged(self._path, tr("its points lie far beyond the bounds in its header"))
            stored[axis] = whole
            low, high = sorted(ends * self.scales[axis] + self.offsets[axis])
            self.ranges[:, axis] = min(self.ranges[0, axis], low), max(self.ranges[1, axis], high)
