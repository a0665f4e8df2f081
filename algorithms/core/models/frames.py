"""From the international frames, in which Italy drifts, to RDN2008."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, triple
from ..coordinates.crs import Crs
from ..coordinates.datums import ITRF2014, ITRF2020, RDN2008, WGS84, Datum
from ..coordinates.positions import Positions
from ..errors import CrsError
from ..messages import tr
from .choice import Choice, Direction, TransformationSource
from .grid import Chain
from .helmert import Convention, Helmert
from .transformation import (
    DatumStep,
    ModelTransformation,
    Transformation,
    TransformationInfo,
    Unchanged,
)

# To ETRF2000, in mm, milliarcseconds and parts per billion: the EPSG code, the reference epoch, the
# values then, and their yearly rates.
_TO_ETRF2000 = {
    ITRF2014: (
        8405, 2010.0, (54.7, 52.2, -74.1, 1.701, 10.290, -16.632, 2.12),
        (0.1, 0.1, -1.9, 0.081, 0.490, -0.792, 0.11),
    ),
    ITRF2020: (
        10586, 2015.0, (53.8, 51.8, -82.2, 2.106, 12.740, -20.592, 2.25),
        (0.1, 0.0, -1.7, 0.081, 0.490, -0.792, 0.11),
    ),
}  # fmt: skip
_EPOCHS = 1988.0, 2100.0
# Southern Italy moves within ETRF2000, and RDN2008 is where it was in 2008.
_RDN2008_EPOCH, _DRIFT_M_A_YEAR, _LEAST_ERROR_M = 2008.0, 0.0045, 0.01


@dataclass(frozen=True)
class FramedChain(Chain):
    """A transformation with a change of frame before or after it."""

    @property
    def main(self) -> Transformation:
        return max((s.transformation for s in self.steps), key=lambda one: one.bounds is not None)

    @property
    def validity(self) -> str:
        return self.main.validity

    def errors(self, points: Positions) -> Array:
        return np.sqrt(sum(step.transformation.errors(points) ** 2 for step in self.steps))

    def remark_on(self, error_m: float) -> str:
        return self.main.remark_on(error_m)


def _to_rdn2008(datum: Datum, epoch: float) -> ModelTransformation:
    """Today's WGS 84 follows ITRF2020 within a centimetre or two."""
    code, reference, values, rates = _TO_ETRF2000[ITRF2020 if datum == WGS84 else datum]
    then = (np.array(values) + np.multiply(rates, epoch - reference)) / 1000
    helmert = Helmert(
        triple(then[:3]), triple(then[3:6]), float(then[6]), Convention.POSITION_VECTOR
    )
    name = tr("{frame} at epoch {epoch:.2f} (EPSG:{code})", frame=datum, epoch=epoch, code=code)
    accuracy = round(max(_DRIFT_M_A_YEAR * abs(epoch - _RDN2008_EPOCH), _LEAST_ERROR_M), 3)
    return ModelTransformation(TransformationInfo(name, datum, RDN2008, accuracy), helmert)


def join_at_epoch(
    supplied: TransformationSource,
    source: Crs,
    target: Crs,
    direction: Direction,
    epoch: float | None,
) -> Choice:
    """As `supplied` joins them, with a change of frame at each end that needs one."""

    def drifts(datum: Datum) -> bool:
        if source.datum.same_as(target.datum):
            return False
        return (
            epoch is not None
            if datum == WGS84
            else datum in _TO_ETRF2000 and not supplied.names(datum)
        )

    before, after = drifts(source.datum), drifts(target.datum)
    if not (before or after):
        choice = supplied.join(source, target, direction)
        unused = () if epoch is None else (tr("The epoch is not used: neither CRS needs one."),)
        return replace(choice, notes=(*choice.notes, *unused))
    if epoch is None or not _EPOCHS[0] <= epoch <= _EPOCHS[1]:
        raise CrsError(
            "Coordinates in {frame} change by about 2.7 cm a year in Italy, so they need their "
            "epoch. Give it as a decimal year from 1988 on, such as 2026.5.",
            frame=source.datum if before else target.datum,
        )
    ends = (
        replace(crs, datum=RDN2008) if moved else crs
        for crs, moved in ((source, before), (target, after))
    )
    choice = supplied.join(next(ends), next(ends), direction)
    middle = choice.datum_step
    idle = (
        isinstance(middle.transformation, Unchanged) and not middle.transformation.info.accuracy_m
    )
    steps = [
        *([DatumStep(_to_rdn2008(source.datum, epoch))] if before else []),
        *([] if idle else [middle]),
        *([DatumStep(_to_rdn2008(target.datum, epoch), reverse=True)] if after else []),
    ]
    if len(steps) == 1:
        return Choice(steps[0], choice.notes)
    infos = [step.transformation.info for step in steps]
    known = [info.accuracy_m for info in infos if info.accuracy_m is not None]
    info = TransformationInfo(
        tr(
            "{first}, then {second}",
            first=", ".join(i.name for i in infos[:-1]),
            second=infos[-1].name,
        ),
        source.datum,
        target.datum,
        round(float(np.linalg.norm(known)), 3) if len(known) == len(infos) else None,
        middle.heights,
        middle.transformation.info.height_accuracy_m,
        middle.transformation.info.credit,
    )
    return Choice(DatumStep(FramedChain(info, tuple(steps))), choice.notes)
