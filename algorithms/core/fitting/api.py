"""`roma40.fit`, the Python API for fitting."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..coordinates.crs import crs_from_code
from ..errors import FitError
from ..files import PathLike
from ..formats.transformation_file import write_transformation
from ..models.transformation import HeightKind
from ..operations.transformer import position_of
from ..tables.angles import Angles
from ..tables.table import Cell, Table, require_size
from .fit import FitResult, fit_points
from .kinds.setup import Setup
from .methods import KEYS, METHODS
from .points.double_points import MAX_POINTS, read_double_points
from .points.layout import Layout

_HEIGHT_KINDS = ("ellipsoidal", "above sea level")


class Fit:
    """A fitted transformation and its figures. Lengths are metres; None means not determined."""

    def __init__(self, result: FitResult) -> None:
        self._transformation = result.transformation
        self.model: str = result.estimate.method.key
        self.parameters: dict[str, float] = {p.name: p.value for p in result.estimate.parameters}
        self.sigmas: dict[str, float | None] = {p.name: p.sigma for p in result.estimate.parameters}
        self.sigma0: float | None = result.estimate.sigma0
        self.rms: float | None = result.fitted.rms
        self.cv_rms: float | None = result.validated.rms
        self.cv_rms_height: float | None = result.validated.rms_height
        self.accuracy: float | None = result.transformation.info.accuracy_m
        self.check_rms: float | None = result.checked.rms
        self.residuals: np.ndarray = result.assessment.residuals
        self.outliers: np.ndarray = result.assessment.outlier
        self.warnings: tuple[str, ...] = result.assessment.warnings

    def save(self, path: PathLike) -> None:
        """Write the transformation file, for `Transformer.from_crs` and the algorithms."""
        write_transformation(path, self._transformation)


def fit(
    source: ArrayLike,
    target: ArrayLike,
    source_crs: str | int,
    target_crs: str | int,
    *,
    model: str | int = "automatic",
    exclude_outliers: bool = False,
    ids: Sequence[str] | None = None,
    sigmas: ArrayLike | None = None,
    check: ArrayLike | None = None,
    source_heights: str | int = "ellipsoidal",
    target_heights: str | int = "ellipsoidal",
    hold_scale: bool = False,
) -> Fit:
    """Fit a transformation to double points.

    `source` and `target` have a row of x, y or x, y, z for each point; NaN is a missing height.
    `sigmas` gives each point's standard deviation, and `check` marks points to keep out of the fit.
    """
    columns: dict[str, list[Cell]] = {}
    try:
        for side, values in (("source", source), ("target", target)):
            rows = np.atleast_2d(np.asarray(values, dtype=float))
            if rows.ndim != 2 or rows.shape[1] not in (2, 3):
                raise ValueError(rows.shape)
            columns.update({f"{side}_{axis}": c.tolist() for axis, c in zip("xyz", rows.T)})
        for name, extra in (("sigma", sigmas), ("check", check)):
            if extra is not None:
                columns[name] = np.broadcast_to(np.asarray(extra, dtype=float), len(rows)).tolist()
        if ids is not None:
            columns["id"] = [str(name) for name in ids]
        if len({len(column) for column in columns.values()}) > 1:
            raise ValueError([len(column) for column in columns.values()])
    except (TypeError, ValueError) as error:
        raise FitError(
            "Each side needs one row of two or three numbers for each point: {reason}", reason=error
        ) from error
    table = Table("points", list(columns), list(columns.values()), list(range(1, len(rows) + 1)))
    require_size(table.name, len(table), 0, MAX_POINTS)
    layout = Layout(
        angles=Angles.DECIMAL,
        sigma="" if sigmas is None else "sigma",
        check="" if check is None else "check",
    )
    points = read_double_points(
        table, (crs_from_code(source_crs), crs_from_code(target_crs)), layout
    )
    method = METHODS[position_of("model", model, KEYS)]
    before, after = (
        list(HeightKind)[position_of("heights", value, _HEIGHT_KINDS)]
        for value in (source_heights, target_heights)
    )
    return Fit(fit_points(points, Setup(method, hold_scale), exclude_outliers, (before, after)))
