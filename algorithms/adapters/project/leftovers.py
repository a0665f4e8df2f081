"""Expressions and filters that seem to hold old coordinates, which only their author can mend."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from qgis.PyQt.QtXml import QDomElement

from .document import attributes, children

_OF_EXPRESSIONS = re.compile(
    r"filter|expression|geometryModifier|geometryGenerator|fieldName|labelText|^exp$|^sql$",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"(?<![\w.])(?:\d{6,7}(?:\.\d+)?|\d{1,2}\.\d{4,})(?![\w.])")
_REACH_M, _REACH_DEG = 100_000.0, 1.0


def _expressions(element: QDomElement, owner: str) -> Iterator[tuple[str, str]]:
    tag, given = element.tagName(), attributes(element)
    if tag == "maplayer":
        owner = element.firstChildElement("layername").text()
    elif tag == "Layout":
        owner = given.get("name", "")
    texts = [text for key, text in given.items() if _OF_EXPRESSIONS.search(key)]
    if _OF_EXPRESSIONS.search(given.get("name", "") or given.get("k", "")):
        texts.append(given.get("value", "") or given.get("v", ""))
    if tag == "datasource":
        texts += re.findall(
            r"(?:subset|sql|filter|query|bbox)=(.*)", element.text(), re.IGNORECASE | re.DOTALL
        )
    elif _OF_EXPRESSIONS.search(tag) and element.firstChildElement().isNull():
        texts.append(element.text())
    yield from ((owner, text) for text in texts if text)
    for child in children(element):
        yield from _expressions(child, owner)


def old_coordinates_in(
    root: QDomElement, places: Sequence[complex], codes: set[str]
) -> list[tuple[str, str]]:
    """Each with its layer or layout. `places` are where the project lay, and `codes` its CRSs."""
    known = {round(value, 1) for place in places for value in (place.real, place.imag)}

    def is_old(number: float) -> bool:
        reach = _REACH_M if number > 1000 else _REACH_DEG
        return any(abs(number - value) < reach for value in known) if known else number > 1000

    def suspect(text: str) -> bool:
        return any(code in text for code in codes) or any(
            map(is_old, map(float, _NUMBER.findall(text)))
        )

    return list(dict.fromkeys(pair for pair in _expressions(root, "") if suspect(pair[1])))
