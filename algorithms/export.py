"""roma40:export"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    crs_pair,
    operation_outputs,
    operation_results,
    read_operation,
    tolerance_parameter,
    transformation_parameters,
)
from .adapters.processing.overwriting import refuse_overwriting
from .core.errors import FileError
from .core.files import write_text
from .core.messages import metres, tr
from .core.models.areas.shapes import Box

if TYPE_CHECKING:
    from .adapters.proj.forms import ProjForm
    from .core.operations.operation import Operation

_GRIDS = (".gsb", ".tif", ".tiff")


class Export(Algorithm):
    ID, GROUP = "export", "transform"

    def displayName(self) -> str:
        return tr("Export transformation")

    def about(self) -> tuple[str, str]:
        return tr(
            "Writes a transformation for other software, such as PROJ, GDAL and PostGIS.\n\n"
            "The output's extension chooses the format: .gsb for an NTv2 grid, .tif for PROJ's "
            "GeoTIFF grid, .txt for a PROJ pipeline, .wkt for WKT2. A pipeline for a model that "
            "PROJ lacks gets a grid beside it; WKT2 holds Helmert parameters only. The log gives "
            "the error that was measured, and says what the format loses."
        ), tr(
            "Choose a fitted file, the CRSs EPSG:3003 and EPSG:7791, and the output local.gsb. "
            "Then give the pipeline in the results to ogr2ogr with -ct."
        )

    def keywords(self) -> str:
        return tr("NTv2,GeoTIFF,grid,pipeline,WKT,PROJ,ogr2ogr,PostGIS")

    def declare(self) -> Iterable[Any]:
        yield from transformation_parameters()
        yield from crs_pair()
        yield from parameters.advanced(
            tolerance_parameter(),
            parameters.extent(
                "EXTENT",
                tr("Extent of the grid"),
                tr("Left empty, the grid covers the whole area of validity."),
            ),
        )
        kinds = "NTv2 (*.gsb);;GeoTIFF (*.tif);;PROJ pipeline (*.txt);;WKT2 (*.wkt)"
        yield parameters.file_output(
            "OUTPUT", tr("Exported transformation"), tr("Its extension chooses the format."), kinds
        )
        yield parameters.text_output("PIPELINE", tr("PROJ pipeline, in x, y order"))
        yield parameters.text_output(
            "PIPELINE_OFFICIAL_AXES", tr("PROJ pipeline, in the official axis order")
        )
        yield parameters.number_output("MAX_ERROR", tr("Largest error of the export (m)"))
        yield from operation_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.proj.crs import geographic_companion, read_crs
        from .adapters.proj.forms import (
            ProjForm,
            losses,
            north_first,
            proj_error_m,
            proj_form,
            run_in_proj,
        )
        from .adapters.proj.wkt_export import export_wkt
        from .core.operations.pipeline import exact_steps, pipeline, with_swapped_axes

        operation = read_operation(job, read_crs(job, "SOURCE_CRS"), read_crs(job, "TARGET_CRS"))
        operation.require_plan()
        crss = [job.crs("SOURCE_CRS"), job.crs("TARGET_CRS")]
        extent, draft = (
            job.extent("EXTENT", geographic_companion(operation.source)),
            job.main_file(),
        )
        suffix = draft.suffix.lower()
        if suffix != ".txt" and (operation.source.datum.local or operation.target.datum.local):
            raise FileError(
                "Only a PROJ pipeline can hold a local plane. Let {file} end in .txt.",
                file=draft.name,
            )
        if suffix in _GRIDS:
            form = _write_grid(job, operation, extent, draft)
        elif suffix == ".txt":
            form = proj_form(
                operation,
                extent,
                job.number("TOLERANCE"),
                job.progress,
                partial(_store_beside, job),
            )
        elif suffix == ".wkt":
            text, error = export_wkt(operation, crss, extent)
            write_text(draft, text + "\n")
            form = ProjForm(exact_steps(operation) or [])
        else:
            raise FileError(
                "{file} must end in .gsb, .tif, .txt or .wkt, which chooses the format.",
                file=draft.name,
            )
        definition = pipeline(operation.source, operation.target, form.steps)
        if suffix == ".txt":
            write_text(draft, definition + "\n")
        if form.grid:
            error = form.grid.max_error_m
        elif suffix == ".txt":
            error = proj_error_m(operation, extent, partial(run_in_proj, definition))
        job.inform(tr("The export is within {error} of the transformation.", error=metres(error)))
        job.warn(losses(operation, bool(form.grid)))
        if error > job.number("TOLERANCE"):
            job.warn(
                [
                    tr(
                        "That is beyond the tolerance, since PROJ inverts parameters only "
                        "roughly. A grid would meet it."
                    )
                ]
            )
        return {
            "PIPELINE": definition,
            "PIPELINE_OFFICIAL_AXES": with_swapped_axes(definition, *map(north_first, crss)),
            "MAX_ERROR": error,
            **operation_results(operation),
        }


def _write_grid(job: Job, operation: Operation, extent: Box | None, draft: Path) -> ProjForm:
    from .adapters.proj.forms import ProjForm
    from .adapters.proj.grid_images import write_geotiff_grid
    from .core.formats.ntv2 import ntv2_bytes
    from .core.operations.gridding import to_grid
    from .core.operations.pipeline import grid_steps

    grid = to_grid(operation, extent, job.number("TOLERANCE"), job.progress)
    if draft.suffix.lower() == ".gsb":
        draft.write_bytes(ntv2_bytes(grid.lattices, grid.info))
    else:
        write_geotiff_grid(draft, operation, grid)
    path = _named_in_pipeline(job, Path(job.results["OUTPUT"]).absolute(), draft)
    return ProjForm(grid_steps(path, reverse=False), grid)


def _store_beside(job: Job, grid: bytes) -> str:
    output = Path(job.results["OUTPUT"]).absolute()
    path = str(output.with_name(f"{output.stem}_grid.gsb"))
    refuse_overwriting(job, path)
    draft = job.draft(path)
    draft.write_bytes(grid)
    job.inform(tr("The pipeline needs the grid {file}: keep the two together.", file=path))
    return _named_in_pipeline(job, Path(path), draft)


def _named_in_pipeline(job: Job, grid: Path, draft: Path) -> str:
    from .adapters.proj.grid_paths import path_for_proj

    usable = path_for_proj(grid, draft.read_bytes)
    if usable != str(grid):
        remark = tr(
            "PROJ cannot read a path with any of # , ; = in it, so the pipeline names a copy of "
            "the grid: {file}.",
            file=usable,
        )
        job.warn([remark])
    return usable
