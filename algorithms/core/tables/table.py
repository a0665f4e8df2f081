"""A table of cells, and its columns read as ids, numbers, angles or flags."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Union

import numpy as np

from ..arrays import Array
from ..errors import TableError
from ..messages import listing, tr
from .angles import Angles, chance_of_looking_packed, parse_angle
from .numbers import COMMA, POINT, Spelling, other_mark, parse_number, tidy

Cell = Union[str, float, int, None]

MAX_ROWS = 1_000_000
MAX_COLUMNS = 1000
# Decimal degrees that pass as packed against longer odds than this are taken to be packed.
_PACKED_ODDS = 1e-3
_PACKED_ODDS_TO_WARN = 0.05
POINT_NAMES = ("name", "nome", "point", "punto", "pt", "vertice", "stazione", "codice", "code")
# How a workbook gives a true number, whatever its user sees.
_STORED_NUMBER = re.compile(r"-?[0-9]+\.[0-9]*[1-9](?:[eE][-+]?[0-9]+)?")
# What spreadsheets and statistics programs write for "no value".
_BLANKS = {"", "-", "na", "n/a", "#n/a", "#n/d", "n.d.", "nd", "nan", "null", "none"}
_YES = {
    "1",
    "true",
    "t",
    "yes",
    "y",
    "x",
    "si",
    "sì",
    "s",
    "vero",
    "v",
    "check",
    "controllo",
    "verifica",
}
_NO = {"0", "false", "f", "no", "n", "falso", "fit", "node", "nodo", "control", "calcolo", "stima"}


def name_key(name: str) -> str:
    """Column names match in any case, with spaces for underscores, and with metres noted."""
    bare = re.sub(r"(?<=.)[(\[]m[)\]]$", "", tidy(name).casefold())
    return re.sub(r"[\s_]+", "_", bare).strip("_")


def require_size(name: str, rows: int, columns: int, max_rows: int = MAX_ROWS) -> None:
    if rows > max_rows or columns > MAX_COLUMNS:
        raise TableError(
            "{table} is too large: the limit here is {rows} rows and {columns} columns. Split it, "
            "or thin it out.",
            table=name,
            rows=max_rows,
            columns=MAX_COLUMNS,
        )


def require_rows(name: str, rows: int) -> None:
    if not rows:
        raise TableError("{table} has a header and no rows.", table=name)


def refuse_rows(problems: Sequence[object]) -> None:
    """Raise one error for all the rows' problems, so that they can be mended in one go."""
    if problems:
        raise TableError("{problems}", problems=listing(problems, "\n"))


