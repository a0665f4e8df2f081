"""roma40:crosscheck"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    operation_for,
    read_supplied,
    source_override,
    target_crs,
    transformation_parameters,
)
from .core.messages import metres, tr

_FIELDS = ("difference", "default_difference")


class CrossCheck(Algorithm):
    ID, GROUP = "crosscheck", "fit"

    def displayName(self) -> str:
        return tr("Cross-check with PROJ and QGIS")

    def about(self) -> tuple[str, str]:
        return tr(
            "Shows how far this plugin is from PROJ running the same operation, and from what "
            "QGIS would do unaided.\n\n"
            "The first should be under 0.1 mm, or 3 mm in reverse, where PROJ only approximates "
            "the inverse. It checks the arithmetic, not the accuracy. PROJ has no operation for "
            "polynomials, collocation or IGM's files. This algorithm alone needs pyproj."
        ), tr(
            "Run it on a Gauss-Boaga layer with the target EPSG:7791: QGIS unaided is about 70 m "
            "away."
        )

    def keywords(self) -> str:
        return tr("pyproj,PROJ,compare,verify")

    def declare(self) -> Iterable[Any]:
        yield parameters.layer(
            "INPUT", tr("Input layer"), tr("Any geometry type. It is never changed.")
        )
        yield target_crs()
        yield from transformation_parameters()
        yield from parameters.advanced(source_override())
        yield parameters.sink(
            "OUTPUT",
            tr("Compared"),
            tr("The features transformed, each with its two largest differences in metres."),
        )
        yield parameters.number_output("MAX_DIFFERENCE", tr("Largest difference from PROJ (m)"))
        yield parameters.number_output(
            "MAX_DEFAULT_DIFFERENCE", tr("Largest difference from QGIS unaided (m)")
        )

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.moving import run_on
        from .adapters.layers.qgis_values import plain_values
        from .adapters.layers.reading.features import layer_crs
        from .adapters.layers.reading.scope import left_out, require_geometry
        from .adapters.layers.reading.source import LayerSource
        from .adapters.layers.schema import Kind
        from .adapters.layers.writing.sinks import main_sink
        from .adapters.proj.crs import read_crs
        from .adapters.proj.peers import Pyproj, unaided
        from .core.operations.batch_transformer import BatchTransformer
        from .core.operations.operation import Outside

        source, target, supplied = LayerSource.of(job), job.crs("TARGET_CRS"), read_supplied(job)
        require_geometry(source)
        job.warn(left_out(source))
        stated, crs = layer_crs(job, source.crs, source.name)
        operation = operation_for(job, crs, read_crs(job, "TARGET_CRS"), supplied)
        operation.require_plan()
        peer, transformer = (
            Pyproj(operation, supplied, job.inform),
            BatchTransformer(operation, Outside.STOP),
        )
        sink = main_sink(
            job,
            replace(source.schema.followed_by((name, Kind.REAL) for name in _FIELDS), crs=target),
        )
        largest = np.full(2, np.nan)
        for rows in source.batches(job.computing):
            vertices, ours, _ = run_on(transformer, rows)
            theirs = peer.run(*vertices.plan()), unaided(rows.shapes, stated, target)
            gaps = [vertices.largest(operation.distances((ours.x, ours.y), xy)) for xy in theirs]
            largest = np.fmax(largest, np.fmax.reduce(gaps, axis=1))
            moved = replace(rows, shapes=vertices.rewritten(ours.x, ours.y))
            sink.add(moved.followed_by(map(plain_values, gaps)))
        same, default = plain_values(largest)
        if peer.lacking:
            job.warn([tr("PROJ has no such operation, so there is nothing to compare with.")])
        elif same is not None:
            job.inform(
                tr("Largest difference from PROJ: {millimetres:.4f} mm.", millimetres=1000 * same)
            )
        job.inform(
            tr("Largest difference from QGIS unaided: {distance}.", distance=metres(default))
        )
        return {"MAX_DIFFERENCE": same, "MAX_DEFAULT_DIFFERENCE": default}
