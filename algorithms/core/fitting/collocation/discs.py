"""Covering a network with overlapping discs, which are small where its points are dense."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...progress import Progress

# A disc answers for at most this many points, so that they lie well inside its patch.
_DISC_POINTS = 14
# Of a disc's radius to its square's side: past √½, so that discs overlap everywhere, and so that
# the discs of a square's quarters lie inside its own.
_REACH = 0.85
_MAX_DEPTH = 16
_QUARTERS = np.array([-1 - 1j, 1 - 1j, -1 + 1j, 1 + 1j]) / 4


@dataclass(frozen=True)
class Disc:
    nearest: Array  # the nearest points, in order, with some to spare
    covered: Array  # the points inside the disc


class Discs:
    """The leaves of a quadtree over `box`. Centres are complex numbers."""

    def __init__(
        self, places: Array, box: tuple[Array, Array], patch_points: int, progress: Progress
    ) -> None:
        self.each: list[Disc] = []
        points, spare = places @ [1, 1j], min(2 * patch_points, len(places))
        centre, side = (box[0] + box[1]) @ [1, 1j] / 2, float(np.max(box[1] - box[0]))
        squares, links = [(centre, side)], [0]
        waiting = [(0, 0, np.arange(len(places)))]
        while waiting:
            progress(0)
            square, depth, near = waiting.pop()
            centre, size = squares[square]
            squared = _squared(points[near] - centre)
            covered = near[squared < (_REACH * size) ** 2]
            farthest = np.partition(squared, spare - 1)[spare - 1]
            if len(places) > patch_points and len(covered) > _DISC_POINTS and depth < _MAX_DEPTH:
                # No disc inside this square has a use for a point any farther away.
                near = near[squared <= (farthest**0.5 + 1.5 * size) ** 2]
                links[square] = -len(squares)
                waiting += [(len(squares) + quarter, depth + 1, near) for quarter in range(4)]
                squares += [(corner, size / 2) for corner in centre + size * _QUARTERS]
                links += [0] * 4
                continue
            close = np.flatnonzero(squared <= farthest)
            nearest = near[close[np.argsort(squared[close], kind="stable")[:spare]]]
            links[square] = len(self.each)
            self.each.append(Disc(nearest, covered))
        # For each square: the number of its disc or, negated, that of its first quarter.
        self._links = np.array(links)
        self._centres, sizes = map(np.array, zip(*squares))
        self._radii = _REACH * sizes
        leaves = np.argsort(self._links)[-len(self.each) :]
        self.centres, self.radii = self._centres[leaves], self._radii[leaves]

    def over(self, places: Array) -> tuple[Array, Array]:
        """Each disc with each place inside it, as two arrays of indices, in the discs' order."""
        points, found = places @ [1, 1j], []
        indices, squares = np.arange(len(places)), np.zeros(len(places), dtype=int)
        while indices.size:
            inside = _squared(points[indices] - self._centres[squares]) < self._radii[squares] ** 2
            indices, links = indices[inside], self._links[squares[inside]]
            split = links < 0
            found.append((links[~split], indices[~split]))
            indices, squares = indices[split].repeat(4), (np.arange(4) - links[split, None]).ravel()
        discs, indices = map(np.concatenate, zip(*found))
        order = np.argsort(discs, kind="stable")
        return discs[order], indices[order]

    def weights(self, discs: Array | int, places: Array) -> Array:
        """Wendland's bump: one at the centre, and smoothly zero at the rim."""
        r = np.minimum(np.abs(places @ [1, 1j] - self.centres[discs]) / self.radii[discs], 1.0)
        return (1 - r) ** 4 * (4 * r + 1)


def _squared(steps: Array) -> Array:
    return steps.real**2 + steps.imag**2
