"""NTv2 grids, binary in either byte order and text.

The format counts longitude positive west, so each row of nodes runs from east to west.
"""

from __future__ import annotations

import codecs
import datetime
import re
import struct
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

import numpy as np

from ..arrays import Array
from ..coordinates.ellipsoid import Ellipsoid
from ..errors import FileError
from ..files import PathLike, read_bytes
from ..messages import tr
from ..models.lattice import Lattice, Mosaic
from ..models.transformation import TransformationInfo
from ..national import originals
from .ntv2_grid import Ntv2Grid

_LIMIT_MB = 1000
_RECORD = 16
_HEADER_RECORDS = 11
_DEGREES_PER_UNIT = {"SECONDS": 1 / 3600, "MINUTES": 1 / 60, "DEGREES": 1.0}
_MAX_SHIFT_DEG = 1.0
_ACCURACY_SAMPLES = 20_000
# Fixed-width columns may touch, so nodes are found by pattern and not by splitting.
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


class _Records(ABC):
    """The file as a sequence of header values and blocks of nodes."""

    def __init__(self, name: str) -> None:
        self.name = name

    def refuse(self, problem: str) -> NoReturn:
        raise FileError(
            "{file} is not a sound NTv2 grid: {problem}. Obtain the file again.",
            file=self.name,
            problem=problem,
        )

    def too_short(self, claimed: int, held: int) -> NoReturn:
        self.refuse(
            tr(
                "it is truncated: its header claims {claimed} nodes, and {held} follow",
                claimed=claimed,
                held=held,
            )
        )

    def header(self, kinds: str, first_key: str) -> list:
        """One value for each letter: i is an integer, d a real number and s text."""
        try:
            records = [self.record(kind) for kind in kinds]
        except (struct.error, ValueError, IndexError):
            self.refuse(tr("a header is truncated or unreadable"))
        if records[0][0].upper() != first_key:
            self.refuse(tr("{key} is missing where a header should begin", key=first_key))
        return [value for _, value in records]

    @abstractmethod
    def record(self, kind: str) -> tuple[str, object]: ...

    @abstractmethod
    def nodes(self, count: int) -> Array: ...

    @abstractmethod
    def finished(self) -> bool:
        """Whether nothing but an END record, or padding, is left."""


class _Binary(_Records):
    def __init__(self, name: str, data: bytes) -> None:
        super().__init__(name)
        self._data, self._at = data, 0
        self._order = "<" if data[8:9] == b"\x0b" else ">"

    def record(self, kind: str) -> tuple[str, object]:
        layout = {"i": "8si4x", "d": "8sd", "s": "8s8s"}[kind]
        key, value = struct.unpack_from(self._order + layout, self._data, self._at)
        self._at += _RECORD
        return _word(key), _word(value) if kind == "s" else value

    def nodes(self, count: int) -> Array:
        held = (len(self._data) - self._at) // _RECORD
        if held < count:
            self.too_short(count, held)
        values = np.frombuffer(self._data, f"{self._order}f4", 4 * count, self._at)
        self._at += _RECORD * count
        return values.reshape(count, 4)

    def finished(self) -> bool:
        return _word(self._data[self._at : self._at + 3]).upper() in ("END", "")


def _word(raw: bytes) -> str:
    return raw.decode("latin-1").strip(" \0\x1a\r\n")


class _Text(_Records):
    def __init__(self, name: str, data: bytes) -> None:
        super().__init__(name)
        lines = (line.split(b"#")[0].strip(b" \t\x1a") for line in data.splitlines())
        self._lines, self._at = [line.decode("latin-1") for line in lines if line], 0

    def record(self, kind: str) -> tuple[str, object]:
        line = self._lines[self._at]
        self._at += 1
        # A key has at most eight characters, and a value may follow it with no space.
        key = line[:8].split()[0]
        value = line[len(key) :].strip().strip("\"'")
        return key, {"i": int, "d": float, "s": str}[kind](value)

    def nodes(self, count: int) -> Array:
        lines = self._lines[self._at : self._at + count]
        if len(lines) < count:
            self.too_short(count, len(lines))
        self._at += count
        width = 2 if len(_NUMBER.findall(lines[0])) == 2 else 4
        values = np.zeros((count, 4))
        for index, line in enumerate(lines):
            numbers = _NUMBER.findall(line)
            if len(numbers) != width or _NUMBER.sub("", line).strip():
                self.refuse(tr("the line “{line}” is not a node", line=line[:60]))
            values[index, :width] = [float(number) for number in numbers]
        return values

    def finished(self) -> bool:
        return self._at == len(self._lines) or self._lines[self._at].upper().startswith("END")


def read_ntv2(path: PathLike) -> Ntv2Grid:
    return parse_ntv2(read_bytes(path, _LIMIT_MB), Path(path))


def parse_ntv2(data: bytes, path: Path) -> Ntv2Grid:
    name = path.name
    if data.startswith(codecs.BOM_UTF8):
        data = data[len(codecs.BOM_UTF8) :]
    records = _Binary(name, data) if b"\0" in data[:_RECORD] else _Text(name, data)
    overview, per_grid, count, unit, *_, a1, b1, a2, b2 = records.header("iiissssdddd", "NUM_OREC")
    if (overview, per_grid) != (_HEADER_RECORDS, _HEADER_RECORDS) or count < 1:
        records.refuse(tr("its counts of records and sub-grids are impossible"))
    if unit.upper() not in _DEGREES_PER_UNIT:
        records.refuse(tr("its unit “{unit}” is unknown", unit=unit))
    parts = [_sub_grid(records, _DEGREES_PER_UNIT[unit.upper()]) for _ in range(count)]
    if not records.finished():
        records.refuse(tr("it holds more than its headers declare"))
    stated = np.concatenate([accuracies for _, accuracies in parts])
    stated = stated[(stated > 0) & (stated < 1000)]
    # Files give them in metres or in arc-seconds, and do not say which. Ours give metres.
    stated = stated if _is_ours(data) else stated[:0]
    total = sum(len(accuracies) for _, accuracies in parts)
    return Ntv2Grid(
        path.absolute(),
        Mosaic([lattice for lattice, _ in parts]),
        _ellipsoid(a1, b1),
        _ellipsoid(a2, b2),
        float(np.median(stated)) if 2 * len(stated) > total else None,
        isinstance(records, _Binary),
        _defects(data),
    )


