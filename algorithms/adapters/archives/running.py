"""One run over many datasets: setting it up, and telling how it went."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from contextlib import closing
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from ...core.archives.inventory import Entry, Inventory
from ...core.archives.processing import Archive, Result, Status, worst_accuracy
from ...core.coordinates.crs import Crs
from ...core.datasets import registry
from ...core.datasets.registry import FileFormat, attachments, copy_dataset, naming_faults
from ...core.datasets.transfer import ListOptions, Transfer
from ...core.errors import CoordinateError, CrsError, NeedsQgisError, Roma40Error
from ...core.files import FolderDraft
from ...core.messages import listing, tr
from ...core.operations.operation import Operation, Outside
from ...core.tables.angles import Angles
from ...reports.files_report import files_report
from ..layers.result_layers import write_columns
from ..processing.job import Job
from ..processing.operation_parameters import operation_between, read_supplied, supplied_plane
from ..proj.crs import definition_of, read_crs, read_definition
from . import recognising
from .rasters import GdalRasters
from .vectors import rebuild

_WITH_FEATURES = (registry.SHAPEFILE, registry.GEOPACKAGE, registry.GEOJSON)


class ArchiveRun:
    def __init__(self, job: Job) -> None:
        self._job, self._rasters = job, GdalRasters(job)
        self.supplied, self.target = read_supplied(job), read_crs(job, "TARGET_CRS")
        self.operation_from = lru_cache(maxsize=None)(self._operation_from)
        columns = job.text("X_COLUMN"), job.text("Y_COLUMN"), job.text("Z_COLUMN")
        self._transfer = Transfer(
            self.operation_from,
            self.target,
            definition_of(job.crs("TARGET_CRS")),
            read_crs(job, "SOURCE_CRS") if job.given("SOURCE_CRS") else supplied_plane(job),
            outside=Outside(job.choice("OUTSIDE")),
            lists=ListOptions(columns, Angles(job.choice("ANGLES"))),
            omit_unmovable=job.flag("OMIT_UNMOVABLE"),
            read_crs=lru_cache(maxsize=None)(read_definition),
            rasters=self._rasters,
        )
        self._others = {
            kind: FileFormat("GDAL", (), partial(rebuild, job), recognising.companions)
            for kind in (recognising.VECTOR, recognising.RASTER)
        }
        self.inventory = Inventory(self.recognise, partial(job.scratch, "zip"), job.progress)
        self.root = Path(job.output_folder("OUTPUT"))

    def _operation_from(self, crs: Crs) -> Operation:
        """Among old data there is often some that needs no change of datum."""
        try:
            return operation_between(self._job, crs, self.target, self.supplied)
        except CrsError:
            if not (self.supplied and crs.datum.serves_for(self.target.datum)):
                raise
        return operation_between(self._job, crs, self.target, None)

    def recognise(self, path: Path, lists: ListOptions | None = None) -> FileFormat | None:
        lists = lists or self._transfer.lists
        own = None if path.is_dir() else registry.format_of(path, lists)
        return own or self._others.get(recognising.kind_of(path, lists))

    def start(self) -> Archive:
        output = self._job.drafts.enter_context(closing(FolderDraft(self.root)))
        return Archive(output, self._job.flag("OVERWRITE"), self._transfer, self._copy)

    def _copy(self, entry: Entry, draft: Path, transfer: Transfer) -> tuple[Path, Transfer]:
        source, form = entry.source, entry.form
        try:
            if form and form is not self._others[recognising.RASTER]:
                copy_dataset(form, source, draft, transfer)
                return draft, transfer
        except NeedsQgisError:
            pass
        except CoordinateError:
            if transfer.outside is not Outside.REJECT or not any(form is f for f in _WITH_FEATURES):
                raise
        transfer = transfer.anew(transfer.progress)
        with naming_faults(source):
            shutil.rmtree(draft.parent)
            draft.parent.mkdir()
            if form is registry.IMAGE or form is self._others[recognising.RASTER]:
                draft = self._rasters.copy(source, draft, transfer)
            else:
                rebuild(self._job, source, draft, transfer)
            transfer.copy_along(attachments(source), source, draft)
        transfer.conclude()
        return draft, transfer

    def require_any_done(self, results: Sequence[Result]) -> None:
        failed = [f"{r.entry.relative}: {r.reason}" for r in results if r.status is Status.FAILED]
        if not any(result.is_done for result in results):
            raise Roma40Error(
                "No dataset could be transformed.\n{reasons}",
                reasons=listing(failed, "\n") or tr("None of the files holds coordinates."),
            )

    def conclude(self, results: Sequence[Result], remarks: Sequence[str] = ()) -> dict[str, Any]:
        """Log, summary and report. `remarks` are about the run as a whole."""
        job, runs = self._job, [run for result in results for run in result.runs]
        operations = list(dict.fromkeys(text for result in results for text in result.operations))
        job.inform(*operations)
        named: dict[str, list[str]] = {}
        for result in results:
            for text in (*result.warnings, *filter(None, [result.reason])):
                named.setdefault(text, []).append(str(result.entry.relative))
        job.warn(
            [*(f"{listing(names, limit=5)}: {text}" for text, names in named.items()), *remarks]
        )
        done = sum(result.is_done for result in results)
        failed = sum(result.status is Status.FAILED for result in results)
        verdict = tr(
            "Datasets done: {done}. Failed: {failed}. Other files copied: {copied}.",
            done=done,
            failed=failed,
            copied=len(results) - done - failed,
        )
        job.inform(verdict)
        write_columns(job, "SUMMARY", _summary(results))
        job.write_report(lambda: files_report(results, str(self.target), verdict, remarks))
        return {
            "OUTPUT": str(self.root),
            "DONE_COUNT": done,
            "FAILED_COUNT": failed,
            "ACCURACY": worst_accuracy(runs),
            "OPERATION": "\n".join(operations),
        }


def _summary(results: Sequence[Result]) -> dict[str, Any]:
    return {
        "dataset": [str(r.entry.relative) for r in results],
        "status": [r.status.value for r in results],
        "source_crs": [r.source_crss or None for r in results],
        "operation": ["\n".join(r.operations) or None for r in results],
        "accuracy": np.array(
            [worst_accuracy(r.runs) if r.is_done else None for r in results], float
        ),
        "features": np.array([sum(run.feature_count for run in r.runs) for r in results]),
        "vertices": np.array([sum(run.vertex_count for run in r.runs) for r in results]),
        "warnings": ["\n".join(r.warnings) or None for r in results],
        "reason": [r.reason or None for r in results],
    }
