"""One dataset through one operation, with numpy alone."""

from __future__ import annotations

from pathlib import Path

from ..coordinates.crs import Crs
from ..coordinates.crs_text import text_of_crs
from ..errors import CrsError, FileError
from ..files import same_file, staged
from ..messages import tr
from ..operations.operation import Operation, Outside
from .registry import copy_dataset, format_of, naming_faults
from .transfer import ListOptions, Transfer, needs_qgis


def transform_file(
    operation: Operation, outside: Outside, source: Path, target: Path, lists: ListOptions
) -> tuple[str, ...]:
    def operation_from(crs: Crs) -> Operation:
        if crs not in (operation.source, operation.target):
            raise CrsError(
                "{file} is in {stated}, and the transformer is from {source}. Make one for that "
                "CRS, or use roma40:transformfiles, which takes each file's own.",
                file=source.name,
                stated=crs,
                source=operation.source,
            )
        return operation if crs == operation.source else Operation.between(crs, crs)

    with naming_faults(source):
        source.open("rb").close()
    form = format_of(source, lists)
    if form is None:
        raise needs_qgis(source, tr("is in no format that the core knows"))
    if same_file(source, target) or source.suffix.lower() != target.suffix.lower():
        raise FileError(
            "{file} cannot be the copy of {source}: give another file with the same extension.",
            file=target,
            source=source.name,
        )
    text = text_of_crs(operation.target)
    transfer = Transfer(
        operation_from, operation.target, text, operation.source, outside=outside, lists=lists
    )
    with naming_faults(target):
        target.parent.mkdir(parents=True, exist_ok=True)
    with staged(target) as draft:
        copy_dataset(form, source, draft, transfer)
    return tuple(transfer.warnings)
