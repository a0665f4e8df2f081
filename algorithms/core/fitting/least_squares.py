"""Weighted least squares for models that are linear in their parameters."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.local import local_axes
from .estimate import Observations, unit_sigma

# Of the smallest to the largest singular value, with unit columns. Below it, a millimetre in the
# data moves some combination of the parameters by a kilometre.
_MIN_CONDITION = 1e-6
# A point with less redundancy than this is needed to determine the model, and cannot be left out.
_MIN_REDUNDANCY = 1e-7


class UndeterminedError(Exception):
    """The points' layout leaves some parameter free."""


@dataclass(frozen=True)
class Solution:
    values: Array
    cofactors: Array
    residuals: Array  # (n, 3): east, north and up
    redundancy_blocks: Array  # (n, 3, 3): each point's block of I − H, for unit weights
    left_out: Array
    redundancy: Array
    sigma0: float | None


def solve(observations: Observations, design: Array) -> Solution:
    """`design` is (n, 3, parameters): what each parameter adds to each point's X, Y and Z.

    In plan the vertical equations stay in, at height zero: without them the scale is all but free.
    """
    axes = local_axes(observations.target)
    shifts = np.einsum("nij,nj->ni", axes, observations.target.rows() - observations.source.rows())
    return solve_local(observations, axes @ design, shifts)


def solve_local(observations: Observations, local: Array, shifts: Array) -> Solution:
    """With the design, and the (n, 3) values to explain, in east, north and up."""
    roots = (observations.measured | observations.plan) / observations.sigmas_m
    weighted = (local * roots[:, :, None]).reshape(-1, local.shape[2])
    scales = np.linalg.norm(weighted, axis=0)
    if len(weighted) < len(scales) or not scales.all():
        raise UndeterminedError
    u, singular, vt = np.linalg.svd(weighted / scales, full_matrices=False)
    if singular[-1] < _MIN_CONDITION * singular[0]:
        raise UndeterminedError
    spread = vt.T / singular / scales[:, None]
    values = spread @ (u.T @ (shifts * roots).ravel())
    residuals = shifts - local @ values
    u = u.reshape(len(observations), 3, -1)
    blocks = np.eye(3) - u @ u.transpose(0, 2, 1)
    # No eigenvalue is over one, so a large trace vouches for the least: most points need no more.
    spare = np.einsum("nii->n", blocks) > 2.5
    spare[~spare] = np.linalg.eigvalsh(blocks[~spare])[:, 0] > _MIN_REDUNDANCY
    left_out = np.full(residuals.shape, np.nan)
    left_out[spare] = np.linalg.solve(blocks[spare], (residuals * roots)[spare, :, None])[:, :, 0]
    redundancy = np.maximum(np.einsum("nii->ni", blocks), 0)
    sigma0 = unit_sigma(observations, residuals, redundancy)
    residuals, left_out, redundancy = (
        np.where(observations.measured, array, np.nan)
        for array in (residuals, left_out * observations.sigmas_m, redundancy)
    )
    return Solution(values, spread @ spread.T, residuals, blocks, left_out, redundancy, sigma0)
