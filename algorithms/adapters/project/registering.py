"""A transformation made into a project's coordinate operations."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import CrsError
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
        changes.append(
            registry.add(
                first, second, pipeline(operation.source, operation.target, forms[info].steps)
            )
        )
    return changes, refusals
