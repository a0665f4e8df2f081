"""The manual as web pages, beside its source, for the Help buttons to open."""

from __future__ import annotations

import html
import re

import markdown

from .headless import ROOT

_STYLE = (
    "body{font:16px/1.5 system-ui,sans-serif;max-width:52em;margin:2em auto;padding:0 1em}"
    "img{max-width:100%;border:1px solid #ccd}table{border-collapse:collapse}pre{overflow:auto}"
    "th,td{border-bottom:1px solid #ccd;padding:.3em .6em;text-align:left;vertical-align:top}"
)


def write_pages() -> None:
    for page in (ROOT / "README.md", *ROOT.glob("docs/**/*.md")):
        text = page.read_text(encoding="utf-8")
        linked = re.sub(r"(\]\([^)#]+)\.md\b", r"\1.html", text)
        body = markdown.markdown(linked, extensions=["tables", "fenced_code", "toc"])
        title, language = (
            html.escape(text.partition("\n")[0].lstrip("# ")),
            "it" if page.parent.name == "it" else "en",
        )
        page.with_suffix(".html").write_text(
            f'<!DOCTYPE html>\n<html lang="{language}"><meta charset="utf-8"><title>{title}</title>'
            f"<style>{_STYLE}</style>\n{body}\n</html>\n",
            encoding="utf-8",
        )


if __name__ == "__main__":
    write_pages()
