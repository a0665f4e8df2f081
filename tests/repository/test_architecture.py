"""Imports point one way, and the core needs numpy alone."""

import ast
import sys
from enum import Enum

import graphlib
from qgis import core
from qgis.PyQt import QtCore, QtGui, QtWidgets

from tools.headless import ROOT
from tools.package import shipped_files

SOURCES = [file for file in shipped_files() if file.suffix == ".py"]
LAYERS = (
    "algorithms.core",
    "algorithms.reports",
    "algorithms.adapters",
    "algorithms",
    "plugin",
    "",
)


def imports(file):
    """Absolute names, with the plugin's own under `roma40`."""
    for node in ast.walk(ast.parse((ROOT / file).read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level or not node.module.startswith("roma40"), f"{file}: not relative"
            base = ["roma40", *file.parts[: -node.level]] if node.level else []
            yield from (
                ".".join(filter(None, [*base, node.module, alias.name])) for alias in node.names
            )


def layer(module):
    return next(n for n, name in enumerate(LAYERS) if module.startswith(name))


def outside(file):
    return {name.split(".")[0] for name in imports(file)} - {"roma40", *sys.stdlib_module_names}


def test_imports_point_towards_the_core():
    pairs = [
        (file, name) for file in SOURCES for name in imports(file) if name.startswith("roma40.")
    ]
    assert len(pairs) > 500
    assert [
        (file, name) for file, name in pairs if layer(name[7:]) > layer(".".join(file.parts))
    ] == []


def test_no_modules_import_each_other_in_a_circle():
    def module(file):
        return ".".join(["roma40", *file.with_suffix("").parts])

    known = set(map(module, SOURCES))
    needs = {
        module(file): known & {part for n in imports(file) for part in (n, n.rpartition(".")[0])}
        for file in SOURCES
    }
    assert sum(map(len, needs.values())) > 500
    graphlib.TopologicalSorter(needs).prepare()


def test_the_core_and_the_reports_import_numpy_alone():
    inner = [file for file in SOURCES if layer(".".join(file.parts)) <= 1]
    assert set().union(*map(outside, inner)) == {"numpy", "lazrs"}
    assert [file.name for file in SOURCES if "lazrs" in outside(file)] == ["laz.py"]


def test_pyproj_is_for_the_cross_check_alone():
    assert set().union(*map(outside, SOURCES)) == {"numpy", "qgis", "osgeo", "pyproj", "lazrs"}
    assert [file.name for file in SOURCES if "pyproj" in outside(file)] == ["peers.py"]
    assert [file.name for file in SOURCES if any(".peers" in name for name in imports(file))] == [
        "cross_check.py"
    ]


def test_no_shipped_code_reads_or_writes_text_in_the_locales_encoding():
    for file in SOURCES:
        for node in ast.walk(ast.parse((ROOT / file).read_bytes())):
            if (
                isinstance(node, ast.Call)
                and getattr(node.func, "attr", getattr(node.func, "id", "")) == "open"
            ):
                no_file = getattr(getattr(node.func, "value", None), "id", "") in (
                    "archive",
                    "opener",
                )
                assert no_file or "b" in node.args[-1].value, file
            assert not (
                isinstance(node, ast.Attribute) and node.attr in ("read_text", "write_text")
            ), file


def test_every_enum_is_scoped_as_qt_6_needs():
    known = {**vars(core), **vars(QtCore), **vars(QtGui), **vars(QtWidgets)}
    members = [
        (f"{file}: {node.value.id}.{node.attr}", getattr(known[node.value.id], node.attr, None))
        for file in SOURCES
        for node in ast.walk(ast.parse((ROOT / file).read_bytes()))
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in known
    ]
    assert len(members) > 50
    assert [name for name, m in members if isinstance(m, (int, Enum)) and type(m) is not int] == []
