"""GeoJSON, edited as text so that ids, properties, foreign members and layout all stay."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ..coordinates.crs_text import code_in
from ..errors import CrsError
from ..messages import tr
from ..operations.batch_transformer import BatchTransformer, Points, feature
from ..progress import Progress
from .transfer import CHUNK_BYTES, Transfer, cut_short, damaged

SUFFIXES = (".geojson", ".json")
_STRING = rb'"[^"\\]*(?:\\.[^"\\]*)*"'
_TOKEN = re.compile(rb'([{}])|(%s)(\s*:\s*)?|(")' % _STRING)
_FLAT_OBJECT = re.compile(rb'\{[^"{}]*(?:%s[^"{}]*)*\}' % _STRING)
_NUMBERS = re.compile(rb"[-+.,\deE\[\]\s]*")
_NUMBER = rb"([-+]?[\d.]+(?:[eE][-+]?\d+)?)"
_POSITION = re.compile(rb"(\[\s*)%s(\s*,\s*)%s(?:(\s*,\s*)%s)?" % ((_NUMBER,) * 3))
_OF_GEOJSON = re.compile(rb'"type"\s*:\s*"(Feature|(Multi)?(Point|LineString|Polygon)"|GeometryC)')
_LEADS_TO_GEOMETRY = (b'"features"', b'"geometry"', b'"geometries"')
_COORDINATES, _BBOX, _CRS, _OPEN, _CLOSE = b'"coordinates"', b'"bbox"', b'"crs"', b"{", b"}"
_ROOM_FOR_BBOX = 160
_DEGREES = "EPSG:4326"


def recognises(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(1 << 16)
    topological = b'"Topology"' in start
    return path.suffix.lower() == ".geojson" or (
        bool(_OF_GEOJSON.search(start)) and not topological
    )


@dataclass
class _Piece:
    """Text that ends between features, and in it the members that we change."""

    text: bytes
    marks: list[tuple[bytes, int, int, int]] = field(
        default_factory=list
    )  # what, depth, start, end


def _pieces(path: Path, progress: Progress) -> Iterator[_Piece]:
    size, depth, text = path.stat().st_size, 0, b""
    with path.open("rb") as file:
        while True:
            progress(file.tell() / max(size, 1))
            text += file.read(max(CHUNK_BYTES // 2, len(text)))
            marks, end, depth_there, whole = _scan(text, depth)
            if file.tell() >= size:
                if not whole or depth_there or not (marks or depth == 0):
                    raise cut_short(path)
                yield _Piece(text, marks)
                return
            if end:
                yield _Piece(text[:end], marks)
                text, depth = text[end:], depth_there


def _scan(text: bytes, depth: int) -> tuple[list[tuple[bytes, int, int, int]], int, int, bool]:
    """The marks up to the last feature's end; that end; the depth there; whether that is all."""
    marks: list[tuple[bytes, int, int, int]] = []
    at, key, foreign, crs_at = 0, _LEADS_TO_GEOMETRY[0], 0, -1
    safe = 0, 0, depth
    while (token := _TOKEN.search(text, at)) and not token[4]:
        start, at = token.span()
        if token[1] == _OPEN:
            if foreign or (depth and key not in _LEADS_TO_GEOMETRY):
                crs_at = crs_at if foreign else start if key == _CRS else -1
                flat = None if crs_at >= 0 else _FLAT_OBJECT.match(text, start)
                at, foreign = (flat.end(), foreign) if flat else (at, foreign + 1)
            else:
                depth += 1
                marks.append((_OPEN, depth, start, at))
        elif token[1] and foreign:
            foreign -= 1
            if not foreign and crs_at >= 0:
                marks.append((_CRS, depth, crs_at, at))
        elif token[1]:
            marks.append((_CLOSE, depth, start, at))
            depth, key = depth - 1, _LEADS_TO_GEOMETRY[0]
            if depth <= 1:
                safe = len(marks), at, depth
        elif token[3] and not foreign:
            key = token[2]
            if key in (_COORDINATES, _BBOX):
                numbers = _NUMBERS.match(text, at)[0]  # type: ignore[index]
                marks.append((key, depth, at, at + numbers.rfind(b"]") + 1))
                at += len(numbers)
            elif key == _CRS and text.startswith(b"null", at):
                marks.append((_CRS, depth, at, at + 4))
    count, end, depth = safe
    return marks[:count], end, depth, not text[end:].strip(b" \t\r\n\0\x1a")


