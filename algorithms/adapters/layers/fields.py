"""Fields and features from plain Python values, on every QGIS from 3.22."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields, QgsGeometry
from qgis.PyQt import QtCore

_TYPE_NAMES = {
    str: ("String", "QString"),
    int: ("LongLong", "LongLong"),
    float: ("Double", "Double"),
    dict: ("Map", "QVariantMap"),
}
_FIRST_WITH_METATYPE = 33800


def _field(name: str, kind: type) -> QgsField:
    old, new = _TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT < _FIRST_WITH_METATYPE:
        return QgsField(name, getattr(QtCore.QVariant, old))
    return QgsField(name, getattr(QtCore.QMetaType.Type, new))


def unused_name(name: str, taken: Iterable[str]) -> str:
    """`name`, numbered if need be. Most formats ignore case."""
    held = {other.casefold() for other in taken}
    numbered = (f"{name}_{number}" for number in range(2, len(held) + 3))
    return next(option for option in (name, *numbered) if option.casefold() not in held)


def make_fields(
    kinds: Mapping[str, type] | Sequence[tuple[str, type]], after: QgsFields | None = None
) -> QgsFields:
    """New fields, following any old ones. On a clash the old field is the one renamed."""
    pairs = list(kinds.items() if isinstance(kinds, Mapping) else kinds)
    fields, new = QgsFields(), [name for name, _ in pairs]
    for old in after or []:
        kept = QgsField(old)
        kept.setName(unused_name(old.name(), [*fields.names(), *new]))
        fields.append(kept)
    for name, kind in pairs:
        fields.append(_field(unused_name(name, fields.names()), kind))
    return fields


def json_as_text(fields: QgsFields) -> tuple[QgsFields, list[int]]:
    """With text in place of JSON objects, which QGIS's outputs may refuse; and where those were."""
    plain, nested = QgsFields(), []
    for index, field in enumerate(fields):
        if field.type() == _field("", dict).type():
            nested.append(index)
        plain.append(_field(field.name(), str) if index in nested else field)
    return plain, nested


def is_null(value: Any) -> bool:
    """NULL is None on Qt 6, and a null QVariant on Qt 5."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def plain_values(values: Iterable[Any]) -> list[Any]:
    """A column as QGIS takes it: Python's own types, with None for NaN."""
    if isinstance(values, np.ndarray):
        values = (values.astype(int) if values.dtype == bool else values).tolist()
    return [None if isinstance(value, float) and value != value else value for value in values]


def make_feature(attributes: Iterable[Any], geometry: QgsGeometry | None = None) -> QgsFeature:
    feature = QgsFeature()
    feature.setAttributes(list(attributes))
    if geometry is not None:
        feature.setGeometry(geometry)
    return feature
