"""Finding blunders among double points, whichever model is then fitted.

Each point is tested against a prediction, and a variance, made without it. The worst is set aside
and the test repeated; and since blunders mask each other, the search goes on past points that are
not significant, and the verdict comes last. Plan and height are tested apart, each on its own
variance.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...progress import SILENT, Progress
from ..collocation.estimator import Distortion
from ..collocation.patchwork import Patchwork, Validation
from ..estimate import Observations
from ..least_squares import Solution, UndeterminedError
from ..linear_models import fit_bursa_wolf, solve_similarity, solve_translation
from .distributions import f_tail
from .tests import POWER_80, SIGNIFICANCE, RatioTest

# Coordinates are rarely given more finely, and exact data would otherwise flag its rounding.
_RESOLUTION_M = 0.001
_MIN_FOR_COLLOCATION = 16
_MIN_FOR_SIMILARITY = 4
_FEW_HEIGHTS = 12  # degrees of freedom
_MAX_GLOBAL_STEPS = 60
_MAX_LOCAL_ROUNDS = 12
# Points less likely than this are set aside while their neighbours are tested.
_SUSPECT = 0.002
# Where a network is nearly exact, a kink far below its usual error is no blunder.
_TIMES_THE_MEDIAN = 4.0


@dataclass(frozen=True)
class PointTest:
    """Fisher's F for each point, in plan (`size` 2) or in height (1). NaN where it is untested."""

    size: int
    freedom: float
    level: float  # for one point
    statistics: Array
    sigmas_m: Array  # of each component of the error that a point shows when it is left out
    least_m: float = 0.0  # no smaller error is flagged
    local: bool = False  # against the neighbours, and not against one formula

    @property
    def worst(self) -> RatioTest:
        return RatioTest(float(np.nanmax(self.statistics)), self.size, self.freedom, self.level)

    @property
    def detectable_m(self) -> Array:
        """The smallest blunder that would be found four times in five."""
        critical = np.maximum(
            (self.size * self.worst.threshold) ** 0.5 * self.sigmas_m, self.least_m
        )
        return critical + POWER_80 * self.sigmas_m

    def among(self, tested: Array) -> PointTest:
        """With a row for each of `tested`, of which its own are the true ones."""
        full = np.full((2, len(tested)), np.nan)
        full[:, tested] = self.statistics, self.sigmas_m
        return replace(self, statistics=full[0], sigmas_m=full[1])


@dataclass(frozen=True)
class Screening:
    flagged: Array
    tests: Sequence[PointTest]


def find_outliers(observations: Observations, progress: Progress) -> Screening:
    limit = SIGNIFICANCE / (len(observations) + observations.has_height.sum())
    gross = _against_one_formula(observations, limit, progress.part(0, 0.1))
    if (~gross).sum() < _MIN_FOR_COLLOCATION:
        return Screening(gross, _final_tests(observations, gross, limit))
    try:
        helmert = fit_bursa_wolf(observations[~gross]).build(SILENT)
    except UndeterminedError:
        return Screening(gross, _final_tests(observations, gross, limit))
    # One formula takes the network's distortion for noise, or for blunders: the neighbours decide.
    fields = Distortion.beyond(helmert, observations, progress.part(0.1, 0.1))
    known = observations.has_height
    split = 0.55 if fields.height else 1.0
    flagged, plan = _against_neighbours(fields.plan, gross, limit, progress.part(0.1, split))
    if fields.height and (known & ~gross).sum() >= _MIN_FOR_COLLOCATION:
        stage = progress.part(split, 1)
        wrong, height = _against_neighbours(fields.height, (gross | flagged)[known], limit, stage)
        flagged[known] |= wrong
        return Screening(flagged, [plan, height.among(known)])
    heights = _final_tests(observations, gross, limit)[1:] if known.any() else []
    return Screening(flagged | (gross & known), [plan, *heights])


def _final_tests(observations: Observations, flagged: Array, limit: float) -> list[PointTest]:
    """The sound points among themselves, and each flagged one against them."""
    if len(observations) == _MIN_FOR_SIMILARITY:
        observations = observations.in_plan()
    tests = [test.among(~flagged) for test in _tests(observations[~flagged], limit)]
    for index in np.flatnonzero(flagged):
        joined = observations[np.append(np.flatnonzero(~flagged), index)]
        for test, own in zip(tests, _tests(joined, limit)):
            test.statistics[index], test.sigmas_m[index] = own.statistics[-1], own.sigmas_m[-1]
    return tests


