"""The built-in parameters, from the EPSG dataset (IOGP)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Triple, triple
from ..coordinates.crs import Crs
from ..coordinates.datums import ED50, ETRS89, ROMA40, WGS84, Datum
from ..coordinates.ellipsoid import WGS84_ELLIPSOID, Ellipsoid
from ..errors import CrsError
from ..messages import tr
from .areas.italy import Italy, region_name
from .areas.shapes import Area, Box
from .builtin_errors import ED50_M, ROMA40_M, builtin_errors
from .choice import Choice, Direction, TransformationSource, stand_in_notes
from .helmert import ZERO, Convention, Helmert
from .regional import RegionalTransformation
from .transformation import (
    DatumStep,
    ModelTransformation,
    Transformation,
    TransformationInfo,
    Unchanged,
)

BY_POSITION = 0
# The names of the REGION positions in the Python API.
REGION_KEYS = (
    "by position", "mainland", "sardinia", "sicily", "adriatic north", "adriatic central",
    "adriatic south", "otranto", "ionian", "sicily strait east", "sicily strait west",
)  # fmt: skip
EUROPE = Box(-9.56, 34.88, 31.59, 71.21)  # the area of EPSG:1133


def _seven(translation: Triple, rotation: Triple, scale: float) -> Helmert:
    return Helmert(translation, rotation, scale, Convention.POSITION_VECTOR)


# Roma40 to WGS 84, by EPSG code, in the order of the REGION positions.
_ONSHORE = {
    1660: _seven((-104.1, -49.1, -9.9), (0.971, -2.917, 0.714), -11.68),
    1662: _seven((-168.6, -34.0, 38.6), (-0.374, -0.679, -1.379), -9.48),
    1664: _seven((-50.2, -50.4, 84.8), (-0.690, -2.012, 0.459), -28.08),
}
_OFFSHORE = {
    1088: ((-223.7, -67.38, 1.34), Box(12.22, 43.62, 13.96, 45.73)),
    1089: ((-225.4, -67.7, 7.85), Box(13.61, 41.95, 16.14, 44.04)),
    1090: ((-227.1, -68.1, 14.4), Box(15.95, 40.72, 18.63, 42.28)),
    1091: ((-231.61, -68.21, 13.93), Box(17.95, 39.77, 18.99, 41.03)),
    1092: ((-225.06, -67.37, 14.61), Box(16.55, 37.67, 18.93, 40.47)),
    1093: ((-229.08, -65.73, 20.21), Box(13.0, 35.22, 15.16, 37.48)),
    1094: ((-230.47, -56.08, 22.43), Box(10.68, 35.28, 13.01, 38.45)),
}
_ED50 = Helmert((-87.0, -98.0, -121.0))  # EPSG:1133
_OFFSHORE_ACCURACY_M = 10.0
_STAND_IN_ACCURACY_M = 1.0


@dataclass(frozen=True)
class BuiltIn(TransformationSource):
    """What serves when the user supplies nothing."""

    region: int = BY_POSITION

    def join(self, source: Crs, target: Crs, direction: Direction) -> Choice:
        first, second = source.datum, target.datum
        if first.frame.same_as(second.frame):
            info = TransformationInfo(tr("no datum change"), first, second, 0.0)
            return Choice(DatumStep(Unchanged(info)))
        if first.modern and second.modern:
            info = TransformationInfo(tr("no datum shift"), first, second, _STAND_IN_ACCURACY_M)
            step, stated = DatumStep(Unchanged(info)), (first, first)
        else:
            step = builtin_step(first, second, self.region)
            # The parameters were published for WGS 84.
            stated = (WGS84 if first.modern else first, WGS84 if second.modern else second)
        return Choice(step, stand_in_notes(stated, source, target))


def region_names() -> list[str]:
    """The REGION positions, for users."""
    places = [
        *map(region_name, range(len(_ONSHORE))),
        tr("offshore, Adriatic north of Ancona"),
        tr("offshore, Adriatic from Ancona to the Gargano"),
        tr("offshore, Adriatic south of the Gargano"),
        tr("offshore, Strait of Otranto"),
        tr("offshore, northern Ionian Sea"),
        tr("offshore, Strait of Sicily east of 13° E"),
        tr("offshore, Strait of Sicily west of 13° E"),
    ]
    named = [f"{place} (EPSG:{code})" for place, code in zip(places, [*_ONSHORE, *_OFFSHORE])]
    return [tr("by position"), *named]


def datum_with_shift(translation_m: Sequence[float], ellipsoid: Ellipsoid) -> Datum | None:
    """The datum whose published translation to WGS 84 this is, as in a CRS's TOWGS84."""
    shifts = {helmert.translation_m: ROMA40 for helmert in _ONSHORE.values()}
    shifts[_ED50.translation_m] = ED50
    shifts[ZERO] = WGS84 if ellipsoid == WGS84_ELLIPSOID else ETRS89
    return shifts.get(triple(translation_m))


