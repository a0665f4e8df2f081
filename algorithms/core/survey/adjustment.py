"""One least-squares adjustment of a network of vectors, with some points held fixed."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..progress import Progress
from .sparse import solve_network


@dataclass(frozen=True)
class Network:
    count: int  # of points
    pairs: Array  # (m, 2): the start and the end of each vector
    vectors: Array
    covariances: Array

    def without(self, dropped: Array) -> Network:
        kept = ~dropped
        return Network(self.count, self.pairs[kept], self.vectors[kept], self.covariances[kept])

    def turned(self, matrix: Array) -> Network:
        """The rotation is too small to matter to the covariances."""
        return replace(self, vectors=self.vectors @ matrix.T)

    def gaps(self, xyz: Array) -> Array:
        """Each vector as observed, minus what the coordinates make of it."""
        return self.vectors - (xyz[self.pairs[:, 1]] - xyz[self.pairs[:, 0]])


@dataclass(frozen=True)
class Traverse:
    """Coordinates carried along the fewest vectors, with no adjustment."""

    xyz: Array  # NaN where no vector reaches
    via: Array  # the vector that reached each point, or −1
    root: Array  # the point that each was carried from, or −1


def traverse(network: Network, known: Array, one_root: bool = False) -> Traverse:
    """With `one_root`, only the first known point of each connected part is used."""
    links: list[list[tuple[int, int, int]]] = [[] for _ in range(network.count)]
    for edge, (start, end) in enumerate(network.pairs.tolist()):
        links[start].append((end, edge, 1))
        links[end].append((start, edge, -1))
    xyz = np.full((network.count, 3), np.nan)
    via, root = np.full(network.count, -1), np.full(network.count, -1)
    given = np.flatnonzero(np.isfinite(known[:, 0])).tolist()
    for group in ([point] for point in given) if one_root else [given]:
        queue = deque(point for point in group if root[point] < 0)
        xyz[list(queue)], root[list(queue)] = known[list(queue)], list(queue)
        while queue:
            point = queue.popleft()
            for other, edge, sign in links[point]:
                if root[other] < 0:
                    xyz[other] = xyz[point] + sign * network.vectors[edge]
                    via[other], root[other] = edge, root[point]
                    queue.append(other)
    return Traverse(xyz, via, root)


@dataclass(frozen=True)
class Adjustment:
    """NaN marks the points, and the vectors, that no fixed point reaches."""

    xyz: Array
    cofactors: Array  # (n, 3, 3)
    residuals: Array  # (m, 3), observed minus adjusted
    redundancy: Array  # (m,), from 0 to 1
    statistics: Array  # (m,): by how much the sum of squares would fall without each vector
    sensitivity: Array  # (m,): what a blunder of 1 m adds to that, in its least visible direction
    squares: float
    freedom: int

    @property
    def sigma0(self) -> float | None:
        return (self.squares / self.freedom) ** 0.5 if self.freedom else None


def adjust(network: Network, fixed: Array, progress: Progress) -> Adjustment:
    """`fixed` is (n, 3), with NaN for the points to be found."""
    xyz = traverse(network, fixed).xyz
    unknown = np.isfinite(xyz[:, 0]) & np.isnan(fixed[:, 0])
    starts, ends = network.pairs.T
    reached = np.isfinite(xyz[starts, 0])
    weights = np.linalg.inv(network.covariances)
    pulls = np.einsum("mij,mj->mi", weights, network.gaps(xyz))
    diagonal, right = np.zeros((network.count, 3, 3)), np.zeros((network.count, 3))
    for points, sign in ((starts, -1), (ends, 1)):
        np.add.at(diagonal, points, weights)
        np.add.at(right, points, sign * pulls)
    between = unknown[starts] & unknown[ends]
    numbers = np.cumsum(unknown) - 1
    cofactors, shared = np.zeros(diagonal.shape), np.zeros(weights.shape)
    corrections, cofactors[unknown], shared[between] = solve_network(
        diagonal[unknown],
        numbers[network.pairs[between]],
        -weights[between],
        right[unknown],
        progress,
    )
    xyz[unknown] += corrections
    residuals = network.gaps(xyz)
    left = (
        network.covariances
        - cofactors[starts]
        - cofactors[ends]
        + shared
        + shared.transpose(0, 2, 1)
    )
    redundancy = np.where(reached, np.einsum("mij,mji->m", left, weights) / 3, np.nan)
    tested = redundancy > 1e-6
    statistics = np.zeros(len(residuals))
    scaled = np.linalg.solve(left[tested], residuals[tested, :, None])[:, :, 0]
    statistics[tested] = (residuals[tested] * scaled).sum(axis=1)
    sensitivity = np.zeros(len(residuals))
    sensitivity[tested] = np.linalg.eigvalsh((weights @ left @ weights)[tested])[:, 0].clip(1e-12)
    squares = float(np.einsum("mi,mij,mj->m", residuals, weights, residuals)[reached].sum())
    cofactors[np.isnan(xyz[:, 0])] = np.nan
    freedom = 3 * int(reached.sum() - unknown.sum())
    return Adjustment(
        xyz,
        cofactors,
        residuals,
        np.clip(redundancy, 0, 1),
        statistics,
        sensitivity,
        squares,
        freedom,
    )
