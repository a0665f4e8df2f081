"""Seeded sets of a few points from a network, laid out as a surveyor's often are."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import Delaunay, QhullError

SIZES, KINDS = (3, 5, 8, 12, 20), ("random", "clusters", "corridor")


def _one(places: np.ndarray, size: int, kind: str, random: np.random.Generator) -> np.ndarray:
    if kind == "random":
        return random.choice(len(places), size, replace=False)
    start, end = random.choice(places, 2, replace=False)
    if kind == "clusters":
        first = np.argsort(np.abs(places - start))[: size // 2]
        second = np.argsort(np.abs(places - end))
        return np.append(first, second[~np.isin(second, first)][: size - len(first)])
    along = (places - start) / (end - start)
    away = np.abs(along - np.clip(along.real, 0, 1))
    nearest = np.argsort(away)[: max(3 * size // 2, len(places) // 25)]
    return random.choice(nearest, size, replace=False)


def draws(
    places: np.ndarray, size: int, kind: str, count: int
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The points to fit, and others inside their hull. Places are distinct complex numbers."""
    random = np.random.default_rng([size, KINDS.index(kind)])
    rows = np.column_stack([places.real, places.imag])
    for _ in range(20 * count):
        chosen = _one(places, size, kind, random)
        try:
            inside = Delaunay(rows[chosen]).find_simplex(rows) >= 0
        except QhullError:
            continue
        inside[chosen] = False
        # The RMS of fewer points says too little about the fit.
        if inside.sum() >= (3 if len(places) > 50 else 2):
            yield chosen, random.permutation(np.flatnonzero(inside))[:500]
            count -= 1
            if not count:
                return
