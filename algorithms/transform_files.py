"""roma40:transformfiles"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from typing import Any

from .adapters.archives.parameters import advanced_parameters, output_parameters
from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import target_crs, transformation_parameters
from .adapters.tables.parameters import angles_parameter, column_parameters
from .core.errors import FileError, Roma40Error
from .core.files import is_within
from .core.messages import tr


class TransformFiles(Algorithm):
    ID, GROUP, PAGE = "transformfiles", "transform", "folder"

    def displayName(self) -> str:
        return tr("Transform files or a folder")

    def about(self) -> tuple[str, str]:
        return tr(
            "Copies a file, a ZIP or a whole folder into another CRS, changing only the "
            "coordinates.\n\n"
            "Shapefiles, GeoPackages, DXF drawings, point clouds, georeferenced images, GeoJSON "
            "and lists of coordinates keep everything else that they hold. Each dataset's own CRS "
            "is used. One that fails does not stop the others, and the report says why it failed."
        ), tr(
            "For an archive of shapefiles and drawings in Gauss-Boaga, choose the folder, set the "
            "CRS of files that state none to EPSG:3003, and choose an output folder."
        )

    def keywords(self) -> str:
        return tr("folder,batch,archive,ZIP,DXF,CAD,LAS,LAZ,shapefile,world file,ConveRgo")

    def declare(self) -> Iterable[Any]:
        never = tr("Give a file or a folder. It is never changed.")
        yield parameters.file("INPUT", tr("File or ZIP"), never, "ZIP (*.zip)")
        yield parameters.folder("INPUT_FOLDER", tr("Folder, with its subfolders"), never)
        yield parameters.crs(
            "SOURCE_CRS",
            tr("CRS of files that state none"),
            tr("Drawings, lists and many scans state none. A file's own CRS is never overridden."),
            optional=True,
        )
        yield target_crs()
        yield from transformation_parameters()
        yield from parameters.advanced(*column_parameters(), angles_parameter())
        yield from advanced_parameters()
        yield from output_parameters(tr("It gets the same names and subfolders as the input."))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.archives.running import ArchiveRun

        file, folder = job.file("INPUT"), job.file("INPUT_FOLDER")
        if bool(file) == bool(folder):
            raise Roma40Error("Give either a file or a folder to transform.")
        source, run = Path(file or folder), ArchiveRun(job)
        if not source.exists():
            raise FileError("{file} does not exist.", file=source)
        if source.is_dir() and is_within(run.root, source):
            raise FileError(
                "The output folder {folder} is inside the input. Choose one outside it.",
                folder=run.root,
            )
        if source.is_dir() and source.suffix.lower() != ".gdb":
            entries = list(run.inventory.of_folder(source, PurePosixPath()))
        else:
            entries = list(run.inventory.of_file(source, PurePosixPath(source.name)))
        for entry in entries:
            if source.is_dir() and is_within(run.root / entry.relative.parent, source):
                entry.problem = tr("Its output would be inside the input. Choose another folder.")
        entries.sort(key=lambda entry: entry.relative)
        archive = run.start()
        results = archive.draft_all(entries, job.progress.part(0, 0.99))
        run.require_any_done(results)
        job.commit()
        archive.put_in_place(results)
        run.require_any_done(results)
        return run.conclude(results)
