"""make docs: write the algorithm reference from the algorithms themselves."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .headless import ROOT, plugin_loaded

PAGE = ROOT / "docs" / "algorithms.md"
_INTRODUCTION = """# Algorithm reference

Made from the code by `make docs`. A `?` marks what is optional, and a `*` what is under Advanced.
Scripts give a choice by its number. The output fields are in [Conventions](conventions.md).
"""


def _row(parameter: Any) -> str:
    flags, flag = parameter.flags(), parameter.Flag
    marks = "?" * bool(flags & flag.FlagOptional) + " \\*" * bool(flags & flag.FlagAdvanced)
    details = [parameter.help()]
    if parameter.type() == "enum":
        details.append("; ".join(f"{n} {text}" for n, text in enumerate(parameter.options())) + ".")
    if parameter.defaultValue() is not None:
        details.append(f"Default: {parameter.defaultValue()}.")
    return f"| `{parameter.name()}`{marks} | {parameter.description()} | {' '.join(details)} |"


def _section(algorithm: Any) -> str:
    text, example = algorithm.about()
    parameters = algorithm.parameterDefinitions()
    values = [
        o for o in algorithm.outputDefinitions() if not algorithm.parameterDefinition(o.name())
    ]
    table = "\n".join(["| Parameter | Label | Meaning |", "|---|---|---|", *map(_row, parameters)])
    results = "".join(f"- `{output.name()}`: {output.description()}\n" for output in values)
    parts = [
        f"## {algorithm.displayName()}",
        f"`{algorithm.id()}`",
        text,
        f"**Example.** {example}",
        table,
    ]
    return (
        "\n\n".join([*parts, *([f"Further results:\n\n{results}"] if results else [])]).rstrip()
        + "\n"
    )


def reference() -> str:
    from roma40.plugin.provider import ALGORITHMS

    registry = QgsApplication.processingRegistry()
    return "\n".join(
        [_INTRODUCTION, *(_section(registry.algorithmById(f"roma40:{a.ID}")) for a in ALGORITHMS)]
    )


if __name__ == "__main__":
    with plugin_loaded():
        PAGE.write_bytes(reference().encode())
