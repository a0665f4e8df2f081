"""roma40:trigheight"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.tables.parameters import angles_parameter, decimal_parameter
from .core.messages import listing, tr
from .core.tables.angles import Angles


def _columns() -> dict[str, str]:
    return {
        "KNOWN_X": tr("Easting or longitude of the known point"),
        "KNOWN_Y": tr("Northing or latitude of the known point"),
        "KNOWN_Z": tr("Ellipsoidal height of the known point"),
        "APPROX_X": tr("Approximate easting or longitude of the new point"),
        "APPROX_Y": tr("Approximate northing or latitude of the new point"),
        "APPROX_Z": tr("Approximate height of the new point"),
        "DISTANCE": tr("Slope distance (m)"),
        "ZENITH": tr("Zenith angle"),
        "ZENITH_2": tr("Zenith angle in face two"),
        "INSTRUMENT_HEIGHT": tr("Instrument height (m)"),
        "TARGET_HEIGHT": tr("Target height above its mark (m)"),
        "REFRACTION_FIELD": tr("Refraction coefficient of each sight"),
        "XI": tr("Deflection of the vertical to the north, ξ (″)"),
        "ETA": tr("Deflection of the vertical to the east, η (″)"),
    }


class TrigHeight(Algorithm):
    ID, GROUP = "trigheight", "survey"

    def displayName(self) -> str:
        return tr("Trigonometric heights")

    def about(self) -> tuple[str, str]:
        return tr(
            "Gives a point's ellipsoidal height from a slope distance and a zenith angle.\n\n"
            "The new point's position is needed only roughly, as read from a map. The deflection "
            "of the vertical is ignored unless it is given: 5″ over 12 km is 0.29 m.\n\n"
            "Columns named known_x, known_y, known_z, approx_x, approx_y, distance and zenith are "
            "found by themselves. Choose others under the advanced parameters."
        ), tr(
            "From a station at 68.924 m, a sight of 11727.616 m at a zenith of 86°38′16.9″ across "
            "the hills of Calabria gives 766.147 m."
        )

    def keywords(self) -> str:
        return tr("height,levelling,zenith,total station,refraction")

    def declare(self) -> Iterable[Any]:
        precision = tr("One standard deviation. It serves only for the sigma of each height.")
        yield parameters.table("INPUT", tr("Sights"), tr("A table with one row for each sight."))
        yield parameters.needed_crs("CRS", tr("CRS of the points"), tr("Geographic or projected."))
        yield angles_parameter(tr("How the zenith angles are written."))
        yield parameters.choice(
            "STATION",
            tr("The instrument stands"),
            tr("Where the zenith was measured."),
            [tr("on the known point"), tr("on the new point")],
        )
        yield parameters.number(
            "REFRACTION",
            tr("Refraction coefficient"),
            tr("For all sights, unless the table has a column for it."),
            0.12,
            3,
        )
        yield from parameters.advanced(
            *(parameters.named_column(name, label) for name, label in _columns().items()),
            angles_parameter(name="COORDINATE_ANGLES", label=tr("Angles of the coordinates")),
            decimal_parameter(),
            parameters.number(
                "SIGMA_DISTANCE", tr("Precision of the distance (m)"), precision, 0.01, 4, 0
            ),
            parameters.number(
                "SIGMA_ZENITH", tr("Precision of the zenith (″)"), precision, 3.0, 2, 0
            ),
            parameters.number(
                "SIGMA_REFRACTION",
                tr("Precision of the refraction coefficient"),
                precision,
                0.03,
                3,
                0,
            ),
            parameters.number(
                "SIGMA_HEIGHTS",
                tr("Precision of the known, instrument and target heights (m)"),
                precision,
                0.005,
                4,
                0,
            ),
        )
        yield parameters.sink(
            "OUTPUT",
            tr("Heights"),
            tr("Each sight's row at the approximate position, with the height and its sigma."),
            parameters.Kind.TypeVectorPoint,
        )
        yield parameters.number_output("WARNING_COUNT", tr("Doubtful sights"))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.result_layers import point_shapes, write_columns
        from .adapters.proj.crs import read_crs
        from .adapters.tables.reading import read_table
        from .core.datasets import wkb
        from .core.survey.field_book import FieldBook
        from .core.survey.trigonometric import (
            Precision,
            distance_misfits,
            height_sigmas,
            trigonometric_heights,
        )

        crs, given = read_crs(job, "CRS"), read_table(job, "INPUT")
        names = {parameters.default_column(name): job.text(name) for name in _columns()}
        book = FieldBook(given.table, names, crs, given.geometry())
        known, rough = (
            book.place(end, Angles(job.choice("COORDINATE_ANGLES"))) for end in ("known", "approx")
        )
        sights = book.sights(
            known,
            rough,
            Angles(job.choice("ANGLES")),
            job.choice("STATION") == 0,
            job.number("REFRACTION"),
        )
        heights = trigonometric_heights(sights)
        misfits = distance_misfits(sights, heights)
        precision = Precision(
            *(
                job.number(f"SIGMA_{name}")
                for name in ("DISTANCE", "ZENITH", "REFRACTION", "HEIGHTS")
            )
        )
        remarks = book.remarks(sights, heights, misfits)
        doubtful = [f"{given.table.where(n)}: {text}" for n, text in enumerate(remarks) if text]
        job.warn([*crs.notes, *([listing(doubtful, "\n")] if doubtful else [])])

        schema, values = given.attributes(job)
        columns = {
            "height": heights,
            "sigma": height_sigmas(sights, precision),
            "misfit": misfits,
            "warning": [text or None for text in remarks],
        }
        schema = replace(schema, geometry=wkb.POINT + wkb.WITH_Z, crs=job.crs("CRS"))
        write_columns(
            job, "OUTPUT", columns, schema, point_shapes(rough.x, rough.y, heights), values
        )
        return {"WARNING_COUNT": len(doubtful)}
