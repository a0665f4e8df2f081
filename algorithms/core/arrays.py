"""Array types, and the elementwise arithmetic that the per-vertex code shares.

Matrix products go through BLAS, whose rounding depends on an array's length. These helpers do
not, so a vertex gets the same bits in any batch and shared borders stay shared.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Tuple

import numpy as np

Array = np.ndarray
Vectors = Tuple[Array, Array, Array]
Triple = Tuple[float, float, float]

# The temporaries of one block stay in the processor's cache.
BLOCK = 16384


def blocks(count: int, size: int = BLOCK) -> Iterator[slice]:
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def at_every_byte(data: bytes | bytearray, kind: str) -> Array:
    """A view with one item starting at every byte, for formats that do not align their numbers."""
    count = max(len(data) - np.dtype(kind).itemsize + 1, 0)
    return np.ndarray((count,), kind, data, strides=(1,))


def triple(values: Sequence[float] | Array) -> Triple:
    x, y, z = values
    return float(x), float(y), float(z)


def columns(rows: Array) -> Vectors:
    """An (n, 3) array as three contiguous components."""
    x, y, z = np.array(rows.T, dtype=float, order="C")
    return x, y, z


def dot(a: Vectors, b: Sequence[float] | Vectors | Array) -> Array:
    total = a[0] * b[0]
    total += a[1] * b[1]
    total += a[2] * b[2]
    return total


def multiply(matrix: Array, vectors: Vectors) -> Vectors:
    first, second, third = matrix.tolist()
    return dot(vectors, first), dot(vectors, second), dot(vectors, third)


def unit(vectors: Vectors) -> Vectors:
    scale = 1 / np.sqrt(dot(vectors, vectors))
    return vectors[0] * scale, vectors[1] * scale, vectors[2] * scale


def horner(coefficients: Sequence[float], x: Array) -> Array:
    """A polynomial of degree one or more, lowest power first."""
    total = x * coefficients[-1]
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    total += coefficients[0]
    return total


def sin_cos(angle: Array) -> tuple[Array, Array]:
    """Sine and cosine from one tangent, which numpy computes several times faster than either."""
    tangent = np.tan(0.5 * angle)
    scale = tangent * tangent
    scale += 1
    scale = 2 / scale
    tangent *= scale
    scale -= 1
    return tangent, scale


def angle_of(y: Array, x: Array) -> Array:
    """arctan2, through the plain arctangent where that will do: it takes half the time."""
    behind = x <= 0
    if behind.any():
        return np.where(behind, np.arctan2(y, x), np.arctan(y / np.where(behind, 1, x)))
    return np.arctan(y / x)


def turned(sin: Array, cos: Array, step: Array, sign: int = -1) -> tuple[Array, Array]:
    """Sine and cosine after a step of under 0.02 radians; the hyperbolic ones if `sign` is 1."""
    square = step * step
    step_sin = horner((1, sign / 6, 1 / 120), square)
    step_sin *= step
    step_cos = horner((1, sign / 2, 1 / 24), square)
    new_sin = sin * step_cos
    new_sin += cos * step_sin
    step_cos *= cos
    step_sin *= sin
    return new_sin, (np.add if sign > 0 else np.subtract)(step_cos, step_sin, out=step_cos)


def void_beyond(values: Array, limit: float) -> Array:
    """`values`, with NaN wherever their size passes `limit`."""
    if values.size and -limit <= values.min() and values.max() <= limit:
        return values
    return np.where(np.abs(values) <= limit, values, np.nan)


def rms(values: Array) -> float | None:
    """Root mean square of the finite values; None when there are none."""
    finite = values[np.isfinite(values)]
    return float(np.sqrt(np.mean(finite**2))) if finite.size else None
