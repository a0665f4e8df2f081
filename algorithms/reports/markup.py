"""HTML from parts. Whatever is not already markup is escaped, so users' text stays text."""

from __future__ import annotations

import datetime
import html
from collections.abc import Iterable, Sequence

from ..core.messages import tr, with_decimal_mark
from ..core.resources import version

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1b1f23; background: #fff;
  max-width: 60em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
h1 { font-size: 1.6em; margin-bottom: .1em }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ccd; break-after: avoid }
.verdict { background: #eef4f9; border-left: 5px solid #1f5f8b; padding: .3em 1em; margin: 1em 0 }
.verdict > p:first-child { font-size: 1.15em; font-weight: 600 }
.warnings { background: #fff6e5; border-left: 5px solid #c77700; padding: .6em 1em .6em 2em }
.note, figcaption { color: #555; font-size: .9em }
table { border-collapse: collapse; margin: .8em 0; font-size: .9em;
  font-variant-numeric: tabular-nums }
th, td { padding: .2em .6em; border-bottom: 1px solid #dde; text-align: left }
td { max-width: 24em }
.facts td { max-width: none; vertical-align: top }
th { border-bottom: 2px solid #99a; vertical-align: bottom }
.number { text-align: right }
td.number { white-space: nowrap }
tr.chosen { background: #eef4f9; font-weight: 600 }
tr.outlier { background: #fde8e6 }
tr, figure { break-inside: avoid }
p:has(+ table) { break-after: avoid }
figure { margin: 1em 0 }
svg { max-width: 100%; height: auto; font-size: 12px }
.signature { break-inside: avoid; margin-top: 3em; display: flex; gap: 4em }
.signature p { flex: 1; border-top: 1px solid #555; margin-top: 4em; padding-top: .3em }
code { font-size: .9em; overflow-wrap: anywhere }
@page { size: A4; margin: 16mm }
@media print { body { font-size: 10pt; margin: 0; padding: 0; max-width: none }
  figure > svg { max-height: 100mm; width: auto }
  table { font-size: 8pt } th, td { padding: .2em .4em }
  * { print-color-adjust: exact; -webkit-print-color-adjust: exact } }
"""
# Beyond this, a table would make the report too heavy to open or print.
MAX_ROWS = 2000


class Markup(str):
    """Text that is already HTML."""


class Number(str):
    """A formatted number, which tables align to the right."""


def number(value: float | None, decimals: int = 3) -> Number:
    if value is None or value != value:
        return Number("–")
    if abs(value) == float("inf"):
        return Number("∞")
    return Number(with_decimal_mark(f"{round(value, decimals) + 0:.{decimals}f}").replace("-", "−"))


def join(parts: Iterable[object]) -> Markup:
    return Markup("".join(p if isinstance(p, Markup) else html.escape(str(p)) for p in parts))


def tag(name: str, *children: object, **attributes: object) -> Markup:
    """In attribute names, an underscore is a hyphen, and a final one is dropped."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{html.escape(str(value))}"'
        for key, value in attributes.items()
        if value != ""
    )
    return Markup(f"<{name}{written}>{join(children)}</{name}>")


def section(title: str, *parts: object) -> Markup:
    return tag("section", tag("h2", title), *parts)


def note(text: str) -> Markup:
    return tag("p", text, class_="note")


def table(
    headers: Sequence[str], rows: Sequence[Sequence[object]], classes: Sequence[str] = ()
) -> Markup:
    numeric = [any(isinstance(row[n], Number) for row in rows) for n in range(len(headers))]

    def line(kind: str, cells: Sequence[object], style: str = "") -> Markup:
        written = (
            tag(kind, c, class_="number" if right else "") for c, right in zip(cells, numeric)
        )
        return Markup(tag("tr", *written, class_=style) + "\n")

    body = (line("td", row, classes[n] if classes else "") for n, row in enumerate(rows))
    return tag("table", tag("thead", line("th", headers)), tag("tbody", *body))


def facts(pairs: Iterable[tuple[str, object]]) -> Markup:
    return tag(
        "table",
        *(tag("tr", tag("td", name), tag("td", value)) for name, value in pairs),
        class_="facts",
    )


def verdict(sentences: Sequence[str], warnings: Sequence[str]) -> Markup:
    box = tag("div", *(tag("p", sentence) for sentence in sentences), class_="verdict")
    if not warnings:
        return box
    return join([box, tag("ul", *(tag("li", text) for text in warnings), class_="warnings")])


def today() -> str:
    year, month, day = datetime.datetime.now().astimezone().date().isoformat().split("-")
    return tr("{year}-{month}-{day}", year=year, month=month, day=day)


def page(title: str, *parts: object) -> str:
    head = Markup(
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f"{tag('title', title)}<style>{_STYLE}</style>"
    )
    made = note(
        tr(
            "Made by the Roma40 plugin, version {version}, on {date}.",
            version=version(),
            date=today(),
        )
    )
    body = tag("body", tag("h1", title), made, *parts)
    return f"<!DOCTYPE html>\n{tag('html', tag('head', head), body, lang=tr('en'))}\n"
