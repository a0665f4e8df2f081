"""Writing columns of results as a layer."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Mapping

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array, blocks
from ...core.coordinates.crs import Crs
from ...core.coordinates.local import AXES
from ...core.coordinates.positions import Positions
from ...core.datasets import wkb
from ...core.fitting.accuracy.assessment import Assessment
from ...reports.arrows import arrows_for
from ..processing.job import Job
from ..proj.crs import geographic_companion, of_plane
from .qgis_values import plain_values
from .schema import Kind, Rows, Schema
from .styles import residual_style
from .writing.sinks import open_sink

Columns = Mapping[str, Any]  # arrays of numbers or flags, or lists of text


def by_axis(prefix: str, values: Array) -> dict[str, Array]:
    return {f"{prefix}_{axis}": column for axis, column in zip(AXES, values.T)}


def _kind(values: Any) -> Kind:
    if not isinstance(values, np.ndarray):
        return Kind.TEXT
    return Kind.REAL if values.dtype.kind == "f" else Kind.INT64


def on_map(
    positions: Positions, crs: Crs, stated: QgsCoordinateReferenceSystem
) -> tuple[Array, Array, Any]:
    """x, y and the CRS to draw points in: their own, unless that is geocentric."""
    if crs.geocentric:
        return *positions.degrees(), geographic_companion(crs)
    x, y, _ = crs.system.from_positions(positions)
    return x, y, of_plane(crs.datum) if crs.datum.local else stated


def point_shapes(x: Array, y: Array, z: Array | None = None) -> list[bytes]:
    axes = [x, y] if z is None else [x, y, z]
    kind, pack = wkb.POINT + wkb.WITH_Z * (z is not None), struct.Struct(f"<BI{len(axes)}d").pack
    return [pack(1, kind, *p) if p[0] == p[0] else b"" for p in np.column_stack(axes).tolist()]


def write_columns(
    job: Job,
    name: str,
    columns: Columns,
    schema: Schema | None = None,
    shapes: Sequence[bytes] = (),
    carried: Sequence[Sequence[Any]] = (),
) -> None:
    """`schema` gives the geometry, and describes the `carried` columns, which come first."""
    schema = (schema or Schema()).followed_by((key, _kind(cells)) for key, cells in columns.items())
    sink = open_sink(job, name, replace(schema, computed=True))
    if sink is None:
        return
    values = [*carried, *map(plain_values, columns.values())]
    count = len(values[0])
    rows = Rows(range(1, count + 1), shapes or [b""] * count, values)
    for block in blocks(count, 2000):
        job.progress(0)
        sink.add(rows.take(range(block.start, block.stop)))


def write_residuals(
    job: Job, name: str, assessment: Assessment, stated: QgsCoordinateReferenceSystem | None = None
) -> None:
    """`stated` is the CRS of the target side, if that is not the parameter TARGET_CRS."""
    points = assessment.points
    x, y, crs = on_map(
        points.positions[1], points.target.crs, job.crs("TARGET_CRS") if stated is None else stated
    )
    columns = {
        "id": points.ids,
        **by_axis("d", assessment.residuals.round(4)),
        "d_plan": np.hypot(*assessment.residuals[:, :2].T).round(4),
        "outlier": assessment.outlier,
        "role": assessment.roles,
        **by_axis("cv", assessment.unseen_errors.round(4)),
        **by_axis("r", assessment.redundancy),
        "inside": assessment.inside,
    }
    schema = Schema(geometry=wkb.POINT, crs=crs, style=residual_style(arrows_for(assessment)))
    write_columns(job, name, columns, schema, point_shapes(x, y))
