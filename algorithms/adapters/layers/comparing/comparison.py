"""The one comparison that every rebuilt layer goes through, a run of rows at a time.

What a format cannot hold is a warning that names it. A lost feature or geometry, or a position
moved by more than 5 cm, is a refusal.
"""

from __future__ import annotations

from collections.abc import Sequence

from ....core.errors import FileError
from ..schema import Column, Rows, Schema
from .columns import compare_definitions, compare_types
from .losses import Losses
from .shapes import Habits, ShapeComparison
from .values import compare_values


class Comparison:
    """`found` has what each of the schema's columns became, or None; so have the rows read back."""

    def __init__(
        self, losses: Losses, schema: Schema, found: Sequence[Column | None], habits: Habits
    ) -> None:
        self._losses, self._schema, self._found = losses, schema, found
        self._shapes = ShapeComparison(losses, schema.unit_m, habits)
        for meant, stored in zip(schema.columns, found):
            compare_definitions(losses, meant, stored)

    def add(self, meant: Rows, found: Rows) -> None:
        require_count(self._losses, len(meant), len(found))
        self._shapes.add(meant.ids, meant.shapes, found.shapes)
        computed = self._schema.computed
        for column, stored, *sides in zip(
            self._schema.columns, self._found, meant.values, found.values
        ):
            if stored is None:
                continue
            compare_values(self._losses, column, sides[0], sides[1], computed)
            # Formats without a schema guess at the type of a column that is all NULL.
            if not computed and any(value is not None for value in sides[0]):
                compare_types(self._losses, column, stored)

    def conclude(self) -> None:
        self._shapes.conclude()


def require_count(losses: Losses, meant: int, found: int) -> None:
    if found != meant:
        raise FileError(
            "{file} would hold {held} features in place of {count}: its format cannot take them "
            "as they are. Choose another, such as GeoPackage.",
            file=losses.output,
            held=found,
            count=meant,
        )