def has_builtin(first: Datum, second: Datum) -> bool:
    """Whether parameters join two different datums, at least one of them old."""
    old = [datum in (ROMA40, ED50) for datum in (first, second)]
    return first != second and any(old) and (all(old) or first.modern or second.modern)


def builtin_step(first: Datum, second: Datum, region: int = BY_POSITION) -> DatumStep:
    """The built-in parameters, in the direction from `first` to `second`."""
    transformation = _builtin(first, second, region)
    return DatumStep(transformation, reverse=transformation.info.source != first)


def _builtin(first: Datum, second: Datum, region: int) -> Transformation:
    """The transformation between two datums, given in either order; its source is the older."""
    if first.local or second.local:
        raise CrsError(
            "Only its own transformation ties {plane} to the Earth. Give the file that “Fit local "
            "or cadastral system” made.",
            plane=first if first.local else second,
        )
    if not has_builtin(first, second):
        raise CrsError(
            "There are no built-in parameters between {first} and {second}: they cover Roma40, "
            "ED50, WGS 84, ETRS89, IGM95 and RDN2008. If a CRS is one of these under another "
            "name, give its EPSG code. Otherwise supply a transformation: a grid, or a file made "
            "from double points or from published parameters.",
            first=first,
            second=second,
        )
    source, target = sorted((first, second), key=lambda datum: (datum != ROMA40, datum != ED50))
    if source == ED50:
        name = tr("built-in parameters for ED50 (EPSG:1133)")
        return ModelTransformation(
            TransformationInfo(name, ED50, target, ED50_M),
            _ED50,
            EUROPE,
            error_map=builtin_errors(False, True),
        )
    return _from_roma40(target, region)


def _from_roma40(target: Datum, region: int) -> Transformation:
    helmerts = [*_ONSHORE.values(), *(Helmert(shift) for shift, _ in _OFFSHORE.values())]
    areas: list[Area] = [*map(Italy, range(len(_ONSHORE))), *(b for _, b in _OFFSHORE.values())]
    accuracy = ROMA40_M if region <= len(_ONSHORE) else _OFFSHORE_ACCURACY_M
    if region == BY_POSITION:
        name = tr(
            "built-in parameters by position (mainland EPSG:1660, Sardinia EPSG:1662, "
            "Sicily EPSG:1664)"
        )
    else:
        name = tr("built-in parameters for {region}", region=region_names()[region])
    if target == ED50:
        # Through WGS 84. The second step is a translation, so the two make one Helmert.
        helmerts = [
            replace(h, translation_m=triple(np.subtract(h.translation_m, _ED50.translation_m)))
            for h in helmerts
        ]
        accuracy = round(math.hypot(accuracy, ED50_M), 1)
        name = tr("{first}, then EPSG:1133 in reverse", first=name)
    info = TransformationInfo(name, ROMA40, target, accuracy)
    errors = builtin_errors(True, target == ED50) if region <= len(_ONSHORE) else None
    if region == BY_POSITION:
        return RegionalTransformation(info, tuple(helmerts[: len(_ONSHORE)]), errors)
    return ModelTransformation(info, helmerts[region - 1], areas[region - 1], error_map=errors)
