"""roma40:datumchange"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from .adapters.layers.batch_transformer import BatchTransformer
from .adapters.layers.features import Batch, batches, layer_crs, open_source, schema_like
from .adapters.layers.fields import make_feature, make_fields, plain_values
from .adapters.layers.result_layers import AXES
from .adapters.layers.sinks import main_sink
from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.helmert_parameters import helmert_parameters, read_helmert
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import source_override
from .core.coordinates.crs import Crs
from .core.coordinates.positions import Positions
from .core.messages import listing, tr
from .core.operations.operation import Operation, Outside
from .core.survey.datum_change import CAUSES, changed_ellipsoid, datum_changes

_FIELDS = (
    *(f"d_{axis}" for axis in AXES),
    *(f"d_{axis}_{cause}" for cause in CAUSES for axis in AXES),
    "d_lat_arcsec",
    "d_lon_arcsec",
    "linear_error",
)


class DatumChange(Algorithm):
    ID, GROUP = "datumchange", "survey"

    def displayName(self) -> str:
        return tr("Effect of a datum change")

    def about(self) -> tuple[str, str]:
        return tr(
            "Explains a shift: how much of it, at each point, comes from translation, rotation, "
            "scale and ellipsoid.\n\n"
            "It uses Borre's first-order formula, and gives its error against the rigorous "
            "transformation, which can reach a metre. It does not move the points."
        ), tr(
            "From ED50 to WGS 84 in the North Sea (−89.5, −93.8, −123.1 m, rotation Z −0.156″ as "
            "position vector, 1.2 ppm, da −251 m, df −0.0000141927), a point at 56° N, 3° E "
            "changes by −91.7 m east, −74.6 m north and 41.6 m up."
        )

    def keywords(self) -> str:
        return tr("shift,differential,Molodensky,ellipsoid,Borre")

    def declare(self) -> Iterable[Any]:
        yield parameters.layer(
            "INPUT",
            tr("Points"),
            tr("On the source datum. Z, if there is one, is the ellipsoidal height."),
            parameters.Kind.TypeVectorPoint,
        )
        yield from helmert_parameters()
        yield parameters.number(
            "DA",
            tr("Change of semi-major axis, da (m)"),
            tr("Target minus source: −251 from Hayford to WGS 84."),
        )
        yield parameters.number(
            "DF",
            tr("Change of flattening, df"),
            tr("Target minus source: −0.0000141927 from Hayford to WGS 84."),
            decimals=14,
        )
        yield from parameters.advanced(source_override())
        yield parameters.sink(
            "OUTPUT",
            tr("Changes"),
            tr("The points, with the changes in metres: in total, and for each cause."),
            parameters.Kind.TypeVectorPoint,
        )

    def execute(self, job: Job) -> dict[str, Any]:
        source, helmert = open_source(job), read_helmert(job)
        stated, crs = layer_crs(job, source.sourceCrs(), source.sourceName())
        target = changed_ellipsoid(crs.datum.ellipsoid, job.number("DA"), job.number("DF"))
        fields = make_fields(dict.fromkeys(_FIELDS, float), source.fields())
        write = main_sink(job, replace(schema_like(job, source, stated), fields=fields))
        # Going nowhere still refuses coordinates that cannot be in their CRS.
        guard = BatchTransformer(Operation.between(crs, crs), Outside.STOP)
        skipped: list[int] = []
        for batch in batches(source, job.progress):
            guard.run(batch.vertices, batch.id_of)
            c = datum_changes(_positions(batch, crs), helmert, target)
            values = np.column_stack(
                [c.total, *c.causes, c.lat_arcsec, c.lon_arcsec, c.linear_error]
            )
            missing = np.isnan(c.linear_error)
            values[missing] = np.nan
            skipped += map(batch.id_of, np.flatnonzero(missing))
            rows = zip(batch.features, map(plain_values, values))
            write([make_feature([*f.attributes(), *row], f.geometry()) for f, row in rows])
        job.warn(crs.notes)
        if skipped:
            job.warn(
                [
                    tr(
                        "These features are not single points, so they get no values: {ids}.",
                        ids=listing(skipped),
                    )
                ]
            )
        return {}


def _positions(batch: Batch, crs: Crs) -> Positions:
    """One for each feature: NaN unless it has exactly one vertex."""
    vertices = batch.vertices
    index = np.where(np.diff(vertices.bounds) == 1, vertices.bounds[:-1], -1)
    x, y, z = (
        np.append(values, np.nan)[index] for values in (*vertices.plan(), vertices.heights())
    )
    return crs.to_positions(x, y, np.nan_to_num(z))
