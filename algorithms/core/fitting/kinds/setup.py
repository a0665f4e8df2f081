"""The ordinary fit, between two datums. Other kinds of fit override what they do differently."""

from __future__ import annotations

from collections.abc import Sequence

from ...arrays import Array
from ...errors import FitError
from ...json_values import MAX_LENGTH_M
from ...messages import tr
from ...models.areas.shapes import Area, Discs, Everywhere, Hull
from ...models.model import Model
from ...models.vector import REACH_M
from ...progress import SILENT
from .. import selection
from ..accuracy.expected import Judge
from ..collocation.trend import Trend
from ..estimate import Estimate, Method, Observations
from ..linear_models import BURSA_WOLF, RIGID, TRANSLATION
from ..methods import SIMPLEST_FIRST
from ..vector_method import VECTOR

# No plane holds a network much wider than this.
_MAX_LENGTH_M = 12_000_000.0


class Setup:
    credit = ""
    tested_from = 1  # the fewest points that are searched for outliers
    most_error_m = MAX_LENGTH_M  # however far from the points

    def __init__(self, asked: Method | None = None, hold_scale: bool = False) -> None:
        self.asked = RIGID if hold_scale and asked is BURSA_WOLF else asked
        self.candidates: Sequence[Method] = (TRANSLATION, RIGID) if hold_scale else SIMPLEST_FIRST
        if hold_scale and self.asked not in (None, *self.candidates):
            raise FitError(
                "The scale can be held at 1 only with the automatic model, a translation or "
                "Bursa-Wolf. Choose one of those, or let the scale free."
            )

    def aligned(self, observations: Observations) -> Observations:
        """With the two sides near each other, as the outlier test needs them."""
        return observations

    def advice(self, observations: Observations) -> str:
        """What to choose instead of a model that the points cannot support."""
        simpler = selection.attempt(BURSA_WOLF, observations).estimate
        return BURSA_WOLF.label() if simpler else tr("the vector method or a translation")

    def judge(self, observations: Observations) -> Judge:
        trend = Trend.safest(observations)
        return Judge(observations, (trend.helmert, trend.spatial.build(SILENT)), level=False)

    def judge_of(self, method: Method, model: Model | None, observations: Observations) -> Judge:
        """For the error of the model that was chosen."""
        return self.judge(observations)

    def choose(self, trials: list[selection.Trial], points: Observations, sound: Array) -> Estimate:
        return selection.choose(trials, points, sound, self.judge)

    def least_error_m(self, count: int) -> float:
        """What this many points cannot prove that they have bettered."""
        return 0.0

    def area(self, method: Method, observations: Observations) -> Area:
        length, _ = observations.extents_m
        if method.key == VECTOR.key or len(observations) < 3 or length < 1:
            return discs(observations, REACH_M)
        if length > _MAX_LENGTH_M:
            return Everywhere()
        return Hull.around(observations.source, observations.margin_m)

    def name(self, method: Method, count: int) -> str:
        return tr("{model} from {count} double points", model=method.label(), count=count)

    def remarks(self, estimate: Estimate) -> list[str]:
        """Warnings of its own."""
        return []


def discs(observations: Observations, radius_m: float) -> Discs:
    lon, lat = observations.source.degrees()
    return Discs(tuple(zip(lon.round(8).tolist(), lat.round(8).tolist())), radius_m)
