import subprocess
from pathlib import Path

import numpy as np
import pytest
from pyproj import CRS, Transformer
from support.files import SAMPLE, read_csv, shared, write_points
from support.grids import write_ntv2, write_sheet
from support.qgis_runs import Log, fitted, refused, run, transformed, vertices
from support.reference import (
    MAINLAND,
    MM,
    SARDINIA,
    SICILY,
    assert_near,
    assert_near_degrees,
    network,
    proj,
)

ROWS = network(50, size=12_000)[0][:, :2]
CRSS = {"SOURCE_CRS": 3003, "TARGET_CRS": 7791}


def by_proj(definition, rows):
    return np.column_stack(Transformer.from_pipeline(definition).transform(*np.transpose(rows)))


@pytest.mark.parametrize("suffix", [".gsb", ".tif"])
def test_tuscanys_collocation_in_ogr2ogr_from_an_awkward_path(tmp_path, suffix):
    table = read_csv(shared("double-points/tuscany.csv"))
    old, new = (
        np.column_stack([table[f"{d}_lon"], table[f"{d}_lat"]]) for d in ("roma40", "rdn2008")
    )
    file = fitted(
        write_points(tmp_path / "a.csv", old, new), SOURCE_CRS=4265, TARGET_CRS=6706, MODEL=7
    )["OUTPUT"]
    result = run("export", TRANSFORMATION=file, OUTPUT=tmp_path / f"città di Forlì{suffix}", **CRSS)
    rows = proj(
        4265, 3003, np.random.default_rng(1).uniform(old.min(axis=0), old.max(axis=0), (2000, 2))
    )
    (tmp_path / "in.csv").write_text("x,y\n" + "".join(f"{x!r},{y!r}\n" for x, y in rows.tolist()))
    options = [
        "-oo",
        "X_POSSIBLE_NAMES=x",
        "-oo",
        "Y_POSSIBLE_NAMES=y",
        "-s_srs",
        "EPSG:3003",
        "-t_srs",
        "EPSG:7791",
    ]
    subprocess.run(
        ["ogr2ogr", *options, "-ct", result["PIPELINE"], "out.gpkg", "in.csv"],
        cwd=tmp_path,
        check=True,
    )
    errors = np.hypot(
        *(vertices(tmp_path / "out.gpkg") - transformed(rows, 3003, 7791, TRANSFORMATION=file)).T
    )
    assert 0.5 * result["MAX_ERROR"] < errors.max() <= 2 * MM


@pytest.mark.parametrize("suffix", [".gsb", ".tif", ".txt"])
@pytest.mark.parametrize("reverse", [False, True])
def test_a_fitted_model_in_either_direction(tmp_path, suffix, reverse):
    file = fitted(SAMPLE / "double_points.csv", MODEL=7)["OUTPUT"]
    ends = [(3003, ROWS), (7791, transformed(ROWS, 3003, 7791, TRANSFORMATION=file))]
    (source, rows), (target, expected) = ends[::-1] if reverse else ends
    result = run(
        "export",
        TRANSFORMATION=file,
        SOURCE_CRS=source,
        TARGET_CRS=target,
        TOLERANCE=MM,
        OUTPUT=tmp_path / f"a{suffix}",
    )
    assert result["MAX_ERROR"] <= MM
    assert_near(by_proj(result["PIPELINE"], rows), expected, MM)


@pytest.mark.parametrize("suffix", [".gsb", ".tif"])
def test_all_italy_in_one_grid_keeps_both_shores_of_the_strait(tmp_path, suffix):
    log = Log()
    result = run("export", log, SOURCE_CRS=4265, TARGET_CRS=6706, OUTPUT=tmp_path / f"a{suffix}")
    shores = {
        SICILY: [(15.652, 38.268), (15.574, 38.193)],
        MAINLAND: [(15.636, 38.221), (15.66, 38.24), (7, 45)],
        SARDINIA: [(9.1, 39.2)],
    }
    for helmert, rows in shores.items():
        assert_near_degrees(
            by_proj(result["PIPELINE"], rows), proj(4265, 6706, rows, helmert), 2 * MM
        )
    official = by_proj(result["PIPELINE_OFFICIAL_AXES"], [(39.2, 9.1)])[:, ::-1]
    assert_near_degrees(official, proj(4265, 6706, [(9.1, 39.2)], SARDINIA), 2 * MM)
    assert log.warned("jump")
    assert log.warned("heights")


