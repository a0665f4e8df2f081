"""Three columns of a table as coordinates in a CRS."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs
from ..coordinates.positions import Positions
from ..coordinates.systems import Geographic
from ..messages import tr
from ..models.areas.shapes import Area
from ..operations.diagnosis import Fault, diagnose
from .angles import LATITUDE, LONGITUDE, Angles
from .table import Table

MAX_HEIGHT_M = 20_000.0
_MIN_FOR_STRAYS = 4


@dataclass(frozen=True)
class Coordinates:
    """Coordinates in their CRS's own units, with NaN where a cell is empty."""

    crs: Crs
    x: Array
    y: Array
    z: Array
    columns: tuple[int, int] | None = None  # of x and y, where they came from a table

    @classmethod
    def read(
        cls,
        table: Table,
        crs: Crs,
        x: int,
        y: int,
        z: int | None,
        angles: Angles,
        required: bool = True,
    ) -> Coordinates:
        if isinstance(crs.system, Geographic):
            first = table.angles(x, angles, LONGITUDE, required) / crs.system.unit_deg
            second = table.angles(y, angles, LATITUDE, required) / crs.system.unit_deg
        else:
            first, second = table.numbers(x, required), table.numbers(y, required)
        third = table.numbers(z, limit=1e12 if crs.geocentric else MAX_HEIGHT_M)
        needed = [(x, first), (y, second)]
        if crs.geocentric:
            needed.append((table.require("", "Z") if z is None else z, third))
        partial = np.any([np.isfinite(values) for _, values in needed], axis=0)
        table.refuse(
            [
                (index, table.empty_cell(index, column))
                for column, values in needed
                for index in np.flatnonzero(partial & np.isnan(values))
            ]
        )
        return cls(crs, first, second, third, (x, y))

    @classmethod
    def absent(cls, crs: Crs, count: int) -> Coordinates:
        return cls(crs, *np.full((3, count), np.nan))

    @property
    def given(self) -> Array:
        return ~np.isnan(self.x)

    def take(self, rows: Array) -> Coordinates:
        return replace(self, x=self.x[rows], y=self.y[rows], z=self.z[rows])

    def positions(self) -> Positions:
        """With NaN for the heights that are missing."""
        with np.errstate(all="ignore"):
            return self.crs.to_positions(self.x, self.y, self.z)

    def with_axes_swapped(self) -> Coordinates:
        return replace(self, x=self.y, y=self.x)

    def faults(self, home: Area | None) -> Array:
        with np.errstate(all="ignore"):
            faults = diagnose(self.crs, home, None, self.x, self.y, self.z)
        return np.where(self.given, faults, Fault.NONE)

    def misplaced(self, table: Table, index: int, cause: str) -> str:
        return tr(
            "{row}: the position ({x:.10g}, {y:.10g}) does not fit {crs}. {cause}",
            row=table.where(index),
            x=self.x[index],
            y=self.y[index],
            crs=self.crs,
            cause=cause,
        ).strip()

    def refuse_misplaced(self, table: Table, home: Area | None) -> None:
        faults = self.faults(home)
        faults[self.strays()] = Fault.SWAPPED_AXES
        wrong = np.flatnonzero(faults >= Fault.IMPOSSIBLE)
        table.refuse([(n, self.misplaced(table, n, Fault(faults[n]).cause())) for n in wrong])

    def strays(self) -> Array:
        """The rows that lie far from all the others, and among them once their axes are swapped."""
        if self.given.sum() < _MIN_FOR_STRAYS:
            return np.empty(0, dtype=int)
        x, y = np.nanmedian(self.x), np.nanmedian(self.y)
        away, swapped = np.hypot(self.x - x, self.y - y), np.hypot(self.y - x, self.x - y)
        spread = np.nanmedian(away)
        return np.flatnonzero((away > 30 * spread) & (swapped < 5 * spread))
