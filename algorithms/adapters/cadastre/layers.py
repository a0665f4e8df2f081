"""The nine layers of a cadastral map, and a sheet's elements as their rows."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.cadastre.cxf import LAYERS, Element, Sheet
from ...core.datasets import wkb
from ...core.messages import listing, tr
from ...core.progress import Progress
from ..layers.qgis_values import geometry_of
from ..layers.schema import Kind, Rows, Schema
from ..layers.writing.files import write_file
from ..layers.writing.formats import format_named
from ..layers.writing.spool import Spool

# With no CRS at all, a GeoPackage says that its coordinates are degrees.
_IN_METRES = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
_OF_SHEET = ("map", "comune", "section", "sheet", "allegato", "sviluppo")
_LABEL = ("label_x", "label_y", "angle", "text_height")
# Each layer's geometry, and its fields after those of the sheet.
_LAYOUTS = {
    **dict.fromkeys(LAYERS[:2], (wkb.POLYGON, ("parcel", "key", *_LABEL, "valid"))),
    **dict.fromkeys(LAYERS[2:5], (wkb.POLYGON, ("code", *_LABEL, "valid"))),
    "lines": (wkb.LINE, ("stroke", "detail")),
    "symbols": (wkb.POINT, ("symbol", "angle")),
    "texts": (wkb.POINT, ("text", "angle", "text_height")),
    "fiducials": (wkb.POINT, ("number", "symbol", *_LABEL)),
}
_KINDS = {
    **dict.fromkeys((*_LABEL, "scale"), Kind.REAL),
    **dict.fromkeys(("stroke", "symbol", "valid", "outside"), Kind.INT32),
}


def _shape(kind: int, element: Element) -> bytes:
    head = struct.pack("<BI", 1, kind) + struct.pack("<I", len(element.parts)) * (
        kind == wkb.POLYGON
    )
    return head + b"".join(
        struct.pack("<I", len(part)) * (kind != wkb.POINT) + part.astype("<f8").tobytes()
        for part in element.parts
    )


def _value(name: str, sheet: Sheet, element: Element) -> Any:
    if name in ("label_x", "label_y"):
        return None if element.label is None else float(element.label[0, int(name == "label_y")])
    if name in ("stroke", "symbol"):
        return int(element.detail if element.layer == "fiducials" else element.code)
    if name == "angle":
        return round(math.degrees(element.angle) % 360, 4)
    if name == "text_height":
        return round(element.height_m, 4)
    if name == "key":
        return f"{sheet.name}.{element.code}"
    return (element.detail or None) if name == "detail" else element.code


class CadastralMap:
    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        crs = crs if crs.isValid() else QgsCoordinateReferenceSystem.fromWkt(_IN_METRES)
        self._spools = {}
        for layer, (kind, names) in _LAYOUTS.items():
            fields = (
                (name, _KINDS.get(name, Kind.TEXT))
                for name in (*_OF_SHEET, *names, "outside", "scale")
            )
            self._spools[layer] = Spool(
                Schema(geometry=kind, crs=crs, computed=True).followed_by(fields)
            )

    def add(self, sheet: Sheet, elements: Sequence[Element]) -> list[str]:
        """Returns the warnings about the sheet."""
        crossing = []
        for layer, (kind, names) in _LAYOUTS.items():
            own, spool = (
                [element for element in elements if element.layer == layer],
                self._spools[layer],
            )
            shapes = [_shape(kind, element) for element in own]
            valid = [
                int(kind != wkb.POLYGON or geometry_of(shape).isGeosValid()) for shape in shapes
            ]
            crossing += [
                tr("{code} (line {line})", code=e.code, line=e.line)
                for e, sound in zip(own, valid)
                if not sound
            ]
            values: list[Sequence[Any]] = [
                *([value] * len(own) for value in (sheet.name, *sheet.identity)),
                *(
                    valid if name == "valid" else [_value(name, sheet, e) for e in own]
                    for name in names
                ),
                [int(element.outside) for element in own],
                [sheet.scale] * len(own),
            ]
            spool.add(Rows([*range(spool.count + 1, spool.count + len(own) + 1)], shapes, values))
        if not crossing:
            return []
        return [
            tr(
                "These outlines cross or touch themselves, and are kept as they are: {codes}.",
                codes=listing(crossing),
            )
        ]

    def write(self, path: Path, progress: Progress) -> list[str]:
        return write_file(path, format_named("GPKG"), self._spools, progress)
