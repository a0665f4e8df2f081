"""A field over a whole network: overlapping patches, blended so that it is smooth.

Patches are small where points are dense, so the cost grows with the number of points and not with
its cube, and each neighbourhood gets the smoothness and noise that its own points show.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, blocks
from ...progress import SILENT, Progress
from .patch import Patch
from .threads import in_order

PATCH_POINTS = 48
# A disc answers for at most this many points, so that they lie well inside its patch.
_DISC_POINTS = 14
# Of a disc's radius to its square's side: past √½, so that discs overlap everywhere.
_REACH = 0.85
_MAX_DEPTH = 16


@dataclass(frozen=True)
class _Disc:
    centre: Array
    radius: float
    nearest: Array  # the nearest points, in order, with some to spare
    covered: Array  # the points inside the disc

    def weights(self, places: Array) -> Array:
        """Wendland's bump: one at the centre, and smoothly zero at the rim."""
        r = np.minimum(np.hypot(*(places - self.centre).T) / self.radius, 1.0)
        return (1 - r) ** 4 * (4 * r + 1)


@dataclass(frozen=True)
class Validation:
    left_out: Array  # (n, components)
    variance: Array
    redundancy: Array
    freedom: int  # of the variance


class Patchwork:
    def __init__(
        self,
        places: Array,
        values: Array,
        sigmas: Array,
        box: tuple[Array, Array],
        progress: Progress,
    ) -> None:
        """`box` is the lower and upper corner of where the field will be wanted."""
        self.places, self._values, self._sigmas = places, values, sigmas
        self.active = np.ones(len(places), dtype=bool)
        self._discs: list[_Disc] = []
        self._patches: dict[int, tuple[Array, Patch]] = {}
        self._shares: dict[int, tuple[bytes, Array, Array]] = {}
        side, spare = float(np.max(box[1] - box[0])), min(2 * PATCH_POINTS, len(places))
        squares = [((box[0] + box[1]) / 2, side, 0, np.arange(len(places)))]
        while squares:
            progress(0)
            centre, size, depth, near = squares.pop()
            squared = (places[near, 0] - centre[0]) ** 2 + (places[near, 1] - centre[1]) ** 2
            covered = near[squared < (_REACH * size) ** 2]
            farthest = np.partition(squared, spare - 1)[spare - 1]
            if len(places) > PATCH_POINTS and len(covered) > _DISC_POINTS and depth < _MAX_DEPTH:
                corners = centre + size / 4 * np.array([[-1, -1], [1, -1], [-1, 1], [1, 1]])
                # No disc inside this square has a use for a point any farther away.
                near = near[squared <= (farthest**0.5 + 1.5 * size) ** 2]
                squares += [(corner, size / 2, depth + 1, near) for corner in corners]
                continue
            close = np.flatnonzero(squared <= farthest)
            nearest = near[close[np.argsort(squared[close], kind="stable")[:spare]]]
            self._discs.append(_Disc(centre, _REACH * size, nearest, covered))

    def _fit(self, disc: _Disc, members: Array) -> Patch:
        places = self.places[members]
        span = 2 * max(disc.radius, float(np.hypot(*(places - disc.centre).T).max()))
        return Patch.fit(places, self._values[members], self._sigmas[members], span)

    def _patch(self, number: int) -> tuple[Array, Patch]:
        """A disc's patch of active points, fitted again only when those have changed."""
        disc = self._discs[number]
        members = disc.nearest[np.argsort(~self.active[disc.nearest], kind="stable")]
        members = members[: max(min(PATCH_POINTS, int(self.active[members].sum())), 4)]
        if number not in self._patches or not np.array_equal(self._patches[number][0], members):
            self._patches[number] = members, self._fit(disc, members)
        return self._patches[number]

    def _share(self, number: int, inactive_too: bool) -> tuple[Array, Array]:
        """The points that a disc validates, each with its weighted figures and then its weight."""
        disc = self._discs[number]
        tested = self.active[disc.covered] | inactive_too
        state = self.active[disc.nearest].tobytes() + tested.tobytes()
        if number not in self._shares or self._shares[number][0] != state:
            members, patch = self._patch(number)
            strangers = disc.covered[tested & (disc.covered[:, None] != members).all(axis=1)]
            joined = (self._fit(disc, np.append(members, stranger)) for stranger in strangers)
            figures = np.vstack([_figures(patch), *(_figures(fitted)[-1] for fitted in joined)])
            indices = np.append(members, strangers)
            weights = disc.weights(self.places[indices])
            inside = weights > 0
            self._shares[number] = state, indices[inside], (weights[:, None] * figures)[inside]
        return self._shares[number][1:]

    def validate(self, progress: Progress = SILENT, inactive_too: bool = False) -> Validation:
        """Each active point predicted from the other active points; NaN for the rest."""
        count, components = self._values.shape
        sums = np.zeros((count, components + 3))
        holding = [number for number, disc in enumerate(self._discs) if disc.covered.size]
        for indices, share in in_order(lambda n: self._share(n, inactive_too), holding, progress):
            sums[indices] += share
        means = sums[:, :-1] / np.where(sums[:, -1:] > 0, sums[:, -1:], np.nan)
        freedom = components * (min(PATCH_POINTS, int(self.active.sum())) - 2)
        return Validation(means[:, :components], means[:, -2], means[:, -1], freedom)

    def misfit(self) -> Array:
        return self._values - self.predict(self.places)

    def worst_of_each_patch(self, scores: Array) -> Array:
        """The points with a positive score that no point sharing a patch with them exceeds."""
        rivals = np.zeros(len(scores))
        for number, (members, _) in self._patches.items():
            covered = self._discs[number].covered
            rivals[covered] = np.maximum(rivals[covered], scores[members].max())
        return np.flatnonzero((scores > 0) & (scores >= rivals))

    def predict(self, places: Array, progress: Progress = SILENT) -> Array:
        order = np.argsort(places[:, 0])
        east, north = places[order, 0], places[order, 1]
        sums, total = np.zeros((len(places), self._values.shape[1])), np.zeros(len(places))

        def parts_of(number: int) -> list[tuple[Array, Array, Array]]:
            disc = self._discs[number]
            (x, y), radius = disc.centre, disc.radius
            strip = slice(*np.searchsorted(east, (x - radius, x + radius)))
            within = order[strip][(east[strip] - x) ** 2 + (north[strip] - y) ** 2 < radius**2]
            return [
                (index, disc.weights(places[index]), self._patch(number)[1].predict(places[index]))
                for index in (within[block] for block in blocks(len(within), 256))
            ]

        for parts in in_order(parts_of, range(len(self._discs)), progress):
            for index, weights, values in parts:
                sums[index] += weights[:, None] * values
                total[index] += weights
        return sums / total[:, None]


def _figures(patch: Patch) -> Array:
    ones = np.ones(len(patch.places))
    return np.column_stack([patch.left_out, patch.left_out_variance, patch.redundancy, ones])
