"""Numbers with a decimal comma or point. The mark is decided for a column, never for a cell."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

POINT, COMMA = ".", ","

_TIDY = str.maketrans(
    {
        **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-"),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff"),
    }
)


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}([{group} '’])[0-9]{{3}}(?:\1[0-9]{{3}})*"
    number = rf"(?:{grouped}|[0-9]+)(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+"
    return re.compile(rf"[-+]? ?(?:{number})(?:[eE][-+]?[0-9]{{1,2}})?")


_PATTERNS = {POINT: _pattern(POINT, COMMA), COMMA: _pattern(COMMA, POINT)}
_STRIP = {
    POINT: str.maketrans("", "", ", '’"),
    COMMA: str.maketrans(COMMA, POINT, ". '’"),
}
_LONGEST = 60
_ANGLE_DECIMALS = re.compile(r"[0-9][°º] ?[0-9]{1,2}(?:[^0-9.,]{1,2}[0-9]{1,2})?[\"″]?([.,])[0-9]")


def tidy(text: str) -> str:
    """Plain minus signs and single plain spaces."""
    return " ".join((text if text.isascii() else text.translate(_TIDY)).split())


def other_mark(mark: str) -> str:
    return COMMA if mark == POINT else POINT


def parse_number(text: str, decimal: str) -> float | None:
    """The value of tidy `text` with this decimal mark; None if it is not a number that way."""
    if len(text) > _LONGEST or not _PATTERNS[decimal].fullmatch(text):
        return None
    return float(text.translate(_STRIP[decimal]))


def is_number(text: str) -> bool:
    return any(parse_number(text, mark) is not None for mark in _PATTERNS)


@dataclass(frozen=True)
class Spelling:
    """What a column's cells show of its decimal mark."""

    proven: str = ""  # the mark that most of the cells that allow only one allow
    groups: bool = False  # whether those cells use the other mark for thousands
    doubtful: tuple[int, ...] = ()  # cells such as 1.324, which read both ways
    bare: bool = False  # whether some cell has no mark at all

    @classmethod
    def of(cls, texts: Sequence[str]) -> Spelling:
        votes: Counter[str] = Counter()
        grouping, doubtful, bare = set(), [], False
        for index, text in enumerate(texts):
            if POINT not in text and COMMA not in text:
                bare = bare or bool(text.strip("0"))
                continue
            marks = [
                mark for mark, pattern in _PATTERNS.items() if pattern.fullmatch(text[:_LONGEST])
            ]
            if len(marks) == 2:
                doubtful.append(index)
            elif marks:
                votes[marks[0]] += 1
                if other_mark(marks[0]) in text:
                    grouping.add(marks[0])
            elif angle := _ANGLE_DECIMALS.search(text):
                votes[angle[1]] += 1
        proven = votes.most_common(1)[0][0] if votes else ""
        return cls(proven, proven in grouping, tuple(doubtful), bare)
