"""roma40:baselines"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.double_point_parameters import (
    double_point_parameters,
    outliers_parameter,
    read_points,
    read_signature,
    report_parameter,
    signature_parameters,
)
from .adapters.processing.job import Job
from .core.messages import tr
from .core.survey.baselines import COVARIANCES, MAX_BASELINES, SIGMAS, VECTOR, read_baselines


class Baselines(Algorithm):
    ID, GROUP = "baselines", "survey"

    def displayName(self) -> str:
        return tr("Points from GNSS baselines")

    def about(self) -> tuple[str, str]:
        return tr(
            "Carries known points along GNSS vectors, to give new points in both datums.\n\n"
            "In the old datum the vectors are turned and scaled to suit the known points. Where "
            "they form loops they are adjusted by least squares and tested. Known points are held "
            "fixed, need ellipsoidal heights, and may be known on one side only.\n\n"
            "The output goes straight into the fit, where the new points are marked as derived: "
            "they add nothing to what the known points say about the datums."
        ), tr(
            "Choose a table with one point known in EPSG:3003 and EPSG:7791, and a table of "
            "vectors with the columns from, to, dx, dy and dz."
        )

    def keywords(self) -> str:
        return tr("GNSS,GPS,baseline,network,adjustment,vector method")

    def declare(self) -> Iterable[Any]:
        def column(name: str, label: str) -> parameters.Parameter:
            return parameters.named_column(name.upper(), label, parent="BASELINES")

        yield from double_point_parameters(
            tr("Known points"), tr("A table or a point layer. Either side of a point may be empty.")
        )
        yield parameters.table(
            "BASELINES",
            tr("Baselines"),
            tr("A table of geocentric vectors in metres, each from one point's id to another's."),
        )
        yield outliers_parameter()
        yield from parameters.advanced(
            *parameters.optional(
                parameters.choice(
                    "TURNING",
                    tr("Vectors in the old datum"),
                    tr(
                        "An old datum's axes and scale differ from those of GNSS by up to 3 cm a "
                        "kilometre."
                    ),
                    [
                        tr("turned and scaled, where two or more points are known"),
                        tr("always turned and scaled: with one point, by the built-in parameters"),
                        tr("as measured (the vector method)"),
                    ],
                )
            ),
            *signature_parameters(),
            column("from", tr("From")),
            column("to", tr("To")),
            *(column(f"d{a}", tr("Component {axis} (m)", axis=a.upper())) for a in "xyz"),
            *(column(n, tr("Standard deviation {axis} (m)", axis=n[-1].upper())) for n in SIGMAS),
            *(column(n, tr("Covariance {axes} (m²)", axes=n[-2:].upper())) for n in COVARIANCES),
        )
        yield parameters.sink(
            "OUTPUT",
            tr("Double points"),
            tr("Every point that could be reached, in both datums."),
            parameters.Kind.TypeVectorPoint,
        )
        yield parameters.sink(
            "RESIDUALS",
            tr("Vectors"),
            tr("Every vector as a line, with its slope distance and residuals."),
            parameters.Kind.TypeVectorLine,
        )
        yield report_parameter()
        yield parameters.number_output("SIGMA0", "σ₀")
        yield parameters.number_output("OUTLIER_COUNT", tr("Outliers"))
        yield parameters.number_output("UNREACHED_COUNT", tr("Points that no vector reaches"))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.network_layers import write_network_points, write_network_vectors
        from .adapters.tables.reading import read_table
        from .core.survey.network import compute_network
        from .core.survey.turning import Turning
        from .reports.network_report import network_report, network_verdict

        known = read_points(job, both_sides=False)
        names = {name: job.text(name.upper()) for name in (*VECTOR, *SIGMAS, *COVARIANCES)}
        baselines = read_baselines(read_table(job, "BASELINES", MAX_BASELINES).table, names)
        result = compute_network(
            known,
            baselines,
            bool(job.choice("OUTLIERS")),
            Turning(job.choice("TURNING")),
            job.progress.part(0, 0.9),
        )
        job.inform(*network_verdict(result))
        job.warn(result.warnings)
        write_network_points(job, "OUTPUT", result)
        write_network_vectors(job, "RESIDUALS", result)
        job.write_report(lambda: network_report(result, read_signature(job)))
        return {
            "SIGMA0": result.sigma0,
            "OUTLIER_COUNT": int(result.outlier.sum()),
            "UNREACHED_COUNT": int((~result.reached).sum()),
        }
