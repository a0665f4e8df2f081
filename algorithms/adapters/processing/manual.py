"""The pages of the manual that ships with the plugin."""

from __future__ import annotations

from pathlib import Path

from ...core.messages import tr

_DOCS = Path(__file__).resolve().parents[3] / "docs"


def manual_page(task: str) -> Path:
    """A task in the user's language; with none, the reference of all the algorithms."""
    page = _DOCS / "tasks" / tr("en") / f"{task}.html" if task else _DOCS / "algorithms.html"
    # A checkout that has not been packaged has only the source.
    return page if page.is_file() else page.with_suffix(".md")
