"""A field's definition as it was read back, against the one that was meant."""

from __future__ import annotations

from ....core.messages import tr
from ..schema import INTEGERS, LISTS, REALS, Column, Kind
from .losses import Losses


def _family(kind: Kind) -> str:
    for kinds, name in (
        (INTEGERS, tr("integer")),
        (REALS, tr("decimal number")),
        (LISTS, tr("list")),
    ):
        if kind in kinds:
            return name
    return {
        Kind.BOOLEAN: tr("boolean"),
        Kind.TEXT: tr("text"),
        Kind.JSON: "JSON",
        Kind.DATE: tr("date"),
        Kind.TIME: tr("time"),
        Kind.DATETIME: tr("date and time"),
        Kind.BINARY: tr("binary"),
    }[kind]


def compare_types(losses: Losses, meant: Column, found: Column) -> None:
    families = _family(meant.kind), _family(found.kind)
    if families[0] != families[1]:
        losses.of_name(tr("these fields change type"), meant.name, " → ".join(families))


def compare_definitions(losses: Losses, meant: Column, found: Column | None) -> None:
    if found is None:
        losses.of_name(tr("the format leaves out these fields"), meant.name)
        return
    if found.name != meant.name:
        losses.of_name(tr("the format renames these fields"), f"{meant.name} → {found.name}")
    for lost, loss in (
        (meant.required and not found.required, tr("these fields lose their NOT NULL constraint")),
        (meant.unique and not found.unique, tr("these fields lose their UNIQUE constraint")),
        (meant.default and not found.default, tr("these fields lose their default value")),
        (meant.domain and not found.domain, tr("these fields lose their domain")),
        (meant.alias and not found.alias, tr("these fields lose their alias")),
    ):
        if lost:
            losses.of_name(loss, meant.name)
