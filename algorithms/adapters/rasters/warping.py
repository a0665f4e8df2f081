"""Warping and copying rasters through GDAL, with our operation and never one of its choosing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ...core.arrays import Array, blocks
from ...core.errors import CancelledError, FileError, Roma40Error
from ...core.files import MEGABYTE, same_file
from ...core.messages import metres, tr
from ...core.operations.footprint import Footprint, Placement
from ...core.operations.operation import Operation
from ...core.operations.pipeline import by_region, pipeline
from ...core.progress import Progress
from ..gdal_calls import attempt, configured
from ..processing.job import Job
from ..processing.overwriting import would_destroy
from ..proj.forms import proj_form, run_in_proj
from ..proj.grid_paths import path_for_proj
from .pixels import Pixels

RESAMPLINGS = ("near", "bilinear", "cubic", "cubicspline", "lanczos", "average", "mode")
CREATION = ["TILED=YES", "COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER", "NUM_THREADS=ALL_CPUS"]
WARPING = ["OPTIMIZE_SIZE=TRUE", "NUM_THREADS=ALL_CPUS"]
CACHE_MB, WARP_MB = 256, 128
_TILE = 256
_GRID_TOLERANCE_PX = 0.02


def warp_pipeline(job: Job, operation: Operation, footprint: Footprint) -> str:
    """The operation over the raster, as PROJ will run it, after checking that PROJ agrees."""

    def store(grid: bytes) -> str:
        path = job.scratch("shifts.gsb")
        path.write_bytes(grid)
        return path_for_proj(path)

    parts = by_region(operation, *footprint.source)
    tolerance = max(_GRID_TOLERANCE_PX * footprint.pixel_m, 0.001)
    form = proj_form(
        parts[0][0] if len(parts) == 1 else operation,
        footprint.box,
        tolerance,
        job.progress.part(0, 0),
        store,
    )
    definition = pipeline(operation.source, operation.target, form.steps)
    errors = operation.distances(footprint.target, run_in_proj(definition, *footprint.source))
    if not (np.isfinite(errors).all() and np.median(errors) < tolerance + 0.005):
        raise Roma40Error("PROJ cannot run this operation: {reason}", reason=definition)
    if errors.max() > 10 * tolerance + 0.005:
        job.warn(
            [
                tr(
                    "Where regions meet at sea, or outside the area of validity, pixels may be up "
                    "to {distance} from where a vector layer would go.",
                    distance=metres(float(errors.max())),
                )
            ]
        )
    return definition


class Raster:
    def __init__(self, source: str) -> None:
        self._name = Path(source).name
        self._data, failure = attempt(gdal.OpenEx, source, gdal.OF_RASTER)
        if not self._data or not self._data.RasterCount:
            raise FileError(
                "{file} cannot be opened as a raster file.", file=f"{source} {failure}".strip()
            )
        self.placement = self._data.GetGeoTransform(can_return_null=True)
        if not self.placement or not gdal.InvGeoTransform(self.placement):
            raise FileError(
                "{file} is not georeferenced, or only by control points. Give it a world file, or "
                "run the Georeferencer first.",
                file=self._name,
            )
        self.size = self._data.RasterXSize, self._data.RasterYSize
        self._band = self._data.GetRasterBand(1)
        self.pixels = Pixels(self._data)
        self._creation = [*CREATION, *self.pixels.creation_options]

    def refuse_overwriting(self, path: str) -> None:
        """A virtual raster reads files other than its own."""
        if any(same_file(path, file) for file in self._data.GetFileList() or ()):
            raise would_destroy(path, self._name)

    def resampling(self, method: str, warn: Callable[[Iterable[str]], None]) -> str:
        objection = self.pixels.objection_to_averaging()
        if not objection or method in ("near", "mode"):
            return method
        warn([objection])
        return "near"

    def _view(self, **options: Any) -> gdal.Dataset:
        """The raster with no CRS, so that GDAL has no axes to swap and no heights to shift."""
        view = self._run(gdal.Translate, "", self._data, format="VRT", **options)
        view.SetProjection("")
        return view

    def _run(
        self,
        call: Callable[..., Any],
        *arguments: Any,
        progress: Progress | None = None,
        **options: Any,
    ) -> Any:
        def report(fraction: float, *_: object) -> int:
            try:
                (progress or Progress())(fraction)
            except CancelledError:
                return 0
            return 1

        result, failure = attempt(
            call, *arguments, **options, **({"callback": report} if progress else {})
        )
        if progress:
            progress(1)
        if failure or result is None:
            raise FileError(
                "GDAL failed on {file}: {reason}",
                file=self._name,
                reason=failure or tr("it is damaged, or the disk is full"),
            )
        return result

    def copy(
        self, path: Path, placement: Placement, crs: osr.SpatialReference, progress: Progress
    ) -> None:
        view = self._view()
        view.SetGeoTransform(placement)
        view.SetSpatialRef(crs)
        with _bounded_memory():
            output = self._run(
                gdal.Translate,
                str(path),
                view,
                format="GTiff",
                outputType=self.pixels.data_type,
                creationOptions=self._creation,
                progress=progress,
            )
            self._finish(output)

    def warp(
        self,
        path: Path,
        footprint: Footprint,
        definition: str,
        crs: osr.SpatialReference,
        method: str,
        progress: Progress,
    ) -> None:
        (left, width, _, top, _, height), (columns, rows) = footprint.north_up()
        options = {
            "coordinateOperation": definition,
            "outputBounds": (left, top + rows * height, left + columns * width, top),
            "width": columns,
            "height": rows,
            "warpMemoryLimit": WARP_MB,
            "warpOptions": WARPING,
            "multithread": True,
            "format": "GTiff",
        }
        flags = self._band.GetMaskFlags()
        masked = flags == gdal.GMF_PER_DATASET
        with _bounded_memory():
            stage = progress.part(0, 0.6 if masked else 0.9)
            output = self._run(
                gdal.Warp,
                str(path),
                self._view(),
                resampleAlg=method,
                creationOptions=self._creation,
                progress=stage,
                **options,
                **self.pixels.warp_options,
            )
            self.pixels.restore_no_data(output)
            output.SetSpatialRef(crs)
            if self._band.GetCategoryNames():
                output.GetRasterBand(1).SetCategoryNames(self._band.GetCategoryNames())
            if masked:
                scratch = path.with_name("mask-" + path.name)
                mask = self._run(
                    gdal.Warp,
                    str(scratch),
                    self._view(bandList=["mask"], maskBand="none"),
                    creationOptions=CREATION,
                    progress=progress.part(0.6, 0.9),
                    **options,
                )
                _write_mask(
                    output,
                    lambda at: mask.ReadRaster(0, at.start, columns, at.stop - at.start),
                    progress.part(0.9, 1),
                )
                mask = None
                scratch.unlink()
            elif flags == gdal.GMF_ALL_VALID:
                # Without a mask, the empty corners would look like real pixels of value zero.
                buffer = np.empty((_TILE, columns), dtype=np.uint8)
                _write_mask(output, partial(_cover, footprint, buffer), progress.part(0.9, 1))
            self._finish(output)

    def _finish(self, output: gdal.Dataset) -> None:
        self._run(lambda: output.FlushCache() or True)


def _cover(footprint: Footprint, buffer: Array, at: slice) -> memoryview:
    """Every strip uses one buffer: allocating each took longer than filling it."""
    strip = buffer[: at.stop - at.start]
    strip.fill(0)
    for row, ends in zip(strip, footprint.covered(np.arange(at.start, at.stop)).tolist()):
        for start, end in zip(ends[::2], ends[1::2]):
            row[start:end] = 255
    return strip.ravel().data


def _write_mask(output: gdal.Dataset, strip: Callable[[slice], Any], progress: Progress) -> None:
    output.CreateMaskBand(gdal.GMF_PER_DATASET)
    mask = output.GetRasterBand(1).GetMaskBand()
    for at in blocks(output.RasterYSize, _TILE):
        progress(at.start / output.RasterYSize)
        mask.WriteRaster(0, at.start, output.RasterXSize, at.stop - at.start, strip(at))


@contextmanager
def _bounded_memory() -> Iterator[None]:
    """GDAL's cache would otherwise grow to a twentieth of the machine's memory."""
    before = gdal.GetCacheMax()
    gdal.SetCacheMax(min(before, CACHE_MB * MEGABYTE))
    try:
        with configured(GDAL_TIFF_INTERNAL_MASK="YES"):
            yield
    finally:
        gdal.SetCacheMax(before)
