"""The parameters that the algorithms for folders and for projects share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.messages import tr
from ..processing import parameters
from ..processing.operation_parameters import (
    height_parameters,
    operation_outputs,
    outside_parameter,
)


def advanced_parameters() -> list[parameters.Parameter]:
    return parameters.advanced(
        *height_parameters(),
        outside_parameter(
            tr(
                "To stop is to fail that dataset alone. Features can be set aside from vector "
                "files only, which are then rebuilt."
            ),
            tr("set the feature aside, in a file of its own"),
        ),
        parameters.flag(
            "OMIT_UNMOVABLE",
            tr("Leave out solids, proxies and embedded objects of drawings"),
            tr("They cannot be moved. Otherwise a drawing that has any fails."),
        ),
    )


def output_parameters(folder_help: str) -> Iterator[Any]:
    yield parameters.flag(
        "OVERWRITE",
        tr("Overwrite files in the output folder"),
        tr("Otherwise a dataset whose output exists fails."),
    )
    yield parameters.folder_output("OUTPUT", tr("Output folder"), folder_help)
    yield parameters.sink(
        "SUMMARY",
        tr("Summary"),
        tr("For each file: its result, operation, accuracy, counts and any reason for failing."),
        parameters.Kind.TypeVector,
    )
    yield parameters.file_output(
        "REPORT", tr("Report"), tr("The same, as a page to keep."), "HTML (*.html)"
    )
    yield parameters.number_output("DONE_COUNT", tr("Datasets done"))
    yield parameters.number_output("FAILED_COUNT", tr("Datasets that failed"))
    yield from operation_outputs()
