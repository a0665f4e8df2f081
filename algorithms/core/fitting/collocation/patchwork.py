"""A field over a whole network: overlapping patches, blended so that it is smooth.

Patches are small where points are dense, so the cost grows with the number of points and not with
its cube, and each neighbourhood gets the smoothness and noise that its own points show.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ...arrays import Array, blocks
from ...progress import SILENT, Progress
from .discs import Discs
from .patch import Patches
from .threads import in_order

PATCH_POINTS = 48
# Enough for numpy's calls to be long, and few enough for their arrays to stay in the cache.
_PATCHES_AT_ONCE, _ROWS_AT_ONCE, _PLACES_AT_ONCE = 8, 48, 4096
_ROW = 8  # places that one patch predicts together


@dataclass(frozen=True)
class Validation:
    left_out: Array  # (n, components)
    variance: Array
    redundancy: Array
    freedom: int  # of the variance


@dataclass(frozen=True)
class _Patch:
    members: Array
    batch: Patches
    row: int

    @property
    def figures(self) -> Array:
        return self.batch.figures[self.row]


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
        self._discs = Discs(places, box, PATCH_POINTS, progress)
        self._patches: dict[int, _Patch] = {}
        self._shares: dict[int, tuple[bytes, Array, Array]] = {}
        self._whole: Patches | None = None

    def _fit(self, wanted: list[tuple[int, Array]], progress: Progress) -> list[_Patch]:
        """A patch for each pair of a disc and its members."""

        def size(index: int) -> int:
            return len(wanted[index][1])

        def fit(batch: list[int]) -> Patches:
            discs, members = map(np.array, zip(*(wanted[index] for index in batch)))
            places = self.places[members]
            reach = np.abs(places @ [1, 1j] - self._discs.centres[discs, None]).max(axis=1)
            spans = 2 * np.maximum(self._discs.radii[discs], reach)
            return Patches.fit(places, self._values[members], self._sigmas[members], spans)

        alike = [list(group) for _, group in groupby(sorted(range(len(wanted)), key=size), size)]
        batches = [group[part] for group in alike for part in blocks(len(group), _PATCHES_AT_ONCE)]
        found = {
            index: _Patch(wanted[index][1], fitted, row)
            for batch, fitted in zip(batches, in_order(fit, batches, progress))
            for row, index in enumerate(batch)
        }
        return [found[index] for index in range(len(wanted))]

    def _update(self, numbers: list[int], progress: Progress) -> None:
        """Give these discs their patches of active points, fitting only those that have changed."""
        changed = {}
        for number in numbers:
            nearest = self._discs.each[number].nearest
            active = self.active[nearest]
            count = max(min(PATCH_POINTS, int(active.sum())), 4)
            members = nearest[np.argsort(~active, kind="stable")[:count]]
            old = self._patches.get(number)
            if old is None or not np.array_equal(old.members, members):
                changed[number], self._whole = members, None
        self._patches.update(zip(changed, self._fit(list(changed.items()), progress)))

    def _update_shares(self, tested: Array, progress: Progress) -> None:
        """The points that each disc validates, with their weighted figures and then the weight."""
        discs = self._discs.each
        states = {
            number: self.active[disc.nearest].tobytes() + tested[disc.covered].tobytes()
            for number, disc in enumerate(discs)
            if disc.covered.size
        }
        stale = [n for n, state in states.items() if self._shares.get(n, [None])[0] != state]
        self._update(stale, progress.part(0, 0.95))
        # A point outside its disc's patch is tested in a copy of that patch which includes it.
        strangers, joined = {}, []
        for number in stale:
            covered, members = discs[number].covered, self._patches[number].members
            strangers[number] = covered[tested[covered] & (covered[:, None] != members).all(axis=1)]
            joined += [(number, np.append(members, stranger)) for stranger in strangers[number]]
        fitted = iter(self._fit(joined, progress.part(0.95, 1)))
        for number in stale:
            patch = self._patches[number]
            figures = [patch.figures, *(next(fitted).figures[-1] for _ in strangers[number])]
            indices = np.append(patch.members, strangers[number])
            weights = self._discs.weights(number, self.places[indices])[:, None]
            share, inside = np.hstack([weights * np.vstack(figures), weights]), weights[:, 0] > 0
            self._shares[number] = states[number], indices[inside], share[inside]

    def validate(self, progress: Progress = SILENT, inactive_too: bool = False) -> Validation:
        """Each active point predicted from the other active points; NaN for the rest."""
        count, components = self._values.shape
        self._update_shares(self.active | inactive_too, progress)
        sums = np.zeros((count, components + 3))
        for _, indices, share in self._shares.values():
            sums[indices] += share
        means = sums[:, :-1] / np.where(sums[:, -1:] > 0, sums[:, -1:], np.nan)
        freedom = components * (min(PATCH_POINTS, int(self.active.sum())) - 2)
        return Validation(means[:, :components], means[:, -2], means[:, -1], freedom)

    def misfit(self) -> Array:
        return self._values - self.predict(self.places)

    def worst_of_each_patch(self, scores: Array) -> Array:
        """The points with a positive score that no point sharing a patch with them exceeds."""
        rivals = np.zeros(len(scores))
        for number, patch in self._patches.items():
            covered = self._discs.each[number].covered
            rivals[covered] = np.maximum(rivals[covered], scores[patch.members].max())
        return np.flatnonzero((scores > 0) & (scores >= rivals))

    def predict(self, places: Array, progress: Progress = SILENT) -> Array:
        """From all the points, which must be active."""
        if self._whole is None:
            numbers = list(range(len(self._discs.each)))
            self._update(numbers, progress.part(0, 0))
            patches = (self._patches[number] for number in numbers)
            rows = ([array[patch.row] for array in patch.batch] for patch in patches)
            self._whole = Patches(*map(np.array, zip(*rows)))
        whole, parts = self._whole, [places[part] for part in blocks(len(places), _PLACES_AT_ONCE)]
        return np.vstack(list(in_order(lambda part: self._blend(whole, part), parts, progress)))

    def _blend(self, whole: Patches, places: Array) -> Array:
        discs, indices = self._discs.over(places)
        # Each disc's places are laid in rows of one length, so that many discs go at once.
        column = (np.arange(len(discs)) - np.searchsorted(discs, discs)) % _ROW
        row, which = np.cumsum(column == 0) - 1, discs[column == 0]
        laid = np.zeros((len(which), _ROW, 2))
        laid[row, column] = places[indices]
        parts = blocks(len(which), _ROWS_AT_ONCE)
        values = np.vstack([whole.predict(which[part], laid[part]) for part in parts])[row, column]
        weights = self._discs.weights(discs, places[indices])
        sums = [np.bincount(indices, weights * component, len(places)) for component in values.T]
        return np.column_stack(sums) / np.bincount(indices, weights, len(places))[:, None]
