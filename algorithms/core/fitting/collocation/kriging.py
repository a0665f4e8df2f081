"""What a few points say about a field, and how surely, averaged over covariances by likelihood.

Leave-one-out shows only how well the points predict each other. This also knows that a prediction
gets worse with distance from them, so it is not fooled by clusters and corridors.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...arrays import Array, blocks
from .patch import NOISE_LEVELS, kernels, squared_distances

Trend = Callable[[Array], Array]  # from (n, 2) places to (n, terms)
# No kernel is the truth, so the plain likelihood would be too sure of the best one.
_TEMPER = 5.0
# Triangulation kept angles better than lengths, so old networks drift in scale and in bearing.
_DRIFTS, _DRIFTS_FROM = (0.0, 300.0), 5
_ODDS_OF_DRIFT = 2.0  # before the points are seen


def level(places: Array) -> Array:
    return np.ones((len(places), 1))


def similarity(places: Array) -> Array:
    return np.column_stack([level(places), places @ [1, 1j]])


def along(places: Array) -> Array:
    """A slope along the first axis alone."""
    return np.column_stack([level(places), places[:, 0]])


def slope(places: Array) -> Array:
    return np.column_stack([level(places), places])


class Kriging:
    """`values` are heights, or complex numbers for east and north. The trend's terms are free.

    `span` is about the greatest distance between two places where it will be used.
    """

    def __init__(
        self, places: Array, values: Array, sigmas: Array, trend: Trend, span: float
    ) -> None:
        self._places, self._span, self._trend = places / span, span, trend
        drifting = trend is similarity and len(places) >= _DRIFTS_FROM
        self._drifts = np.array(_DRIFTS if drifting else [0.0])
        self._roots = np.median(sigmas) / sigmas
        self._data, terms = values * self._roots, trend(self._places) * self._roots[:, None]
        self._unbiased = np.linalg.pinv(terms, 1e-12).conj().T
        # Contrasts: the combinations of the data that do not depend on the trend.
        contrasts = np.linalg.qr(terms, "complete")[0][:, terms.shape[1] :]
        self._covariances = self._towards(self._places) * self._roots
        eigenvalues, vectors = np.linalg.eigh(contrasts.conj().T @ self._covariances @ contrasts)
        self._basis = (contrasts @ vectors).conj().transpose(0, 2, 1)
        # From here the axes are: kernel, noise level, contrast or place.
        self._inverse = 1 / (np.maximum(eigenvalues, 0)[:, None] + NOISE_LEVELS[:, None])
        projected = (self._basis @ self._data)[:, None]
        self._solved = self._inverse * projected
        squares = (self._inverse * np.abs(projected) ** 2).sum(axis=2) + 1e-14
        count, components = contrasts.shape[1], 1 + np.iscomplexobj(values)
        deviance = components * (count * np.log(squares) - np.log(self._inverse).sum(axis=2))
        # The RMS about the trend: all that collocation has to explain.
        self.scatter = float(np.linalg.norm(projected[0])) / max(count, 1) ** 0.5
        self.deviance = float(deviance.min())
        weights = np.exp((self.deviance - deviance) / _TEMPER)
        if drifting:
            weights[len(weights) // len(_DRIFTS) :] *= _ODDS_OF_DRIFT
        self._weights = (weights / weights.sum())[..., None]
        # The variance of Student's t, since the scale too is estimated from these few points.
        self._scales = (components * squares / max(components * count - 2, 1))[..., None]

    def _towards(self, places: Array) -> Array:
        """Each kernel's covariances between the points and some places."""
        found = np.stack(kernels(squared_distances(self._places, places)))
        if self._drifts.any():
            drift = np.outer(self._places @ [1, 1j], places @ [1, -1j]) ** 2
            found = np.concatenate([found + size * drift for size in self._drifts])
        return found * self._roots[:, None]

    @property
    def redundancy(self) -> Array:
        shares = self._weights * NOISE_LEVELS[:, None] * self._inverse
        return np.einsum("kjc,kcm->m", shares, np.abs(self._basis) ** 2)

    def values(self, places: Array) -> Array:
        pulls = np.einsum("kjc,kcm->km", self._weights * self._solved, self._basis.conj())
        rest = self._data - np.einsum("km,kmn->n", pulls, self._covariances.conj())
        parts = (places[block] / self._span for block in blocks(len(places), 1024))
        return np.concatenate(
            [
                np.tensordot(pulls, self._towards(part).conj(), 2)
                + self._trend(part) @ (rest @ self._unbiased.conj())
                for part in parts
            ]
        )

    def variances(self, places: Array) -> Array:
        """The mean square error of `values`, as a new point would show it."""
        parts = (places[block] / self._span for block in blocks(len(places), 512))
        return np.concatenate([self._variances(part) for part in parts])

    def _variances(self, places: Array) -> Array:
        # Start from weights that follow the trend alone, and let the contrasts improve on them.
        start = self._unbiased @ self._trend(places).conj().T
        towards = self._towards(places)
        left = towards - self._covariances @ start
        gains = self._basis @ left
        drifts = np.repeat(self._drifts, len(towards) // len(self._drifts))
        own = np.outer(drifts, (places**2).sum(axis=1) ** 2)
        variances = (
            NOISE_LEVELS[:, None] * (1 + (np.abs(start) ** 2).sum(axis=0))
            + (own - (start.conj() * (towards + left)).real.sum(axis=1))[:, None]
            - self._inverse @ np.abs(gains) ** 2
        )
        means = self._solved @ gains.conj()
        doubt = np.abs(means - (self._weights * means).sum(axis=(0, 1))) ** 2
        return (self._weights * (self._scales * np.maximum(variances, 0) + doubt)).sum(axis=(0, 1))
