"""The report of a network of baselines."""

from __future__ import annotations

import numpy as np

from ..core.messages import metres, tr
from ..core.survey.network import NetworkResult, Side
from .arrows import places_of
from .figures import network_map
from .markup import Markup, facts, join, note, number, page, section, table, verdict
from .points_section import worst_rows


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
                sigma=f"{result.sigma0:.2f}" if weighted else metres(result.sigma0),
            ),
            tr("Outliers found: {count}.", count=int(result.outlier.sum())),
        ]
    if np.nan_to_num(result.sigmas).any():
        worst = float(np.nanmax(np.hypot(*result.sigmas[:, :2].T)))
        sentences.append(
            tr("The largest standard deviation in plan is {sigma}.", sigma=metres(worst))
        )
    sentences.append(
        tr(
            "Derived points repeat the known points' shift between the datums: they are not "
            "independent evidence about it."
        )
    )
    return sentences


def network_report(result: NetworkResult) -> str:
    weighted = result.baselines.covariances_m2 is not None
    summary = [
        (tr("Baselines"), result.baselines.table.name),
        (tr("Source CRS"), result.sides[0].crs),
        (tr("Target CRS"), result.sides[1].crs),
        (tr("Weights"), tr("from the standard deviations given") if weighted else tr("equal")),
    ]
    return page(
        tr("Network of GNSS baselines"),
        verdict(network_verdict(result), result.warnings),
        facts(summary),
        section(tr("Map"), _map(result)),
        join(_known_points(result, side) for side in result.sides),
        _vectors(result),
        _points(result),
    )


def _map(result: NetworkResult) -> Markup:
    reached = result.main.reached
    drawn = reached[result.pairs].all(axis=1)
    return network_map(
        places_of(result.main.positions[reached]),
        [result.ids[n] for n in np.flatnonzero(reached)],
        result.main.known[reached],
        (np.cumsum(reached) - 1)[result.pairs[drawn]],
        result.outlier[drawn],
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
        [result.distances, result.residuals, result.redundancy, result.misclosures]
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
            [*headers, tr("Redundancy"), tr("Misclosure"), tr("Remarks")],
            rows,
            ["outlier" if result.outlier[n] else "" for n in shown],
        ),
    )


def _points(result: NetworkResult) -> Markup:
    main = result.main
    x, y, z = main.crs.system.from_positions(main.positions)
    decimals = 9 if main.crs.geographic else 4
    shown, omitted = worst_rows(np.linalg.norm(result.sigmas, axis=1), main.known)
    rows = [
        [
            result.ids[n],
            number(x[n], decimals),
            number(y[n], decimals),
            number(None if z is None else z[n], 4),
            *(number(sigma, 4) for sigma in result.sigmas[n]),
            tr("known") if main.known[n] else "",
        ]
        for n in shown
    ]
    headers = [
        tr("Point"),
        "x",
        "y",
        "z",
        *(f"σ {axis}" for axis in (tr("East"), tr("North"), tr("Up"))),
        "",
    ]
    return section(tr("Points in {crs}", crs=main.crs), omitted, table(headers, rows))
