"""Our columns, values and shapes to and from GDAL's."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from osgeo import gdal, ogr

from ...core.tables.encoding import mend_text
from .schema import Column, Domain, Kind

TYPES = {
    Kind.BOOLEAN: (ogr.OFTInteger, ogr.OFSTBoolean),
    Kind.INT16: (ogr.OFTInteger, ogr.OFSTInt16),
    Kind.INT32: (ogr.OFTInteger, ogr.OFSTNone),
    Kind.INT64: (ogr.OFTInteger64, ogr.OFSTNone),
    Kind.FLOAT32: (ogr.OFTReal, ogr.OFSTFloat32),
    Kind.REAL: (ogr.OFTReal, ogr.OFSTNone),
    Kind.TEXT: (ogr.OFTString, ogr.OFSTNone),
    Kind.JSON: (ogr.OFTString, ogr.OFSTJSON),
    Kind.DATE: (ogr.OFTDate, ogr.OFSTNone),
    Kind.TIME: (ogr.OFTTime, ogr.OFSTNone),
    Kind.DATETIME: (ogr.OFTDateTime, ogr.OFSTNone),
    Kind.BINARY: (ogr.OFTBinary, ogr.OFSTNone),
    Kind.INTEGER_LIST: (ogr.OFTInteger64List, ogr.OFSTNone),
    Kind.REAL_LIST: (ogr.OFTRealList, ogr.OFSTNone),
    Kind.TEXT_LIST: (ogr.OFTStringList, ogr.OFSTNone),
}
_KINDS = {types: kind for kind, types in TYPES.items()}
_KINDS[ogr.OFTIntegerList, ogr.OFSTNone] = Kind.INTEGER_LIST
# GDAL counts a time zone in quarters of an hour from this number; 0 and 1 stand for none.
_UTC = 100
_MOMENT = re.compile(
    r"(?:(-?\d+)[-/](\d+)[-/](\d+))?[T ]?(?:(\d+):(\d+)(?::([\d.]+))?)?(Z|[-+]\d\d:?\d*)?"
)


def text_of(value: str | bytes) -> str:
    """GDAL hands over what is not UTF-8 as bytes or as surrogates, according to its version."""
    if isinstance(value, str):
        if value.isascii():
            return value
        value = value.encode("utf-8", "surrogateescape")
    return mend_text(value)


def kind_of(field: ogr.FieldDefn) -> Kind:
    main = field.GetType()
    return _KINDS.get((main, field.GetSubType())) or _KINDS.get((main, ogr.OFSTNone), Kind.TEXT)


def column_from(field: ogr.FieldDefn, dataset: gdal.Dataset) -> Column:
    domain = field.GetDomainName() and dataset.GetFieldDomain(field.GetDomainName())
    return Column(
        text_of(field.GetName()),
        kind_of(field),
        field.GetWidth(),
        field.GetPrecision(),
        required=not field.IsNullable(),
        unique=bool(field.IsUnique()),
        default=field.GetDefault() or "",
        domain=Domain(domain, dataset) if domain else None,
        alias=field.GetAlternativeName() or "",
    )


def moment_parts(text: str) -> tuple[int, int, int, int, int, float, int] | None:
    """Year, month, day, hour, minute, second and GDAL's time zone; None if it is no such text."""
    found = _MOMENT.fullmatch(text)
    if not found:
        return None
    year, month, day, hour, minute = (int(part or 0) for part in found.groups()[:5])
    zone = 0 if found[7] is None else _UTC
    if found[7] and found[7] != "Z":
        digits = found[7][1:].replace(":", "")
        quarters = 4 * int(digits[:2]) + int(digits[2:] or 0) // 15
        zone += quarters if found[7][0] == "+" else -quarters
    return year, month, day, hour, minute, float(found[6] or 0), zone


def _moment_text(feature: ogr.Feature, index: int, kind: Kind) -> str:
    year, month, day, hour, minute, second, zone = feature.GetFieldAsDateTime(index)
    date, time = f"{year:04}-{month:02}-{day:02}", f"{hour:02}:{minute:02}:{second:06.3f}"
    if kind is not Kind.DATETIME:
        return date if kind is Kind.DATE else time
    hours, quarters = divmod(abs(zone - _UTC), 4)
    offset = f"{'+' if zone > _UTC else '-'}{hours:02}:{15 * quarters:02}"
    return f"{date}T{time}{'' if zone <= 1 else 'Z' if zone == _UTC else offset}"


def getter(kind: Kind) -> Callable[[ogr.Feature, int], Any]:
    """What reads a field that is not NULL."""
    readers: dict[int, Callable[[ogr.Feature, int], Any]] = {
        ogr.OFTInteger: ogr.Feature.GetFieldAsInteger64,
        ogr.OFTInteger64: ogr.Feature.GetFieldAsInteger64,
        ogr.OFTReal: ogr.Feature.GetFieldAsDouble,
        ogr.OFTString: lambda feature, at: text_of(feature.GetFieldAsString(at)),
        ogr.OFTBinary: lambda feature, at: bytes(feature.GetFieldAsBinary(at) or b"").hex(),
        ogr.OFTInteger64List: lambda feature, at: list(feature.GetField(at) or ()),
        ogr.OFTRealList: lambda feature, at: list(feature.GetFieldAsDoubleList(at) or ()),
        ogr.OFTStringList: lambda feature, at: [
            text_of(item) for item in feature.GetFieldAsStringList(at) or ()
        ],
    }
    return readers.get(TYPES[kind][0], lambda feature, at: _moment_text(feature, at, kind))


def setter(kind: Kind) -> Callable[[ogr.Feature, int, Any], object]:
    """What writes a value that is not NULL. One that does not suit the field shows on reading."""

    def whole(feature: ogr.Feature, at: int, value: Any) -> None:
        if isinstance(value, int):
            feature.SetFieldInteger64(at, int(value))
        else:
            feature.SetField(at, value)

    def moment(feature: ogr.Feature, at: int, text: str) -> None:
        feature.SetField(at, *(moment_parts(text) or [text]))

    def full(items: list[Any]) -> list[Any]:
        return [item for item in items if item is not None]

    writers: dict[int, Callable[[ogr.Feature, int, Any], object]] = {
        ogr.OFTInteger: whole,
        ogr.OFTInteger64: whole,
        ogr.OFTReal: ogr.Feature.SetField,
        ogr.OFTString: lambda feature, at, text: feature.SetFieldString(at, str(text)),
        ogr.OFTBinary: ogr.Feature.SetFieldBinaryFromHexString,
        ogr.OFTInteger64List: lambda feature, at, v: feature.SetFieldInteger64List(at, full(v)),
        ogr.OFTRealList: lambda feature, at, v: feature.SetFieldDoubleList(at, full(v)),
        ogr.OFTStringList: lambda feature, at, v: feature.SetFieldStringList(at, full(v)),
    }
    return writers.get(TYPES[kind][0], moment)


def shape_of(geometry: ogr.Geometry | None) -> bytes:
    return b"" if geometry is None else bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))


def iso_type(code: int) -> int:
    """From GDAL's or QGIS's number for a geometry type, where Z may be a flag."""
    code &= 0xFFFFFFFF
    return (code & 0xFFFF) + 1000 * (code >> 31)


def gdal_type(code: int) -> int:
    dimensions = code // 1000
    return ogr.GT_SetModifier(code % 1000, dimensions & 1, dimensions >> 1)
