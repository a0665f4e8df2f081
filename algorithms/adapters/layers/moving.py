"""A layer's rows through an operation."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from ...core.datasets.wkb import WkbBatch
from ...core.operations.batch_transformer import BatchTransformer, feature
from ...core.operations.operation import Outcome
from ...core.progress import Progress
from .qgis_values import plain_values
from .reading.source import LayerSource
from .schema import Rows
from .writing.spool import Spool


def run_on(transformer: BatchTransformer, rows: Rows) -> tuple[WkbBatch, Outcome, dict[int, str]]:
    vertices = WkbBatch(rows.shapes)
    transformer.feature_count += len(rows)
    return (vertices, *transformer.run(vertices, lambda index: feature(rows.ids[index])))


def move_rows(
    source: LayerSource,
    transformer: BatchTransformer,
    sink: Spool,
    reject: Callable[[Rows, Mapping[int, str]], None],
    progress: Progress,
    with_errors: bool = False,
) -> None:
    """`reject` gets each run of rows as it came, and by index the reasons against some."""
    for rows in source.batches(progress):
        vertices, outcome, reasons = run_on(transformer, rows)
        moved = replace(rows, shapes=vertices.rewritten(outcome.x, outcome.y, outcome.z))
        if with_errors:
            # Nothing is known of the error beyond the area of validity.
            beyond = vertices.largest(outcome.faults.astype(float)) > 0
            errors = np.where(beyond, np.nan, vertices.largest(np.asarray(outcome.errors)))
            moved = moved.followed_by([plain_values(errors.round(4))])
        if reasons:
            moved = moved.take([index for index in range(len(rows)) if index not in reasons])
            reject(rows, reasons)
        sink.add(moved)
