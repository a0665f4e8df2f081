"""What each format needs in order to hold as much as it can.

Nothing here is relied on: a format that is not listed, or that behaves otherwise in some version
of GDAL, is caught when the output is compared.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsVectorFileWriter

from ....core.errors import FileError
from ..comparing.shapes import Habits
from ..ogr_values import TYPES
from ..schema import LISTS, Kind
from .spool import Spool

_STEPS = 2e9  # that a 32-bit coordinate takes on each side of its origin


def _square_around(spool: Spool, least_m: float) -> tuple[float, float, float]:
    """A round centre and half side that hold the data, with room for later edits."""
    box = spool.extent
    half = max(box.east - box.west, box.north - box.south, least_m / spool.schema.unit_m)
    step = 10.0 ** (math.floor(math.log10(half)) - 1)
    middle = (box.west + box.east) / 2, (box.south + box.north) / 2
    return (
        step * round(middle[0] / step),
        step * round(middle[1] / step),
        step * math.ceil(half / step),
    )


def _mapinfo_bounds(spool: Spool) -> dict[str, str]:
    """MapInfo stores whole numbers between bounds, which by default span the globe."""
    x, y, half = _square_around(spool, 100_000)
    return {"BOUNDS": ",".join(f"{v:.12g}" for v in (x - half, y - half, x + half, y + half))}


def _dgn_units(spool: Spool) -> dict[str, str]:
    """DGN truncates to whole units of resolution, which by default are metres or degrees."""
    x, y, half = _square_around(spool, 20_000)
    per_unit = min(10 ** math.floor(math.log10(_STEPS / half)), 10**9)
    sub_units = min(per_unit, 1000)
    return {
        "3D": "YES" if spool.schema.has_z else "NO",
        "SUB_UNITS_PER_MASTER_UNIT": str(sub_units),
        "UOR_PER_SUB_UNIT": str(per_unit // sub_units),
        "ORIGIN": f"{-x:.12g},{-y:.12g},0",
    }


@dataclass(frozen=True)
class Format:
    driver: str = ""
    options: Mapping[str, str] = field(default_factory=dict)  # for a layer
    dataset_options: Mapping[str, str] = field(default_factory=dict)
    fitted_options: Callable[[Spool], dict[str, str]] | None = None
    habits: Habits = field(default_factory=Habits)
    key: str = ""  # the usual name of its key, if it has one
    geometry_name: str = ""
    ids: bool = False  # whether it keeps ids that are not a field
    typed: bool = False  # whether a layer should have one type of geometry
    exact: bool = False  # whether it refuses a geometry with other dimensions than its layer's
    curves: bool = False
    json: bool = False  # whether it has a type for JSON, which then serves for lists
    zones: bool = True
    as_text: frozenset[Kind] = frozenset()  # kinds that it claims to hold, and holds badly
    name_bytes: int = 0
    text_bytes: int = 0  # the widest field, where each has a fixed width
    sizes_numbers: bool = True  # whether it minds the width of a number
    decimal_reals: bool = False  # whether a real is stored as digits of a fixed width
    encodings: Mapping[str, str] = field(default_factory=dict)  # from Python's names to its own
    wgs84: bool = False
    drawing: bool = False
    sheet: bool = False  # a plain table, in which geometry is a column of WKT
    readable: bool = True

    def holds(self, kind: Kind) -> bool:
        name = ogr.GetFieldTypeName(TYPES[kind][0]).replace("64", "")
        return kind not in self.as_text and (not self.driver or name in self._field_types)

    @property
    def holds_long_integers(self) -> bool:
        return not self.driver or "Integer64" in self._field_types

    @property
    def _field_types(self) -> list[str]:
        listed = gdal.GetDriverByName(self.driver).GetMetadataItem("DMD_CREATIONFIELDDATATYPES")
        return (listed or "Integer Real String").split()

    def options_for_dataset(self) -> dict[str, str]:
        usual = QgsVectorFileWriter.defaultDatasetOptions(self.driver)
        return {**dict(option.split("=", 1) for option in usual), **self.dataset_options}


_MERGING = Habits(merges_multi=True)
_DRAWING = Format(habits=Habits(merges_multi=True, always_3d=True), drawing=True)
_WORKBOOK = Format(sheet=True, curves=True, zones=False, as_text=frozenset({Kind.BINARY}))
_POSTGIS = Format(
    options={"LAUNDER": "NO"},
    key="id",
    geometry_name="geom",
    typed=True,
    curves=True,
    name_bytes=63,
)
_KML = Format(wgs84=True, habits=Habits(always_3d=True))
_FORMATS = {
    "GPKG": Format(
        key="fid", geometry_name="geom", typed=True, curves=True, json=True, sizes_numbers=False
    ),
    "SQLite": Format(options={"LAUNDER": "NO"}, key="ogc_fid", typed=True, curves=True),
    "ESRI Shapefile": Format(
        habits=_MERGING,
        typed=True,
        as_text=frozenset({Kind.DATETIME}),
        name_bytes=10,
        text_bytes=254,
        decimal_reals=True,
        encodings={"utf-8": "UTF-8", "windows-1252": "1252"},
    ),
    "MapInfo File": Format(
        fitted_options=_mapinfo_bounds,
        habits=_MERGING,
        zones=False,
        name_bytes=31,
        text_bytes=254,
        encodings={"windows-1252": "CP1252"},
    ),
    # Its index would reorder the features, and drop those with no geometry.
    "FlatGeobuf": Format(options={"SPATIAL_INDEX": "NO"}, typed=True, exact=True, curves=True),
    "GeoJSON": Format(options={"COORDINATE_PRECISION": "15"}, ids=True),
    "GeoJSONSeq": Format(options={"COORDINATE_PRECISION": "15"}, ids=True, wgs84=True),
    "GML": Format(curves=True),
    "KML": _KML,
    "LIBKML": _KML,
    "GPX": Format(dataset_options={"GPX_USE_EXTENSIONS": "YES"}, wgs84=True, habits=_MERGING),
    "GeoRSS": Format(wgs84=True),
    "DXF": _DRAWING,
    "DGN": replace(_DRAWING, fitted_options=_dgn_units),
    "CSV": Format(sheet=True, curves=True, as_text=LISTS),
    "XLSX": _WORKBOOK,
    "ODS": _WORKBOOK,
    "OpenFileGDB": Format(key="OBJECTID", habits=_MERGING, typed=True, curves=True),
    "PostgreSQL": _POSTGIS,
    "PGDUMP": replace(_POSTGIS, key="ogc_fid", geometry_name="wkb_geometry", readable=False),
}
MEMORY = Format(typed=True, curves=True, as_text=frozenset({Kind.JSON}))


def format_named(driver: str) -> Format:
    return replace(_FORMATS.get(driver, Format()), driver=driver)


def format_of(path: str) -> Format:
    driver = QgsVectorFileWriter.driverForExtension(Path(path).suffix.lower())
    if not driver:
        raise FileError(
            "{file} has the extension of no vector format. End it in .gpkg, for example.", file=path
        )
    return format_named(driver)
