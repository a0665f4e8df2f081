"""The report of a network of baselines."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array
from ..core.coordinates.crs import Crs
from ..core.coordinates.ellipsoid import ARCSEC
from ..core.messages import listing, metres, tr
from ..core.survey.baselines import Baselines
from ..core.survey.network import NetworkResult
from ..core.survey.side import Side
from .arrows import places_of
from .figures import network_map
from .markup import MAX_ROWS, Markup, facts, join, note, number, section, table, verdict
from .points_section import worst_rows
from .signing import Signature, coordinate_cells, crs_fact, input_facts
from .tests_section import global_rows, outcome_row, tests_section


def network_verdict(result: NetworkResult) -> list[str]:
    known = result.sides[0].known | result.sides[1].known
    sentences = [
        tr(
            "New points: {new}, from known points: {known}, and vectors: {vectors}.",
            new=int((result.reached & ~known).sum()),
            known=int(known.sum()),
            vectors=len(result.baselines),
        )
    ]
    if result.sigma0 is None:
        sentences.append(tr("No vector is checked by another, so a blunder would not show."))
    else:
        weighted = result.baselines.covariances_m2 is not None
        sentences += [
            tr(
                "The adjustment has {freedom} degrees of freedom, and σ₀ is {sigma}.",
                freedom=result.freedom,
                sigma=number(result.sigma0, 2) if weighted else metres(result.sigma0),
            ),
            tr("Outliers found: {count}.", count=int(result.outlier.sum())),
        ]
    if np.nan_to_num(result.sigmas).any():
        worst = float(np.nanmax(np.hypot(*result.sigmas[:, :2].T)))
        sentences.append(
            tr(
                "In {crs}, the largest standard deviation in plan is {sigma}.",
                crs=result.main.crs,
                sigma=metres(worst),
            )
        )
    sentences.append(
        tr(
            "Derived points repeat the known points' shift between the datums: they are not "
            "independent evidence about it."
        )
    )
    return sentences


def network_report(result: NetworkResult, signature: Signature) -> str:
    baselines = result.baselines
    weighted = baselines.covariances_m2 is not None
    excluded = listing(map(baselines.name, np.flatnonzero(result.excluded)), limit=MAX_ROWS)
    summary = [
        *input_facts(tr("Known points"), result.known_table),
        *input_facts(tr("Baselines"), baselines.table),
        crs_fact(tr("Source CRS"), result.sides[0].crs),
        crs_fact(tr("Target CRS"), result.sides[1].crs),
        (tr("Weights"), tr("from the standard deviations given") if weighted else tr("equal")),
        (tr("Vectors excluded as outliers"), excluded or tr("none")),
        (tr("Degrees of freedom"), result.freedom),
        *(_turn(side.crs, side.turn) for side in result.sides if side.turn is not None),
    ]
    return signature.page(
        tr("Network of GNSS baselines"),
        verdict(network_verdict(result), result.warnings),
        facts(summary),
        section(tr("Map"), _map(result)),
        _tests(result, weighted),
        join(_known_points(result, side) for side in result.sides),
        _vectors(result),
        join(_points(result, side) for side in result.sides if side.reached.any()),
        _precision(result),
        _observations(baselines),
    )


def _turn(crs: Crs, matrix: Array) -> tuple[str, str]:
    skew = (matrix - matrix.T) / 2 / ARCSEC
    return tr("Vectors in {crs}", crs=crs), tr(
        "turned by {x:.3f}″, {y:.3f}″ and {z:.3f}″ (position vector), and scaled by {scale:.2f} "
        "ppm",
        x=skew[2, 1],
        y=skew[0, 2],
        z=skew[1, 0],
        scale=1e6 * (np.trace(matrix) / 3 - 1),
    )


def _tests(result: NetworkResult, weighted: bool) -> Markup:
    tested = [(n, test) for n, test in enumerate(result.screening.tests) if test]
    tested.sort(key=lambda entry: -entry[1].statistic / entry[1].threshold)
    worst = [entry for entry in tested if result.outlier[entry[0]]] or tested[:1]
    rows = [
        *global_rows(result.global_test),
        *(
            outcome_row(tr("The worst vector: {vector}", vector=result.baselines.name(n)), test)
            for n, test in worst
        ),
        *(
            outcome_row(tr("Known points in {crs}", crs=s.crs), s.strain)
            for s in result.sides
            if s.strain
        ),
    ]
    how = tr(
        "Vectors are tested on the free network, at a level such that a sound network has any "
        "flagged once in a hundred. The smallest blunder is that which would be found four times "
        "in five."
    )
    return tests_section(rows, weighted, how)


def _map(result: NetworkResult) -> Markup:
    reached = result.main.reached
    drawn = reached[result.pairs].all(axis=1)
    return network_map(
        places_of(result.main.positions[reached]),
        [result.ids[n] for n in np.flatnonzero(reached)],
        result.main.known[reached],
        (np.cumsum(reached) - 1)[result.pairs[drawn]],
        result.outlier[drawn],
        result.ellipses[reached],
    )


def _known_points(result: NetworkResult, side: Side) -> Markup:
    tested = np.flatnonzero(np.isfinite(side.misclosures[:, 0]))
    if not tested.size:
        return Markup()
    return section(
        tr("Known points in {crs}", crs=side.crs),
        note(tr("Each known point, minus where the vectors alone put it, in metres.")),
        table(
            [tr("Point"), tr("East"), tr("North"), tr("Up")],
            [[result.ids[n], *map(number, side.misclosures[n])] for n in tested],
        ),
    )


def _vectors(result: NetworkResult) -> Markup:
    baselines = result.baselines
    values = np.column_stack(
        [
            result.distances,
            result.residuals,
            result.redundancy,
            result.misclosures,
            result.screening.detectable_m,
        ]
    )
    shown, omitted = worst_rows(np.linalg.norm(result.residuals, axis=1), result.outlier)
    remarks = np.where(result.excluded, tr("excluded"), np.where(result.outlier, tr("outlier"), ""))
    rows = [
        [baselines.starts[n], baselines.ends[n], *map(number, values[n]), remarks[n]] for n in shown
    ]
    headers = [tr("From"), tr("To"), tr("Slope distance"), tr("East"), tr("North"), tr("Up")]
    return section(
        tr("Vectors"),
        note(tr("Residuals are observed minus computed, in metres.")),
        omitted,
        table(
            [*headers, tr("Redundancy"), tr("Misclosure"), tr("Smallest blunder"), tr("Remarks")],
            rows,
            ["outlier" if result.outlier[n] else "" for n in shown],
        ),
    )


def _points(result: NetworkResult, side: Side) -> Markup:
    axes = [np.asarray(values) for values in side.crs.system.from_positions(side.positions)]
    shown, omitted = worst_rows(np.linalg.norm(result.sigmas, axis=1), side.known)
    rows = [
        [result.ids[n], *coordinate_cells(side.crs, axes, n), tr("known") if side.known[n] else ""]
        for n in shown
    ]
    headers = [tr("Point"), "x", "y", "z", ""]
    return section(tr("Points in {crs}", crs=side.crs), omitted, table(headers, rows))


def _precision(result: NetworkResult) -> Markup:
    shown, omitted = worst_rows(np.linalg.norm(result.sigmas, axis=1), result.main.known)
    major, minor, bearings = result.ellipses.T
    # A circle has no bearing.
    bearings = np.where(minor < 0.999 * major, bearings, np.nan)
    rows = [
        [
            result.ids[n],
            *(number(size, 4) for size in (*result.sigmas[n], *result.ellipses[n, :2])),
            number(bearings[n], 1),
        ]
        for n in shown
        if result.sigmas[n, 0] > 0
    ]
    headers = [
        tr("Point"),
        *(f"σ {axis}" for axis in (tr("East"), tr("North"), tr("Up"))),
        tr("Semi-major axis"),
        tr("Semi-minor axis"),
        tr("Bearing (°)"),
    ]
    how = tr(
        "In metres, in {crs}. The ellipses are of one sigma: multiply them by 2.45 for 95 %. "
        "They take the known points as exact, and leave out an old network's distortion.",
        crs=result.main.crs,
    )
    parts = note(how), omitted, table(headers, rows)
    return section(tr("Precision and error ellipses"), *parts) if rows else Markup()


def _observations(baselines: Baselines) -> Markup:
    values, headers = baselines.vectors_m[:MAX_ROWS], ["dX", "dY", "dZ"]
    if baselines.covariances_m2 is not None:
        matrices = baselines.covariances_m2[:MAX_ROWS]
        sigmas = np.sqrt(np.einsum("mii->mi", matrices))
        first, second = np.triu_indices(3, 1)
        correlations = matrices[:, first, second] / (sigmas[:, first] * sigmas[:, second])
        values, headers = np.hstack([values, sigmas]), [*headers, "σ X", "σ Y", "σ Z"]
        if correlations.any():
            values, headers = np.hstack([values, correlations]), [*headers, "ρ XY", "ρ XZ", "ρ YZ"]
    rows = [
        [start, end, *(number(value, 4) for value in row)]
        for start, end, row in zip(baselines.starts, baselines.ends, values)
    ]
    return section(tr("Vectors as measured"), table([tr("From"), tr("To"), *headers], rows))
