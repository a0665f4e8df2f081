"""IGM's sheets, checked and joined into transformations and a geoid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs
from ..coordinates.datums import ED50, ETRS89, IGM95, RDN2008, ROMA40, Datum
from ..errors import FileError
from ..files import PathLike
from ..messages import listing, metres, tr
from ..models.builtin import BuiltIn
from ..models.choice import (
    Choice,
    Direction,
    TransformationSource,
    other_datums,
    stand_in_notes,
)
from ..models.geoid import CarriedGeoid, FirstThatCovers, Geoid, LatticeGeoid
from ..models.grid import Chain, GridTransformation
from ..models.lattice import Lattice, Mosaic
from ..models.plausibility import distances_from_builtin
from ..models.transformation import ELLIPSOIDAL, DatumStep, Transformation, TransformationInfo
from .igm_file import (
    FRAME_LATTICE,
    GEOID_LATTICE,
    ROMA40_LATTICE,
    SUFFIXES,
    Block,
    NationalLattice,
    Sheet,
    read_sheet,
)

_ACCURACY_M = 0.1
_GEOIDS = {"1": "ITALGEO99", "2": "ITALGEO2005"}
# A few times the built-in parameters' accuracy, and below what a wrong sign or order gives.
_MAX_FROM_BUILTIN_M = {IGM95: 20.0, ED50: 35.0, RDN2008: 5.0}
# The geoid stays between about 25 m and 56 m over Italy.
_GEOID_RANGE_M = (15.0, 70.0)
# Shared nodes should be equal; this allows 5 mm or so for rounding, in degrees and in metres.
_OVERLAP_DEG, _OVERLAP_M = 5e-8, 0.005


class IgmSheets(TransformationSource):
    """One file, or all the sheets in a folder."""

    def __init__(self, path: PathLike) -> None:
        self._sheets = [read_sheet(file) for file in _files(Path(path))]
        for sheet in self._sheets:
            _check_plausible(sheet)
        names = [sheet.name for sheet in self._sheets]
        self.name = tr("IGM grids ({files})", files=listing(names, limit=4))
        self._to_ed50 = self._grid(ROMA40, ED50, "to_ed50", ROMA40_LATTICE)
        self._to_igm95 = self._grid(ROMA40, IGM95, "to_igm95", ROMA40_LATTICE)
        framed = any(sheet.to_rdn2008 for sheet in self._sheets)
        self._to_rdn2008 = (
            self._grid(IGM95, RDN2008, "to_rdn2008", FRAME_LATTICE) if framed else None
        )

    def _grid(
        self, source: Datum, target: Datum, part: str, national: NationalLattice
    ) -> GridTransformation:
        lattice = _join(
            {s.name: getattr(s, part) for s in self._sheets if getattr(s, part)}, national
        )
        heights = ELLIPSOIDAL if source.modern else None
        return GridTransformation(
            TransformationInfo(self.name, source, target, _ACCURACY_M, heights), Mosaic([lattice])
        )

    def join(self, source: Crs, target: Crs, direction: Direction) -> Choice:
        start, end = self._nearest_datum(source.datum), self._nearest_datum(target.datum)
        if start == end:
            return BuiltIn().join(source, target, direction)
        transformation = self._between(start, end)
        if transformation is None:
            joins = "Roma40, ED50, IGM95, RDN2008"
            raise other_datums(self.name, joins, source.datum, target.datum)
        step = DatumStep(transformation, reverse=transformation.info.source != start)
        ends = (
            replace(crs, datum=IGM95) if crs.datum == ETRS89 else crs for crs in (source, target)
        )
        notes = stand_in_notes(step.datums, *ends)
        unframed = [sheet.name for sheet in self._sheets if not sheet.to_rdn2008]
        if RDN2008 in (start, end) and unframed:
            notes += (
                tr(
                    "These sheets end at IGM95, so they do not reach RDN2008: {files}.",
                    files=listing(unframed),
                ),
            )
        return Choice(step, notes)

    def _nearest_datum(self, datum: Datum) -> Datum:
        """The datum of the sheets that serves for `datum`: the newest frame, for a stand-in."""
        if not datum.modern:
            return datum
        # IGM reads ETRS89 as ETRF89 (its "Nota EPSG", 2022, §2).
        if datum in (IGM95, ETRS89):
            return IGM95
        return RDN2008 if self._to_rdn2008 else IGM95

    def _between(self, first: Datum, second: Datum) -> Transformation | None:
        """The way between two of the sheets' datums, from the older; None if there is none."""
        # The datums lie along one line: ED50 ← Roma40 → IGM95 → RDN2008.
        datums = [ED50, ROMA40, IGM95]
        steps = [DatumStep(self._to_ed50, reverse=True), DatumStep(self._to_igm95)]
        if self._to_rdn2008:
            datums.append(RDN2008)
            steps.append(DatumStep(self._to_rdn2008))
        if first == second or first not in datums or second not in datums:
            return None
        start, end = sorted((datums.index(first), datums.index(second)))
        if end - start == 1:
            return steps[start].transformation
        info = TransformationInfo(self.name, datums[start], datums[end], _ACCURACY_M, None)
        return Chain(info, tuple(steps[start:end]))

    def geoid_over(self, datum: Datum) -> Geoid:
        editions = []
        for edition in sorted({sheet.geoid_edition for sheet in self._sheets}, reverse=True):
            blocks = {s.name: s.geoid for s in self._sheets if s.geoid_edition == edition}
            editions.append(
                LatticeGeoid(_GEOIDS.get(edition, "ITALGEO"), _join(blocks, GEOID_LATTICE))
            )
        geoid = FirstThatCovers(editions)
        if self._to_rdn2008 and self._nearest_datum(datum) == RDN2008:
            return CarriedGeoid(geoid.name, geoid, self._to_rdn2008)
        return geoid


