"""What makes a report fit to sign: who signs it, and the exact input."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..core.arrays import Array
from ..core.coordinates.crs import Crs
from ..core.messages import tr
from ..core.tables.table import Table
from .markup import Number, join, number, page, tag, today


@dataclass(frozen=True)
class Signature:
    title: str = ""
    author: str = ""
    place: str = ""

    def page(self, subject: str, *parts: object) -> str:
        heading = " · ".join(filter(None, (subject if self.title else "", self.author, self.place)))
        dated = f"{self.place}, {today()}" if self.place else tr("Place and date")
        signed = tr("Signature") + f" ({self.author})" * bool(self.author)
        room = tag("div", tag("p", dated), tag("p", signed), class_="signature")
        return page(self.title or subject, *[tag("p", heading)] * bool(heading), *parts, room)


def input_facts(label: str, table: Table) -> list[tuple[str, object]]:
    what = tr("SHA-256 of the file") if table.checksum else tr("SHA-256 of the values read")
    checksum = tag("code", table.checksum or table.checksum_of_cells())
    return [(label, join([table.name, tag("div", f"{what}: ", checksum, class_="note")]))]


def crs_fact(label: str, crs: Crs) -> tuple[str, str]:
    return label, ", ".join(dict.fromkeys([str(crs), str(crs.datum)]))


def coordinate_cells(crs: Crs, axes: Sequence[Array], row: int) -> list[Number]:
    """To a tenth of a millimetre."""
    plan = 9 if crs.geographic else 4
    return [number(values[row], decimals) for values, decimals in zip(axes, (plan, plan, 4))]