def _crs_in(path: Path, member: bytes) -> str:
    if member == b"null":
        return ""
    given = json.loads(member).get("properties") or {}
    text = str(given.get("name") or f"EPSG:{given.get('code')}")
    if not code_in(text):
        raise CrsError("The CRS that the file states cannot be read: {text}", text=text[:60])
    return code_in(text)


def _survey(path: Path, progress: Progress) -> tuple[str | None, bool]:
    """The stated CRS, None if there is no member for it; and whether the data is in metres."""
    metres = None
    for piece in _pieces(path, progress):
        for what, depth, start, end in piece.marks:
            if what == _CRS and depth == 1 and (stated := piece.text[start:end]):
                return _crs_in(path, stated), bool(metres) or _in_metres(piece)
        metres = metres or _in_metres(piece)
    return None, bool(metres)


def _in_metres(piece: _Piece) -> bool:
    spans = ((start, end) for what, _, start, end in piece.marks if what == _COORDINATES)
    first = next(filter(None, (_POSITION.search(piece.text, *span) for span in spans)), None)
    return bool(first and max(abs(float(first[2])), abs(float(first[4]))) > 360)


def copy(source: Path, target: Path, transfer: Transfer) -> None:
    member, metres = _survey(source, transfer.progress.part(0, 0))
    stated = member or ""
    if not (stated or metres or (transfer.default and transfer.default.geographic)):
        stated = _DEGREES
    transformer = transfer.begin(source.name, stated)
    if transformer is None:
        transfer.copy_bytes(source, target)
        return
    code = transfer.target_text.epsg
    if code is None:
        raise CrsError(
            "The format of {file} cannot state the CRS {crs}, so the file would open in the wrong "
            "place. Choose another, such as GeoPackage.",
            file=source.name,
            crs=transfer.target,
        )
    name = "urn:ogc:def:crs:" + ("OGC:1.3:CRS84" if code == 4326 else f"EPSG::{code}")
    crs = json.dumps({"type": "name", "properties": {"name": name}}).encode()
    with target.open("wb") as file:
        writer = _Writer(
            source, file, transformer, crs, member or "", member is None and code != 4326
        )
        for piece in _pieces(source, transfer.progress):
            writer.write(piece)
        if not writer.finished:
            raise damaged(source, tr("it does not begin as its format does"))


