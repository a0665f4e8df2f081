"""Double points as users really hold them: other headers, lines, the Georeferencer's file."""

import numpy as np
import pytest
from support.files import shared, write_csv, write_points
from support.qgis_runs import (
    TEMPORARY,
    Log,
    column,
    fitted,
    layer_of,
    numbers,
    refused,
    run,
    transformed,
)
from support.reference import MM, assert_near, network, proj

OLD, NEW = (side[:, :2] for side in network(8))
DEGREES = proj(7791, 6706, NEW)


def table(tmp_path, header, *sides):
    rows = [[f"P{n}", *row] for n, row in enumerate(np.hstack(sides).tolist())]
    return write_csv(tmp_path / "a.csv", ["nome", *header], rows)


@pytest.mark.parametrize(
    ("header", "sides", "target"),
    [
        (["E_GB", "N_GB", "E_UTM", "N_UTM"], (OLD, NEW), 7791),
        (["lat", "lon", "Nord", "Est"], (DEGREES[:, ::-1], OLD[:, ::-1]), 6706),
        (
            ["NordUTM", "EstUTM", "Est Gauss-Boaga (m)", "Nord Gauss-Boaga (m)"],
            (NEW[:, ::-1], OLD),
            7791,
        ),
        ([*NEW[0, ::-1], *OLD[0, ::-1], 1], (NEW[:, ::-1], OLD[:, ::-1], np.ones((8, 1))), 7791),
        (["x1", "y1", "e_etrf89", "n_etrf89", "e_rdn", "n_rdn"], (OLD, NEW + 0.1, NEW), 7791),
    ],
)
def test_headers_are_recognised_by_name_and_size(tmp_path, header, sides, target):
    file = fitted(table(tmp_path, header, *sides), TARGET_CRS=target, log=(log := Log()))["OUTPUT"]
    assert_near(transformed(OLD, 3003, 7791, TRANSFORMATION=file), NEW, 5 * MM)
    assert any("columns are recognised" in text for text in log.infos)


def test_genoa_as_it_is_with_its_two_kinds_of_height():
    file = fitted(shared("double-points/genoa.csv"))["OUTPUT"]
    found = transformed(
        [(1493344.95, 4924624.76, 67.121)], 3003, 7791, TRANSFORMATION=file, HEIGHTS=2
    )
    assert_near(found, [(493317.8232, 4924606.0734, 112.037)], 0.02)


def test_it_asks_where_it_is_ambiguous_and_keeps_the_columns_of_a_run_that_works(tmp_path):
    file = table(tmp_path, ["e_a", "n_a", "e_b", "n_b", "e_c", "n_c"], OLD, NEW, NEW + 0.1)
    refused("fit", "more than one way", "e_b", "e_c", INPUT=file, SOURCE_CRS=3003, TARGET_CRS=7791)
    header = ["source_x", "source_y", "target_x", "target_y", "e_rdn", "n_rdn"]
    result = run(
        "check",
        INPUT=table(tmp_path, header, OLD, NEW + [3, 4], NEW),
        SOURCE_CRS=3003,
        TARGET_CRS=7791,
    )
    assert_near(result["RMS"], 5, 0.01)


def test_a_list_with_one_pair_that_suits_its_crs(tmp_path):
    file = table(tmp_path, ["E_UTM", "N_UTM", "E_GB", "N_GB"], NEW, OLD)
    output = run("transformtable", INPUT=file, SOURCE_CRS=3003)["OUTPUT"]
    assert_near(numbers(output, "target_x", "target_y"), NEW, 0.01)


@pytest.mark.parametrize(("ends", "target"), [(OLD + [2, -1], 3003), (NEW, 7791)])
def test_displacement_lines(ends, target):
    lines = [
        f"LineString ({a} {b}, {a} {d}, {c} {d})" for a, b, c, d in np.hstack([OLD, ends]).tolist()
    ]
    file = fitted(layer_of(lines, 3003), TARGET_CRS=target)["OUTPUT"]
    assert_near(transformed(OLD, 3003, target, TRANSFORMATION=file), ends, 5 * MM)


@pytest.mark.parametrize("word", ["source", "pixel"])
def test_the_georeferencers_file(tmp_path, word):
    rows = [",".join(map(str, [*row, 1, 0, 0, 0])) for row in np.hstack([NEW, OLD]).tolist()]
    head = [
        '#CRS: PROJCRS["RDN2008 / UTM zone 32N",ID["EPSG",7791]]',
        f"mapX,mapY,{word}X,{word}Y,enable,dX,dY,residual",
    ]
    (tmp_path / "a.points").write_text("\n".join([*head, *rows, "1,2,3,4,0,0,0,0"]))
    result = fitted(tmp_path / "a.points", RESIDUALS=TEMPORARY, log=(log := Log()))
    assert len(column(result["RESIDUALS"], "id")) == 8
    assert result["RMS"] < 5 * MM
    assert any("rows 11" in text for text in log.infos)


@pytest.mark.parametrize(
    "sides", [(proj(3003, 4265, OLD), NEW), (OLD, DEGREES), (proj(3003, 4265, OLD), DEGREES)]
)
def test_degrees_given_as_metres_are_called_that(tmp_path, sides):
    file = write_points(tmp_path / "a.csv", *sides)
    with pytest.raises(Exception, match="look like degrees") as caught:
        fitted(file)
    assert "swapped" not in str(caught.value)
