"""The report of a run over many datasets."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.archives.processing import Result, Status, worst_accuracy
from ..core.messages import metres, tr
from .markup import Markup, Number, facts, join, note, page, section, table, tag, verdict


def _count(value: int) -> Number:
    return Number(f"{value:,}".replace(",", "\N{NARROW NO-BREAK SPACE}") if value else "–")


def _done(results: Sequence[Result], operations: list[str]) -> Markup:
    rows = [
        (
            r.entry.relative,
            r.status,
            ", ".join(str(operations.index(text) + 1) for text in r.operations),
            Number(metres(worst_accuracy(r.runs)) if r.runs else "–"),
            _count(sum(run.feature_count for run in r.runs)),
            _count(sum(run.vertex_count for run in r.runs)),
        )
        for r in results
    ]
    heads = (
        tr("Dataset"),
        tr("Result"),
        tr("Operation"),
        tr("Accuracy"),
        tr("Features"),
        tr("Vertices"),
    )
    return join([tag("ol", *(tag("li", text) for text in operations)), table(heads, rows)])


def files_report(
    results: Sequence[Result], target: str, summary: str, remarks: Sequence[str]
) -> str:
    done = [result for result in results if result.is_done]
    operations = list(dict.fromkeys(text for result in done for text in result.operations))
    failed = [(r.entry.relative, r.reason) for r in results if r.status is Status.FAILED]
    copied = [tag("li", r.entry.relative) for r in results if r.status is Status.COPIED]
    named: dict[str, list[str]] = {}
    for result in done:
        for text in result.warnings:
            named.setdefault(text, []).append(str(result.entry.relative))
    warned = [
        (tr("All") if len(names) == len(done) > 1 else ", ".join(names), text)
        for text, names in named.items()
    ]
    parts = (
        (tr("Failed, and not in the output"), failed and facts((str(a), b) for a, b in failed)),
        (tr("Done"), done and _done(done, operations)),
        (tr("Warnings"), warned and facts(warned)),
        (tr("Other files, copied as they are"), copied and tag("ul", *copied)),
    )
    return page(
        tr("Transformation of files to {crs}", crs=target),
        verdict([summary], remarks),
        *(section(title, body) for title, body in parts if body),
        *map(note, {run.operation.credit for result in done for run in result.runs} - {""}),
    )
