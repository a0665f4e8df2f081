"""The statistical tests that a report lists."""

from __future__ import annotations

from typing import Sequence

from ..core.fitting.accuracy.outliers import PointTest
from ..core.fitting.accuracy.tests import KNOWN, RatioTest
from ..core.messages import tr, with_decimal_mark
from .markup import Markup, Number, note, number, section, table

Row = Sequence[object]


def _percent(level: float) -> Number:
    return Number(with_decimal_mark(f"{100 * level:.2g} %"))


def outcome_row(name: str, test: RatioTest, failure: str = "") -> Row:
    known = test.freedom == KNOWN
    scale = test.size if known else 1
    law = f"χ²({test.size:.0f})" if known else f"F({test.size:.0f}; {test.freedom:.0f})"
    outcome = failure or tr("not passed") if test.fails else tr("passed")
    figures = (
        number(scale * test.statistic, 2),
        _percent(test.level),
        number(scale * test.threshold, 2),
    )
    return [name, law, *figures, outcome]


def global_rows(test: RatioTest | None) -> list[Row]:
    return [outcome_row(tr("Global test of the variance factor"), test)] if test else []


def point_rows(tests: Sequence[PointTest], flagged: bool) -> list[Row]:
    names = {
        (2, False): tr("The worst point in plan, against one formula"),
        (2, True): tr("The worst point in plan, against its neighbours"),
        (1, False): tr("The worst point in height, against one formula"),
        (1, True): tr("The worst point in height, against its neighbours"),
    }
    failure = "" if flagged else tr("too small to flag")
    return [outcome_row(names[test.size, test.local], test.worst, failure) for test in tests]


def tests_section(rows: Sequence[Row], weighted: bool, *notes: str) -> Markup:
    headers = [tr("Test"), tr("Law"), tr("Statistic"), tr("Level"), tr("Threshold"), tr("Outcome")]
    remarks = [*notes] if rows else [tr("There is too little redundancy for any test.")]
    if not weighted:
        remarks.append(tr("The global χ² test needs standard deviations, and none were given."))
    return section(tr("Tests"), table(headers, rows) if rows else "", *map(note, remarks))