def _files(path: Path) -> Sequence[Path]:
    if not path.is_dir():
        return [path]
    # Hidden files include the "._" companions that macOS leaves on shared drives.
    files = sorted(f for f in path.glob("[!.]*") if f.suffix.lower() in SUFFIXES and f.is_file())
    if not files:
        raise FileError("{folder} holds no GR1, GR2, GK1 or GK2 file.", folder=path)
    return files


def _lattice(block: Block, national: NationalLattice) -> Lattice:
    west = national.west + block.column * national.lon_step
    south = national.south + block.row * national.lat_step
    return Lattice(west, south, national.lon_step, national.lat_step, block.values)


def _check_plausible(sheet: Sheet) -> None:
    for source, target, block, national in (
        (ROMA40, IGM95, sheet.to_igm95, ROMA40_LATTICE),
        (ROMA40, ED50, sheet.to_ed50, ROMA40_LATTICE),
        (IGM95, RDN2008, sheet.to_rdn2008, FRAME_LATTICE),
    ):
        if block is None:
            continue
        distances, _ = distances_from_builtin(_lattice(block, national), source, target)
        worst = max(float(np.nan_to_num(distances, nan=1e7).max()), np.abs(block.values).max())
        if worst > _MAX_FROM_BUILTIN_M[target]:
            raise FileError(
                "{file} is implausible: its shifts from {source} to {target} are up to {distance} "
                "from the built-in parameters, and at most {limit} is expected. It is damaged, or "
                "not laid out as this plugin expects.",
                file=sheet.name,
                source=source,
                target=target,
                distance=metres(worst),
                limit=metres(_MAX_FROM_BUILTIN_M[target]),
            )
    low, high = float(sheet.geoid.values.min()), float(sheet.geoid.values.max())
    if low < _GEOID_RANGE_M[0] or high > _GEOID_RANGE_M[1]:
        raise FileError(
            "{file} is implausible: its geoid runs from {low} to {high}, which it does nowhere "
            "in Italy. It is damaged, or not laid out as this plugin expects.",
            file=sheet.name,
            low=metres(low),
            high=metres(high),
        )


def _join(blocks: dict[str, Block], national: NationalLattice) -> Lattice:
    """One lattice from overlapping sheets, which knows the cells that they cover."""
    first_row = min(block.row for block in blocks.values())
    first_column = min(block.column for block in blocks.values())
    rows = max(b.row + b.values.shape[1] for b in blocks.values()) - first_row
    columns = max(b.column + b.values.shape[2] for b in blocks.values()) - first_column
    components = len(next(iter(blocks.values())).values)
    limits = np.array([_OVERLAP_DEG, _OVERLAP_DEG, _OVERLAP_M] if components > 1 else [_OVERLAP_M])
    values = np.full((components, rows, columns), np.nan)
    owners = np.zeros((rows, columns), dtype=int)
    covered = np.zeros((rows - 1, columns - 1), dtype=bool)
    for number, (name, block) in enumerate(blocks.items()):
        row, column = block.row - first_row, block.column - first_column
        _, height, width = block.values.shape
        window = np.s_[row : row + height, column : column + width]
        difference = np.abs(values[(slice(None), *window)] - block.values)
        clash = (difference > limits[:components, None, None]).any(axis=0)
        if clash.any():
            raise FileError(
                "{first} and {second} give different values for the nodes that they share. One "
                "is damaged, or they are of different editions.",
                first=list(blocks)[owners[window][clash][0]],
                second=name,
            )
        values[(slice(None), *window)] = block.values
        owners[window] = number
        covered[row : row + height - 1, column : column + width - 1] = True
    joined = _lattice(Block(first_row, first_column, _spread(values)), national)
    return replace(joined, covered=None if covered.all() else covered)


def _spread(values: Array) -> Array:
    """Give empty nodes a near neighbour's value, for those who extrapolate off the sheets."""
    while np.isnan(values).any():
        padded = np.pad(values, ((0, 0), (1, 1), (1, 1)), mode="edge")
        for rows, columns in ((0, 1), (2, 1), (1, 0), (1, 2)):
            beside = padded[:, rows : rows + values.shape[1], columns : columns + values.shape[2]]
            values = np.where(np.isnan(values), beside, values)
    return values