def _is_ours(data: bytes) -> bool:
    return (
        data[64:80] == b"VERSION NTv2.0  " and data[176:208] == b"SUB_NAMEGRID0   PARENT  NONE    "
    )


def _defects(data: bytes) -> tuple[str, ...]:
    if not originals.is_original(originals.TO_ETRF89, data):
        return ()
    return (
        tr(
            "This is Globo's grid as published, which is wrong by 1 to 30 m from 15° E eastwards. "
            "“Install the national grid” repairs it: then give “national” as the transformation."
        ),
    )


def _ellipsoid(a: float, b: float) -> Ellipsoid | None:
    return Ellipsoid.from_axes(a, b) if 6e6 < b <= a < 7e6 else None


def _sub_grid(records: _Records, unit: float) -> tuple[Lattice, Array]:
    """A lattice of shifts, and the accuracy of a sample of its nodes."""
    name, *_, south, north, east, west, lat_step, lon_step, count = records.header(
        "ssssddddddi", "SUB_NAME"
    )
    sound = min(lat_step, lon_step) * unit > 1e-9 and -90 <= south * unit < north * unit <= 90.001
    sound = sound and -360 <= east * unit < west * unit <= 360
    rows = (north - south) / lat_step + 1 if sound else 0
    columns = (west - east) / lon_step + 1 if sound else 0
    whole = abs(rows - round(rows)) < 0.01 and abs(columns - round(columns)) < 0.01 if sound else 0
    if not whole or min(round(rows), round(columns)) < 2 or round(rows) * round(columns) != count:
        records.refuse(
            tr(
                "the limits and steps of sub-grid “{name}” do not give its {count} nodes",
                name=name,
                count=count,
            )
        )
    nodes = records.nodes(count)
    with np.errstate(invalid="ignore"):
        west_then_north = nodes.reshape(round(rows), -1, 4)[:, ::-1, 1::-1]
        values = west_then_north.transpose(2, 0, 1).astype(float, order="C")
        values *= np.reshape([-unit, unit], (2, 1, 1))
        stated = nodes[:: 1 + count // _ACCURACY_SAMPLES, 2:].astype(float)
    if not -_MAX_SHIFT_DEG <= values.min() <= values.max() <= _MAX_SHIFT_DEG:
        records.refuse(tr("sub-grid “{name}” holds impossible shifts", name=name))
    lattice = Lattice(-west * unit, south * unit, lon_step * unit, lat_step * unit, values)
    # Zero or less means that no accuracy is stated.
    return lattice, np.where(stated.min(axis=1) > 0, np.hypot(*stated.T), 0)


def ntv2_bytes(lattices: Sequence[Lattice], info: TransformationInfo) -> bytes:
    """A little-endian grid, from lattices that are in order from coarse to fine."""

    def text(key: str, value: str) -> bytes:
        return f"{key:8}{value[:8]:8}".encode("ascii", "replace")

    def integer(key: str, value: int) -> bytes:
        return struct.pack("<8si4x", f"{key:8}".encode(), value)

    def real(key: str, value: float) -> bytes:
        return struct.pack("<8sd", f"{key:8}".encode(), value)

    source, target = info.source.ellipsoid, info.target.ellipsoid
    today = datetime.datetime.now(datetime.timezone.utc).strftime("%Y%m%d")
    records = [
        integer("NUM_OREC", _HEADER_RECORDS), integer("NUM_SREC", _HEADER_RECORDS),
        integer("NUM_FILE", len(lattices)), text("GS_TYPE", "SECONDS"), text("VERSION", "NTv2.0"),
        text("SYSTEM_F", info.source.name), text("SYSTEM_T", info.target.name),
        real("MAJOR_F", source.a), real("MINOR_F", source.b),
        real("MAJOR_T", target.a), real("MINOR_T", target.b),
    ]  # fmt: skip
    for number, lattice in enumerate(lattices):
        box = lattice.bounds
        east_shift, north_shift = lattice.values[:2, :, ::-1].reshape(2, -1) * 3600
        accuracy = np.full(len(east_shift), (info.accuracy_m or 0) / 2**0.5 or -1.0)
        corners = np.array([box.west, box.east]), np.array([box.south, box.north])
        parents = [f"GRID{n}" for n in range(number) if lattices[n].contains(*corners).all()]
        records += [
            text("SUB_NAME", f"GRID{number}"), text("PARENT", parents[-1] if parents else "NONE"),
            text("CREATED", today), text("UPDATED", today),
            real("S_LAT", box.south * 3600), real("N_LAT", box.north * 3600),
            real("E_LONG", -box.east * 3600), real("W_LONG", -box.west * 3600),
            real("LAT_INC", lattice.lat_step * 3600), real("LONG_INC", lattice.lon_step * 3600),
            integer("GS_COUNT", len(east_shift)),
            np.column_stack([north_shift, -east_shift, accuracy, accuracy]).astype("<f4").tobytes(),
        ]  # fmt: skip
    return b"".join([*records, real("END", 0.0)])
