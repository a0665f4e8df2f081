"""Where a table keeps its double points."""

from __future__ import annotations

from dataclasses import dataclass

from ...models.transformation import HeightKinds
from ...tables.angles import Angles


@dataclass(frozen=True)
class Layout:
    """The columns that the user named; an empty name takes the default column."""

    id: str = ""
    source: tuple[str, ...] = ("", "", "")
    target: tuple[str, ...] = ("", "", "")
    angles: Angles = Angles.DEGREES
    sigma: str = ""
    sigma_z: str = ""
    check: str = ""
    any_heights: bool = False  # whether heights above sea level will do
    height_kinds: HeightKinds | None = None  # where the columns' names showed them
