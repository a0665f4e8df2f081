"""roma40:transformlayer"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from .adapters.layers.in_place import EditsInPlace
from .adapters.processing import parameters
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    error_field_parameter,
    height_parameters,
    operation_outputs,
    outside_parameter,
    read_operation,
    results_where_run,
    source_override,
    target_crs,
    transformation_parameters,
)
from .core.errors import Roma40Error
from .core.messages import tr


class TransformLayer(EditsInPlace):
    ID, GROUP, PAGE = "transformlayer", "transform", "layer"

    def displayName(self) -> str:
        return tr("Transform vector layer")

    def about(self) -> tuple[str, str]:
        return tr(
            "Moves a vector layer to another datum and CRS, and states the accuracy.\n\n"
            "With no transformation file it uses the EPSG parameters of the mainland, Sardinia or "
            "Sicily, vertex by vertex: about 4 m. The free national grid gives decimetres. For "
            "centimetres, give IGM's grids or a transformation "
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
            *height_parameters(),
            error_field_parameter(),
            outside_parameter(
                tr(
                    "What to do with a feature that has a vertex where the transformation does "
                    "not hold."
                ),
                tr("send the feature to the rejected layer"),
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
        from .adapters.layers.direct_copy import copy_table, whole_table
        from .adapters.layers.moving import move_rows
        from .adapters.layers.reading.features import layer_crs
        from .adapters.layers.reading.scope import left_out, old_coordinates, require_geometry
        from .adapters.layers.reading.source import LayerSource
        from .adapters.layers.rejects import Rejects
        from .adapters.layers.schema import Kind
        from .adapters.layers.whole_files import copy_whole_file
        from .adapters.layers.writing.sinks import main_sink
        from .adapters.proj.crs import read_crs
        from .core.operations.batch_transformer import BatchTransformer
        from .core.operations.operation import Outside

        source = LayerSource.of(job)
        require_geometry(source)
        stated, crs = layer_crs(job, source.crs, source.name)
        operation = read_operation(job, crs, read_crs(job, "TARGET_CRS"))
        transformer = BatchTransformer(operation, Outside(job.choice("OUTSIDE")))
        job.warn(old_coordinates(source, crs))
        rejects = Rejects(job, replace(source.schema, crs=stated))
        error_field = job.text("ERROR_FIELD").strip()
        if copied := None if error_field else copy_whole_file(job, source, operation):
            transformer = copied
        elif not error_field and (table := whole_table(job, source)):
            copy_table(job, source, table, transformer, rejects)
        else:
            schema = source.schema.followed_by([(error_field, Kind.REAL)] * bool(error_field))
            sink = main_sink(job, replace(schema, crs=job.crs("TARGET_CRS")))
            move_rows(source, transformer, sink, rejects.add, job.computing, bool(error_field))
        job.warn([] if copied else left_out(source))
        if transformer.lacks_heights:
            raise Roma40Error(
                "The layer has no Z, which converting heights and geocentric coordinates needs. "
                "Give it Z first, or keep Z as it is."
            )
        job.warn([*transformer.conclude(), *rejects.warnings()])
        self.dress(job, source.layer, transformer)
        return {"REJECTED_COUNT": rejects.count, **results_where_run(job, transformer)}
