"""The error to expect of a model at any place, from all that the points say."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...coordinates.positions import Positions
from ...models.areas.shapes import convex_hull
from ...models.model import Model
from ...models.tiles import TiledField
from ...progress import Progress
from ..collocation.averaged import Spread
from ..collocation.patch import squared_distances
from ..estimate import Observations

MOST_AT_ONCE = 100
# Factors on the variance, against the distance from the points over their spacing. Points say
# little about distances greater than those between neighbours. But a kernel's variance grows
# without end, and real distortion levels off, so very far away less caution is needed.
_SPACINGS, _CAUTIONS = (1.25, 5.0, 15.0, 43.0), (1.0, 4.0, 4.0, 1.4)
# Twenty arc-seconds: what the geoid's slope reaches in the mountains.
_UNKNOWN_TILT = 1e-4
_NEIGHBOURS = 12


class Judge:
    """The best guess at the true transformation, and how sure that is. Places are in the points'
    plane, and results are (n, 2) mean squares: in plan, and in height.

    `references` are smooth models near the truth, for the plan and for the heights.
    """

    def __init__(self, points: Observations, references: tuple[Model, Model], level: bool) -> None:
        self.points, self._references = points, references
        self._frame = Observations(points.target, points.target, points.has_height, points.sigmas_m)
        chosen = _spread_out(points)
        left = self._beyond_references(points.source, points.target)
        self._spread = Spread.of(points, left[:, :2], left[:, 2], level, chosen)
        self._chosen, self._with_height = points.places[chosen], points.has_height[chosen]

    def _beyond_references(self, source: Positions, target: Positions) -> Array:
        flat, spatial = self._references
        plane = self._frame.plane
        start = flat.forward(source.at_height(None), target.ellipsoid)
        steps = np.subtract(plane.stereographic(target.normal), plane.stereographic(start.normal))
        return np.column_stack(
            [*steps, target.heights - spatial.forward(source, target.ellipsoid).heights]
        )

    def excess(self, model: Model, places: Array) -> Array:
        """How far a model is from the best guess."""
        start = self.points.at(places)
        return _squares(self._off(model, start) - self._spread.values(places))

    def loss_to_relief(self, model: Model) -> float:
        """What a model in space loses in plan at the points' own heights, which no one height
        shows.
        """
        points = self.points
        if points.plan:
            return 0.0
        real = _squares(self._off(model, points.source) - self._spread.values(points.places))
        return max(float(np.mean(real[:, 0] - self.excess(model, points.places)[:, 0])), 0.0)

    def _off(self, model: Model, start: Positions) -> Array:
        return self._beyond_references(start, model.forward(start, self.points.target.ellipsoid))

    def doubt(self, places: Array) -> Array:
        """How far the best guess may be from a new point."""
        squared = np.maximum(_nearest(places, self._chosen) / self._spacing, 1)
        caution = np.exp(np.interp(np.log(squared) / 2, np.log(_SPACINGS), np.log(_CAUTIONS)))
        found = self._spread.variances(places)
        found += (caution[:, None] - 1) * np.maximum(found - self._noise, 0)
        known = self.points.places[self.points.has_height]
        if self.tilt_unknown:
            axis = self.points[self.points.has_height].axes[:, 1]
            across = (
                np.clip(places @ axis, (known @ axis).min(), (known @ axis).max()) - places @ axis
            )
            found[:, 1] += (_UNKNOWN_TILT * across) ** 2
        return found

    @cached_property
    def _noise(self) -> Array:
        """The variances at the points themselves, which no distance makes worse."""
        plan, height = self._spread.variances(self._chosen).T
        return np.array(
            [plan.mean(), height[self._with_height].mean() if self._spread.height else 0]
        )

    @property
    def scatter_m(self) -> float:
        """Of the points about a similarity, in plan."""
        return self._spread.plan.scatter

    @property
    def tilt_unknown(self) -> bool:
        return bool(self.points.has_height.any()) and self.points[self.points.has_height].narrow

    @cached_property
    def _spacing(self) -> float:
        squared = squared_distances(self._chosen, self._chosen)
        return max(float(np.median(np.sort(squared, axis=1)[:, 1])), 1.0)

    def in_dense_network(self, left_out: Array, places: Array) -> Array:
        """Among many points: the neighbours' leave-one-out errors, and the doubt in any gap."""
        all_places, centre = self.points.places, places.mean(axis=0)
        radius = float(np.hypot(*(places - centre).T).max())
        away = np.hypot(*(all_places - centre).T)
        reach = max(1.5 * radius, np.partition(away, 3 * _NEIGHBOURS)[3 * _NEIGHBOURS])
        near = np.flatnonzero(away <= reach)
        squared = squared_distances(places, all_places[near])
        # At least every point that is nearer to this place than to the next one.
        limit = np.partition(squared, _NEIGHBOURS, axis=1)[:, _NEIGHBOURS, None]
        counted = 1.0 * (squared <= np.maximum(limit, 2 * radius**2 / len(places)))
        squares = _squares(left_out[near])
        with np.errstate(invalid="ignore"):  # NaN where no neighbour has a height.
            local = counted @ np.nan_to_num(squares) / (counted @ np.isfinite(squares))
        gap = squared.min(axis=1) / np.maximum(_nearest(places, self._chosen), self._spacing / 4)
        return np.fmax(local, np.minimum(gap, 1)[:, None] ** 2 * self.doubt(places))


