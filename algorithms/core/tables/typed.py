"""One coordinate as a person types or pastes it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..errors import TableError
from .angles import is_value
from .numbers import tidy

_LABEL = re.compile(
    r"\b(lat\w*|lon\w*|est|east\w*|nord|north\w*|quota|[xyzh])\s*[:=]?\s*(?=[-+0-9])|\b([EN])\s*[:=]\s*",
    re.IGNORECASE,
)
_LETTER = re.compile(r"^([NSEWO]) ?|(?<![A-Z]) ?([NSEWO])$", re.IGNORECASE)
_NORTH_FIRST = ("lat", "nor", "y", "n", "s")
_LONGEST = 300


@dataclass(frozen=True)
class Typed:
    cells: tuple[str, ...]  # two, or three with a height
    ordered: bool  # whether letters or labels showed which is which; east then comes first


def without_letter(cell: str) -> str:
    return _LETTER.sub("", cell)


def _splits(text: str) -> Iterator[list[str]]:
    lettered = (
        r"[\s,]+(?=[NSEWO] ?[0-9])" if text[:1].isalpha() else r"(?<=[NSEWO])[\s,]+(?=[-+0-9])"
    )
    for mark in (r"[;|\t]", r",\s+", lettered):
        yield re.split(mark, text)
    if text.count("°") == 2:
        first, second = re.split(r"[\s,]+(?=[-+]?[0-9]+(?:[.,][0-9]+)? ?°)|$", text, maxsplit=1)
        yield [first, *re.split(r"""(?<=["″'′NSEWO])\s+(?=[-+0-9.,]+$)""", second)]
    words = text.split()
    yield words
    if len(words) in (6, 7):
        yield [" ".join(words[:3]), " ".join(words[3:6]), *words[6:]]
    yield text.split(",")


def _is_name(cells: list[str]) -> bool:
    """Whether the first cell is a point's name: a word, or a whole number before a coordinate."""
    if not is_value(without_letter(cells[0])):
        return True
    return cells[0].isdigit() and (len(cells) == 4 or len(cells[0]) < 5 < min(map(len, cells[1:])))


def read_typed(text: str) -> Typed:
    bare = re.sub(r"^\s*POINT ?Z?|[()\[\]]", " ", text[:_LONGEST], flags=re.IGNORECASE).strip()
    labels = [(first or second).lower() for first, second in _LABEL.findall(bare)]
    for parts in _splits(_LABEL.sub("", bare)):
        cells = [cell for cell in (tidy(part).strip(" ,") for part in parts) if cell]
        if len(cells) in (3, 4) and _is_name(cells):
            del cells[0]
        if len(cells) in (2, 3) and all(is_value(without_letter(cell)) for cell in cells):
            letter = _LETTER.search(cells[0])
            hint = labels[0] if labels else (letter[1] or letter[2]).lower() if letter else ""
            if hint.startswith(_NORTH_FIRST):
                cells[:2] = cells[1::-1]
            return Typed(tuple(cells), bool(hint))
    raise TableError(
        "“{text}” is not a coordinate. Give two numbers or angles, and perhaps a height, such as "
        "1681000 4849000 or 43°46′N 11°15′E.",
        text=text.strip()[:60],
    )
