"""roma40:installgrid"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputFolder

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .core.messages import tr
from .core.national.originals import credit


class InstallGrid(Algorithm):
    ID, GROUP, PAGE = "installgrid", "fit", "layer"

    def displayName(self) -> str:
        return tr("Install the national grid")

    def about(self) -> tuple[str, str]:
        text = tr(
            "Installs a free grid that takes Roma40 and ED50 to RDN2008 within about 0.2 m.\n\n"
            "It downloads two files of 1 MB, checks them, and repairs a defect east of 15° E. This "
            "is needed only once. Dialogs then start with “national” as the transformation."
        )
        return f"{text}\n\n{credit()}", tr(
            "Leave the folder empty and run. With no network, get NadRoma40.gsb and "
            "NadRoma40ED50.gsb elsewhere, and choose the folder that holds them."
        )

    def keywords(self) -> str:
        return tr("national,grid,NTv2,Globo,download,free")

    def declare(self) -> Iterable[Any]:
        yield parameters.folder(
            "SOURCE",
            tr("Folder that holds the files already"),
            tr("Leave it empty to download them, through QGIS's network settings."),
        )
        yield QgsProcessingOutputFolder("OUTPUT", tr("Where the grid is installed"))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.download import download
        from .core.national.installing import from_folder, install

        source = job.file("SOURCE")
        folder = install(
            partial(from_folder, Path(source)) if source else download, job.progress.part(0, 0.98)
        )
        job.committed = True
        job.inform(credit(), tr("The national grid is installed in {folder}.", folder=folder))
        return {"OUTPUT": str(folder)}
