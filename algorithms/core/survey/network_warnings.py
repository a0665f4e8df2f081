"""What a user is told of a network."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..arrays import Array
from ..fitting.accuracy.tests import RatioTest
from ..messages import listing, metres, tr
from .adjustment import Adjustment
from .baselines import Baselines
from .network_tests import MAX_BAD_VECTORS, is_poor
from .side import Side

# How far Roma40's rotation and scale can take a vector from its direction and length in WGS 84.
_UNTURNED = 3e-5


def global_warnings(test: RatioTest | None) -> list[str]:
    if not (test and test.fails):
        return []
    text = tr(
        "The network fails the global χ² test: χ² is {statistic:.1f}, and the limit for {freedom} "
        "degrees of freedom is {limit:.1f}. The vectors are worse than their stated precision.",
        statistic=test.statistic * test.size,
        freedom=test.size,
        limit=test.threshold * test.size,
    )
    return [text]


def old_datum_warnings(side: Side) -> list[str]:
    if side.turn is not None or not (side.reached & ~side.known).any():
        return []
    text = tr(
        "In {crs} the vectors are used unturned and unscaled, as in the vector method. New points "
        "there may be off by {error} for each kilometre from a known one, which their sigmas do "
        "not include.",
        crs=side.crs,
        error=metres(1000 * _UNTURNED),
    )
    return [text]


def reach_warnings(ids: list[str], pairs: Array, sides: tuple[Side, Side]) -> list[str]:
    def named(chosen: Array) -> str:
        return listing(ids[index] for index in np.flatnonzero(chosen))

    anywhere = sides[0].reached | sides[1].reached
    warnings = []
    if not anywhere.all():
        warnings.append(
            tr(
                "No chain of vectors joins these points to a known point, so they have no "
                "coordinates and are not in the output: {ids}.",
                ids=named(~anywhere),
            )
        )
    warnings += [
        tr(
            "No point known in {crs} is joined to these, so that side is left empty: {ids}.",
            crs=side.crs,
            ids=named(anywhere & ~side.reached),
        )
        for side in sides
        if (anywhere & ~side.reached).any()
    ]
    unused = ~np.isin(np.arange(len(ids)), pairs)
    if unused.any():
        warnings.append(tr("No vector touches these known points: {ids}.", ids=named(unused)))
    return warnings


def vector_warnings(
    baselines: Baselines, flagged: Array, culprits: Array, excluded: Array
) -> list[str]:
    def named(chosen: Array) -> str:
        return listing(map(baselines.name, np.flatnonzero(chosen)))

    warnings = []
    if excluded.any():
        warnings.append(tr("Bad vectors, excluded: {vectors}.", vectors=named(excluded)))
    elif culprits.any():
        warnings.append(
            tr(
                "Bad vectors, still in the adjustment: {vectors}. Correct them, or run again and "
                "exclude outliers.",
                vectors=named(culprits),
            )
        )
    if (flagged & ~culprits).any():
        warnings.append(
            tr(
                "A loop does not close, and the network cannot tell which of these vectors is "
                "wrong: {vectors}. They are all still in the adjustment.",
                vectors=named(flagged & ~culprits),
            )
        )
    if flagged.sum() >= MAX_BAD_VECTORS:
        warnings.append(
            tr("The search stops at {count} bad vectors; there may be more.", count=MAX_BAD_VECTORS)
        )
    return warnings


def quality_warnings(ids: list[str], clean: Adjustment, weighted: bool) -> list[str]:
    warnings = []
    if is_poor(clean, weighted):
        warnings.append(
            tr(
                "The loops close far worse than they should (σ₀ = {sigma0:.3g}), and no single "
                "vector explains it. Several may be wrong, or their precision is overstated.",
                sigma0=clean.sigma0,
            )
        )
    spellings = Counter(map(str.casefold, ids))
    alike = sorted((name for name in ids if spellings[name.casefold()] > 1), key=str.casefold)
    if alike:
        warnings.append(
            tr(
                "These ids differ only in case, and are taken for different points: {ids}.",
                ids=listing(alike),
            )
        )
    return warnings


def disagreement(ids: list[str], side: Side) -> str:
    sizes = np.nan_to_num(np.linalg.norm(side.misclosures, axis=1))
    return tr(
        "The known points in {crs} disagree with the vectors, by up to {distance} at {id}. They "
        "were held fixed, so the difference is spread over the new points. Check that point, and "
        "the vectors that touch it.",
        crs=side.crs,
        distance=metres(float(sizes.max())),
        id=ids[int(sizes.argmax())],
    )
