"""A transformation made into a project's coordinate operations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import CrsError
from ...core.messages import listing, tr
from ...core.models.choice import Direction, TransformationSource
from ...core.models.transformation import TransformationInfo, Unchanged
from ...core.operations.operation import Operation
from ...core.operations.pipeline import pipeline
from ..processing.job import Job
from ..processing.operation_parameters import read_epoch
from ..proj.crs import to_core
from ..proj.forms import ProjForm, losses, proj_form, qgis_agrees
from .operations import Registry, crs_label


def register(
    job: Job,
    registry: Registry,
    pairs: Iterable[tuple[QgsCoordinateReferenceSystem, QgsCoordinateReferenceSystem]],
    supplied: TransformationSource | None,
    tolerance_m: float,
) -> tuple[list[str], list[str]]:
    """What was changed, and why any pair was not."""
    region, direction = job.choice("REGION"), Direction(job.choice("DIRECTION"))
    forms: dict[TransformationInfo, ProjForm] = {}
    changes, refusals = [], []
    for pair in pairs:
        try:
            source, target = (to_core(crs, crs_label(crs)) for crs in pair)
            if source.geocentric or target.geocentric:
                continue
            if source.datum.same_as(target.datum):
                operation = Operation.between(source, target)
            else:
                operation = Operation.between(
                    source, target, supplied, region, direction, epoch=read_epoch(job)
                )
        except CrsError as error:
            refusals.append(f"{crs_label(pair[0])} ↔ {crs_label(pair[1])}: {error}")
            continue
        if isinstance(operation.datum_step.transformation, Unchanged) and qgis_agrees(
            operation, *pair
        ):
            continue
        first, second = pair[::-1] if operation.datum_step.reverse else pair
        operation = operation.forwards()
        info = operation.datum_step.transformation.info
        if info not in forms:
            forms[info] = proj_form(
                operation,
                None,
                tolerance_m,
                job.progress,
                lambda grid: registry.store(grid, job.draft),
            )
        job.inform(operation.description)
        if operation.credit:
            job.inform_once(operation.credit)
        job.warn([*operation.notes, *losses(operation, bool(forms[info].grid))])
        job.warn(_beyond_area(job, operation, (first, second), bool(forms[info].grid)))
        changes.append(
            registry.add(
                first, second, pipeline(operation.source, operation.target, forms[info].steps)
            )
        )
    return changes, refusals


def _beyond_area(
    job: Job, operation: Operation, crss: Sequence[QgsCoordinateReferenceSystem], gridded: bool
) -> list[str]:
    """A warning of the project's layers that reach outside the area of validity."""
    project, names = job.context.project(), []
    backwards = replace(
        operation,
        source=operation.target,
        target=operation.source,
        datum_step=operation.datum_step.backwards(),
    )
    for layer in project.mapLayers().values() if project else ():
        own = {
            n: way
            for n, way in enumerate((operation, backwards))
            if layer.crs() == crss[n] != project.crs()
        }
        box = layer.extent()
        if not own or box.isNull() or not layer.isSpatial():
            continue
        x, y = np.meshgrid(
            np.linspace(box.xMinimum(), box.xMaximum(), 9),
            np.linspace(box.yMinimum(), box.yMaximum(), 9),
        )
        outside = np.mean(own.popitem()[1].run(x.ravel(), y.ravel()).faults > 0)
        # A rectangle round a region always takes in some sea.
        if outside > 0.5 * operation.datum_step.transformation.main.nationwide:
            names.append(layer.name())
    if not names:
        return []
    facts = {"names": listing(names), "area": operation.datum_step.transformation.validity}
    if gridded:
        return [
            tr(
                "These layers reach outside the area of validity ({area}), and will not be drawn "
                "there: {names}.",
                **facts,
            )
        ]
    return [
        tr(
            "These layers reach outside the area of validity ({area}), where they may be drawn "
            "wrongly: {names}.",
            **facts,
        )
    ]
