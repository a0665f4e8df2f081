"""roma40:transformlayer"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from qgis.core import QgsWkbTypes

from .adapters.layers.batch_transformer import BatchTransformer
from .adapters.layers.direct_copy import PlainTable
from .adapters.layers.features import batches, layer_crs, open_source, schema_like
from .adapters.layers.rejects import Rejects
from .adapters.layers.sinks import main_sink, open_geopackage
from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    operation_outputs,
    operation_results,
    read_operation,
    source_override,
    target_crs,
    transformation_parameters,
)
from .adapters.proj.crs import read_crs
from .core.errors import Roma40Error
from .core.messages import tr
from .core.operations.operation import Outside


class TransformLayer(Algorithm):
    ID, GROUP = "transformlayer", "transform"

    def displayName(self) -> str:
        return tr("Transform vector layer")

    def about(self) -> tuple[str, str]:
        return tr(
            "Moves a vector layer to another datum and CRS, and states the accuracy.\n\n"
            "With no transformation file it uses the EPSG parameters of the mainland, Sardinia or "
            "Sicily, vertex by vertex: about 4 m. For centimetres, give a grid or a transformation "
            "fitted to double points. The direction follows from the two CRSs."
        ), tr(
            "To bring a Gauss-Boaga layer (EPSG:3003) into RDN2008, choose it, set the target CRS "
            "to EPSG:7791 and run."
        )

    def keywords(self) -> str:
        return tr("reproject,convert,coordinates,NTv2,grid,geoid,Verto")

    def declare(self) -> Iterable[Any]:
        yield parameters.layer(
            "INPUT", tr("Input layer"), tr("Any geometry type. It is never changed.")
        )
        yield target_crs()
        yield from transformation_parameters()
        yield from parameters.advanced(
            source_override(),
            parameters.choice(
                "HEIGHTS",
                tr("Heights"),
                tr(
                    "When Z is kept, the plan position is computed at height zero. M is always "
                    "kept."
                ),
                [
                    tr("keep Z"),
                    tr("ellipsoidal → ellipsoidal"),
                    tr("above sea level → ellipsoidal"),
                    tr("ellipsoidal → above sea level"),
                ],
            ),
            parameters.file(
                "GEOID",
                tr("Geoid"),
                tr(
                    "For heights above sea level: a geoid raster or an IGM file. IGM grids given "
                    "as the transformation bring their own."
                ),
                tr("Geoids") + " (*.gtx *.tif *.tiff *.isg *.gr1 *.gr2 *.gk1 *.gk2)",
            ),
            parameters.choice(
                "OUTSIDE",
                tr("Outside the area of validity"),
                tr(
                    "What to do with a feature that has a vertex where the transformation does "
                    "not hold."
                ),
                [
                    tr("stop"),
                    tr("send the feature to the rejected layer"),
                    tr("extrapolate and warn"),
                ],
            ),
        )
        yield parameters.sink(
            "OUTPUT",
            tr("Transformed"),
            tr("The features in the target CRS, with all their attributes."),
        )
        rejected = tr("The features that were not transformed, as they came, with the reason.")
        yield parameters.sink("REJECTED", tr("Rejected"), rejected, by_default=False)
        yield parameters.number_output("REJECTED_COUNT", tr("Rejected features"))
        yield from operation_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        source = open_source(job)
        stated, crs = layer_crs(job, source.sourceCrs(), source.sourceName())
        operation = read_operation(job, crs, read_crs(job, "TARGET_CRS"))
        schema = schema_like(job, source, job.crs("TARGET_CRS"))
        kind = schema.geometry
        if operation.changes_z and kind != QgsWkbTypes.Type.Unknown and not QgsWkbTypes.hasZ(kind):
            raise Roma40Error(
                "The layer has no Z, which converting heights and geocentric coordinates needs. "
                "Give it Z first, or keep Z as it is."
            )
        rejects = Rejects(job, replace(schema, crs=stated))
        transformer = BatchTransformer(operation, Outside(job.choice("OUTSIDE")))
        table = PlainTable.of(job, source) if kind == source.wkbType() else None
        geopackage = table and open_geopackage(job, "OUTPUT", schema)
        if table and geopackage:
            with geopackage.as_database() as draft:
                table.move_into(job, draft, transformer, rejects.add)
        else:
            write = main_sink(job, schema)
            for batch in batches(source, job.progress):
                moved, rejected = transformer.move(batch)
                write(moved)
                rejects.add(rejected)
        job.warn([*transformer.conclude(), *rejects.warnings()])
        return {"REJECTED_COUNT": rejects.count, **operation_results(operation)}
