"""roma40:transformraster"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from .adapters.layers.looks import KeepsLook
from .adapters.processing import parameters
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    operation_outputs,
    read_operation,
    results_where_run,
    source_override,
    target_crs,
    transformation_parameters,
)
from .core.errors import FileError
from .core.messages import tr


class TransformRaster(KeepsLook):
    ID, GROUP, PAGE = "transformraster", "transform", "layer"

    def displayName(self) -> str:
        return tr("Transform raster")

    def about(self) -> tuple[str, str]:
        return tr(
            "Moves a raster to another datum and CRS, with the same transformations as vector "
            "layers.\n\n"
            "Bands, data type, palette, no-data value and mask are kept, and pixel values are not "
            "treated as heights. The output is a tiled, compressed GeoTIFF. For a small sheet it "
            "is often enough to rewrite the georeferencing, which leaves every pixel as it is."
        ), tr(
            "For a scanned sheet with a world file and no CRS, set the source CRS to EPSG:3003 "
            "under the advanced parameters, and the target CRS to EPSG:7791."
        )

    def keywords(self) -> str:
        return tr("warp,reproject,scan,orthophoto,world file,georeference")

    def declare(self) -> Iterable[Any]:
        methods = [
            tr("nearest neighbour"),
            tr("bilinear"),
            tr("cubic"),
            tr("cubic spline"),
            "Lanczos",
            tr("average"),
            tr("mode"),
        ]
        yield parameters.raster(
            "INPUT", tr("Input raster"), tr("Any georeferenced raster file. It is never changed.")
        )
        yield target_crs()
        yield from transformation_parameters()
        yield parameters.choice(
            "RESAMPLING",
            tr("Resampling"),
            tr("A raster with a palette takes nearest neighbour or mode only."),
            methods,
        )
        yield parameters.flag(
            "GEOREFERENCE_ONLY",
            tr("Rewrite the georeferencing only"),
            tr(
                "The pixels stay untouched. It is refused where the error would pass a quarter of "
                "a pixel."
            ),
        )
        yield from parameters.advanced(
            source_override(),
            parameters.flag(
                "EXTRAPOLATE",
                tr("Extrapolate outside the area of validity"),
                tr("Otherwise a raster that reaches beyond the area is refused."),
            ),
        )
        yield parameters.raster_output("OUTPUT", tr("Transformed"), tr("A GeoTIFF file."))
        yield parameters.number_output(
            "AFFINE_ERROR", tr("Error of rewriting the georeferencing only (pixels)")
        )
        yield from operation_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.reading.features import layer_crs
        from .adapters.proj.crs import read_crs, reference_of
        from .adapters.rasters.warping import RESAMPLINGS, Raster, warp_pipeline
        from .core.operations.batch_transformer import BatchTransformer
        from .core.operations.footprint import Footprint
        from .core.operations.operation import Outside

        layer = self.parameterAsRasterLayer(job.parameters, "INPUT", job.context)
        if layer is None or layer.providerType() != "gdal":
            raise FileError(
                "{file} cannot be opened as a raster file.",
                file=layer.name() if layer else job.plain("INPUT"),
            )
        raster = Raster(layer.source())
        _, crs = layer_crs(job, layer.crs(), layer.name())
        operation = read_operation(job, crs, read_crs(job, "TARGET_CRS"))
        footprint = Footprint(operation, raster.placement, raster.size)
        job.warn(footprint.check(job.flag("EXTRAPOLATE")))
        transformer = BatchTransformer(operation, Outside.EXTRAPOLATE)
        transformer.cover(*footprint.source)
        job.warn(transformer.conclude())
        path = job.plain("OUTPUT")
        if not isinstance(path, str) or path == parameters.TEMPORARY:
            path = QgsProcessingUtils.generateTempFilename("OUTPUT.tif")
        if Path(path).suffix.lower() not in (".tif", ".tiff"):
            raise FileError("{file} must end in .tif: the output is a GeoTIFF.", file=path)
        raster.refuse_overwriting(path)
        job.warn(raster.pixels.losses())
        if layer.dataProvider().userNoDataValues(1):
            loss = tr(
                "No-data values set in the layer's properties are not in the file, and are "
                "treated as data. Set them on the output too."
            )
            job.warn([loss])
        draft, target = job.draft(path), reference_of(job.crs("TARGET_CRS"))
        placement, error = footprint.affine()
        if job.flag("GEOREFERENCE_ONLY"):
            job.inform(footprint.require_affine())
            raster.copy(draft, placement, target, job.progress)
        else:
            method = raster.resampling(RESAMPLINGS[job.choice("RESAMPLING")], job.warn)
            raster.warp(
                draft,
                footprint,
                warp_pipeline(job, operation, footprint),
                target,
                method,
                job.progress,
            )
        job.load_when_done("OUTPUT", path, QgsProcessingUtils.LayerHint.Raster)
        self.dress(job, layer, transformer)
        return {"AFFINE_ERROR": error, **results_where_run(job, transformer)}
