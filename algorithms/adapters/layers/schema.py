"""What a layer holds, in terms that belong to no format and no version of QGIS."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from .styles import Style


class Kind(Enum):
    """Dates and times are carried as ISO 8601 text, JSON as its text, and bytes in hexadecimal."""

    BOOLEAN = auto()
    INT16 = auto()
    INT32 = auto()
    INT64 = auto()
    FLOAT32 = auto()
    REAL = auto()
    TEXT = auto()
    JSON = auto()
    DATE = auto()
    TIME = auto()
    DATETIME = auto()
    BINARY = auto()
    INTEGER_LIST = auto()
    REAL_LIST = auto()
    TEXT_LIST = auto()


INTEGERS = frozenset({Kind.INT16, Kind.INT32, Kind.INT64})
REALS = frozenset({Kind.FLOAT32, Kind.REAL})
MOMENTS = frozenset({Kind.DATE, Kind.TIME, Kind.DATETIME})
LISTS = frozenset({Kind.INTEGER_LIST, Kind.REAL_LIST, Kind.TEXT_LIST})
KIND_OF_TYPE = {str: Kind.TEXT, int: Kind.INT64, float: Kind.REAL}


@dataclass(frozen=True)
class Domain:
    definition: Any  # GDAL's FieldDomain
    dataset: Any  # which owns it, and so must stay open


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    width: int = 0
    precision: int = 0
    required: bool = False
    unique: bool = False
    default: str = ""  # in SQL
    domain: Domain | None = None
    alias: str = ""
    label: str = ""  # an alias that belongs to the project, not to the data


@dataclass(frozen=True)
class Schema:
    columns: tuple[Column, ...] = ()
    geometry: int | None = None  # the declared type, as ISO WKB numbers it; None for a table
    crs: QgsCoordinateReferenceSystem | None = None
    key: str = ""  # the column of whole numbers that identifies the rows
    own_ids: bool = False  # whether the rows' ids are data, as in GeoJSON
    id_column: str = ""  # the column that holds GeoJSON's ids, where they are text
    rules: tuple[str, ...] = ()  # in SQL, the constraints that no column describes
    geometry_name: str = ""
    computed: bool = False  # whether the values are ours, so that their types are not the user's
    style: Style | None = None

    @property
    def spatial(self) -> bool:
        return self.geometry is not None

    @property
    def has_z(self) -> bool:
        return (self.geometry or 0) // 1000 % 2 == 1

    @property
    def unit_m(self) -> float:
        """The most that one unit of x or y measures on the ground."""
        if not (self.crs and self.crs.isValid()):
            return 1.0
        metre = QgsUnitTypes.DistanceUnit.DistanceMeters
        return QgsUnitTypes.fromUnitToUnitFactor(self.crs.mapUnits(), metre)

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    def with_further(self, name: str, kind: Kind) -> Schema:
        """With one more column. On a clash of names the new column is the one renamed."""
        return replace(self, columns=(*self.columns, Column(unused_name(name, self.names), kind)))

    def followed_by(self, added: Iterable[tuple[str, Kind]]) -> Schema:
        """With more columns. On a clash of names the old column is the one renamed."""
        pairs = list(added)
        renamed: dict[str, str] = {}
        for name in self.names:
            renamed[name] = unused_name(name, [*renamed.values(), *dict(pairs)])
        columns = [replace(column, name=renamed[column.name]) for column in self.columns]
        for name, kind in pairs:
            columns.append(Column(unused_name(name, [c.name for c in columns]), kind))
        return replace(self, columns=tuple(columns), key=renamed.get(self.key, ""))


@dataclass(frozen=True)
class Rows:
    """A run of features. NULL is None, and no geometry is empty bytes."""

    ids: Sequence[int]
    shapes: Sequence[bytes]  # little-endian ISO WKB
    values: Sequence[Sequence[Any]]  # column by column

    def __len__(self) -> int:
        return len(self.ids)

    def take(self, indices: Sequence[int]) -> Rows:
        def pick(items: Sequence[Any]) -> list[Any]:
            return [items[index] for index in indices]

        return Rows(pick(self.ids), pick(self.shapes), [pick(column) for column in self.values])

    def followed_by(self, values: Iterable[Sequence[Any]]) -> Rows:
        return replace(self, values=[*self.values, *values])

    def records(self) -> Iterable[tuple[Any, ...]]:
        return zip(*self.values) if self.values else [()] * len(self)


def unused_name(name: str, taken: Iterable[str]) -> str:
    """`name`, numbered if need be. Most formats ignore case."""
    held = {other.casefold() for other in taken}
    numbered = (f"{name}_{number}" for number in range(2, len(held) + 3))
    return next(option for option in (name, *numbered) if option.casefold() not in held)
