"""The tail of Fisher's F distribution, without scipy."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...arrays import Array

_TINY = 1e-300
_log_gamma = np.vectorize(math.lgamma, otypes=[float])


def f_tail(f: Array, numerator: float, denominator: Array | float) -> Array:
    """The chance that F exceeds `f`; 1 where `f` or the degrees of freedom are unusable."""
    f, freedom = np.broadcast_arrays(np.asarray(f, dtype=float), denominator)
    usable = (f > 0) & (freedom > 0)
    a, b = np.where(usable, freedom, 1.0) / 2, np.full(f.shape, numerator / 2)
    x = np.clip(a / (a + b * np.where(usable, f, 1.0)), _TINY, 1 - 1e-16)
    if numerator == 2:
        return np.where(usable, x**a, 1.0)
    # The continued fraction converges quickly only on one side of the mean.
    flip = x > (a + 1) / (a + b + 2)
    tail = _incomplete_beta(np.where(flip, b, a), np.where(flip, a, b), np.where(flip, 1 - x, x))
    return np.where(usable, np.where(flip, 1 - tail, tail), 1.0)


def _incomplete_beta(a: Array, b: Array, x: Array) -> Array:
    """The regularised function, by its continued fraction (DLMF 8.17.22) and Lentz's method."""
    logarithm = _log_gamma(a + b) - _log_gamma(a) - _log_gamma(b) + a * np.log(x) + b * np.log1p(-x)
    value, c, d = np.ones(x.shape), np.ones(x.shape), np.zeros(x.shape)
    for term in range(1, 2000):
        m = term // 2
        top = -(a + m) * (a + b + m) if term % 2 else m * (b - m)
        ratio = top * x / ((a + term - 1) * (a + term))
        d, c = 1 / (1 + ratio * d + _TINY), 1 + ratio / c + _TINY
        value *= c * d
        if np.all(np.abs(c * d - 1) < 1e-12):
            break
    return np.exp(logarithm) / (a * value)


@lru_cache(maxsize=64)
def f_quantile(tail: float, numerator: float, denominator: float) -> float:
    """The F that is exceeded with the chance `tail`."""
    low, high = -10.0, 60.0
    for _ in range(5):
        logarithms = np.linspace(low, high, 33)
        below = int((f_tail(np.exp(logarithms), numerator, denominator) > tail)[1:-1].sum())
        low, high = logarithms[below : below + 2]
    return math.exp((low + high) / 2)
