"""Least-squares collocation on one small patch of points.

The covariance is not known, so every pairing of four smoothnesses with a range of noise levels is
solved, and the predictions are averaged by likelihood. All of it has a closed form with a point
left out, the likelihoods included, so validation never sees the point that it predicts.
"""

from __future__ import annotations

from dataclasses import dataclass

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
    return (first[:, 0, None] - second[:, 0]) ** 2 + (first[:, 1, None] - second[:, 1]) ** 2


def _weights(deviance: Array) -> Array:
    """Normalised over the first two axes: kernels and noise levels."""
    weights = np.exp((deviance.min(axis=(0, 1)) - deviance) / _TEMPER)
    return weights / weights.sum(axis=(0, 1))


@dataclass(frozen=True)
class Patch:
    places: Array  # (m, 2), divided by `span`
    span: float
    coefficients: Array  # (kernels, m, components)
    level: Array  # (components,)
    left_out: Array  # (m, components)
    left_out_variance: Array  # (m,), of each component
    redundancy: Array  # (m,)

    @classmethod
    def fit(cls, places: Array, values: Array, sigmas: Array, span: float) -> Patch:
        """`span` is at least the distance between any two places where the patch will be used."""
        count, components = values.shape
        places, roots = places / span, np.median(sigmas) / sigmas
        covariances = np.stack(kernels(squared_distances(places, places))) * np.outer(roots, roots)
        data = values * roots[:, None]
        # Contrasts: the combinations of the data that do not depend on their common level.
        mirror = roots / np.linalg.norm(roots)
        mirror[0] += 1
        contrasts = (np.eye(count) - np.outer(mirror, mirror) / mirror[0])[:, 1:]
        eigenvalues, vectors = np.linalg.eigh(contrasts.T @ covariances @ contrasts)
        basis = contrasts @ vectors
        across = basis.transpose(0, 2, 1)
        # From here the axes are: component, kernel, noise level, point or contrast. numpy is slow
        # to sum over a short last axis.
        inverse = 1 / (np.maximum(eigenvalues, 0)[:, None, :] + NOISE_LEVELS[:, None])
        projected = (across @ data).transpose(2, 0, 1)[:, :, None]
        solved = (inverse * projected) @ across
        diagonal = inverse @ across**2
        squares = (inverse * (projected**2).sum(axis=0)).sum(axis=2) + _FLOOR_M2
        log_determinant = -np.log(inverse).sum(axis=2)
        weights = _weights((count - 1) * np.log(squares) + log_determinant)
        coefficients = (weights[:, None] @ solved)[:, :, 0].transpose(1, 2, 0)
        level = roots @ (data - (covariances @ coefficients).sum(axis=0)) / (roots @ roots)

        errors = solved / diagonal
        rest = squares[..., None] - (solved * errors).sum(axis=0)
        rest = np.maximum(rest, 1e-13 * squares[..., None])
        blind = _weights((count - 2) * np.log(rest) + log_determinant[..., None] + np.log(diagonal))
        mean = (blind * errors).sum(axis=(1, 2))
        scatter = ((errors - mean[:, None, None]) ** 2).sum(axis=0)
        variances = (rest / ((count - 2) * diagonal) + scatter) / components
        return cls(
            places,
            span,
            coefficients * roots[:, None],
            level,
            (mean / roots).T,
            (blind * variances).sum(axis=(0, 1)) / roots**2,
            np.einsum("kj,kjm->m", weights * NOISE_LEVELS, diagonal),
        )

    def predict(self, places: Array) -> Array:
        covariances = kernels(squared_distances(places / self.span, self.places))
        return self.level + sum(map(np.matmul, covariances, self.coefficients))
