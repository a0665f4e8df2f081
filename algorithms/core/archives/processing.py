"""A list of datasets, each done apart from the others, and put in place when all are done."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from pathlib import Path

from ..datasets.registry import naming_faults
from ..datasets.transfer import Transfer
from ..errors import CancelledError, FileError, Roma40Error
from ..files import FolderDraft, same_file
from ..messages import tr
from ..operations.batch_transformer import BatchTransformer
from ..progress import Progress
from .inventory import Entry


class Status(Enum):
    TRANSFORMED = "transformed"
    UNCHANGED = "unchanged"
    COPIED = "copied"
    FAILED = "failed"

    def __str__(self) -> str:
        return {
            Status.TRANSFORMED: tr("transformed"),
            Status.UNCHANGED: tr("already in the target CRS"),
            Status.COPIED: tr("copied: no coordinates found"),
            Status.FAILED: tr("failed"),
        }[self]


@dataclass
class Result:
    entry: Entry
    status: Status
    reason: str = ""
    warnings: Sequence[str] = ()
    runs: Sequence[BatchTransformer] = field(default=())
    draft: Path | None = None  # its main file, whose name may differ from the source's

    @property
    def is_done(self) -> bool:
        return self.status in (Status.TRANSFORMED, Status.UNCHANGED)

    @property
    def operations(self) -> list[str]:
        return list(dict.fromkeys(run.description for run in self.runs))

    @property
    def source_crss(self) -> str:
        return ", ".join(dict.fromkeys(str(run.operation.source) for run in self.runs))


def worst_accuracy(runs: Sequence[BatchTransformer]) -> float | None:
    """Unknown if any is."""
    known = [run.accuracy_m for run in runs if run.accuracy_m is not None]
    return max(known, default=0.0) if len(known) == len(runs) else None


@dataclass
class Archive:
    """`copy` writes one dataset, and returns the main file and the transfer that did it."""

    output: FolderDraft
    overwrite: bool
    transfer: Transfer
    copy: Callable[[Entry, Path, Transfer], tuple[Path, Transfer]]

    def draft_all(self, entries: Sequence[Entry], progress: Progress) -> list[Result]:
        sizes = [_size(entry.source) for entry in entries]
        results, done, total = [], 0, sum(sizes)
        for entry, size in zip(entries, sizes):
            share = progress.part(done / total, (done + size) / total)
            share(0)
            results.append(self._draft(entry, share))
            done += size
        return results

    def _draft(self, entry: Entry, progress: Progress) -> Result:
        if entry.problem:
            return Result(entry, Status.FAILED, entry.problem)
        folder = self.output.new_place()
        transfer = replace(
            self.transfer.anew(progress),
            overrides=entry.overrides,
            lists=entry.lists or self.transfer.lists,
        )
        draft = folder / entry.relative.name
        try:
            self._require_free(entry, self.output.root / entry.relative)
            if entry.form is None:
                with naming_faults(entry.source):
                    transfer.copy_bytes(entry.source, draft)
                return Result(entry, Status.COPIED, draft=draft)
            draft, transfer = self.copy(entry, draft, transfer)
        except CancelledError:
            raise
        except Roma40Error as error:
            shutil.rmtree(folder, ignore_errors=True)
            return Result(entry, Status.FAILED, str(error))
        status = Status.TRANSFORMED if transfer.runs else Status.UNCHANGED
        return Result(entry, status, "", transfer.warnings, transfer.runs, draft)

    def _require_free(self, entry: Entry, target: Path) -> None:
        if same_file(entry.source, target):
            raise FileError(
                "{file} would be written over itself. Choose another folder.", file=target.name
            )
        if not self.overwrite and target.exists():
            raise FileError(
                "{file} is in the output folder already. Allow overwriting, or choose another.",
                file=target.name,
            )

    def put_in_place(self, results: Sequence[Result]) -> None:
        """One that cannot take its place, as when the old one is open, has failed."""
        placed: set[str] = set()
        for result in sorted(
            results, key=lambda r: bool(r.draft and r.draft.name != r.entry.relative.name)
        ):
            if result.draft is None:
                continue
            target = self.final(result)
            try:
                if str(target) in placed:
                    raise FileError("{file} is also the name of another output.", file=target.name)
                if target.name != result.entry.relative.name:
                    self._require_free(result.entry, target)
                self.output.put_in_place(result.draft, target)
                placed.add(str(target))
            except FileError as error:
                result.status, result.reason, result.runs = Status.FAILED, str(error), ()

    def final(self, result: Result) -> Path:
        name = result.draft.name if result.draft else result.entry.relative.name
        return self.output.root / result.entry.relative.with_name(name)


def _size(path: Path) -> int:
    """For sharing out the progress, with some for each file however small."""
    try:
        return path.stat().st_size + 50_000
    except OSError:
        return 1
