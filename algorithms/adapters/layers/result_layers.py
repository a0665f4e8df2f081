"""Writing columns of results as a layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Mapping

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes

from ...core.arrays import Array, blocks
from ...core.coordinates.crs import Crs
from ...core.coordinates.positions import Positions
from ...core.fitting.assessment import Assessment
from ...reports.arrows import arrows_for
from ..processing.job import Job
from ..proj.crs import geographic_companion
from .fields import make_feature, make_fields, plain_values
from .schema import Schema
from .sinks import open_sink
from .styles import residual_style

Columns = Mapping[str, Any]  # arrays of numbers or flags, or lists of text
AXES = ("east", "north", "up")


def by_axis(prefix: str, values: Array) -> dict[str, Array]:
    return {f"{prefix}_{axis}": column for axis, column in zip(AXES, values.T)}


def fields_of(columns: Columns, after: QgsFields | None = None) -> QgsFields:
    def kind(values: Any) -> type:
        return (
            {"f": float, "b": int, "i": int}[values.dtype.kind]
            if isinstance(values, np.ndarray)
            else str
        )

    return make_fields({name: kind(values) for name, values in columns.items()}, after)


def on_map(
    positions: Positions, crs: Crs, stated: QgsCoordinateReferenceSystem
) -> tuple[Array, Array, Any]:
    """x, y and the CRS to draw points in: their own, unless that is geocentric."""
    if crs.geocentric:
        return *positions.degrees(), geographic_companion(crs)
    x, y, _ = crs.system.from_positions(positions)
    return x, y, stated


def point_geometries(x: Array, y: Array, z: Array | None = None) -> list[QgsGeometry | None]:
    if z is None:
        return [
            QgsGeometry(QgsPoint(*p)) if p[0] == p[0] else None for p in zip(x.tolist(), y.tolist())
        ]
    kind = QgsWkbTypes.Type.PointZ
    points = zip(x.tolist(), y.tolist(), z.tolist())
    return [QgsGeometry(QgsPoint(*p, np.nan, kind)) if p[0] == p[0] else None for p in points]


def write_columns(
    job: Job,
    name: str,
    columns: Columns,
    shape: Schema | None = None,
    geometries: Sequence[QgsGeometry | None] = (),
    rows: Sequence[list[Any]] = (),
) -> None:
    """`shape` gives the geometry, and the fields of `rows`, which come before the columns."""
    shape = shape or Schema(QgsFields())
    write = open_sink(job, name, replace(shape, fields=fields_of(columns, shape.fields)))
    if write is None:
        return
    values = list(zip(*map(plain_values, columns.values()))) or [()] * len(rows)
    for block in blocks(len(values), 2000):
        job.progress(0)
        write(
            [
                make_feature(
                    [*(rows[n] if rows else ()), *values[n]], geometries[n] if geometries else None
                )
                for n in range(block.start, block.stop)
            ]
        )


def write_residuals(job: Job, name: str, assessment: Assessment) -> None:
    points = assessment.points
    x, y, crs = on_map(points.positions[1], points.target.crs, job.crs("TARGET_CRS"))
    columns = {
        "id": points.ids,
        **by_axis("d", assessment.residuals),
        "d_plan": np.hypot(*assessment.residuals[:, :2].T),
        "outlier": assessment.outlier,
        "role": assessment.roles,
        **by_axis("cv", assessment.unseen_errors),
        **by_axis("r", assessment.redundancy),
        "inside": assessment.inside,
    }
    shape = Schema(
        QgsFields(), QgsWkbTypes.Type.Point, crs, style=residual_style(arrows_for(assessment))
    )
    write_columns(job, name, columns, shape, point_geometries(x, y))
