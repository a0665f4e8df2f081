"""roma40:importcxf"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    operation_outputs,
    outside_parameter,
    read_operation,
    results_where_run,
    supplied_plane,
    transformation_file,
)
from .adapters.processing.overwriting import refuse_replacing_container
from .core.errors import CoordinateError, CrsError, FileError, Roma40Error
from .core.messages import listing, tr

if TYPE_CHECKING:
    from .core.operations.batch_transformer import BatchTransformer

_EXTRAPOLATE = 2  # among the choices of OUTSIDE


class ImportCxf(Algorithm):
    ID, GROUP, PAGE = "importcxf", "cadastre", "cadastre"

    def displayName(self) -> str:
        return tr("Import cadastral sheets (CXF)")

    def about(self) -> tuple[str, str]:
        return tr(
            "Reads one CXF sheet, or a folder of them, into a GeoPackage that is styled as a "
            "cadastral map.\n\n"
            "A CXF file states no CRS. With no target CRS its coordinates stay as they are. A "
            "sheet in Cassini-Soldner needs a transformation from “Fit local or cadastral "
            "system”. A damaged sheet is named with its line, and does not stop the others."
        ), tr(
            "For a sheet in Gauss-Boaga, set the source CRS to EPSG:3003, the target CRS to "
            "EPSG:7791, and the transformation to national."
        )

    def keywords(self) -> str:
        return tr("cadastre,CXF,parcels,sheet,map,Cassini")

    def declare(self) -> Iterable[Any]:
        yield parameters.file(
            "INPUT", tr("CXF sheet"), tr("Give either this or a folder."), "CXF (*.cxf *.CXF)"
        )
        yield parameters.folder(
            "INPUT_FOLDER",
            tr("Folder, with its subfolders"),
            tr("All its sheets must be in one system."),
        )
        yield parameters.crs(
            "SOURCE_CRS",
            tr("Source CRS"),
            tr("Leave it empty for Cassini-Soldner, or if it is not known."),
            optional=True,
        )
        yield parameters.crs(
            "TARGET_CRS",
            tr("Target CRS"),
            tr("Leave it empty to keep the coordinates."),
            optional=True,
        )
        yield transformation_file(
            "TRANSFORMATION",
            tr("Transformation file or grid"),
            tr("A file made by this plugin, a grid, or the word national."),
        )
        outside = outside_parameter(
            tr("A sheet's frame and its titles usually reach beyond the control points."),
            tr("leave the element out, and warn"),
        )
        outside.setDefaultValue(_EXTRAPOLATE)
        yield from parameters.advanced(outside)
        yield parameters.file_output(
            "OUTPUT", tr("Cadastral map"), tr("A GeoPackage of nine layers."), "GeoPackage (*.gpkg)"
        )
        yield parameters.number_output("DONE_COUNT", tr("Sheets done"))
        yield parameters.number_output("FAILED_COUNT", tr("Sheets that failed"))
        yield from operation_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.cadastre.layers import CadastralMap
        from .adapters.cadastre.styles import store_styles
        from .core.cadastre.cxf import LAYERS, read_cxf
        from .core.cadastre.placing import placed

        files, draft = _files(job), job.main_file()
        if draft.suffix.lower() != ".gpkg":
            raise FileError(
                "{file} must end in .gpkg: the output is a GeoPackage.", file=draft.name
            )
        refuse_replacing_container(job.results["OUTPUT"], LAYERS)
        transformer, crs = _transformer(job)
        target, failures = CadastralMap(crs), []
        names: dict[str, Path] = {}
        for done, file in enumerate(files):
            job.progress(0.3 * done / len(files))
            try:
                sheet = read_cxf(file)
                elements, reasons = (
                    placed(sheet, transformer) if transformer else (sheet.elements, [])
                )
            except (FileError, CoordinateError) as error:
                failures.append(str(error))
                continue
            found = [*sheet.warnings, *target.add(sheet, elements)]
            if names.setdefault(sheet.name, file) != file:
                found.append(
                    tr(
                        "The sheet {name} is also in {file}: both are imported.",
                        name=sheet.name,
                        file=names[sheet.name].name,
                    )
                )
            if reasons:
                found.append(
                    tr(
                        "Elements left out: {count}. {reason}",
                        count=len(reasons),
                        reason=reasons[0],
                    )
                )
            job.warn(f"{file.name}: {text}" for text in found)
        if len(failures) == len(files):
            raise Roma40Error(
                "No sheet could be imported.\n{reasons}", reasons=listing(failures, "\n")
            )
        job.warn([*failures, *(transformer.conclude() if transformer else [])])
        job.warn(target.write(draft, job.progress.part(0.3, 0.98)))
        store_styles(draft, on_earth=crs.isValid() and bool(crs.ellipsoidAcronym()))
        job.afterwards.callback(_load, job)
        counts = {"DONE_COUNT": len(files) - len(failures), "FAILED_COUNT": len(failures)}
        return {
            **counts,
            **(
                results_where_run(job, transformer)
                if transformer
                else {"ACCURACY": None, "OPERATION": ""}
            ),
        }


def _files(job: Job) -> list[Path]:
    file, folder = job.file("INPUT"), job.file("INPUT_FOLDER")
    if bool(file) == bool(folder):
        raise Roma40Error("Give either one CXF sheet or a folder of them.")
    found = (
        [Path(file)]
        if file
        else sorted(p for p in Path(folder).rglob("*") if p.suffix.lower() == ".cxf")
    )
    if not found:
        raise FileError("There is no CXF sheet in {folder}.", folder=folder)
    return found


def _transformer(job: Job) -> tuple[BatchTransformer | None, QgsCoordinateReferenceSystem]:
    """What moves the coordinates, if anything does, and the CRS that they end in."""
    from .adapters.proj.crs import read_crs
    from .core.operations.batch_transformer import BatchTransformer
    from .core.operations.operation import Outside

    if not job.given("TARGET_CRS"):
        if job.file("TRANSFORMATION"):
            job.warn(
                [
                    tr(
                        "With no target CRS the transformation is not used, and the coordinates "
                        "stay as they are."
                    )
                ]
            )
        return None, job.crs("SOURCE_CRS")
    source = read_crs(job, "SOURCE_CRS") if job.given("SOURCE_CRS") else supplied_plane(job)
    if source is None:
        raise CrsError(
            "A CXF sheet states no CRS. Give its source CRS or, for Cassini-Soldner, a "
            "transformation from “Fit local or cadastral system”."
        )
    operation = read_operation(job, source, read_crs(job, "TARGET_CRS"))
    operation.require_plan()
    return BatchTransformer(operation, Outside(job.choice("OUTSIDE"))), job.crs("TARGET_CRS")


def _load(job: Job) -> None:
    from .adapters.cadastre.styles import layer_titles

    project = job.context.project()
    for name, title in layer_titles().items() if project else ():
        details = QgsProcessingContext.LayerDetails(title, project, name)
        details.forceName = True
        job.context.addLayerToLoadOnCompletion(f"{job.results['OUTPUT']}|layername={name}", details)
