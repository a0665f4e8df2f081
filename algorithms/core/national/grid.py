"""The installed national grid as a transformation."""

from __future__ import annotations

import hashlib
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs
from ..coordinates.datums import ED50, IGM95, ROMA40, WGS84, Datum
from ..coordinates.positions import Positions
from ..errors import FileError
from ..files import read_bytes
from ..formats.ntv2 import parse_ntv2
from ..messages import tr
from ..models.areas import italy
from ..models.areas.cells import Cells, Mask
from ..models.areas.shapes import Box
from ..models.builtin import BuiltIn
from ..models.builtin_errors import FAR_ISLANDS_M, builtin_errors, on_far_islands
from ..models.choice import Choice, Direction, TransformationSource, other_datums, stand_in_notes
from ..models.grid import GridTransformation
from ..models.lattice import Mosaic
from ..models.transformation import DatumStep, TransformationInfo
from ..resources import SHIPPED
from . import originals, place
from .repair import DAMAGED_FROM_DEG

# Checked against IGM; an estimate that no check point confirms; and where few corners support it.
_CHECKED_M, _ESTIMATED_M, _SALENTO_M = 0.2, 0.3, 1.0
_SALENTO_FROM_DEG = 17.8


class _Coasts(Mask):
    def __str__(self) -> str:
        return tr("Italy's land and the waters near its coasts")


@lru_cache(maxsize=1)
def _area() -> Mask:
    with np.load(SHIPPED / "italy.npz") as stored:
        return _Coasts(Cells(Box(*stored["bounds"].tolist()), stored["inside"]))


def near_italy(points: Positions) -> Array:
    return _area().contains(points)


@lru_cache(maxsize=None)
def _errors(roma40: bool, ed50: bool) -> Cells:
    cells = Cells(_area().cells.box, np.full(_area().cells.values.shape, _ESTIMATED_M))
    lon, lat = np.broadcast_arrays(*cells.centres())
    coarse = Positions.from_degrees(ROMA40.ellipsoid, lon[::5, ::5].ravel(), lat[::5, ::5].ravel())
    mainland = (italy.locate(coarse)[0] == italy.MAINLAND).reshape(lon[::5, ::5].shape)
    cells.values[mainland.repeat(5, 0).repeat(5, 1) & (lon < DAMAGED_FROM_DEG)] = _CHECKED_M
    cells.values[lon > _SALENTO_FROM_DEG] = _SALENTO_M
    far = on_far_islands(lon, lat)
    cells.values[far] = builtin_errors(roma40, ed50).values[far]
    return cells


class _Grid(GridTransformation):
    nationwide = True

    def remark_on(self, error_m: float) -> str:
        if not error_m >= FAR_ISLANDS_M:
            return ""
        return tr(
            "On Pantelleria and on the Pelagie and Aeolian islands nothing shows whether the "
            "national grid is right, so EPSG's parameters are used there: expect 10 m or more."
        )


class NationalGrid(TransformationSource):
    def __init__(self) -> None:
        folder = place.folder()
        files = {
            name: read_bytes(folder / name, 2)
            for name in place.FILES.values()
            if place.is_installed()
        }
        sums = read_bytes(folder / place.CHECKSUMS, 1).decode("ascii", "replace") if files else ""
        if not files or not all(
            hashlib.sha256(data).hexdigest() in sums for data in files.values()
        ):
            raise FileError(
                "The national grid is not installed, or is damaged. Install it, for free and only "
                "once, with “Install the national grid” (roma40:installgrid) or, in Python, with "
                "roma40.install_grid()."
            )
        self._shifts: dict[Datum, Mosaic] = {
            datum: parse_ntv2(files[name], folder / name).shifts
            for datum, name in place.FILES.items()
        }

    def join(self, source: Crs, target: Crs, direction: Direction) -> Choice:
        first, second = source.datum, target.datum
        if first.serves_for(second):
            return BuiltIn().join(source, target, direction)
        if not all(datum.modern or datum in (ROMA40, ED50) for datum in (first, second)):
            raise other_datums(_name(), "Roma40, ED50, IGM95, RDN2008", first, second)
        older, newer = sorted((first, second), key=lambda datum: (datum != ROMA40, datum != ED50))
        errors = _errors(older == ROMA40, ED50 in (older, newer))
        shifts = (
            self._from_ed50 if older == ED50 else self._shifts[ED50 if newer == ED50 else IGM95]
        )
        info = TransformationInfo(
            _name(), older, newer, _ESTIMATED_M, None, credit=originals.credit()
        )
        transformation = _Grid(info, shifts, _area(), errors)
        # Its accuracy was measured against RDN2008, so only WGS 84 needs a word.
        stated = (IGM95 if first == WGS84 else first, IGM95 if second == WGS84 else second)
        return Choice(
            DatumStep(transformation, older != first), stand_in_notes(stated, source, target)
        )

    @cached_property
    def _from_ed50(self) -> Mosaic:
        """The way through Roma40 as one grid, which other software can then run exactly."""
        (lattice,) = self._shifts[IGM95].lattices
        ed50 = np.array(lattice.nodes(np.arange(lattice.values[0].size)))
        roma40 = ed50
        for _ in range(4):
            roma40 = ed50 - self._shifts[ED50].sample(*roma40)
        shifts = roma40 + lattice.sample(*roma40) - ed50
        return Mosaic([replace(lattice, values=shifts.reshape(lattice.values.shape))])


def _name() -> str:
    return tr("national grid (Globo's, altered)")
