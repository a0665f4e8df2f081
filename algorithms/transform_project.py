"""roma40:transformproject"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from .adapters.archives.parameters import advanced_parameters, output_parameters
from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import target_crs, transformation_parameters
from .core.errors import Roma40Error
from .core.messages import tr


class TransformProject(Algorithm):
    ID, GROUP, PAGE = "transformproject", "transform", "folder"
    _snapshot = _open_file = ""

    def displayName(self) -> str:
        return tr("Transform project")

    def about(self) -> tuple[str, str]:
        return tr(
            "Makes a copy of a project, and of its local data, in another CRS.\n\n"
            "Styles, labels, filters, joins and relations stay. Views, bookmarks, annotations, "
            "layout maps and labels that were placed by hand move with the data. Web services and "
            "databases stay as they are, and are drawn through the same transformation. The "
            "original is never changed."
        ), tr(
            "With a Gauss-Boaga project open, set the target CRS to EPSG:7791, choose an empty "
            "output folder and run. Then open the project in that folder."
        )

    def keywords(self) -> str:
        return tr("project,qgz,layout,bookmark,package,migrate")

    def declare(self) -> Iterable[Any]:
        yield parameters.file(
            "PROJECT",
            tr("Project file"),
            tr("Leave it empty for the project that is open."),
            "QGIS (*.qgz *.qgs)",
        )
        yield target_crs()
        yield from transformation_parameters()
        yield from advanced_parameters()
        yield from output_parameters(tr("It gets the project and its data, with relative paths."))
        yield parameters.text_output("PROJECT_FILE", tr("The new project"))

    def prepareAlgorithm(
        self, given: dict[str, Any], context: QgsProcessingContext, _: Any
    ) -> bool:
        """This runs in the main thread, the only one that may touch the open project."""
        from .adapters.project.document import snapshot

        project = context.project()
        if not self.parameterAsFile(given, "PROJECT", context) and project and project.count():
            self._snapshot = snapshot(project)
            self._open_file = "" if project.projectStorage() else project.absoluteFilePath()
        return True

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.project.copying import ProjectCopy

        file = job.file("PROJECT")
        if not (file or self._snapshot):
            raise Roma40Error("No project is open.")
        original = file or self._open_file
        return ProjectCopy(
            job, Path(file or self._snapshot), Path(original) if original else None
        ).make()
