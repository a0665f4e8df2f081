"""The files in data/transformations are frozen: each must give its result in every release."""

import json

import numpy as np
import pytest
from support.files import DATA, read_csv
from support.reference import MAINLAND, MM, assert_near, proj
from support.sites import site_to_utm

from roma40 import Roma40Error, Transformer
from roma40.algorithms.core.formats.transformation_file import (
    VERSION,
    read_transformation,
    write_transformation,
)

FOLDER = DATA / "transformations"
FROZEN = sorted(FOLDER.glob("v*/*.json"))
PLACE = (1_682_000.0, 4_848_000.0, 100.0)


@pytest.mark.parametrize("file", FROZEN, ids=lambda file: f"{file.parent.name}-{file.stem}")
def test_a_frozen_file_gives_its_frozen_result(file):
    table = read_csv(file.with_name("results.csv"))
    expected = [table[axis][table["file"] == file.name][0] for axis in "xyz"]
    heights = "keep" if "plan" in file.name else "ellipsoidal"
    assert_near(
        Transformer.from_crs(3003, 7791, file, heights=heights).transform(*PLACE),
        expected,
        0.01 * MM,
    )
    # The points behind every file are EPSG:1660 plus about a metre.
    assert_near(
        expected,
        proj(3003, 7791, [PLACE], MAINLAND)[0] * [1, 1, heights != "keep"]
        + np.array([0, 0, PLACE[2] * (heights == "keep")]),
        1.5,
    )


def test_each_model_is_frozen_and_loses_nothing(tmp_path):
    kinds = set()
    for file in FROZEN:
        write_transformation(tmp_path / "a.json", read_transformation(file))
        document = json.loads(file.read_bytes())
        assert json.loads((tmp_path / "a.json").read_bytes()) == document
        kinds |= {document["model"]["type"], document["area"]["type"]}
    assert kinds == {
        "helmert",
        "polynomial",
        "vector",
        "collocation",
        "hull",
        "discs",
        "box",
        "everywhere",
        "succession",
        "cells",
    }


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": VERSION + 1}, f"version {VERSION + 1}, newer"),
        ({"format": "other"}, "not a Roma40"),
        ({"model": {"type": "helmert"}}, "damaged.*model"),
    ],
)
def test_newer_foreign_and_damaged_files_are_refused_by_name(tmp_path, change, words):
    (tmp_path / "odd.json").write_text(json.dumps({**json.loads(FROZEN[0].read_bytes()), **change}))
    with pytest.raises(Roma40Error, match=f"odd.json.*{words}"):
        Transformer.from_crs(3003, 7791, tmp_path / "odd.json")


@pytest.mark.parametrize(
    ("name", "expected"), [("site", site_to_utm([(1100, 900)])[0]), ("plane", (-30_900, 51_100))]
)
def test_a_frozen_local_plane_gives_its_planted_result(name, expected):
    file = FOLDER / "planes" / f"{name}_v2.json"
    source, target = (
        json.loads(file.read_bytes())[f"{side}_datum"]["name"] for side in ("source", "target")
    )
    transformer = Transformer.from_crs(source, 7791 if name == "site" else target, file)
    assert_near(transformer.transform(1100, 900), expected, 0.1 * MM)
