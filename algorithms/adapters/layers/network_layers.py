"""A computed network as layers."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.datasets import wkb
from ...core.fitting.points.double_points import DERIVED, SIDES
from ...core.survey.network import NetworkResult
from ..processing.job import Job
from .result_layers import by_axis, on_map, point_shapes, write_columns
from .schema import Schema
from .styles import baseline_style


def _on_map(job: Job, result: NetworkResult) -> tuple[Array, Array, Any]:
    """On the target side, unless that has no known point."""
    side, name = (
        (result.sides[1], "TARGET_CRS")
        if result.sides[1].known.any()
        else (result.sides[0], "SOURCE_CRS")
    )
    return on_map(side.positions, side.crs, job.crs(name))


def write_network_points(job: Job, name: str, result: NetworkResult) -> None:
    kept = np.flatnonzero(result.reached)
    columns: dict[str, Any] = {"id": [result.ids[n] for n in kept]}
    for prefix, side in zip(SIDES, result.sides):
        coordinates = side.crs.system.from_positions(side.positions[kept])
        columns.update({f"{prefix}_{axis}": values for axis, values in zip("xyz", coordinates)})
    via = result.via[kept]
    previous = result.pairs[via].sum(axis=1) - kept
    columns[DERIVED] = result.derived[kept]
    columns.update(by_axis("sigma", result.sigmas[kept]))
    columns["from"] = [result.ids[n] if vector >= 0 else None for n, vector in zip(previous, via)]
    columns["distance"] = np.where(via >= 0, result.distances[via], np.nan)
    x, y, crs = _on_map(job, result)
    write_columns(
        job,
        name,
        columns,
        Schema(geometry=wkb.POINT, crs=crs),
        point_shapes(x[kept], y[kept]),
    )


def write_network_vectors(job: Job, name: str, result: NetworkResult) -> None:
    columns = {
        "from": result.baselines.starts,
        "to": result.baselines.ends,
        "distance": result.distances,
        **by_axis("d", result.residuals),
        "redundancy": result.redundancy,
        "misclosure": result.misclosures,
        "outlier": result.outlier,
        "excluded": result.excluded,
    }
    x, y, crs = _on_map(job, result)
    lines = [
        struct.pack("<BII4d", 1, wkb.LINE, 2, *np.column_stack([x[ends], y[ends]]).flat)
        if np.isfinite(x[ends]).all()
        else b""
        for ends in result.pairs
    ]
    shape = Schema(geometry=wkb.LINE, crs=crs, style=baseline_style)
    write_columns(job, name, columns, shape, lines)
