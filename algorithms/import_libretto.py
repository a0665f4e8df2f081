"""roma40:importlibretto"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    operation_outputs,
    read_operation,
    results_where_run,
    target_crs,
    transformation_file,
)
from .core.coordinates.crs import crs_from_code
from .core.messages import tr
from .core.survey.baselines import COVARIANCES

if TYPE_CHECKING:
    from .core.cadastre.libretto import Libretto


class ImportLibretto(Algorithm):
    ID, GROUP, PAGE = "importlibretto", "cadastre", "cadastre"

    def displayName(self) -> str:
        return tr("Import GNSS survey from PreGeo libretto")

    def about(self) -> tuple[str, str]:
        return tr(
            "Computes the GNSS rows of a PreGeo libretto as points, and as a table of "
            "baselines.\n\n"
            "The base's coordinates are taken to be in RDN2008, and Z is the ellipsoidal height on "
            "it. Other rows, such as those of a total station, are counted in the log and are not "
            "computed. The surveyor's details are left out."
        ), tr("Choose the .dat file, set the target CRS to EPSG:7791, and run.")

    def keywords(self) -> str:
        return tr("cadastre,PreGeo,libretto,GNSS,baselines,survey")

    def declare(self) -> Iterable[Any]:
        yield parameters.file(
            "INPUT",
            tr("Libretto"),
            tr("PreGeo's text file."),
            "PreGeo (*.dat *.DAT)",
            optional=False,
        )
        yield target_crs()
        yield transformation_file(
            "TRANSFORMATION",
            tr("Transformation file or grid"),
            tr("For a target CRS on another datum, or on a local plane."),
        )
        yield parameters.sink(
            "OUTPUT",
            tr("Surveyed points"),
            tr("The bases, and the end of every vector."),
            parameters.Kind.TypeVectorPoint,
        )
        yield parameters.sink(
            "BASELINES",
            tr("Baselines"),
            tr("A table for “Points from GNSS baselines”."),
            parameters.Kind.TypeVector,
            False,
        )
        yield parameters.number_output("SKIPPED_COUNT", tr("Rows not computed"))
        yield from operation_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.result_layers import point_shapes, write_columns
        from .adapters.layers.schema import Schema
        from .adapters.proj.crs import read_crs
        from .core.cadastre.libretto import read_libretto
        from .core.datasets import wkb
        from .core.operations.batch_transformer import BatchTransformer, Points
        from .core.operations.operation import Operation, Outside

        book, target = read_libretto(Path(job.file("INPUT"))), read_crs(job, "TARGET_CRS")
        stations, geographic = book.stations, crs_from_code(6706)
        places = Operation.between(crs_from_code(6704), geographic).run(
            *np.array([one.xyz for one in stations]).T
        )
        transformer = BatchTransformer(read_operation(job, geographic, target), Outside.STOP)
        moved, _ = transformer.run(Points(places.x, places.y, places.z), lambda n: stations[n].id)
        z = np.asarray(places.z if moved.z is None else moved.z)
        job.inform(
            tr(
                "The base's coordinates are taken to be in RDN2008. The points are as good as "
                "they are."
            )
        )
        job.warn([*book.warnings(), *transformer.conclude()])
        columns = {
            "id": [one.id for one in stations],
            "base": [one.base for one in stations],
            **dict(zip("xyz", (moved.x, moved.y, z))),
            "antenna": np.array([one.antenna_m for one in stations]),
            "note": [one.note or None for one in stations],
            "line": np.array([one.line for one in stations]),
        }
        schema = Schema(geometry=wkb.POINT + wkb.WITH_Z, crs=job.crs("TARGET_CRS"))
        write_columns(job, "OUTPUT", columns, schema, point_shapes(moved.x, moved.y, z))
        write_columns(job, "BASELINES", _baselines(book))
        skipped = sum(map(len, book.skipped.values()))
        return {"SKIPPED_COUNT": skipped, **results_where_run(job, transformer)}


def _baselines(book: Libretto) -> dict[str, Any]:
    vectors = book.vectors
    components = np.reshape([one.vector for one in vectors], (-1, 3)).T
    columns = {
        "from": [one.base for one in vectors],
        "to": [one.id for one in vectors],
        **dict(zip(("dx", "dy", "dz"), components)),
    }
    for name in COVARIANCES if book.weighted else ():
        row, column = ("xyz".index(axis) for axis in name[-2:])
        columns[name] = np.array([one.covariance for one in vectors])[:, row, column]
    return columns
