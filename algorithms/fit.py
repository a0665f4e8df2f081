"""roma40:fit"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from .adapters.layers.result_layers import write_columns, write_residuals
from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.double_point_parameters import (
    double_point_parameters,
    outliers_parameter,
    read_points,
    report_parameter,
    residuals_parameter,
)
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import transformation_output
from .core.fitting.fit import fit_points
from .core.fitting.methods import METHODS, method_labels
from .core.formats.transformation_file import write_transformation
from .core.messages import tr
from .core.models.transformation import HeightKind
from .reports.fit_report import fit_report, fit_verdict


class Fit(Algorithm):
    ID, GROUP = "fit", "fit"

    def displayName(self) -> str:
        return tr("Fit transformation to double points")

    def about(self) -> tuple[str, str]:
        return tr(
            "Fits a transformation to points known in two datums, and says how good it is.\n\n"
            "Each point is predicted from the others, and the accuracy stated is the error of "
            "those predictions. The automatic choice is the simplest model that no other clearly "
            "beats. The result holds within the hull of the points, with a margin.\n\n"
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
        kinds = [str(kind) for kind in HeightKind]
        heights = tr(
            "The kind of height on this side. With heights above sea level, the fit takes in the "
            "geoid."
        )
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
        yield from parameters.advanced(
            parameters.column(
                "SIGMA_FIELD",
                tr("Standard deviation (m)"),
                tr("Of each coordinate. Left empty, all points weigh the same."),
            ),
            parameters.column(
                "SIGMA_Z_FIELD",
                tr("Standard deviation of the height (m)"),
                tr("Left empty, it is that of the other coordinates."),
            ),
            parameters.column(
                "CHECK_FIELD",
                tr("Check point"),
                tr("Points with 1, yes or check here are kept out of the fit, to test it."),
            ),
            parameters.choice("SOURCE_HEIGHTS", tr("Kind of source heights"), heights, kinds),
            parameters.choice("TARGET_HEIGHTS", tr("Kind of target heights"), heights, kinds),
        )
        yield transformation_output()
        yield residuals_parameter("RESIDUALS")
        yield parameters.sink(
            "PARAMETERS",
            tr("Parameters"),
            tr("Each parameter with its standard deviation and unit."),
            parameters.Kind.TypeVector,
            False,
        )
        yield report_parameter()
        yield parameters.text_output("MODEL_NAME", tr("Model"))
        yield parameters.number_output("SIGMA0", "σ₀")
        yield parameters.number_output("RMS", tr("Residual RMS (m)"))
        yield parameters.number_output("CV_RMS", tr("Leave-one-out RMS (m)"))
        yield parameters.number_output("CV_RMS_HEIGHT", tr("Leave-one-out RMS of the heights (m)"))
        yield parameters.number_output("CHECK_RMS", tr("RMS at the check points (m)"))
        yield parameters.number_output("ACCURACY", tr("Accuracy (m)"))
        yield parameters.number_output("OUTLIER_COUNT", tr("Outliers"))

    def execute(self, job: Job) -> dict[str, Any]:
        draft = job.main_file()
        points = read_points(
            job,
            sigma=job.text("SIGMA_FIELD"),
            sigma_z=job.text("SIGMA_Z_FIELD"),
            check=job.text("CHECK_FIELD"),
        )
        before, after = (
            list(HeightKind)[job.choice(f"{side}_HEIGHTS")] for side in ("SOURCE", "TARGET")
        )
        method, exclude = METHODS[job.choice("MODEL")], bool(job.choice("OUTLIERS"))
        result = fit_points(points, method, exclude, (before, after), job.progress.part(0, 0.95))
        job.inform(*fit_verdict(result))
        job.warn(result.assessment.warnings)

        write_transformation(draft, result.transformation)
        write_residuals(job, "RESIDUALS", result.assessment)
        estimated = result.estimate.parameters
        columns = {
            "name": [one.name for one in estimated],
            "value": np.array([one.value for one in estimated], dtype=float),
            "sigma": np.array([one.sigma for one in estimated], dtype=float),
            "unit": [one.unit for one in estimated],
        }
        write_columns(job, "PARAMETERS", columns)
        job.write_report(lambda: fit_report(result))
        return {
            "MODEL_NAME": result.estimate.method.key,
            "SIGMA0": result.estimate.sigma0,
            "RMS": result.fitted.rms,
            "CV_RMS": result.validated.rms,
            "CV_RMS_HEIGHT": result.validated.rms_height,
            "CHECK_RMS": result.checked.rms,
            "ACCURACY": result.transformation.info.accuracy_m,
            "OUTLIER_COUNT": int(result.assessment.outlier.sum()),
        }