@dataclass
class Table:
    name: str
    names: list[str]
    columns: list[list[Cell]]
    rows: list[int]  # as the user counts them: lines of a file, or features from 1
    headed: bool = True
    decimal: str = ""  # the decimal mark, where the user has stated it
    usual_decimal: str = ""  # the mark that this kind of file has unless it shows otherwise
    stores_numbers: bool = False  # whether a cell may be a true number, as in a workbook
    notes: list[str] = field(default_factory=list)  # on how the file was read
    # Hears of the assumptions that are made later, as columns are read.
    tell: Callable[[str], None] = field(default=lambda _: None, repr=False)
    warn: Callable[[str], None] = field(default=lambda _: None, repr=False)
    id_column: int | None = None  # names the rows in messages
    places: list[int] = field(default_factory=list)  # of the columns among a text file's cells
    header_line: int = 0
    width: int = 0  # the cells in each row of a text file
    # If it is set, a row that cannot be read is noted here by its index, and is not refused.
    problems: dict[int, str] | None = None
    checksum: str = ""  # the SHA-256 of its file, if it is a whole file
    _spellings: dict[int, Spelling] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, indices: Array) -> Table:
        """Some of its rows, which keep their numbers."""
        columns = [[column[index] for index in indices] for column in self.columns]
        rows = [self.rows[index] for index in indices]
        return replace(self, columns=columns, rows=rows, _spellings={})

    def checksum_of_cells(self) -> str:
        return hashlib.sha256(
            repr((self.names, self.columns)).encode("utf-8", "replace")
        ).hexdigest()

    def find(self, given: str = "", *defaults: str) -> int | None:
        """The column that the user named, which must exist, or else the first default that does."""
        if given in self.names:
            return self.names.index(given)
        keys = [name_key(name) for name in self.names]
        # QGIS's drop-down lists add a number to the second of two columns with one name.
        first = re.sub(r"_[12]$", "", name_key(given))
        if first != name_key(given) and name_key(given) not in keys and keys.count(first) == 2:
            return keys.index(first, keys.index(first) + 1)
        for wanted in [given] if given.strip() else defaults:
            count = keys.count(name_key(wanted))
            if count > 1:
                raise TableError(
                    "{table} has {count} columns named “{column}”. Rename all but one.",
                    table=self.name,
                    count=count,
                    column=wanted,
                )
            if count:
                return keys.index(name_key(wanted))
        # QGIS's drop-down lists call the columns this where it has not found the header.
        numbered = re.fullmatch(r"field_?([0-9]{1,4})", name_key(given))
        if numbered and 0 < int(numbered[1]) <= len(keys):
            return int(numbered[1]) - 1
        if given.strip():
            raise self.missing(given)
        return None

    def find_ids(self, given: str = "") -> None:
        """A column with another usual name serves only if it tells all the rows apart."""
        self.id_column = self.find(given, "id")
        for column, name in enumerate(self.names):
            if self.id_column is None and name_key(name) in POINT_NAMES:
                distinct = set(self.texts(column)) - {""}
                self.id_column = column if len(distinct) == len(self) else None

    def require(self, given: str, *defaults: str) -> int:
        column = self.find(given, *defaults)
        if column is None:
            raise self.missing(defaults[0])
        return column

    def missing(self, name: str) -> TableError:
        return TableError(
            "{table} has no column “{column}”. Choose among its columns: {names}.",
            table=self.name,
            column=name,
            names=listing(self.names, limit=30),
        )

    def assume_names(self, *layouts: Sequence[str]) -> None:
        """With no header, take the layout that has as many columns as the table."""
        for layout in layouts:
            if not self.headed and len(layout) == len(self.names):
                self.names = list(layout)
                self.tell(
                    tr(
                        "With no header, the columns are taken to be: {names}.",
                        names=listing(layout),
                    )
                )

    def where(self, index: int) -> str:
        name = "" if self.id_column is None else cell_text(self.columns[self.id_column][index])
        if name:
            return tr("Row {row} ({id})", row=self.rows[index], id=name[:60])
        return tr("Row {row}", row=self.rows[index])

    def at(self, index: int, column: int, problem: object) -> str:
        return tr(
            "{row}, column {column}: {problem}",
            row=self.where(index),
            column=self.names[column],
            problem=problem,
        )

    def empty_cell(self, index: int, column: int) -> str:
        return self.at(index, column, tr("the cell is empty. Fill it in, or remove the row."))

    def refuse(self, problems: Sequence[tuple[int, str]]) -> None:
        """Each with the index of its row."""
        if self.problems is None:
            refuse_rows([problem for _, problem in problems])
            return
        for index, problem in problems:
            self.problems.setdefault(int(index), problem)

    def texts(self, column: int) -> list[str]:
        return [cell_text(cell) for cell in self.columns[column]]

    def numbers(self, column: int | None, required: bool = False, limit: float = 1e12) -> Array:
        """NaN for empty cells, or for all when there is no column. No value may pass `limit`."""
        if column is None:
            return np.full(len(self), np.nan)
        mark, stored = self.decimal_mark(column, limit), self._has_true_numbers()

        def read(cell: str | float) -> float:
            if stored and isinstance(cell, str) and _STORED_NUMBER.fullmatch(cell):
                cell = float(cell)
            value = parse_number(cell, mark) if isinstance(cell, str) else cell
            if value is None and parse_number(str(cell), other_mark(mark)) is not None:
                raise TableError(
                    "“{value}” does not fit the column's decimal mark, which is “{mark}”. If a "
                    "spreadsheet has altered it, go back to the original.",
                    value=cell,
                    mark=mark,
                )
            if value is None:
                raise TableError("“{value}” is not a number.", value=str(cell)[:60])
            if not abs(value) <= limit:
                raise TableError(
                    "“{value}” reads as {number:.12g}, which is too large here. Check its unit "
                    "and its decimal mark.",
                    value=cell,
                    number=value,
                )
            return value

        return self._read(column, required, read)

    def positive(self, column: int, required: bool = True, limit: float = 1e7) -> Array:
        values = self.numbers(column, required, limit)
        problem = tr("the value must be greater than zero.")
        refuse_rows([self.at(index, column, problem) for index in np.flatnonzero(values <= 0)])
        return values

    def angles(self, column: int, unit: Angles, axis: str = "", required: bool = False) -> Array:
        return self._read(column, required, lambda cell: parse_angle(cell, unit, axis))

    def flags(self, column: int | None) -> Array:
        def read(cell: str | float) -> float:
            word = cell_text(cell).casefold()
            if word not in _YES | _NO:
                raise TableError("“{value}” is neither yes nor no. Write 1 or 0.", value=word[:60])
            return word in _YES

        return np.zeros(len(self), bool) if column is None else self._read(column, False, read) == 1

    def refuse_packed_look(self, columns: Sequence[int], unit: Angles) -> None:
        """Stop if the digits show that supposed degrees are packed; warn if they hint at it."""
        if unit is not Angles.DEGREES:
            return
        unread = self.problems or {}
        odds = [
            chance_of_looking_packed(
                c for row, c in enumerate(self._cells(n)) if c is not None and row not in unread
            )
            for n in columns
        ]
        chance = math.prod(max(odd, 1e-30) for odd in odds)
        doubt = TableError(
            "The angles in {columns} look packed (DD.MMSSsss): none has 60 or more where the "
            "minutes and seconds would be. Under “Angles” choose packed or, if they are "
            "decimal after all, “decimal degrees, for certain”.",
            columns=listing(self.names[column] for column in columns),
        )
        if chance < _PACKED_ODDS:
            raise doubt
        if chance < _PACKED_ODDS_TO_WARN:
            self.warn(str(doubt))

    def _cells(self, column: int) -> list[Cell]:
        cells = (tidy(cell) if isinstance(cell, str) else cell for cell in self.columns[column])
        return [None if str(cell).lower() in _BLANKS else cell for cell in cells]

    def _read(self, column: int, required: bool, read: Callable[[str | float], float]) -> Array:
        values, problems = np.full(len(self), np.nan), []
        for index, cell in enumerate(self._cells(column)):
            try:
                if cell is not None:
                    values[index] = read(cell)
                elif required:
                    problems.append((index, self.empty_cell(index, column)))
            except TableError as problem:
                problems.append((index, self.at(index, column, problem)))
        self.refuse(problems)
        return values

    def spelling(self, column: int) -> Spelling:
        if column not in self._spellings:
            cells = self._cells(column)
            self._spellings[column] = Spelling.of([c if isinstance(c, str) else "" for c in cells])
        return self._spellings[column]

    def _groups_with_points(self) -> bool:
        spellings = (self.spelling(n) for n in range(len(self.names)) if n != self.id_column)
        return any(spelling.groups and spelling.proven == COMMA for spelling in spellings)

    def _has_true_numbers(self) -> bool:
        """Whether 1.324 is a workbook's own number. Beside text such as 1.324,5 it may not be."""
        return self.stores_numbers and not self._groups_with_points()

    def decimal_mark(self, column: int, limit: float = math.inf) -> str:
        """The column's decimal mark, from its own cells or else from the rest of the table."""
        own = self.spelling(column)
        texts = [tidy(str(self.columns[column][index])) for index in own.doubtful]
        if texts and self._has_true_numbers() and all(map(_STORED_NUMBER.fullmatch, texts)):
            return own.proven or POINT
        if not texts:
            return own.proven or self.decimal or POINT
        agree = own.proven and all(own.proven in text for text in texts)
        if self.decimal or own.groups or agree:
            return self.decimal or own.proven
        mark = COMMA if COMMA in texts[0] else POINT
        others = [self.spelling(n) for n in range(len(self.names)) if n != self.id_column]
        proven = {spelling.proven for spelling in others if spelling.proven}
        grouped = any(spelling.groups for spelling in others)
        if own.proven:
            # Beside 8,83, the cell 12.125 is thousands or a slip: only a habit of grouping tells.
            if grouped and not self.stores_numbers:
                return own.proven
        elif all(mark in text for text in texts):
            too_large = any(abs(parse_number(t, other_mark(mark)) or 0) > limit for t in texts)
            # Three decimals in every cell is how coordinates are written; beside 950, 1.324 is not.
            unopposed = not proven and (mark == self.usual_decimal or not own.bare)
            if too_large or proven == {mark} or unopposed:
                return mark
            if proven == {other_mark(mark)} and grouped and not self.stores_numbers:
                return other_mark(mark)
        problem = tr(
            "in “{value}” the mark may stand for decimals or for thousands, and the table does "
            "not show which. Say which under “Decimal mark”.",
            value=texts[0],
        )
        raise TableError("{problems}", problems=self.at(own.doubtful[0], column, problem))


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell).strip()
