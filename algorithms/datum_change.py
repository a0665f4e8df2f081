"""roma40:datumchange"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.helmert_parameters import helmert_parameters, read_helmert
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import source_override
from .core.coordinates.local import AXES
from .core.messages import listing, tr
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
        from .adapters.layers.moving import run_on
        from .adapters.layers.qgis_values import plain_values
        from .adapters.layers.reading.features import layer_crs
        from .adapters.layers.reading.scope import left_out, require_geometry
        from .adapters.layers.reading.source import LayerSource
        from .adapters.layers.schema import Kind
        from .adapters.layers.writing.sinks import main_sink
        from .core.operations.batch_transformer import BatchTransformer
        from .core.operations.operation import Operation, Outside

        source, helmert = LayerSource.of(job), read_helmert(job)
        require_geometry(source)
        job.warn(left_out(source))
        stated, crs = layer_crs(job, source.crs, source.name)
        target = changed_ellipsoid(crs.datum.ellipsoid, job.number("DA"), job.number("DF"))
        schema = source.schema.followed_by((name, Kind.REAL) for name in _FIELDS)
        sink = main_sink(job, replace(schema, crs=stated))
        # Going nowhere still refuses coordinates that cannot be in their CRS.
        guard = BatchTransformer(Operation.between(crs, crs), Outside.STOP)
        skipped: list[int] = []
        for rows in source.batches(job.computing):
            vertices, *_ = run_on(guard, rows)
            x, y, z = vertices.single_points()
            c = datum_changes(crs.to_positions(x, y, np.nan_to_num(z)), helmert, target)
            values = np.column_stack(
                [c.total, *c.causes, c.lat_arcsec, c.lon_arcsec, c.linear_error]
            )
            missing = np.isnan(c.linear_error)
            values[missing] = np.nan
            skipped += [rows.ids[index] for index in np.flatnonzero(missing)]
            sink.add(rows.followed_by(map(plain_values, values.T)))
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
