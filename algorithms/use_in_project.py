"""roma40:useinproject"""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.defaults import remember_for_project
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    read_supplied,
    tolerance_parameter,
    transformation_parameters,
)
from .core.errors import CrsError, Roma40Error
from .core.messages import listing, tr

if TYPE_CHECKING:
    from .adapters.project.operations import Registry


class UseInProject(Algorithm):
    ID, GROUP, PAGE = "useinproject", "transform", "layer"

    def displayName(self) -> str:
        return tr("Use transformation in the project")

    def about(self) -> tuple[str, str]:
        return tr(
            "Makes the map, the layouts and other algorithms of the open project use a "
            "transformation.\n\n"
            "It is registered for each pair of CRSs in the project that it serves, and is saved "
            "with the project. No layer is changed. Any grid that it needs is kept beside the "
            "project file. Run it again after adding a layer in another CRS."
        ), tr(
            "In an EPSG:7791 project, Gauss-Boaga layers are drawn about 70 m off. Run this with "
            "no transformation file, and they fall into place."
        )

    def keywords(self) -> str:
        return tr("project,on the fly,canvas,NTv2,grid,proj.db")

    def flags(self) -> Any:
        flag = QgsProcessingAlgorithm.Flag
        return super().flags() | flag.FlagNoThreading | flag.FlagRequiresProject

    def declare(self) -> Iterable[Any]:
        further = tr("A CRS to register as well, although nothing in the project has it yet.")
        yield from transformation_parameters()
        yield parameters.flag(
            "UNDO",
            tr("Undo: restore what the project had before"),
            tr("Removes all that this algorithm registered. Grid files are left in place."),
        )
        yield from parameters.advanced(
            parameters.crs("SOURCE_CRS", tr("Further source CRS"), further, optional=True),
            parameters.crs("TARGET_CRS", tr("Further target CRS"), further, optional=True),
            tolerance_parameter(),
        )
        yield parameters.number_output("PAIR_COUNT", tr("Pairs of CRSs changed"))
        yield parameters.text_output("REPLACED", tr("What was replaced"))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.project.operations import Registry

        project = job.context.project()
        if project is None:
            raise Roma40Error("No project is open.")
        registry = Registry(project)
        changes = registry.undo() if job.flag("UNDO") else _register(job, registry)
        job.inform(*changes or [tr("There was nothing to undo.")])
        chosen = "" if job.flag("UNDO") else job.file("GRID_FOLDER") or job.file("TRANSFORMATION")
        job.afterwards.callback(remember_for_project, project, chosen)
        job.afterwards.callback(registry.commit)
        job.afterwards.callback(job.context.setTransformContext, registry.context)
        return {"PAIR_COUNT": len(changes), "REPLACED": "\n".join(changes)}


def _register(job: Job, registry: Registry) -> list[str]:
    from .adapters.project.operations import crs_label, crss_in
    from .adapters.project.registering import register

    crss = crss_in(job.context.project(), [job.crs("SOURCE_CRS"), job.crs("TARGET_CRS")])
    pairs = itertools.combinations(crss, 2)
    changes, refusals = register(job, registry, pairs, read_supplied(job), job.number("TOLERANCE"))
    if not changes:
        raise CrsError(
            "The transformation serves no pair of the project's CRSs ({crss}). Add the layers and "
            "set the project's CRS first.\n{reasons}",
            crss=listing(map(crs_label, crss)),
            reasons=listing(refusals, "\n"),
        )
    job.warn(tr("Left to QGIS: {reason}", reason=reason) for reason in refusals)
    return changes
