"""Double points that a user is working on, as a project stores them."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, replace
from itertools import product
from typing import Any

from ...coordinates.crs import Crs, crs_from_code
from ...coordinates.planes import UNPLACED
from ...errors import FileError, Roma40Error, TableError
from ...json_values import BadValueError, Node
from ...models.transformation import ELLIPSOIDAL, HeightKind
from ...tables.angles import Angles
from ...tables.table import Table, require_size
from .double_points import COLUMNS, DoublePoints, read_double_points
from .layout import Layout

VERSION, MAX_ROWS = 1, 2000
_USUAL_PAIRS = [*product((3003, 3004, 4265), (7791, 7792, 6706))]


@dataclass(frozen=True)
class Pair:
    id: str
    values: tuple[float | None, ...]  # x, y and z of the source, then of the target
    used: bool = True
    check: bool = False


@dataclass(frozen=True)
class Worksheet:
    pairs: tuple[Pair, ...] = ()
    source: str = "EPSG:3003"  # a code or WKT; empty for a local plane
    target: str = "EPSG:7791"
    model: int = 0
    heights: tuple[str, ...] = tuple(kind.value for kind in ELLIPSOIDAL)
    name: str = ""  # of the table that it came from

    def changing(self, row: int, **changes: Any) -> Worksheet:
        return replace(
            self,
            pairs=(*self.pairs[:row], replace(self.pairs[row], **changes), *self.pairs[row + 1 :]),
        )

    def adding(self, source: tuple[float, float], target: tuple[float, float]) -> Worksheet:
        taken = {pair.id for pair in self.pairs}
        name = next(
            f"P{n}" for n in range(len(taken) + 1, 2 * len(taken) + 2) if f"P{n}" not in taken
        )
        return replace(self, pairs=(*self.pairs, Pair(name, (*source, None, *target, None))))

    def points(self, crss: tuple[Crs, Crs]) -> DoublePoints:
        """Those that are ticked."""
        rows = [row for row, pair in enumerate(self.pairs) if pair.used]
        cells = [[pair.id, *pair.values, int(pair.check)] for pair in self.pairs if pair.used]
        table = Table(
            self.name or "Roma40",
            [*COLUMNS, "check"],
            [list(c) for c in zip(*cells)],
            [r + 1 for r in rows],
        )
        return read_double_points(table, crss, Layout(angles=Angles.DECIMAL, check="check"))

    def stored(self) -> str:
        return json.dumps({"version": VERSION, **asdict(self)})

    @classmethod
    def from_stored(cls, text: str) -> Worksheet:
        try:
            root = Node(json.loads(text))
            root["version"].number(1, VERSION)
            pairs = [
                Pair(
                    item["id"].text(),
                    tuple(
                        None if v.null else v.number(-1e12, 1e12) for v in item["values"].items()
                    ),
                    item["used"].flag(),
                    item["check"].flag(),
                )
                for item in (root["pairs"].items() if root["pairs"].value else ())
            ]
            kinds = tuple(
                item.text(kind.value for kind in HeightKind) for item in root["heights"].items()
            )
            root.require(len(kinds) == 2 and all(len(pair.values) == 6 for pair in pairs))
            model = int(root["model"].number(0, 99))
            return cls(
                tuple(pairs),
                root["source"].text(),
                root["target"].text(),
                model,
                kinds,
                root["name"].text(),
            )
        except (ValueError, BadValueError, RecursionError) as error:
            raise FileError(
                "The double points in this project are damaged, or come from a newer Roma40. They "
                "stay in it until you change the list."
            ) from error

    def loading(self, table: Table, crss: tuple[Crs, Crs]) -> Worksheet:
        """With a table's points. If they do not suit `crss`, the usual Italian CRSs are tried."""
        require_size(table.name, len(table), 0, MAX_ROWS)
        options = [(self, crss)]
        for codes in _USUAL_PAIRS if crss[0] != UNPLACED else ():
            first, second = map(crs_from_code, codes)
            options.append((replace(self, source=str(first), target=str(second)), (first, second)))
        refusals: list[Roma40Error] = []
        for sheet, both in options:
            try:
                points = read_double_points(table, both, Layout(any_heights=True))
            except TableError as error:
                refusals.append(error)
                continue
            axes = zip(
                *(
                    getattr(side, axis).tolist()
                    for side in (points.source, points.target)
                    for axis in "xyz"
                )
            )
            pairs = [
                Pair(name, tuple(v if v == v else None for v in row))
                for name, row in zip(points.ids, axes)
            ]
            kinds = tuple(kind.value for kind in points.height_kinds or ELLIPSOIDAL)
            return replace(sheet, pairs=tuple(pairs), heights=kinds, name=table.name)
        raise refusals[0]