def _against_one_formula(observations: Observations, limit: float, progress: Progress) -> Array:
    """Rosner's generalised extreme Studentised deviate test, on Bursa-Wolf's residuals."""
    count = len(observations)
    if count == _MIN_FOR_SIMILARITY:
        # Four heights cannot show which is wrong, and would pass their error to another's plan.
        observations = observations.in_plan()
    kept, removed, confirmed = np.arange(count), [], 0
    steps = max(min(max(count // 4, 4), (count - 3) // 2, _MAX_GLOBAL_STEPS), 1)
    for step in range(steps):
        progress(step / steps)
        chances = _chances(observations[kept])
        worst = int(chances.argmin())
        removed.append(kept[worst])
        kept = np.delete(kept, worst)
        if chances[worst] < limit * _caution(len(removed) - confirmed, count):
            confirmed = len(removed)
    flagged = np.isin(np.arange(count), removed[:confirmed])
    if count < _MIN_FOR_COLLOCATION:
        # Two blunders can make a sound point look the worst, so each is tried again by itself.
        sound = np.flatnonzero(~flagged)
        for index in removed[:confirmed]:
            flagged[index] = _chances(observations[np.append(sound, index)])[-1] < SIGNIFICANCE
    return flagged


def _caution(unconfirmed: int, count: int) -> float:
    """Setting sound points aside leaves a few that agree too well, and makes the next look bad."""
    return 0.1 ** (unconfirmed - 1) if count < _MIN_FOR_COLLOCATION else 1.0


def _simplest_solution(observations: Observations) -> Solution:
    length, width = observations.extents_m
    if len(observations) >= _MIN_FOR_SIMILARITY and width > 1e-6 * length:
        try:
            return solve_similarity(observations)
        except UndeterminedError:
            pass
    return solve_translation(observations)


def _chances(observations: Observations) -> Array:
    """For the worst point in plan and in height, the chance of so large a residual if sound."""
    chances = np.ones(len(observations))
    for test in _tests(observations, SIGNIFICANCE):
        # Only the largest matters here, and its chance may be too small for a double to rank.
        worst = np.nan_to_num(test.statistics, nan=-1).argmax()
        chance = float(f_tail(test.statistics[worst], test.size, test.freedom))
        chances[worst] = min(chances[worst], chance)
    return chances


def _tests(observations: Observations, level: float) -> Iterator[PointTest]:
    solution = _simplest_solution(observations)
    weighted = np.nan_to_num(solution.residuals / observations.sigmas_m)
    everywhere = np.ones(len(observations), dtype=bool)
    for axes, tested in ((slice(0, 2), everywhere), (slice(2, 3), observations.has_height)):
        residuals, size = weighted[tested, axes], axes.stop - axes.start
        if not len(residuals):
            continue
        blocks = solution.redundancy_blocks[tested, axes, axes] + 1e-9 * np.eye(size)
        own = (residuals * np.linalg.solve(blocks, residuals[:, :, None])[:, :, 0]).sum(axis=1)
        freedom = float(np.nansum(solution.redundancy[:, axes])) - size
        if freedom < 1:
            continue
        floor = (_RESOLUTION_M / observations.sigmas_m[tested, axes.start]) ** 2
        variance = np.maximum(((residuals**2).sum() - own) / freedom, floor)
        if size == 1 and freedom < _FEW_HEIGHTS:
            # Through the relief, errors in plan leak into the heights, and few heights show it.
            everything = float(np.nansum(solution.redundancy)) - size
            variance = np.maximum(variance, ((weighted**2).sum() - own) / everything)
        least = np.linalg.eigvalsh(blocks)[:, 0]
        sigmas = np.sqrt(variance / least) * observations.sigmas_m[tested, axes.start]
        sigmas[least < 1e-6] = np.inf
        yield PointTest(size, freedom, level, own / size / variance, sigmas).among(tested)


def _against_neighbours(
    field: Patchwork, aside: Array, limit: float, progress: Progress
) -> tuple[Array, PointTest]:
    field.active = ~aside
    components = 0

    def statistics(validation: Validation) -> Array:
        squares = (validation.left_out**2).mean(axis=1)
        noticeable = squares > _TIMES_THE_MEDIAN**2 * np.nanmedian(squares)
        return np.where(noticeable, squares / (validation.variance + _RESOLUTION_M**2), 0)

    for number in range(_MAX_LOCAL_ROUNDS):
        # The first round fits every patch, and the later ones only those that changed.
        start = 0.5 + 0.4 * (number - 1) / _MAX_LOCAL_ROUNDS if number else 0
        validation = field.validate(progress.part(start, 0.5 + 0.4 * number / _MAX_LOCAL_ROUNDS))
        components, scores = validation.left_out.shape[1], statistics(validation)
        scores[(f_tail(scores, components, validation.freedom) > _SUSPECT) | ~field.active] = 0
        worst = field.worst_of_each_patch(scores)
        if not worst.size or field.active.sum() - worst.size < 0.7 * len(aside):
            break
        field.active[worst] = False
    validation = field.validate(progress.part(0.9, 1), inactive_too=True)
    squares, variances = (
        (validation.left_out**2).mean(axis=1),
        validation.variance + _RESOLUTION_M**2,
    )
    least = _TIMES_THE_MEDIAN * float(components * np.nanmedian(squares)) ** 0.5
    test = PointTest(
        components,
        validation.freedom,
        limit,
        squares / variances,
        np.sqrt(variances),
        least,
        local=True,
    )
    return f_tail(statistics(validation), components, validation.freedom) < limit, test
