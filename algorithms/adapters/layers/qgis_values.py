"""Our columns, values and shapes to and from QGIS's, on every version from 3.22."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from .schema import INTEGERS, LISTS, REALS, Column, Kind, Rows

# Qt's numbers for a field's type and for its items' type, which Qt 5 and Qt 6 share.
_QT_TYPES = {
    Kind.BOOLEAN: (1, 0),
    Kind.INT32: (2, 0),
    Kind.INT64: (4, 0),
    Kind.REAL: (6, 0),
    Kind.JSON: (8, 0),
    Kind.INTEGER_LIST: (9, 4),
    Kind.REAL_LIST: (9, 6),
    Kind.TEXT: (10, 0),
    Kind.TEXT_LIST: (11, 10),
    Kind.BINARY: (12, 0),
    Kind.DATE: (14, 0),
    Kind.TIME: (15, 0),
    Kind.DATETIME: (16, 0),
}
_KINDS = {
    **{types: kind for kind, types in _QT_TYPES.items()},
    (3, 0): Kind.INT64,
    (5, 0): Kind.INT64,
    (9, 2): Kind.INTEGER_LIST,
    (9, 10): Kind.TEXT_LIST,
    (11, 0): Kind.TEXT_LIST,
}
_STAND_INS = {Kind.INT16: Kind.INT32, Kind.FLOAT32: Kind.REAL, Kind.JSON: Kind.TEXT}
_PLAIN = {bool, int, float, str, type(None)}
_FIRST_WITH_METATYPE = 33800
_ISO = Qt.DateFormat.ISODateWithMs


def column_of(field: QgsField) -> Column:
    main, item = (int(getattr(code, "value", code)) for code in (field.type(), field.subType()))
    kind = _KINDS.get((main, item)) or _KINDS.get((main, 0), Kind.JSON if main == 9 else Kind.TEXT)
    rules, rule = field.constraints(), QgsFieldConstraints.Constraint
    stored = QgsFieldConstraints.ConstraintOrigin.ConstraintOriginProvider
    sized = kind is Kind.TEXT or kind in INTEGERS | REALS
    return Column(
        field.name(),
        kind,
        width=max(field.length(), 0) * sized,
        precision=max(field.precision(), 0) * (kind in REALS),
        required=rules.constraintOrigin(rule.ConstraintNotNull) == stored,
        unique=rules.constraintOrigin(rule.ConstraintUnique) == stored,
        label=field.alias(),
    )


def fields_of(columns: Iterable[Column]) -> QgsFields:
    """With JSON as text, since QGIS's outputs may refuse it."""
    typed = (QVariant if Qgis.QGIS_VERSION_INT < _FIRST_WITH_METATYPE else QMetaType).Type
    fields = QgsFields()
    for column in columns:
        main, item = map(typed, _QT_TYPES[_STAND_INS.get(column.kind, column.kind)])
        field = QgsField(column.name, main, "", column.width, column.precision, "", item)
        field.setAlias(column.label or column.alias)
        fields.append(field)
    return fields


def is_null(value: Any) -> bool:
    """NULL is None on Qt 6, and a null QVariant on Qt 5."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def _plain(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, (list, tuple)):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, (QDateTime, QTime, QDate)):
        return value.toString(_ISO) or None
    if isinstance(value, (QByteArray, bytes, bytearray)):
        return bytes(value).hex()
    if isinstance(value, QgsGeometry):
        return value.asWkt() or None
    return None if is_null(value) else str(value)


def from_qgis(kind: Kind, values: Sequence[Any]) -> Sequence[Any]:
    if not set(map(type, values)) <= _PLAIN:
        values = [_plain(value) for value in values]
    return [as_json(value) for value in values] if kind is Kind.JSON else values


def as_json(value: Any) -> str | None:
    return None if value is None else json.dumps(value, ensure_ascii=False)


_TO_QT: dict[Kind, Callable[[Any], Any]] = {
    Kind.DATE: lambda text: QDate.fromString(text, _ISO),
    Kind.TIME: lambda text: QTime.fromString(text, _ISO),
    Kind.DATETIME: lambda text: QDateTime.fromString(text, _ISO),
    Kind.BINARY: lambda text: QByteArray(bytes.fromhex(text)),
    **dict.fromkeys(LISTS, list),
}


def features_of(columns: Sequence[Column], rows: Rows) -> list[QgsFeature]:
    values = list(rows.values)
    for index, column in enumerate(columns):
        if convert := _TO_QT.get(column.kind):
            values[index] = [None if value is None else convert(value) for value in values[index]]
    features = []
    for shape, record in zip(rows.shapes, Rows(rows.ids, rows.shapes, values).records()):
        feature = QgsFeature()
        feature.setAttributes(list(record))
        if shape:
            feature.setGeometry(geometry_of(shape))
        features.append(feature)
    return features


def qgis_type(code: int | None) -> Any:
    """From the ISO number. QGIS has no type for any geometry with Z or M."""
    if code is None:
        return QgsWkbTypes.Type.NoGeometry
    return QgsWkbTypes.Type(code if code % 1000 else 0)


def geometry_of(shape: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(shape)
    return geometry


def plain_values(values: Iterable[Any]) -> list[Any]:
    """A computed column in Python's own types, with None for NaN."""
    if isinstance(values, np.ndarray):
        values = (values.astype(int) if values.dtype == bool else values).tolist()
    return [None if isinstance(value, float) and value != value else value for value in values]
