"""The features that a transformation could not take."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.messages import listing, tr
from ..processing.job import Job
from .schema import Kind, Rows, Schema
from .writing.sinks import open_sink

_QUOTED = 5


class Rejects:
    """Writes them to REJECTED, if the user asked for it, and tells of them in any case."""

    def __init__(self, job: Job, schema: Schema) -> None:
        self._sink = open_sink(job, "REJECTED", schema.with_further("reason", Kind.TEXT))
        self._quoted: list[str] = []
        self.count = 0

    def add(self, rows: Rows, reasons: Mapping[int, str]) -> None:
        """Those of the rows that have a reason, by index."""
        rejected = rows.take(list(reasons))
        self.count += len(rejected)
        for key, reason in zip(rejected.ids[: _QUOTED - len(self._quoted)], reasons.values()):
            self._quoted.append(tr("Feature {id}: {reason}", id=key, reason=reason))
        if self._sink:
            self._sink.add(rejected.followed_by([list(reasons.values())]))

    def warnings(self) -> list[str]:
        if not self.count:
            return []
        found = [
            tr(
                "Features rejected, and missing from the output: {count}. The first "
                "are:\n{reasons}",
                count=self.count,
                reasons=listing(self._quoted, "\n"),
            )
        ]
        return (
            found
            if self._sink
            else [*found, tr("To keep them, run again with an output under “Rejected”.")]
        )
