"""The mathematics of a datum step, apart from where it is valid and how good it is."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

import numpy as np

from ..arrays import Array, unit
from ..coordinates.ellipsoid import MEAN_RADIUS_M, Ellipsoid
from ..coordinates.positions import Positions
from ..json_values import Json, Node

# The error left after a step is that step times the shift's gradient, which is under 1/100
# wherever a datum shift makes sense: 0.02 mm at worst, and nanometres as a rule.
_LAST_STEP_M = 0.002
_MAX_STEPS = 40


class Model(ABC):
    """Points in plan are taken at height zero on the source side, in both directions."""

    TYPE: ClassVar[str]  # its name in a transformation file
    VERSION: ClassVar[int] = 1  # of the first file format that can hold it

    @abstractmethod
    def stored(self) -> Json:
        """Its values, as a transformation file holds them."""

    @classmethod
    @abstractmethod
    def from_stored(cls, node: Node) -> Model:
        """The reverse of `stored`, with every value checked."""

    def as_json(self) -> Json:
        return {"type": self.TYPE, **self.stored()}

    @abstractmethod
    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        """From the source datum to the target datum, whose ellipsoid is `onto`."""

    def inverse(self, points: Positions, onto: Ellipsoid) -> Positions:
        """The points that `forward` takes to `points`."""

        def state(p: Positions) -> list[Array]:
            return [*(c * MEAN_RADIUS_M for c in p.normal), *([] if p.plan else [p.heights])]

        def positions(s: list[Array]) -> Positions:
            return Positions(onto, unit((s[0], s[1], s[2])), s[3] if len(s) > 3 else None)

        def shift(s: list[Array]) -> list[Array]:
            moved = state(self.forward(positions(s), points.ellipsoid))
            return [after - before for after, before in zip(moved, state(positions(s)))]

        return positions(undo_shift(shift, state(points)))


def undo_shift(
    shift: Callable[[list[Array]], list[Array]],
    goal: list[Array],
    guess: list[Array] | None = None,
    unit_m: float = 1.0,
) -> list[Array]:
    """Solve x + shift(x) = goal; NaN where that does not converge.

    Each point stops on its own step, so its result does not depend on its neighbours.
    """
    current = [g - s for g, s in zip(goal, shift(guess or goal))]
    active: Array | slice = slice(None)
    for _ in range(_MAX_STEPS):
        before = [c[active] for c in current]
        after = [g[active] - s for g, s in zip(goal, shift(before))]
        step = np.abs(after[0] - before[0])
        for new, old in zip(after[1:], before[1:]):
            step += np.abs(new - old)
        for component, new in zip(current, after):
            component[active] = new
        moving = np.flatnonzero(step > _LAST_STEP_M / unit_m)
        if not moving.size:
            return current
        active = moving if isinstance(active, slice) else active[moving]
    for component in current:
        component[active] = np.nan
    return current
