"""Least-squares collocation on small patches of points.

The covariance is not known, so every pairing of four smoothnesses with a range of noise levels is
solved, and the predictions are averaged by likelihood. All of it has a closed form with a point
left out, the likelihoods included, so validation never sees the point that it predicts.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array

# Noise variance over signal variance: from exact interpolation to almost none.
NOISE_LEVELS = 10.0 ** np.arange(-7.0, 1.6, 0.5)
# Adding −c r² to a kernel gives the patch a tilt with finite variance. It keeps the smooth kernels
# valid for r ≤ 1, and keeps points along a road from tilting the field across it.
_TILT = 3.0
# No kernel is the truth, so the plain likelihood would be too sure of the best one.
_TEMPER = 4.0
_FLOOR_M2 = 1e-14


def kernels(squared: Array) -> list[Array]:
    """Generalised covariances, from rough to smooth, of squared distances up to one."""
    r = np.sqrt(squared)
    tilt = _TILT * squared
    spline = 0.5 * squared * np.log(squared + 1e-300)
    return [-r - tilt, -r * np.sqrt(r) - tilt, spline - tilt, r * squared - tilt]


def squared_distances(first: Array, second: Array) -> Array:
    """Between (..., n, 2) and (..., m, 2) places."""
    east, north = (first[..., None, axis] - second[..., None, :, axis] for axis in (0, 1))
    return east * east + north * north


def _weights(deviance: Array) -> Array:
    """Normalised over axes 1 and 2: kernels and noise levels."""
    weights = np.exp((deviance.min(axis=(1, 2), keepdims=True) - deviance) / _TEMPER)
    return weights / weights.sum(axis=(1, 2), keepdims=True)


class Patches(NamedTuple):
    """Patches of m points each, along the first axis: one alone would leave numpy mostly idle."""

    places: Array  # (p, m, 2), divided by `spans`
    spans: Array
    coefficients: Array  # (p, kernels, m, components)
    levels: Array  # (p, components)
    # (p, m, components + 2): each point's errors when left out, their variance, and its redundancy
    figures: Array

    @classmethod
    def fit(cls, places: Array, values: Array, sigmas: Array, spans: Array) -> Patches:
        """A span is at least the distance between any two places where its patch will be used."""
        count, components = values.shape[1:]
        places, roots = places / spans[:, None, None], np.median(sigmas, axis=1)[:, None] / sigmas
        covariances = np.stack(kernels(squared_distances(places, places)), axis=1)
        covariances *= (roots[:, :, None] * roots[:, None])[:, None]
        data = values * roots[:, :, None]
        eigenvalues, across = _decomposed(covariances, roots)
        # From here the axes are: component, patch, kernel, noise level, point or contrast. numpy
        # is slow to sum over a short last axis, and to multiply matrices that are not contiguous.
        inverse = 1 / (np.maximum(eigenvalues, 0)[:, :, None] + NOISE_LEVELS[:, None])
        projected = (across @ data[:, None]).transpose(3, 0, 1, 2).copy()[:, :, :, None]
        solved = (inverse * projected) @ across
        diagonal = inverse @ across**2
        squares = inverse @ (projected**2).sum(axis=0).swapaxes(2, 3) + _FLOOR_M2
        log_determinant = -np.log(inverse).sum(axis=3, keepdims=True)
        weights = _weights((count - 1) * np.log(squares) + log_determinant)
        coefficients = np.einsum("pkj,cpkjm->pkmc", weights[..., 0], solved).copy()
        unexplained = data - (covariances @ coefficients).sum(axis=1)
        levels = np.einsum("pm,pmc->pc", roots, unexplained) / (roots**2).sum(axis=1)[:, None]

        errors = solved / diagonal
        rest = np.maximum(squares - (solved * errors).sum(axis=0), 1e-13 * squares)
        blind = _weights((count - 2) * np.log(rest) + log_determinant + np.log(diagonal))
        mean = np.einsum("pkjm,cpkjm->cpm", blind, errors)
        scatter = ((errors - mean[:, :, None, None]) ** 2).sum(axis=0)
        variances = np.einsum("pkjm,pkjm->pm", blind, rest / ((count - 2) * diagonal) + scatter)
        redundancy = np.einsum("pkj,pkjm->pm", weights[..., 0] * NOISE_LEVELS, diagonal)
        figures = np.dstack([*(mean / roots), variances / components / roots**2, redundancy])
        return cls(places, spans, coefficients * roots[:, None, :, None], levels, figures)

    def predict(self, which: Array, places: Array) -> Array:
        """At (r, n, 2) places, each row by the patch that `which` names."""
        squared = squared_distances(places / self.spans[which, None, None], self.places[which])
        terms = map(np.matmul, kernels(squared), self.coefficients[which].swapaxes(0, 1))
        return sum(terms, self.levels[which, None])


def _decomposed(covariances: Array, roots: Array) -> tuple[Array, Array]:
    """Independent contrasts, in rows, after their variances. A contrast is a combination of the
    data that does not depend on their common level.
    """
    mirror = roots / np.linalg.norm(roots, axis=1, keepdims=True)
    mirror[:, 0] += 1
    reflection = np.eye(roots.shape[1]) - mirror[:, :, None] * (mirror / mirror[:, :1])[:, None]
    contrasts = reflection[:, None, 1:]
    eigenvalues, vectors = np.linalg.eigh(contrasts @ covariances @ contrasts.swapaxes(2, 3))
    return eigenvalues, vectors.swapaxes(2, 3) @ contrasts
