"""A PostGIS table, replaced inside a transaction that all the run's outputs share."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsDataSourceUri

from ....core.datasets.geopackage.sql import quoted, statement
from ....core.progress import Progress
from ...gdal_calls import configured, execute_sql
from ...processing.job import Job
from ..comparing.losses import Losses
from ..schema import Kind
from .databases import open_for_update, transaction
from .fitting_columns import has_zones
from .formats import format_named
from .layout import Layout
from .ogr_tables import OgrTable, refusing_failures
from .spool import Spool

_OPTIONS = {
    "EXTRACT_SCHEMA_FROM_LAYER_NAME": "NO",
    "SPATIAL_INDEX": "NONE",
    "FID64": "YES",
    "OVERWRITE": "YES",
}


def write_into_postgis(
    job: Job, uri: QgsDataSourceUri, spool: Spool, progress: Progress
) -> list[str]:
    connection, space = f"PG:{uri.connectionInfo(True)}", uri.schema() or "public"
    name, target = f"{space}.{uri.table()}", f"{quoted(space)}.{quoted(uri.table())}"
    (dataset,) = job.shared(
        connection,
        lambda: job.drafts.enter_context(transaction(*open_for_update(connection), name)),
    )

    def execute(*statements: str) -> None:
        with refusing_failures(name):
            for sql in statements:
                execute_sql(dataset, sql)

    key, form = uri.keyColumn().strip('"'), format_named("PostgreSQL")
    layout = Layout(spool, form, Losses(name), key, uri.geometryColumn())
    table = OgrTable(layout, uri.table(), {**_OPTIONS, "SCHEMA": space})
    changes = _correct_types(table)
    execute("SET LOCAL lock_timeout = '20s'", "SET LOCAL TIME ZONE 'UTC'")
    # GDAL's own way to overwrite would drop the views that depend on the table, unasked.
    execute(f"DROP TABLE IF EXISTS {target}")
    layer = table.create(dataset)
    execute(*(f"ALTER TABLE {target} ALTER {change}" for change in changes))
    with configured(PG_USE_COPY="YES"):
        table.fill(layer, progress.part(0, 0.5))
    layout.lose_rules()
    execute(_restart_sequence(target, layout.key))
    table.compare(dataset, layer, progress.part(0.5, 1))
    if layout.schema.spatial:
        execute(f"CREATE INDEX ON {target} USING gist ({quoted(layout.geometry_name)})")
    return layout.losses.warnings()


def _correct_types(table: OgrTable) -> list[str]:
    """Change what GDAL is told of the columns, and return the changes that follow in SQL."""
    layout, changes = table.layout, []
    for index, column in enumerate(layout.columns):
        name = quoted(column.name)
        if column.kind is Kind.BOOLEAN and column.default.isdigit():
            layout.columns[index] = replace(column, default=f"'{column.default}'")
        elif column.kind is Kind.DATETIME and not has_zones(layout.spool, index):
            changes.append(f"{name} TYPE timestamp")
        elif column.kind is Kind.REAL and not column.width:
            # GDAL sends 15 digits of a number, and all of a text.
            layout.columns[index] = replace(column, kind=Kind.TEXT, default="")
            default = column.default * _is_number(column.default)
            table.disguised[index] = replace(column, default=default)
            changes.append(f"{name} TYPE float8 USING {name}::float8")
            changes += [f"{name} SET DEFAULT {default}"] * bool(default)
    return changes


def _is_number(text: str) -> bool:
    return text.lstrip("-").replace(".", "", 1).isdigit()


def _restart_sequence(target: str, key: str) -> str:
    """The keys were given, so the table's own counter has not followed them."""
    literals = ", ".join("'{}'".format(text.replace("'", "''")) for text in (target, key))
    following = statement("greatest(max({key}), 0) + 1", key=key)
    call = f"setval(pg_get_serial_sequence({literals}), {following}, false)"
    return " ".join(["SELECT", call, "FROM", target])