@dataclass
class _Writer:
    path: Path
    file: BinaryIO
    transformer: BatchTransformer
    crs: bytes
    stated: str
    adds_crs: bool
    finished: bool = False
    _low: np.ndarray = field(default_factory=lambda: np.full(3, np.nan))
    _high: np.ndarray = field(default_factory=lambda: np.full(3, np.nan))
    _whole_bbox: tuple[int, bytes] | None = None  # where its place is kept, and its old text

    def write(self, piece: _Piece) -> None:
        texts, bounds, xyz = self._moved(piece)
        self._low = np.fmin(self._low, np.fmin.reduce(xyz, initial=np.nan))
        self._high = np.fmax(self._high, np.fmax.reduce(xyz, initial=np.nan))
        parts: list[bytes] = []
        # For each open object: its first vertex, and which part is its bbox.
        opened: dict[int, list[int]] = {}
        at = done = 0
        for what, depth, start, end in piece.marks:
            if what == _OPEN:
                opened[depth] = [bounds[done], -1]
            elif what == _CLOSE and depth > 1 and (part := opened[depth][1]) >= 0:
                parts[part] = self._bbox(parts[part], xyz[opened[depth][0] : bounds[done]])
            if what == _CLOSE or (what == _OPEN and not (depth == 1 and self.adds_crs)):
                self.finished = what == _CLOSE and depth == 1
                continue
            old = piece.text[start:end]
            parts += [piece.text[at:start], old]
            at = end
            if what == _COORDINATES:
                parts[-1], done = texts[done], done + 1
            elif what == _OPEN:
                parts[-1] = b'{"crs": %s,' % self.crs
            elif what == _CRS:
                if _crs_in(self.path, old) not in ("", self.stated):
                    raise damaged(self.path, tr("its features state different CRSs"))
                parts[-1] = self.crs
            elif depth > 1:
                opened[depth][1] = len(parts) - 1
            elif old:
                self._whole_bbox = self.file.tell() + sum(map(len, parts[:-1])), old
                parts[-1] = old.ljust(_ROOM_FOR_BBOX)
        self.file.write(b"".join([*parts, piece.text[at:]]))
        if self.finished and self._whole_bbox:
            self.file.seek(self._whole_bbox[0])
            box = self._bbox(self._whole_bbox[1], np.array([self._low, self._high]))
            self.file.write(box.ljust(max(_ROOM_FOR_BBOX, len(self._whole_bbox[1]))))
            self.file.seek(0, 2)

    def _written(self, values: np.ndarray, in_plan: bool = True) -> list[bytes]:
        digits = 11 if in_plan and self.transformer.operation.target.geographic else 6
        return " ".join(map(repr, values.round(digits).tolist())).encode().split()

    def _moved(self, piece: _Piece) -> tuple[list[bytes], list[int], np.ndarray]:
        """Each geometry's new text, the index of its first vertex, and (n, 3) new coordinates."""
        spans = [piece.text[a:b] for what, _, a, b in piece.marks if what == _COORDINATES]
        parts = _POSITION.split(b"|".join(spans))
        gaps = b"@".join(parts[::7])
        if gaps.count(b"[") + len(parts) // 7 != gaps.count(b"]") or re.search(
            rb"\[\s*[-\d.]", gaps
        ):
            raise damaged(self.path, tr("a geometry is cut short or unreadable"))
        bounds = np.cumsum([0, *(gap.count(b"@") for gap in gaps.split(b"|"))])
        x, y = (np.array(list(map(float, parts[n::7]))) for n in (2, 4))
        z = None
        if self.transformer.operation.changes_z:
            z = np.array([float(text or "nan") for text in parts[6::7]])
        before = self.transformer.feature_count
        points = Points(x, y, z, lambda vertices: np.searchsorted(bounds, vertices, "right"))
        moved, _ = self.transformer.run(points, lambda owner: feature(before + owner))
        self.transformer.feature_count += len(spans)
        parts[2::7], parts[4::7] = self._written(moved.x), self._written(moved.y)
        if moved.z is not None:
            parts[6::7] = [
                old and new for old, new in zip(parts[6::7], self._written(moved.z, False))
            ]
        xyz = np.column_stack([moved.x, moved.y, x * np.nan if moved.z is None else moved.z])
        return b"".join(filter(None, parts)).split(b"|"), bounds.tolist(), xyz

    def _bbox(self, old: bytes, xyz: np.ndarray) -> bytes:
        numbers = re.findall(_NUMBER, old)
        if len(numbers) not in (4, 6) or not np.isfinite(xyz[:, 0]).any():
            return b"null"
        half = len(numbers) // 2
        for first, corner in ((0, np.fmin.reduce(xyz)), (half, np.fmax.reduce(xyz))):
            numbers[first : first + 2] = self._written(corner[:2])
            if half == 3 and np.isfinite(corner[2]):
                numbers[first + 2 : first + 3] = self._written(corner[2:], False)
        return b"[%s]" % b", ".join(numbers)
