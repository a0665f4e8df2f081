"""A table's points in another CRS, row by row, with a reason for each row that has none."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import TableError
from ..messages import listing, tr
from ..operations.batch_transformer import BatchTransformer, Points, refusal
from ..operations.diagnosis import Fault
from ..operations.operation import Operation, Outside
from .angles import Angles
from .coordinates import Coordinates
from .importing import point_columns
from .table import Table
from .writing import AngleStyle, angle_text, number_text


@dataclass(frozen=True)
class Converted:
    source: Coordinates
    values: Array  # (3, n): x, y and z, with NaN where there is none
    errors: Array  # to expect, in metres
    reasons: dict[int, str]
    transformer: BatchTransformer

    def as_text(self, style: AngleStyle, mark: str) -> list[list[str]]:
        angular = self.transformer.operation.target.geographic

        def text(value: float, axis: int) -> str:
            if value != value:
                return ""
            return (
                angle_text(value, style, mark) if angular and axis < 2 else number_text(value, mark)
            )

        return [[text(v, axis) for v in row] for axis, row in enumerate(self.values.tolist())]

    def warnings(self) -> list[str]:
        found = self.transformer.conclude()
        if self.reasons:
            found.append(
                tr(
                    "Rows kept with no new coordinates: {count}.\n{reasons}",
                    count=len(self.reasons),
                    reasons=listing((self.reasons[n] for n in sorted(self.reasons)), "\n", 5),
                )
            )
        return found


def convert(
    table: Table, names: Sequence[str], angles: Angles, operation: Operation, outside: Outside
) -> Converted:
    reasons = table.problems = dict(table.problems or {})
    x, y, z = point_columns(table, names, operation.changes_z, operation.source, angles)
    points = Coordinates.read(table, operation.source, x, y, z, angles)
    if operation.source.geographic:
        table.refuse_packed_look((x, y), angles)
    if operation.changes_z and z is not None:
        table.refuse([(n, table.empty_cell(n, z)) for n in np.flatnonzero(np.isnan(points.z))])
    for values in (points.x, points.y):
        values[list(reasons)] = np.nan
    # A slip of the pen in one row is no reason to stop, even where being outside the area is.
    faults = operation.run(points.x, points.y, points.z).faults
    for row in np.flatnonzero(faults).tolist():
        reason = operation.explain(faults[row], points.x[row], points.y[row])
        if faults[row] < Fault.IMPOSSIBLE and outside is Outside.STOP:
            raise refusal(table.where(row), reason, faults[row])
        if outside.refuses(faults[row]):
            reasons[row] = f"{table.where(row)}: {reason}"
            points.x[row] = points.y[row] = np.nan
    if len(reasons) == len(table):
        raise TableError(
            "No row can be transformed.\n{reasons}", reasons=listing(reasons.values(), "\n", 5)
        )
    transformer = BatchTransformer(operation, outside)
    moved, _ = transformer.run(Points(points.x, points.y, points.z), table.where)
    values = np.array([moved.x, moved.y, points.z if moved.z is None else moved.z])
    values[:, list(reasons)] = np.nan
    errors = np.where(moved.faults > 0, np.nan, np.asarray(moved.errors)).round(4)
    return Converted(points, values, errors, reasons, transformer)
