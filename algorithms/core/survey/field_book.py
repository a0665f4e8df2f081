"""A table of sights: reading it, and the doubts about each result."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs
from ..errors import CrsError
from ..messages import metres, tr
from ..operations.diagnosis import home_of
from ..tables.angles import Angles
from ..tables.coordinates import MAX_HEIGHT_M, Coordinates
from ..tables.numbers import is_number
from ..tables.table import Table, refuse_rows, require_rows
from .trigonometric import Sights

_MAX_SIGHT_M = 400_000.0
# A level index error is seconds; more than this between the faces is a misreading.
_MAX_INDEX_ERROR_DEG = 0.1
_USUAL_INDEX_ERROR_DEG = 1 / 60
_USUAL_REFRACTION, _USUAL_POLE_M, _NEARLY_LEVEL_DEG = 1.0, 30.0, 3.0
# The paper finds that a kilometre changes the height by less than a centimetre.
_MAP_TOLERANCE_M = (300.0, 1000.0)
_HEIGHT_TOLERANCE_M = 500.0
_HEIGHTS_ON_EARTH_M = (-500.0, 9000.0)


class FieldBook:
    """`names` maps default column names to those that the user chose instead."""

    def __init__(
        self,
        table: Table,
        names: Mapping[str, str],
        crs: Crs,
        geometry: Callable[[Crs], Coordinates] | None,
    ) -> None:
        if crs.geocentric:
            raise CrsError("{crs} is geocentric. Choose a geographic or projected CRS.", crs=crs)
        self._table, self._names, self._crs, self._geometry = table, names, crs, geometry
        require_rows(table.name, len(table))
        table.find_ids()
        self._remarks: list[list[str]] = [[] for _ in table.rows]

    def _doubt(self, rows: Array, remark: str) -> None:
        for index in np.flatnonzero(rows):
            self._remarks[index].append(remark)

    def _find(self, name: str) -> int | None:
        return self._table.find(self._names.get(name, ""), name)

    def _require(self, name: str) -> int:
        return self._table.require(self._names.get(name, ""), name)

    def _optional(self, name: str, default: float, limit: float) -> Array:
        """A column that is used must be full: an empty instrument height is not a zero."""
        column = self._find(name)
        if column is None:
            return np.full(len(self._table), default)
        return self._table.numbers(column, required=True, limit=limit)

    def place(self, prefix: str, angles: Angles) -> Coordinates:
        table = self._table
        if self._geometry and prefix == "approx" and self._find("approx_x") is None:
            place = self._geometry(self._crs)
            refuse_rows(
                [
                    tr("{row} has no point geometry.", row=table.where(n))
                    for n in np.flatnonzero(~place.given)
                ]
            )
        else:
            x, y = self._require(f"{prefix}_x"), self._require(f"{prefix}_y")
            place = Coordinates.read(table, self._crs, x, y, self._find(f"{prefix}_z"), angles)
            if self._crs.geographic:
                table.refuse_packed_look((x, y), angles)
        place.refuse_misplaced(table, home_of(self._crs))
        return place

    def sights(
        self,
        known: Coordinates,
        approximate: Coordinates,
        angles: Angles,
        from_known: bool,
        refraction: float,
    ) -> Sights:
        table = self._table
        heights = table.numbers(self._require("known_z"), required=True, limit=MAX_HEIGHT_M)
        sights = Sights(
            known.positions().at_height(heights),
            approximate.positions(),
            table.positive(self._require("distance"), limit=_MAX_SIGHT_M),
            self._zeniths(angles),
            from_known,
            self._optional("refraction", refraction, 10),
            self._optional("instrument_height", 0, 500),
            self._optional("target_height", 0, 500),
            (self._optional("xi", 0, 200), self._optional("eta", 0, 200)),
        )
        self._doubt(
            np.abs(sights.refraction) > _USUAL_REFRACTION,
            tr("The refraction coefficient is very large: it is usually near 0.13."),
        )
        self._doubt(
            np.maximum(np.abs(sights.instrument_m), np.abs(sights.target_m)) > _USUAL_POLE_M,
            tr("The instrument or the target stands very high. Check that both are in metres."),
        )
        return sights

    def _zeniths(self, angles: Angles) -> Array:
        table, first, second = self._table, self._require("zenith"), self._find("zenith_2")
        columns = [first] if second is None else [first, second]
        faces = []
        for column in columns:
            read = table.angles(column, angles, required=column == first)
            problem = tr(
                "the zenith is impossible: it must lie between 0° and 360° (400 gon), and not "
                "point straight up or down. Check the choice under “Angles”."
            )
            wrong = (read <= 0) | (read >= 360) | (read == 180)
            refuse_rows([table.at(index, column, problem) for index in np.flatnonzero(wrong)])
            faces.append(np.minimum(read, 360 - read))
        table.refuse_packed_look(columns, angles)
        problem = tr(
            "the two faces do not add up to a full turn. Check them, and the choice under “Angles”."
        )
        apart = np.abs(faces[0] - faces[-1]) > 2 * _MAX_INDEX_ERROR_DEG
        refuse_rows([table.at(index, columns[-1], problem) for index in np.flatnonzero(apart)])
        self._doubt(
            np.abs(faces[0] - faces[-1]) > 2 * _USUAL_INDEX_ERROR_DEG,
            tr("The two faces differ by more than an index error should. Check both readings."),
        )
        zeniths = np.nanmean(faces, axis=0)
        unmarked = all(map(is_number, table.texts(first)))
        if unmarked and angles in (Angles.GON, Angles.DEGREES):
            level_if_misread = 81 if angles is Angles.GON else 100
            misread = np.mean(np.abs(zeniths - level_if_misread) < _NEARLY_LEVEL_DEG) > 0.6
            self._doubt(
                np.full(len(table), misread),
                tr(
                    "These sights would be nearly level if degrees and gon were exchanged. Check "
                    "the choice under “Angles”."
                ),
            )
        return zeniths

    def remarks(self, sights: Sights, heights: Array, misfits: Array) -> list[str]:
        """What looks wrong with each sight and its result; empty where nothing does."""
        rows = zip(sights.distance_m, misfits, heights, sights.approximate.heights)
        return [" ".join([*own, *_doubts(*row)]) for own, row in zip(self._remarks, rows)]


def _doubts(
    distance_m: float, misfit_m: float, height_m: float, approximate_height_m: float
) -> list[str]:
    found = []
    if not abs(misfit_m) <= np.clip(distance_m / 5, *_MAP_TOLERANCE_M):
        found.append(
            tr(
                "The approximate position disagrees with the measured distance by {distance}. "
                "Check both, and the choice under “Angles”.",
                distance=metres(abs(misfit_m)),
            )
        )
    earthly = _HEIGHTS_ON_EARTH_M[0] < height_m < _HEIGHTS_ON_EARTH_M[1]
    if not earthly or abs(height_m - approximate_height_m) > _HEIGHT_TOLERANCE_M:
        found.append(
            tr(
                "The height, {height}, is far from what is expected. Check the zenith, its unit "
                "and which point is the station.",
                height=metres(height_m),
            )
        )
    return found
