"""Normal equations of a network, whose 3 × 3 blocks follow its vectors.

Points are eliminated fewest neighbours first, each in a small dense front. Going back through the
fronts gives the solution and, by Takahashi's recurrence, just those blocks of the inverse that the
sigmas and the residual tests need. Time and memory follow the network's fill-in, not n³ and n².
"""

from __future__ import annotations

import heapq
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..progress import Progress


@dataclass
class _Front:
    pivots: list[int]
    boundary: list[int]
    children: list[int] = field(default_factory=list)
    edges: list[int] = field(default_factory=list)

    def rows(self, points: list[int]) -> Array:
        """The rows of this front's matrix that belong to `points`."""
        place = {point: number for number, point in enumerate(self.pivots + self.boundary)}
        return (
            3 * np.array([place[point] for point in points], dtype=int)[:, None] + range(3)
        ).ravel()


def _fronts(count: int, pairs: list[list[int]]) -> list[_Front]:
    neighbours: list[set[int]] = [set() for _ in range(count)]
    for first, second in pairs:
        neighbours[first].add(second)
        neighbours[second].add(first)
    queue = [(len(others), point) for point, others in enumerate(neighbours)]
    heapq.heapify(queue)
    fronts: list[_Front] = []
    owner = [-1] * count
    while queue:
        degree, point = heapq.heappop(queue)
        if owner[point] >= 0 or degree != len(neighbours[point]):
            continue
        clique = neighbours[point] | {point}
        # Neighbours with no other neighbours go at the same time, at no further cost.
        pivots = {other for other in clique if neighbours[other] <= clique}
        boundary = clique - pivots
        for other in boundary:
            neighbours[other] |= boundary
            neighbours[other] -= pivots | {other}
            heapq.heappush(queue, (len(neighbours[other]), other))
        for other in pivots:
            owner[other] = len(fronts)
        fronts.append(_Front(sorted(pivots), sorted(boundary)))
    for number, front in enumerate(fronts):
        if front.boundary:
            fronts[min(owner[point] for point in front.boundary)].children.append(number)
    for edge, (first, second) in enumerate(pairs):
        fronts[min(owner[first], owner[second])].edges.append(edge)
    return fronts


def solve_network(
    diagonal: Array, pairs: Array, coupling: Array, right: Array, progress: Progress
) -> tuple[Array, Array, Array]:
    """The solution (n, 3), and the inverse's blocks for each point and for each pair.

    `diagonal` is (n, 3, 3); `coupling` is (m, 3, 3), symmetric, one for each row of `pairs`.
    """
    fronts = _fronts(len(diagonal), pairs.tolist())
    right, factors = right.copy(), []
    updates: dict[int, Array] = {}

    def edge_blocks(front: _Front) -> tuple[Array, Array]:
        first, second = (front.rows(ends.tolist()).reshape(-1, 3) for ends in pairs[front.edges].T)
        return first[:, :, None], second[:, None, :]

    def own_blocks(front: _Front) -> tuple[Array, Array]:
        rows = np.arange(3 * len(front.pivots)).reshape(-1, 3)
        return rows[:, :, None], rows[:, None, :]

    for number, front in enumerate(fronts):
        progress(0.5 * number / len(fronts))
        split = 3 * len(front.pivots)
        matrix = np.zeros((split + 3 * len(front.boundary),) * 2)
        np.add.at(matrix, edge_blocks(front), coupling[front.edges])
        matrix = matrix + matrix.T
        matrix[own_blocks(front)] += diagonal[front.pivots]
        for child in front.children:
            rows = front.rows(fronts[child].boundary)
            matrix[np.ix_(rows, rows)] += updates.pop(child)
        inverse = np.linalg.inv(matrix[:split, :split])
        lever = inverse @ matrix[:split, split:]
        updates[number] = matrix[split:, split:] - matrix[split:, :split] @ lever
        right[front.boundary] -= (right[front.pivots].ravel() @ lever).reshape(-1, 3)
        factors.append((inverse, lever))

    solution, own, shared = (
        np.zeros(right.shape),
        np.zeros(diagonal.shape),
        np.zeros(coupling.shape),
    )
    for number, front in reversed(list(enumerate(fronts))):
        progress(1 - 0.5 * number / len(fronts))
        inverse, lever = factors.pop()
        values = inverse @ right[front.pivots].ravel() - lever @ solution[front.boundary].ravel()
        solution[front.pivots] = values.reshape(-1, 3)
        outer = updates.pop(number)
        across = -lever @ outer
        covariance = np.block([[inverse - across @ lever.T, across], [across.T, outer]])
        own[front.pivots], shared[front.edges] = (
            covariance[own_blocks(front)],
            covariance[edge_blocks(front)],
        )
        for child in front.children:
            rows = front.rows(fronts[child].boundary)
            updates[child] = covariance[np.ix_(rows, rows)]
    return solution, own, shared
