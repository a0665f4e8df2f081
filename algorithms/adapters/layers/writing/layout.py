"""How one layer is laid out in one format."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ....core.messages import tr
from ....core.progress import Progress
from ..comparing.losses import Losses
from ..schema import Column, Kind, Rows, unused_name
from .fitting_columns import as_text, choose_encoding, cut, fit_column, fit_names, fit_values
from .fitting_shapes import fit_shapes
from .formats import Format
from .spool import Spool


class Layout:
    """`schema` and `spool` are what is meant; `columns` is what to create for each of its own."""

    def __init__(
        self, spool: Spool, form: Format, losses: Losses, key: str = "", geometry_name: str = ""
    ) -> None:
        self.form, self.losses = form, losses
        self.spool = fit_values(fit_shapes(spool, form, losses), form, losses)
        self.schema = self.spool.schema
        self.encoding = choose_encoding(self.spool, form)
        self.wkt_name = "WKT" if form.sheet and self.schema.spatial else ""
        reserved = [self.wkt_name] if self.wkt_name else []
        names = fit_names([*reserved, *self.schema.names], form, self.encoding)[len(reserved) :]
        self.columns: list[Column] = [
            replace(fit_column(self.spool, index, form, self.encoding), name=name)
            for index, name in enumerate(names)
        ]
        self.key_index = self._key_index(key) if form.key else None
        self.key = form.key and unused_name(key or form.key, names)
        if self.key_index is not None:
            self.key = names[self.key_index]
        geometry_name = (
            geometry_name or form.geometry_name or (form.key and self.schema.geometry_name)
        )
        self.geometry_name = geometry_name and unused_name(geometry_name, [*names, self.key])

    def _key_index(self, asked: str) -> int | None:
        if not self.schema.key or asked not in ("", self.schema.key):
            return None
        index = self.schema.names.index(self.schema.key)
        return index if self.spool.is_full(index) else None

    def batches(self, progress: Progress) -> Iterator[tuple[Rows, Sequence[int]]]:
        """The rows that are meant, and the keys or ids to store them under, if any."""
        done = 0
        for rows in self.spool.batches(progress):
            keys: Sequence[int] = range(done + 1, done + len(rows) + 1) if self.key else ()
            if self.key_index is not None:
                keys = rows.values[self.key_index]
            elif self.schema.own_ids:
                keys = rows.ids
            yield rows, keys
            done += len(rows)

    def stored(self, rows: Rows) -> list[Sequence[Any]]:
        """Their values, as `columns` takes them."""
        values = list(rows.values)
        for index, (meant, column) in enumerate(zip(self.schema.columns, self.columns)):
            if column.kind in (Kind.TEXT, Kind.JSON) and meant.kind is not column.kind:
                values[index] = [as_text(cell) for cell in values[index]]
            if column.kind in (Kind.TEXT, Kind.JSON) and self.form.text_bytes:
                values[index] = [t and cut(t, column.width, self.encoding) for t in values[index]]
        return values

    def lose_rules(self, kept: Sequence[str] = ()) -> None:
        for rule in self.schema.rules:
            if rule not in kept:
                self.losses.of_name(tr("these constraints and triggers are not kept"), rule)