def _squares(errors: Array) -> Array:
    return np.column_stack([(errors[:, :2] ** 2).sum(axis=1), errors[:, 2] ** 2])


def _nearest(places: Array, others: Array) -> Array:
    """Squared distances."""
    return squared_distances(places, others).min(axis=1)


def _spread_out(points: Observations) -> Array:
    """All the points, or of many, those that lie farthest from each other."""
    chosen, away = np.zeros(len(points), dtype=bool), np.full(len(points), np.inf)
    for _ in range(min(len(points), MOST_AT_ONCE)):
        index = int(np.where(chosen, -1, away * (1 + points.has_height)).argmax())
        chosen[index] = True
        away = np.minimum(away, _nearest(points.places, points.places[index : index + 1]))
    return chosen


def within_hull(places: Array, count: int = 256) -> Array:
    """Places spread evenly over the hull of some others."""
    corners = convex_hull(places) @ [1, 1j]
    centre, following = corners.mean(), np.roll(corners, -1)
    areas = np.abs(((corners - centre).conj() * (following - centre)).imag) + 1e-9
    turn = np.arange(count) * (math.sqrt(5) - 1) / 2 % 1 * areas.sum()
    along = np.interp(turn, np.append(0, np.cumsum(areas)), np.append(corners, corners[0]))
    found = centre + (along - centre) * np.sqrt((np.arange(count) + 0.5) / count)
    return np.column_stack([found.real, found.imag])


def tiled(
    errors: Callable[[Array], Array], points: Observations, progress: Progress
) -> list[TiledField]:
    """A field for each column of `errors`, finer on the tiles that hold points."""
    low, high = points.box
    size = float(np.max(high - low)) / min(max(round(math.sqrt(len(points)) / 4), 5), 24)
    columns, rows = np.maximum(np.ceil((high - low) / size - 1e-9), 1).astype(int).tolist()
    cells = ((points.places - low) // size).astype(int)
    occupied, tiles = set((cells @ [1, columns]).tolist()), []
    for number in range(columns * rows):
        progress(number / (columns * rows))
        steps = np.linspace(0, size, 9 if number in occupied else 4)
        corner = low + size * np.array(divmod(number, columns)[::-1])
        nodes = corner + np.stack(np.meshgrid(steps, steps), axis=2).reshape(-1, 2)
        tiles.append(np.nan_to_num(errors(nodes)).T.reshape(-1, 1, len(steps), len(steps)).round(6))
    origin = float(low[0]), float(low[1])
    return [TiledField(origin, size, columns, list(part)) for part in zip(*tiles)]
