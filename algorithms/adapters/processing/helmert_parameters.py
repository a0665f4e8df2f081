"""The seven Helmert parameters as an algorithm's, and reading them."""

from __future__ import annotations

from ...core.arrays import triple
from ...core.errors import Roma40Error
from ...core.messages import tr
from ...core.models.helmert import Convention, Helmert
from . import parameters
from .job import Job

# Far beyond any datum's, and short of what a value in the wrong unit gives.
_LIMITS = {"T": 100_000.0, "R": 3600.0, "S": 10_000.0}


def helmert_parameters() -> list[parameters.Parameter]:
    shift = tr("Metres along this geocentric axis, from the source datum to the target datum.")
    turn = tr("Arc-seconds about this geocentric axis. A microradian is 0.206265″.")
    return [
        *(parameters.number(f"T{a}", tr("Translation {axis} (m)", axis=a), shift) for a in "XYZ"),
        *(
            parameters.number(f"R{a}", tr("Rotation {axis} (″)", axis=a), turn, decimals=8)
            for a in "XYZ"
        ),
        parameters.number(
            "SCALE",
            tr("Scale (ppm)"),
            tr("Parts per million: 0 means no change of scale."),
            decimals=8,
        ),
        parameters.choice(
            "CONVENTION",
            tr("Convention of the rotations"),
            tr(
                "Needed when a rotation is not zero, because the two conventions give the "
                "rotations opposite signs. The source of the parameters says which it uses."
            ),
            [tr("position vector (EPSG method 9606)"), tr("coordinate frame (EPSG method 9607)")],
            default=None,
        ),
    ]


def read_helmert(job: Job) -> Helmert:
    values = {name: job.number(name) for name in ("TX", "TY", "TZ", "RX", "RY", "RZ", "SCALE")}
    for name, value in values.items():
        if abs(value) > _LIMITS[name[0]]:
            raise Roma40Error(
                "“{name}” is {value:g}, too large for a change of datum. Check its unit.",
                name=job.label(name),
                value=value,
            )
    numbers = list(values.values())
    stated = job.given("CONVENTION")
    convention = list(Convention)[job.choice("CONVENTION")] if stated else None
    return Helmert(triple(numbers[:3]), triple(numbers[3:6]), numbers[6], convention)
