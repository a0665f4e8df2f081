"""roma40:check"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.double_point_parameters import (
    double_point_parameters,
    read_points,
    read_signature,
    report_parameter,
    residuals_parameter,
    second_table_parameters,
    signature_parameters,
)
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import read_operation, transformation_parameters
from .core.messages import tr


class Check(Algorithm):
    ID, GROUP, PAGE = "check", "fit", "fit"

    def displayName(self) -> str:
        return tr("Check transformation on double points")

    def about(self) -> tuple[str, str]:
        return tr(
            "Measures how far a transformation is from points known in both datums.\n\n"
            "It tests the built-in parameters, a grid or a transformation file. The figures are "
            "honest only on points that the transformation was not made from."
        ), tr(
            "Leave the transformation empty to learn what the built-in parameters are worth in "
            "your area."
        )

    def keywords(self) -> str:
        return tr("double points,residuals,accuracy,test,verify")

    def declare(self) -> Iterable[Any]:
        yield from double_point_parameters(
            tr("Double points"), tr("A table or a point layer, with one row for each point.")
        )
        yield from transformation_parameters()
        yield from second_table_parameters()
        yield from signature_parameters()
        yield residuals_parameter("OUTPUT")
        yield report_parameter()
        yield parameters.number_output("RMS", tr("Horizontal RMS (m)"))
        yield parameters.number_output("MAX", tr("Largest (m)"))
        yield parameters.number_output("RMS_HEIGHT", tr("Height RMS (m)"))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.result_layers import write_residuals
        from .core.fitting.accuracy.assessment import Figures, check
        from .reports.check_report import check_report, check_verdict

        points = read_points(job)
        operation = read_operation(job, points.source.crs, points.target.crs)
        assessment = check(points, operation.datum_step, job.progress.part(0, 0.9))
        job.inform(*check_verdict(assessment, operation))
        job.warn(assessment.warnings)
        write_residuals(job, "OUTPUT", assessment)
        job.write_report(lambda: check_report(assessment, operation, read_signature(job)))
        figures = Figures.of(assessment.residuals)
        return {"RMS": figures.rms, "MAX": figures.largest, "RMS_HEIGHT": figures.rms_height}
