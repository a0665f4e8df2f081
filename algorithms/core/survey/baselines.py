"""GNSS vectors, and how a table gives them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..messages import tr
from ..tables.table import Table, refuse_rows, require_rows

MAX_BASELINES = 200_000
SIGMAS = ("sigma_x", "sigma_y", "sigma_z")
COVARIANCES = ("cov_xx", "cov_yy", "cov_zz", "cov_xy", "cov_xz", "cov_yz")
VECTOR = ("from", "to", "dx", "dy", "dz")
_MAX_COMPONENT_M = 13_000_000.0
# Of the smallest to the largest eigenvalue, in a covariance that can still be inverted.
_MIN_CONDITION = 1e-10


@dataclass(frozen=True)
class Baselines:
    table: Table
    starts: list[str]
    ends: list[str]
    vectors_m: Array  # (m, 3), geocentric
    covariances_m2: Array | None  # (m, 3, 3); None for equal weights

    def __len__(self) -> int:
        return len(self.starts)

    def name(self, index: int) -> str:
        return tr(
            "{start} → {end} (row {row})",
            start=self.starts[index],
            end=self.ends[index],
            row=self.table.rows[index],
        )


def read_baselines(table: Table, names: Mapping[str, str]) -> Baselines:
    """`names` maps default column names to those that the user chose instead."""
    require_rows(table.name, len(table))
    if not any(names.values()):
        table.assume_names(VECTOR, VECTOR + SIGMAS)
    start, end, *components = (table.require(names.get(name, ""), name) for name in VECTOR)
    starts, ends = table.texts(start), table.texts(end)
    problems = []
    for index, (first, second) in enumerate(zip(starts, ends)):
        if not first or not second:
            problems.append(table.empty_cell(index, end if first else start))
        elif first == second:
            problems.append(
                tr("{row}: the vector goes from {id} to itself.", row=table.where(index), id=first)
            )
    refuse_rows(problems)
    vectors = np.column_stack([table.numbers(c, True, _MAX_COMPONENT_M) for c in components])
    problem = tr("the vector has no length.")
    refuse_rows([table.at(n, components[0], problem) for n in np.flatnonzero(~vectors.any(axis=1))])
    return Baselines(table, starts, ends, vectors, _covariances(table, names))


def _covariances(table: Table, names: Mapping[str, str]) -> Array | None:
    def columns(group: tuple[str, ...]) -> list[int]:
        """All of a group of columns, or none."""
        if all(table.find(names.get(name, ""), name) is None for name in group):
            return []
        return [table.require(names.get(name, ""), name) for name in group]

    chose_sigmas = any(names.get(name) for name in SIGMAS)
    matrices = np.zeros((len(table), 3, 3))
    variances = [] if chose_sigmas else columns(COVARIANCES[:3])
    for axis, column in enumerate(variances or columns(SIGMAS)):
        matrices[:, axis, axis] = table.positive(column) ** (1 if variances else 2)
    if not matrices.any():
        return None
    for (i, j), column in zip(((0, 1), (0, 2), (1, 2)), columns(COVARIANCES[3:])):
        matrices[:, i, j] = matrices[:, j, i] = table.numbers(column, required=True, limit=100)
    refuse_rows(
        [
            tr(
                "{row}: the covariance is not positive definite. Check that it is in square "
                "metres, and that no column holds correlations.",
                row=table.where(index),
            )
            for index in np.flatnonzero(~is_invertible(matrices))
        ]
    )
    return matrices


def is_invertible(covariances: Array) -> Array:
    eigenvalues = np.linalg.eigvalsh(covariances)
    return eigenvalues[:, 0] > _MIN_CONDITION * np.abs(eigenvalues[:, 2])
