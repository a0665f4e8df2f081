"""The report of a local geoid."""

from __future__ import annotations

from ..core.fitting.fit import FitResult
from ..core.fitting.kinds.geoid import Benchmarks
from ..core.messages import metres, tr
from .fit_report import comparison, expected_errors, on_check_points
from .markup import MAX_ROWS, Markup, facts, number, section, table, verdict
from .points_section import adjustment_facts, point_tests, points_sections
from .signing import Signature, coordinate_cells, crs_fact, input_facts


def geoid_verdict(result: FitResult) -> list[str]:
    info, points = result.transformation.info, result.assessment.points
    offset = float((points.target.z - points.source.z)[result.assessment.used].mean())
    sentences = [
        tr("{name}. Its accuracy is unknown.", name=info.name)
        if info.height_accuracy_m is None
        else tr(
            "{name}. Expect errors of about {accuracy} in height (RMS) on new points among them.",
            name=info.name,
            accuracy=metres(info.height_accuracy_m),
        ),
        tr("The mean correction to the base geoid is {offset}.", offset=metres(offset)),
    ]
    if result.validated.rms_height is not None:
        rms = metres(result.validated.rms_height)
        sentences.append(
            tr("Each point was predicted from the others: the RMS error was {rms}.", rms=rms)
        )
    sentences += on_check_points(result.checked.count, result.checked.rms_height)
    return [*sentences, tr("Outliers found: {count}.", count=int(result.assessment.outlier.sum()))]


def geoid_report(result: FitResult, benchmarks: Benchmarks, signature: Signature) -> str:
    assessment = result.assessment
    summary = [
        *input_facts(tr("Benchmarks"), benchmarks.points.table),
        crs_fact(tr("CRS"), benchmarks.given.crs),
        (tr("Geoid to correct"), benchmarks.base.name),
        *adjustment_facts(result),
    ]
    return signature.page(
        tr("Fit of a local geoid"),
        verdict(geoid_verdict(result), assessment.warnings),
        facts(summary),
        expected_errors(result),
        comparison(result),
        point_tests(assessment, result.global_test),
        points_sections(assessment),
        _coordinates(benchmarks),
    )


def _coordinates(benchmarks: Benchmarks) -> Markup:
    points, given = benchmarks.points, benchmarks.given
    heights = {
        tr("Height above sea level"): benchmarks.sea_level,
        "h − H": points.target.z,
        tr("Base geoid"): points.source.z,
        **({} if points.sigmas_m is None else {"σ": points.sigmas_m[:, 2]}),
    }
    rows = [
        [
            name,
            *coordinate_cells(given.crs, (given.x, given.y, given.z), n),
            *(number(values[n], 4) for values in heights.values()),
        ]
        for n, name in enumerate(points.ids[:MAX_ROWS])
    ]
    headers = [tr("Point"), "x", "y", tr("Ellipsoidal height"), *heights]
    return section(tr("Coordinates"), table(headers, rows))