@pytest.mark.parametrize("name", ["in.gsa", "in.gk2"])
def test_grids_that_proj_cannot_read_become_ones_that_it_can(tmp_path, name):
    nested = [(10, 43, 12, 45, 0.5, 0), (11, 43.5, 11.5, 44, 0.125, 1e-5)]
    grid = (
        write_sheet(tmp_path / name)
        if "gk" in name
        else write_ntv2(tmp_path / name, nested, order="text")
    )
    result = run("export", TRANSFORMATION=grid, OUTPUT=tmp_path / "out.gsb", **CRSS)
    expected = transformed(ROWS, 3003, 7791, TRANSFORMATION=grid)
    assert_near(by_proj(result["PIPELINE"], ROWS), expected, 0.1 * MM)
    assert_near(transformed(ROWS, 3003, 7791, TRANSFORMATION=result["OUTPUT"]), expected, 0.1 * MM)


@pytest.mark.parametrize("target", [7791, 6707, 6706, 3857, 3035])
def test_an_exact_pipeline_keeps_z(tmp_path, target):
    result = run("export", REGION=1, SOURCE_CRS=3003, TARGET_CRS=target, OUTPUT=tmp_path / "a.txt")
    found = by_proj(
        Path(result["OUTPUT"]).read_text(encoding="utf-8"),
        np.column_stack([ROWS, [2000] * len(ROWS)]),
    )
    check = assert_near_degrees if target == 6706 else assert_near
    check(
        found, np.column_stack([proj(3003, target, ROWS, MAINLAND), [2000] * len(ROWS)]), 0.01 * MM
    )
    assert result["MAX_ERROR"] < 0.01 * MM


@pytest.mark.parametrize(
    ("source", "target"),
    [(3003, 7791), (4265, 6706), (4806, 6707), (3003, 4326), (7791, 3003), (6706, 4265)],
)
def test_wkt_as_proj_reads_it(tmp_path, source, target):
    result = run(
        "export", REGION=1, SOURCE_CRS=source, TARGET_CRS=target, OUTPUT=tmp_path / "a.wkt"
    )
    rows = transformed(ROWS, 3003, source)
    before, after = (
        -1 if CRS(code).axis_info[0].direction == "north" else 1 for code in (source, target)
    )
    found = by_proj(Path(result["OUTPUT"]).read_text(encoding="utf-8"), rows[:, ::before])[
        :, ::after
    ]
    check = assert_near_degrees if CRS(target).is_geographic else assert_near
    check(found, transformed(rows, source, target), result["MAX_ERROR"] + 0.01 * MM)
    assert result["MAX_ERROR"] < (3 * MM if source in (7791, 6706) else 0.01 * MM)


@pytest.mark.parametrize(
    "values",
    [
        {},
        {"RX": 1, "CONVENTION": 1},
        *({"RX": 1, "CONVENTION": c, "PIVOT_X": 4.5e6, "PIVOT_Z": 4.4e6} for c in (0, 1)),
    ],
)
def test_wkt_for_each_epsg_method(tmp_path, values):
    file = run("fromparameters", TX=-225, TY=-65, TZ=9, NAME='a "b" [c]', **values, **CRSS)[
        "OUTPUT"
    ]
    text = Path(
        run("export", TRANSFORMATION=file, OUTPUT=tmp_path / "a.wkt", **CRSS)["OUTPUT"]
    ).read_text(encoding="utf-8")
    assert_near(by_proj(text, ROWS), transformed(ROWS, 3003, 7791, TRANSFORMATION=file), 0.01 * MM)


def test_refusals_leave_nothing(tmp_path):
    refused("export", "no exact form", OUTPUT=tmp_path / "a.wkt", **CRSS)
    refused("export", ".gsb, .tif, .txt or .wkt", OUTPUT=tmp_path / "a.shp", **CRSS)
    unbounded = run("fromparameters", TX=-225, **CRSS)["OUTPUT"]
    refused("export", "Give an extent", TRANSFORMATION=unbounded, OUTPUT=tmp_path / "a.gsb", **CRSS)
    assert not list(tmp_path.iterdir())
