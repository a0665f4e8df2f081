"""What the algorithms that fit a transformation share: their options, and their outputs."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.messages import tr
from ...core.models.transformation import ELLIPSOIDAL, HeightKind
from . import events, parameters
from .double_point_parameters import (
    read_signature,
    report_parameter,
    residuals_parameter,
    second_table_parameters,
    signature_parameters,
    weight_parameters,
)
from .job import Job
from .operation_parameters import transformation_output

if TYPE_CHECKING:
    from ...core.fitting.fit import FitResult
    from ...core.fitting.kinds.setup import Setup
    from ...core.fitting.points.double_points import DoublePoints

FIGURES = (
    "MODEL_NAME",
    "SIGMA0",
    "RMS",
    "CV_RMS",
    "CV_RMS_HEIGHT",
    "CHECK_RMS",
    "ACCURACY",
    "OUTLIER_COUNT",
)


def fit_options() -> list[parameters.Parameter]:
    kinds = [str(kind) for kind in HeightKind]
    heights = tr(
        "The kind of height on this side. With heights above sea level, the fit takes in the geoid."
    )
    return parameters.advanced(
        *weight_parameters(),
        parameters.choice("SOURCE_HEIGHTS", tr("Kind of source heights"), heights, kinds),
        parameters.choice("TARGET_HEIGHTS", tr("Kind of target heights"), heights, kinds),
        *second_table_parameters(),
        *signature_parameters(),
    )


def fit_outputs() -> list[Any]:
    return [
        transformation_output(),
        residuals_parameter("RESIDUALS"),
        parameters.sink(
            "PARAMETERS",
            tr("Parameters"),
            tr("Each parameter with its standard deviation and unit."),
            parameters.Kind.TypeVector,
            False,
        ),
        report_parameter(),
        parameters.text_output("MODEL_NAME", tr("Model")),
        parameters.number_output("SIGMA0", "σ₀"),
        parameters.number_output("RMS", tr("Residual RMS (m)")),
        parameters.number_output("CV_RMS", tr("Leave-one-out RMS (m)")),
        parameters.number_output("CV_RMS_HEIGHT", tr("Leave-one-out RMS of the heights (m)")),
        parameters.number_output("CHECK_RMS", tr("RMS at the check points (m)")),
        parameters.number_output("ACCURACY", tr("Accuracy (m)")),
        parameters.number_output("OUTLIER_COUNT", tr("Outliers")),
    ]


def weight_columns(job: Job) -> dict[str, str]:
    return {key: job.text(f"{key.upper()}_FIELD") for key in ("sigma", "sigma_z", "check")}


def run_fit(job: Job, points: DoublePoints, setup: Setup) -> dict[str, Any]:
    from ...core.fitting.fit import fit_points
    from ...core.formats.transformation_file import write_transformation
    from ...reports.fit_report import fit_report, fit_verdict
    from ..layers.result_layers import write_columns, write_residuals

    draft = job.main_file()
    before, after = (
        list(HeightKind)[job.choice(f"{side}_HEIGHTS")] for side in ("SOURCE", "TARGET")
    )
    if points.height_kinds and (before, after) == ELLIPSOIDAL:
        before, after = points.height_kinds
    exclude = bool(job.choice("OUTLIERS"))
    result = fit_points(points, setup, exclude, (before, after), job.progress.part(0, 0.95))
    job.inform(*fit_verdict(result), *filter(None, [setup.credit]))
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
    job.write_report(lambda: fit_report(result, read_signature(job)))
    job.on_main_thread(partial(events.fit_made.emit, job.results["OUTPUT"]))
    return _figures(result)


def _figures(result: FitResult) -> dict[str, Any]:
    validated = result.validated
    values = (
        result.estimate.method.key,
        result.estimate.sigma0,
        result.fitted.rms,
        validated.rms,
        validated.rms_height,
        result.checked.rms,
        result.transformation.info.accuracy_m,
        int(result.assessment.outlier.sum()),
    )
    return dict(zip(FIGURES, values))
