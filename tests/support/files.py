"""Where test data lies, and small tables."""

import csv
from pathlib import Path

import numpy as np
import pytest

from tools.headless import ROOT, SHARED

DATA = ROOT / "tests" / "data"
CASES = DATA / "cases"
SAMPLE = ROOT / "plugin" / "sample"
HEADER = ("id", "source_x", "source_y", "source_z", "target_x", "target_y", "target_z")


def shared(name):
    """Other people's data, which is not in the repository."""
    path = SHARED / "data" / name
    if not path.exists():
        pytest.skip(f"../shared/data/{name} is absent")
    return path


def read_csv(path):
    """Columns by name: arrays where every cell is a number."""
    with Path(path).open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    columns = dict(zip(header, map(np.array, zip(*rows))))
    for name, cells in columns.items():
        if all(cell.lstrip("-").replace(".", "", 1).isdigit() for cell in cells):
            columns[name] = cells.astype(float)
    return columns


def write_csv(path, header, rows):
    with Path(path).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *(["" if v != v else v for v in row] for row in rows)])
    return str(path)


def write_points(path, source, target, **extra):
    """Double points P0, P1 and so on, from rows of two or three coordinates."""
    source, target = np.asarray(source, dtype=float), np.asarray(target, dtype=float)
    header = ["id", *HEADER[1 : 1 + source.shape[1]], *HEADER[4 : 4 + target.shape[1]], *extra]
    rows = zip(source.tolist(), target.tolist(), *(np.asarray(v).tolist() for v in extra.values()))
    return write_csv(
        path, header, [[f"P{n}", *a, *b, *rest] for n, (a, b, *rest) in enumerate(rows)]
    )


def damaged(data, random):
    """The bytes with one seeded injury."""
    at, size = int(random.integers(len(data))), int(random.integers(1, 12))
    junk = [
        b"-",
        b"9e999",
        b"NaN",
        b"null",
        b'"',
        b"\0",
        b"\n",
        b";",
        b"[",
        b"\xff",
        b"9" * 30,
        b"",
    ]
    return [
        data[:at],
        data[:at] + data[at + size :],
        data[:at] + random.bytes(size) + data[at + size :],
        data[:at] + junk[random.integers(len(junk))] + data[at + size // 4 :],
    ][random.integers(4)]
