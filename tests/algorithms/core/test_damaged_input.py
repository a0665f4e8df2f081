"""Seeded damage: each reader answers, or raises one of our errors, and nothing else."""

from contextlib import suppress

import numpy as np
import pytest
from support.files import DATA, damaged
from support.grids import write_ntv2, write_sheet

from roma40 import Roma40Error, Transformer
from roma40.algorithms.core.coordinates.crs import crs_from_code
from roma40.algorithms.core.fitting.points.double_points import read_double_points
from roma40.algorithms.core.fitting.points.layout import Layout
from roma40.algorithms.core.tables.angles import Angles, parse_angle
from roma40.algorithms.core.tables.column_types import typed_column
from roma40.algorithms.core.tables.importing import other_coordinates
from roma40.algorithms.core.tables.text_file import read_text_table


def refusals(original, tmp_path, read, count):
    random, data, file = (
        np.random.default_rng(9),
        original.read_bytes(),
        tmp_path / f"torn{original.suffix}",
    )
    messages = []
    for _ in range(count):
        file.write_bytes(damaged(data, random))
        try:
            with np.errstate(all="ignore"):
                read(file)
        except Roma40Error as error:
            messages.append(str(error))
    return messages


def transform(file):
    assert np.isfinite(Transformer.from_crs(3003, 7791, file).transform(1_681_000, 4_849_000)).all()


@pytest.mark.parametrize(
    "name",
    ["clean.csv", "sexagesimal-title.csv", "spaces-only.csv", "thousands.csv", "unicode-text.txt"],
)
def test_tables(tmp_path, name):
    def read(file):
        table = read_text_table(file, 1000)
        for column in range(len(table.names)):
            typed_column(table, column)
        with suppress(Roma40Error):
            other_coordinates(table, [], Angles.DEGREES)
        read_double_points(table, (crs_from_code(3004), crs_from_code(4326)), Layout())

    assert len(refusals(DATA / "tables" / name, tmp_path, read, 100)) > 20


@pytest.mark.parametrize("name", ["a.gsb", "a.gsa", "a.gk2", "a.gr1"])
def test_grids(tmp_path, name):
    path, parts = tmp_path / name, [(11, 43, 12, 44, 0.5, 0)]
    grid = (
        write_ntv2(path, parts, order="text" if name == "a.gsa" else "<")
        if "gs" in name
        else write_sheet(path)
    )
    assert len(refusals(grid, tmp_path, transform, 200)) > 40


@pytest.mark.parametrize(
    "file", sorted((DATA / "transformations").glob("*/*.json")), ids=lambda file: file.stem
)
def test_transformation_files(tmp_path, file):
    assert len(refusals(file, tmp_path, transform, 80)) > 20


def test_angles():
    random, refused = np.random.default_rng(11), 0
    letters = list("0123456789" * 3 + "°'\"′″dms:., -+−NSEWOeg٣²\0")
    for _ in range(5000):
        try:
            assert np.isfinite(
                parse_angle(
                    "".join(random.choice(letters, random.integers(12))), Angles(random.integers(3))
                )
            )
        except Roma40Error:
            refused += 1
    assert 1000 < refused < 4900
