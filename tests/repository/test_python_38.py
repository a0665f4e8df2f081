"""The macOS build of QGIS 3.22 has Python 3.8, which Debian does not package."""

import ast
import io
import tokenize

import pytest

from tools.headless import ROOT
from tools.package import shipped_files

GENERIC_SINCE_39 = {"tuple", "list", "dict", "set", "frozenset", "type", "deque", "Counter"}
NEWER_NAMES = {
    *("removeprefix", "removesuffix", "is_relative_to", "with_stem", "hardlink_to", "bit_count"),
    *("cache", "pairwise", "batched", "lcm", "zoneinfo", "graphlib", "tomllib", "file_digest"),
    *("TypeAlias", "Annotated", "ParamSpec", "Self", "StrEnum", "UTC", "blobopen"),
}
NEWER_KEYWORDS = {"zip": "strict", "dataclass": "slots", "shutdown": "cancel_futures"}


def evaluated(node):
    """Every node but those of annotations, which the future import leaves as text."""
    yield node
    for name, value in ast.iter_fields(node):
        if name not in ("annotation", "returns"):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, ast.AST):
                    yield from evaluated(child)


def too_new(source):
    nodes = list(evaluated(ast.parse(source, feature_version=(3, 8))))
    abstract = [n for n in nodes if isinstance(n, ast.ImportFrom) and n.module == "collections.abc"]
    generic = GENERIC_SINCE_39 | {alias.name for node in abstract for alias in node.names}
    for node in nodes:
        if isinstance(node, ast.Subscript) and getattr(node.value, "id", "") in generic:
            yield ast.unparse(node)
        if isinstance(node, (ast.Attribute, ast.alias)):
            yield from NEWER_NAMES & {getattr(node, "attr", None) or node.name}
        if isinstance(node, ast.Call):
            called = getattr(node.func, "attr", getattr(node.func, "id", ""))
            yield from {NEWER_KEYWORDS.get(called, "")} & {k.arg for k in node.keywords}
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr):
            sides = map(ast.unparse, (node.left, node.right))
            yield from (side for side in sides if side == "None" or ": " in side)
    words = [token.string for token in tokenize.generate_tokens(io.StringIO(source).readline)]
    for at in range(len(words) - 1):
        if words[at : at + 2] == ["with", "("] and "as" in words[at : words.index(":", at)]:
            yield "with (… as …)"


def test_shipped_code_keeps_to_python_38():
    sources = [file for file in shipped_files() if file.suffix == ".py"]
    found = {str(file): list(too_new((ROOT / file).read_text("utf-8"))) for file in sources}
    assert {file: uses for file, uses in found.items() if uses} == {}


@pytest.mark.parametrize(
    "source",
    [
        "Pair = tuple[int, int]",
        "from collections.abc import Callable\nWrite = Callable[[], None]",
        "name.removeprefix('a')",
        "from functools import cache",
        "zip(a, b, strict=True)",
        "isinstance(a, int | None)",
        "a | {1: 2}",
    ],
)
def test_newer_python_is_noticed(source):
    assert list(too_new(source))
