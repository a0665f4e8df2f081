"""Statistical tests of a network: its vectors among themselves, then against the known points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..fitting.accuracy.distributions import chi_squared_tail, f_tail
from ..fitting.accuracy.outliers import SIGNIFICANCE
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


def _chance(squares: float, size: int, rest: float, freedom: int, weighted: bool) -> float:
    """The chance of a sum of squares of `size` terms, given what is left of the adjustment.

    Stated sigmas are often too hopeful, so with enough redundancy they are not simply believed.
    """
    estimated = rest / freedom if freedom else 0.0
    if weighted or not freedom:
        prior = 1.0 if weighted else _USUAL_M**2
        if estimated <= prior or freedom < 9:
            return float(chi_squared_tail(squares / max(prior, estimated), size))
    return float(f_tail(np.array(squares / size / max(estimated, _FINEST_M**2)), size, freedom))


def screen(network: Network, anchors: Array, weighted: bool, progress: Progress) -> Screening:
    """Data snooping, one vector at a time, on the network held by one point in each part.

    In a small network blunders mask each other, so the search looks past a step that is not
    significant, and a later one that is confirms it.
    """
    flagged, culprits, aside = np.zeros((3, len(network.pairs)), dtype=bool)
    pending = 0
    for step in range(MAX_BAD_VECTORS + 1):
        stage = progress.part(1 - 0.7**step, 1 - 0.7 ** (step + 1))
        clean = adjust(network.without(aside), anchors, stage)
        if not pending:
            found = Screening(flagged.copy(), culprits.copy(), aside.copy(), clean)
        worst = float(clean.statistics.max(initial=0))
        if not worst or step == MAX_BAD_VECTORS:
            break
        chance = _chance(worst, 3, max(clean.squares - worst, 0), clean.freedom - 3, weighted)
        # Each vector set aside without proof makes the rest agree too well, hence the caution.
        limit = SIGNIFICANCE / np.count_nonzero(clean.statistics) * _CAUTION**pending
        pending = 0 if chance < limit else pending + 1
        if pending > (_LOOK_AHEAD if clean.freedom < _MASKED_BELOW else 0):
            break
        # Vectors in series share one statistic, and no test can tell which of them is wrong.
        tied = np.flatnonzero(~aside)[clean.statistics > worst * (1 - 1e-6)]
        flagged[tied], culprits[tied], aside[tied[0]] = True, len(tied) == 1, True
    return found


def is_poor(adjustment: Adjustment, weighted: bool) -> bool:
    """The global test: whether the vectors agree far worse than they should."""
    usual = _POOR * (1.0 if weighted else _USUAL_M)
    return (adjustment.sigma0 or 0) > usual


def known_points_disagree(free: Adjustment, held: Adjustment, weighted: bool) -> bool:
    """Whether holding every known point strains the vectors more than chance would.

    Both adjustments must cover the same vectors.
    """
    size = held.freedom - free.freedom
    if size <= 0:
        return False
    strain = max(held.squares - free.squares, 0)
    return _chance(strain, size, free.squares, free.freedom, weighted) < SIGNIFICANCE / 10
