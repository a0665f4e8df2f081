"""Collects the sentences to translate, keeps the .ts file in step with them, and compiles it.

Qt's own extractor knows neither our errors, whose first argument is a sentence, nor the models.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from .headless import ROOT

CATALOGUE = ROOT / "i18n" / "roma40_it.ts"
_TAKE_A_SENTENCE = {
    "tr",
    "Roma40Error",
    "CrsError",
    "CoordinateError",
    "FileError",
    "NeedsQgisError",
    "TableError",
    "FitError",
    "CancelledError",
}
# As in plugin/examples.py, which cannot be imported without QGIS; a test keeps the two equal.
MODEL_TEXTS = ("model_name", "model_group", "description", "component_description", "ALG_DESC")


def sentences() -> list[str]:
    """In order of first appearance."""
    code = sorted([*ROOT.glob("algorithms/**/*.py"), *ROOT.glob("plugin/**/*.py")])
    found = [text for file in code for text in _in_code(file)]
    for model in sorted(ROOT.glob("plugin/models/*.model3")):
        options = ElementTree.parse(model).iter("Option")
        found += sorted(o.get("value", "") for o in options if o.get("name") in MODEL_TEXTS)
    return [text for text in dict.fromkeys(found) if text and text != "{problems}"]


def _in_code(file: Path) -> Iterator[str]:
    calls = [node for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        if getattr(call.func, "id", "") in _TAKE_A_SENTENCE and call.args:
            if isinstance(call.args[0], ast.Constant):
                yield call.args[0].value
            elif isinstance(call.args[0], (ast.JoinedStr, ast.BinOp)):
                raise ValueError(f"{file}:{call.lineno}: format a sentence after translating it")


def read_catalogue() -> dict[str, str]:
    """An unfinished translation counts as none."""
    messages = ElementTree.parse(CATALOGUE).iter("message") if CATALOGUE.exists() else ()
    return {
        m.findtext("source"): "" if m.find("translation").get("type") else m.findtext("translation")
        for m in messages
    }


def write_catalogue(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="it", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "roma40"
    for text in sentences():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text, "")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    CATALOGUE.write_bytes(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode()
    )


def compile_catalogue() -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", "-nounfinished", CATALOGUE], check=True)


if __name__ == "__main__":
    if sys.argv[1] == "update":
        write_catalogue(read_catalogue())
        print(f"To translate: {list(read_catalogue().values()).count('')}")
    compile_catalogue()
