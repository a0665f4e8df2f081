import numpy as np
import pytest
from support.files import HEADER, write_csv, write_points
from support.qgis_runs import cancelling, refused
from support.reference import MAINLAND, network, proj

CRSS = {"SOURCE_CRS": 3003, "TARGET_CRS": 7791}


def refuse_points(tmp_path, source, target, *words, **parameters):
    table = write_points(tmp_path / "a.csv", source, target)
    refused("fit", *words, INPUT=table, OUTPUT=tmp_path / "a.json", **{**CRSS, **parameters})
    assert [file.name for file in tmp_path.iterdir()] == ["a.csv"]


@pytest.mark.parametrize(
    ("model", "count", "needed"), [(2, 2, 3), (4, 3, 4), (6, 9, 10), (7, 7, 8)]
)
def test_too_few_points(tmp_path, model, count, needed):
    refuse_points(tmp_path, *network(count), f"needs {needed} double points", "choose", MODEL=model)


@pytest.mark.parametrize(("step", "words"), [(1000, "collinear"), (0, "coincide")])
def test_collinear_or_coincident_points(tmp_path, step, words):
    source = np.array([1_681_000, 4_849_000, 100]) + np.outer(np.arange(6), [step, step, 0])
    refuse_points(
        tmp_path, source, proj(3003, 7791, source, MAINLAND), words, "vector method", MODEL=2
    )


def test_rows_with_a_nameable_mistake(tmp_path):
    source, target = network(10)
    source[2, :2] = source[2, 1::-1]
    source[4] = proj(3003, 3004, source[4:5])[0]
    target[6] = proj(7791, 7792, target[6:7])[0]
    source[8], target[8] = target[8].copy(), source[8].copy()
    words = (
        "Row 4 (P2)",
        "axes look swapped",
        "Row 6 (P4)",
        "other Gauss-Boaga zone",
        "Row 8 (P6)",
        "neighbouring zone",
        "Row 10 (P8)",
        "source and the target",
    )
    refuse_points(tmp_path, source, target, *words)


@pytest.mark.parametrize("crss", [(3003, 7791), (4265, 6706)])
def test_the_two_sides_swapped(tmp_path, crss):
    source, target = network(10)
    source, target = proj(3003, crss[0], source), proj(7791, crss[1], target)
    refuse_points(
        tmp_path,
        target,
        source,
        "source and the target look swapped",
        SOURCE_CRS=crss[0],
        TARGET_CRS=crss[1],
    )


def test_an_empty_cell(tmp_path):
    source, target = network(5)
    target[1, 0] = np.nan
    refuse_points(tmp_path, source, target, "Row 3 (P1)", "target_x", "empty")


def test_repeated_ids_and_missing_columns(tmp_path):
    rows = [["A", *a, *b] for a, b in zip(*(side.tolist() for side in network(3)))]
    refused(
        "fit",
        "Row 3 (A)",
        "repeats the id of row 2",
        INPUT=write_csv(tmp_path / "a.csv", HEADER, rows),
        **CRSS,
    )
    refused(
        "fit",
        "no column “source_x”",
        "a, b, c",
        INPUT=write_csv(tmp_path / "b.csv", "abcdefg", rows),
        **CRSS,
    )


def test_too_many_points(tmp_path):
    table = write_csv(tmp_path / "a.csv", HEADER, [[n, 1, 2, 3, 4, 5, 6] for n in range(50_001)])
    refused("fit", "50000 rows", INPUT=table, **CRSS)


def test_cancelling_leaves_nothing(tmp_path):
    outputs = {"REPORT": tmp_path / "a.html", "RESIDUALS": tmp_path / "a.gpkg"}
    refuse_points(tmp_path, *network(100, noise=0.01), "Cancelled", log=cancelling(30), **outputs)
