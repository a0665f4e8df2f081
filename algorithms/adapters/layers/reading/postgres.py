"""What PostgreSQL says of a table, beyond what QGIS passes on."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....core.datasets.geopackage.sql import quoted, statement

_LITERAL_WITH_CAST = re.compile(r"('(?:[^']|'')*')::[\w .\"]+")
_SAME_DEFAULTS = {"now()": "CURRENT_TIMESTAMP", "true": "1", "false": "0"}
# By type: the values that QGIS reads as something else.
_MISREAD = {
    "timestamp": "{c} <> date_trunc('milliseconds', {c})",
    "timestamptz": "{c} <> date_trunc('milliseconds', {c})",
    "numeric": "{c} <> {c}::float8::text::numeric",
}
_RULES = (
    "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = to_regclass({table}) "
    "AND (contype IN ('c', 'f', 'x') OR cardinality(conkey) > 1) ORDER BY conname"
)


def portable_default(clause: str) -> str:
    literal = _LITERAL_WITH_CAST.fullmatch(clause)
    return literal[1] if literal else _SAME_DEFAULTS.get(clause, clause)


def _rows(layer: QgsVectorLayer, query: str) -> list[list[Any]]:
    try:
        provider = QgsProviderRegistry.instance().providerMetadata("postgres")
        return provider.createConnection(layer.source(), {}).executeSql(query)
    except QgsProviderConnectionException:
        return []  # The layer is a query, which has no table to ask about.


def _table(layer: QgsVectorLayer) -> str:
    uri = QgsDataSourceUri(layer.source())
    return ".".join(map(quoted, filter(None, [uri.schema(), uri.table()])))


def rules(layer: QgsVectorLayer) -> tuple[str, ...]:
    literal = "'{}'".format(_table(layer).replace("'", "''"))
    return tuple(row[0] for row in _rows(layer, _RULES.format(table=literal)))


def misread_fields(layer: QgsVectorLayer) -> list[str]:
    """Those with microseconds, or with more digits than a double holds."""
    tests = {
        field.name(): statement(f"bool_or({_MISREAD[field.typeName()]})::int", c=field.name())
        for field in layer.dataProvider().fields()
        if field.typeName() in _MISREAD
    }
    query = " ".join(["SELECT", ", ".join(tests.values()), "FROM", _table(layer)])
    found = _rows(layer, query) if tests else []
    return [name for row in found for name, some in zip(tests, row) if some == 1]
