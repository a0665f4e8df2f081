"""The features that a transformation could not take."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsFields

from ...core.messages import listing, tr
from ..processing.job import Job
from .batch_transformer import Rejected
from .fields import make_feature, make_fields, unused_name
from .schema import Schema
from .sinks import open_sink

_QUOTED = 5


class Rejects:
    """Writes them to REJECTED, if the user asked for it, and tells of them in any case."""

    def __init__(self, job: Job, schema: Schema) -> None:
        fields: QgsFields = make_fields(
            {unused_name("reason", schema.fields.names()): str}, schema.fields
        )
        self._write = open_sink(job, "REJECTED", replace(schema, fields=fields))
        self._quoted: list[str] = []
        self.count = 0

    def add(self, rejected: Rejected) -> None:
        self.count += len(rejected)
        for feature, reason in rejected[: _QUOTED - len(self._quoted)]:
            self._quoted.append(tr("Feature {id}: {reason}", id=feature.id(), reason=reason))
        if rejected and self._write:
            self._write([make_feature([*f.attributes(), why], f.geometry()) for f, why in rejected])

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
            if self._write
            else [*found, tr("To keep them, run again with an output under “Rejected”.")]
        )
