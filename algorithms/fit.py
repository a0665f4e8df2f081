"""roma40:fit"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.double_point_parameters import (
    double_point_parameters,
    outliers_parameter,
    read_points,
)
from .adapters.processing.fitting import fit_options, fit_outputs, run_fit, weight_columns
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import transformation_file
from .core.fitting.methods import METHODS, method_labels
from .core.messages import tr


class Fit(Algorithm):
    ID, GROUP, PAGE = "fit", "fit", "fit"

    def displayName(self) -> str:
        return tr("Fit transformation to double points")

    def about(self) -> tuple[str, str]:
        return tr(
            "Fits a transformation to points known in two datums, and says how good it is.\n\n"
            "The accuracy stated depends on position: it is best at the points, and worse in the "
            "gaps between them. The automatic choice is collocation, unless a simpler model does "
            "as well. The result holds within the hull of the points, with a margin.\n\n"
            "Columns named id, source_x, source_y, source_z, target_x, target_y and target_z are "
            "found by themselves. Choose others under the advanced parameters."
        ), tr(
            "Choose a table of points known in Gauss-Boaga and in RDN2008, set the CRSs to "
            "EPSG:3003 and EPSG:7791, and run. Read the report, then give the file to “Transform "
            "vector layer”."
        )

    def keywords(self) -> str:
        return tr(
            "double points,least squares,Bursa-Wolf,collocation,polynomial,calibration,residuals"
        )

    def declare(self) -> Iterable[Any]:
        yield from double_point_parameters(
            tr("Double points"), tr("A table or a point layer, with one row for each point.")
        )
        yield parameters.choice(
            "MODEL",
            tr("Model"),
            tr("The report compares all the models that the points support."),
            method_labels(),
        )
        yield outliers_parameter()
        yield transformation_file(
            "BASE",
            tr("Transformation to correct"),
            tr(
                "With only a few points, give the word national, a grid or a transformation file: "
                "the points then correct its errors. One point is enough."
            ),
        )
        yield from parameters.advanced(
            *parameters.optional(
                parameters.flag(
                    "HOLD_SCALE",
                    tr("Hold the scale at 1"),
                    tr("Distances are kept. The model is then a translation or Bursa-Wolf."),
                )
            )
        )
        yield from fit_options()
        yield from fit_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from .core.fitting.kinds.base import OnBase
        from .core.fitting.kinds.setup import Setup
        from .core.formats.sources import open_transformation
        from .core.operations.operation import Operation

        points = read_points(job, True, **weight_columns(job))
        method, hold_scale = METHODS[job.choice("MODEL")], job.flag("HOLD_SCALE")
        if not job.file("BASE"):
            return run_fit(job, points, Setup(method, hold_scale))
        supplied = open_transformation(job.file("BASE"))
        base = Operation.between(points.source.crs, points.target.crs, supplied)
        job.warn(base.notes)
        return run_fit(job, points, OnBase(base.datum_step, points, method, hold_scale))
