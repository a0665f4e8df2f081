"""Statistical tests of a network: its vectors among themselves, then against the known points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..fitting.accuracy.tests import POWER_80, SIGNIFICANCE, RatioTest
from ..progress import Progress
from .adjustment import Adjustment, Network, adjust

MAX_BAD_VECTORS = 40
# In metres, for vectors that come with no sigmas: the least believable, and a usual, precision.
_FINEST_M, _USUAL_M = 0.001, 0.02
# With more degrees of freedom than this, a few blunders cannot hide each other.
_MASKED_BELOW, _LOOK_AHEAD, _CAUTION = 600, 5, 0.1
# Of σ₀ to what was expected. Chance alone gives this less than once in 100,000 networks.
_POOR = 3.0


@dataclass(frozen=True)
class Screening:
    flagged: Array
    culprits: Array  # those flagged vectors that the test could tell from their neighbours
    aside: Array  # left out of `clean`
    clean: Adjustment
    tests: list[RatioTest | None]  # of each vector; None where no other checks it
    detectable_m: Array  # the smallest blunder in each that would be found four times in five


def _test(
    squares: float, size: int, rest: float, freedom: int, weighted: bool, level: float
) -> RatioTest:
    """Of a sum of squares of `size` terms, given what is left of the adjustment.

    Stated sigmas are often too hopeful, so with enough redundancy they are not simply believed.
    """
    estimated = rest / freedom if freedom else 0.0
    if weighted or not freedom:
        prior = 1.0 if weighted else _USUAL_M**2
        if estimated <= prior or freedom < 9:
            return RatioTest(squares / size / max(prior, estimated), size, level=level)
    return RatioTest(squares / size / max(estimated, _FINEST_M**2), size, freedom, level)


def _vector_test(
    adjustment: Adjustment, squares: float, weighted: bool, caution: float = 1
) -> RatioTest:
    level = SIGNIFICANCE / int(np.count_nonzero(adjustment.sensitivity)) * caution
    rest = max(adjustment.squares - squares, 0)
    return _test(squares, 3, rest, adjustment.freedom - 3, weighted, level)


def screen(network: Network, anchors: Array, weighted: bool, progress: Progress) -> Screening:
    """Data snooping, one vector at a time, on the network held by one point in each part.

    In a small network blunders mask each other, so the search looks past a step that is not
    significant, and a later one that is confirms it.
    """
    flagged, culprits, aside = np.zeros((3, len(network.pairs)), dtype=bool)
    pending = 0
    tests: list[RatioTest | None] = [None] * len(aside)
    detectable = np.full(len(aside), np.nan)
    for step in range(MAX_BAD_VECTORS + 1):
        stage = progress.part(1 - 0.7**step, 1 - 0.7 ** (step + 1))
        clean = adjust(network.without(aside), anchors, stage)
        if not pending:
            found = Screening(
                flagged.copy(), culprits.copy(), aside.copy(), clean, tests, detectable
            )
        worst = float(clean.statistics.max(initial=0))
        if not worst or step == MAX_BAD_VECTORS:
            break
        # Each vector set aside without proof makes the rest agree too well, hence the caution.
        test = _vector_test(clean, worst, weighted, _CAUTION**pending)
        pending = 0 if test.fails else pending + 1
        if pending > (_LOOK_AHEAD if clean.freedom < _MASKED_BELOW else 0):
            break
        # Vectors in series share one statistic, and no test can tell which of them is wrong.
        tied = np.flatnonzero(~aside)[clean.statistics > worst * (1 - 1e-6)]
        flagged[tied], culprits[tied], aside[tied[0]] = True, len(tied) == 1, True
        for index in tied:
            tests[index] = test
    clean = found.clean
    for index, squares, sensitivity in zip(
        np.flatnonzero(~found.aside), clean.statistics, clean.sensitivity
    ):
        if sensitivity:
            test = _vector_test(clean, squares, weighted)
            tests[index] = tests[index] if found.flagged[index] else test
            variance = (
                1
                / 3
                / _test(
                    1, 3, max(clean.squares - squares, 0), clean.freedom - 3, weighted, 1
                ).statistic
            )
            detectable[index] = ((3 * test.threshold) ** 0.5 + POWER_80) * (
                variance / sensitivity
            ) ** 0.5
    return found


def is_poor(adjustment: Adjustment, weighted: bool) -> bool:
    """Whether the vectors agree far worse than they should."""
    usual = _POOR * (1.0 if weighted else _USUAL_M)
    return (adjustment.sigma0 or 0) > usual


def strain_test(free: Adjustment, held: Adjustment, weighted: bool) -> RatioTest | None:
    """Whether holding every known point strains the vectors more than chance would.

    Both adjustments must cover the same vectors.
    """
    size = held.freedom - free.freedom
    if size <= 0:
        return None
    strain = max(held.squares - free.squares, 0)
    return _test(strain, size, free.squares, free.freedom, weighted, SIGNIFICANCE / 10)
