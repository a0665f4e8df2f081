from pathlib import Path

import numpy as np
import pytest
from support.files import CASES, HEADER, SAMPLE, read_csv, shared, write_csv
from support.qgis_runs import TEMPORARY, Log, column, fitted, numbers, refused, run
from support.reference import MAINLAND, MM, assert_near, assert_near_degrees, dms, network, proj

VECTOR = ("from", "to", "dx", "dy", "dz")
SOURCE, TARGET = HEADER[1:4], HEADER[4:]


def given(tmp_path, known, vectors, extra=(), header=HEADER, **parameters):
    return {
        "INPUT": write_csv(tmp_path / "known.csv", header, known),
        "BASELINES": write_csv(tmp_path / "vectors.csv", [*VECTOR, *extra], vectors),
        "RESIDUALS": TEMPORARY,
        "REPORT": TEMPORARY,
        "SOURCE_CRS": 3003,
        "TARGET_CRS": 7791,
        **parameters,
    }


def planted(count, pairs, noise=0.0):
    """Rows of the true points, and of vectors between them."""
    source, target = network(count)
    xyz = proj(7791, 6704, target)
    errors = np.random.default_rng(5).normal(0, noise, (len(pairs), 3))
    points = [[f"P{n}", *a, *b] for n, (a, b) in enumerate(zip(source.tolist(), target.tolist()))]
    return points, [
        [f"P{a}", f"P{b}", *(xyz[b] - xyz[a] + e).tolist()] for (a, b), e in zip(pairs, errors)
    ]


def by_id(output, *names):
    return numbers(output, *names)[np.argsort([int(name[1:]) for name in column(output, "id")])]


def test_milazzo_with_the_printed_vector(tmp_path):
    # Gargiulo and Vassallo.
    known = [
        ["A", "15 13 51.134", "38 16 11.2817", 83.835, "15 13 51.1534", "38 16 13.7718", 137.756]
    ]
    vector = [["A", "B", 2709.61294, 21973.73592, -9025.56595]]
    output = run("baselines", **given(tmp_path, known, vector, SOURCE_CRS=4265, TARGET_CRS=4326))[
        "OUTPUT"
    ]
    assert_near_degrees(
        numbers(output, *TARGET)[1:], [(dms(15, 27, 52.65752), dms(38, 9, 34.71435), 1176.973)], MM
    )
    assert_near(column(output, "distance")[1], 23909.15, 0.01)
    assert (column(output, "derived"), column(output, "from")) == ([0, 1], [None, "A"])


@pytest.mark.parametrize(
    ("start", "sign", "end"),
    [
        (
            ("15 42 51.942", "38 15 20.142", 68.924),
            1,
            (dms(15, 47, 29.6106), dms(38, 10, 10.0874), 766.1465),
        ),
        (
            ("15 47 29.6107", "38 10 10.0889", 766.148),
            -1,
            (dms(15, 42, 51.9421), dms(38, 15, 20.1435), 68.9256),
        ),
    ],
)
def test_caporasos_baseline_from_a_point_known_on_one_side(tmp_path, start, sign, end):
    vector = [["A", "B", *(sign * v for v in (4385.224, 8256.322, -7080.955))]]
    parameters = given(
        tmp_path, [["A", *start]], vector, header=HEADER[:4], SOURCE_CRS=4265, TARGET_CRS=4326
    )
    output = run("baselines", **parameters)["OUTPUT"]
    found = numbers(output, *SOURCE)[1:]
    # The angles are printed to 0.0001″, which is 3 mm.
    assert_near(found[0, :2] * 3600, np.array(end[:2]) * 3600, 0.00005)
    assert_near(found[0, 2], end[2], MM)
    assert column(output, "target_x") == [None, None]


def test_chains_reversed_vectors_and_unreached_points(tmp_path):
    points, vectors = planted(6, [(2, 1), (0, 1), (2, 3), (4, 5)])
    log = Log()
    result = run("baselines", log, **given(tmp_path, points[:1], vectors))
    assert_near(by_id(result["OUTPUT"], *TARGET), [row[4:] for row in points[:4]], 0.01 * MM)
    assert (result["SIGMA0"], result["UNREACHED_COUNT"]) == (None, 2)
    assert log.warned("P4, P5")
    assert result["RESIDUALS"].featureCount() == 4


def test_the_adjustment_agrees_with_dense_least_squares(tmp_path):
    pairs = [(a, b) for a in range(7) for b in range(a + 1, min(a + 4, 7))]
    points, vectors = planted(7, pairs, 0.01)
    roots = np.random.default_rng(8).normal(0, 0.004, (len(pairs), 3, 3)) + 0.01 * np.eye(3)
    covariances = roots @ roots.transpose(0, 2, 1)
    design = np.kron(
        np.eye(7)[[b for _, b in pairs]] - np.eye(7)[[a for a, _ in pairs]], np.eye(3)
    )[:, 3:]
    weights = np.zeros((len(design),) * 2)
    for n, matrix in enumerate(covariances):
        weights[3 * n : 3 * n + 3, 3 * n : 3 * n + 3] = np.linalg.inv(matrix)
    observed = np.ravel([row[2:] for row in vectors])
    cofactors = np.linalg.inv(design.T @ weights @ design)
    solution = cofactors @ design.T @ weights @ observed
    left = observed - design @ solution
    sigma0 = (left @ weights @ left / (len(design) - 18)) ** 0.5

    rows = [
        row + c[[0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]].tolist()
        for row, c in zip(vectors, covariances)
    ]
    names = [f"cov_{axes}" for axes in ("xx", "yy", "zz", "xy", "xz", "yz")]
    result = run("baselines", **given(tmp_path, points[:1], rows, names))
    xyz = proj(7791, 6704, by_id(result["OUTPUT"], *TARGET))
    assert_near((xyz[1:] - xyz[0]).ravel(), solution, 0.001 * MM)
    assert result["SIGMA0"] == pytest.approx(sigma0, abs=1e-5)
    sigmas = by_id(result["OUTPUT"], "sigma_east", "sigma_north", "sigma_up")[1:]
    expected = max(sigma0, 1) * np.diag(cofactors).reshape(-1, 3).sum(axis=1) ** 0.5
    assert_near(np.linalg.norm(sigmas, axis=1), expected, 0.001 * MM)


def test_a_bad_vector_is_found_and_excluded(tmp_path):
    pairs = [(a, (a + step) % 120) for a in range(120) for step in (1, 2, 11)]
    points, vectors = planted(120, pairs, 0.005)
    vectors[100][3] += 0.1
    rows = [[*row, 0.005, 0.005, 0.005] for row in vectors]
    result = run(
        "baselines",
        **given(tmp_path, points[:3], rows, ("sigma_x", "sigma_y", "sigma_z"), OUTLIERS=1),
    )
    assert np.flatnonzero(column(result["RESIDUALS"], "excluded")).tolist() == [100]
    errors = by_id(result["OUTPUT"], *TARGET) - [row[4:] for row in points]
    scores = errors[3:] / by_id(result["OUTPUT"], "sigma_east", "sigma_north", "sigma_up")[3:]
    assert 0.6 < np.sqrt(np.mean(scores**2)) < 1.4
    assert "Bad vectors, excluded" in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_a_wrong_known_point_is_blamed_and_not_the_vectors(tmp_path):
    points, vectors = planted(8, [(a, b) for a in range(8) for b in range(a)], 0.003)
    points[2][4] += 0.5
    log = Log()
    assert run("baselines", log, **given(tmp_path, points[:4], vectors))["OUTLIER_COUNT"] == 0
    assert any("EPSG:7791 disagree" in text and "P2" in text for text in log.warnings)


def test_the_output_goes_into_fit_which_says_that_it_is_derived():
    output = run(
        "baselines",
        INPUT=SAMPLE / "known_points.csv",
        BASELINES=SAMPLE / "baselines.csv",
        SOURCE_CRS=3003,
        TARGET_CRS=7791,
    )["OUTPUT"]
    log = Log()
    result = fitted(output, log=log)
    assert log.warned("not independent")
    assert result["ACCURACY"] >= fitted(SAMPLE / "known_points.csv")["CV_RMS"] - MM


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (["P1", "P1", 1, 2, 3, 1e-4, 1e-4, 1e-4, 0, 0, 0], "to itself"),
        (["P0", "P2", 1, "", 3, 1e-4, 1e-4, 1e-4, 0, 0, 0], "empty"),
        (["P0", "P2", 1, 2, 3, 1e-4, 1e-4, 1e-4, 0.5, 0, 0], "not positive definite"),
    ],
)
def test_bad_vectors_are_named_by_row(tmp_path, row, words):
    points, vectors = planted(2, [(0, 1)])
    rows = [vectors[0] + [1e-4] * 3 + [0] * 3, row]
    names = [f"cov_{axes}" for axes in ("xx", "yy", "zz", "xy", "xz", "yz")]
    refused("baselines", "Row 3", words, **given(tmp_path, points[:1], rows, names))


@pytest.mark.parametrize("sigmas", [(), ("sigma_x", "sigma_y", "sigma_z")])
def test_bad_vectors_do_not_mask_each_other(tmp_path, sigmas):
    points, vectors = planted(8, [(a, (a + n) % 8) for a in range(8) for n in (1, 2)], 0.01)
    for index in (1, 6, 11):
        vectors[index][2] += 1.5
    rows = [row + [0.01] * len(sigmas) for row in vectors]
    result = run("baselines", **given(tmp_path, points[:1], rows, sigmas))
    assert np.flatnonzero(column(result["RESIDUALS"], "outlier")).tolist() == [1, 6, 11]


def test_a_network_that_closes_badly_everywhere_and_ids_that_differ_in_case(tmp_path):
    points, vectors = planted(8, [(a, b) for a in range(8) for b in range(a)], 0.5)
    vectors[-1][0], log = "p7", Log()
    run("baselines", log, **given(tmp_path, points[:1], vectors))
    assert log.warned("close far worse")
    assert log.warned("only in case")


def exact_case(tmp_path, known=3, **parameters):
    lines = (CASES / "exact-known.csv").read_text().splitlines()
    (tmp_path / "known.csv").write_text("\n".join(lines[: known + 1]))
    inputs = {"INPUT": tmp_path / "known.csv", "BASELINES": CASES / "exact-vectors.csv"}
    result = run(
        "baselines", log := Log(), SOURCE_CRS=4265, TARGET_CRS=6706, **inputs, **parameters
    )
    return numbers(result["OUTPUT"], *SOURCE)[[column(result["OUTPUT"], "id").index("N")]], log


@pytest.mark.parametrize(("known", "turning"), [(3, None), (2, None), (1, 1)])
def test_vectors_are_turned_and_scaled_into_the_old_datum(tmp_path, known, turning):
    found, log = exact_case(tmp_path, known, TURNING=turning, REPORT=TEMPORARY)
    assert_near_degrees(found, [(14.52, 37.51, 350)], 5 * MM)
    assert not log.warnings


def test_the_vector_method_says_what_it_leaves_out(tmp_path):
    found, log = exact_case(tmp_path, TURNING=2)
    assert abs(found[0, 0] - 14.52) * 88_000 > 0.1
    assert log.warned("unturned and unscaled")


def test_a_rotation_that_no_parameters_know_comes_from_the_known_points(tmp_path):
    helmert = MAINLAND.replace("+rx=0.971", "+rx=4").replace("+s=-11.68", "+s=9")
    helmert = helmert.replace("+x=-104.1 +y=-49.1 +z=-9.9", "+x=-198 +y=-4 +z=-113")
    source, target = network(6, helmert=helmert)
    xyz = proj(7791, 6704, target)
    known = [[f"P{n}", *source[n].tolist(), *target[n].tolist()] for n in range(3)]
    vectors = [[f"P{a}", f"P{b}", *(xyz[b] - xyz[a]).tolist()] for a in range(6) for b in range(a)]
    output = run("baselines", **given(tmp_path, known, vectors))["OUTPUT"]
    assert_near(by_id(output, *SOURCE), source, MM)


@pytest.mark.parametrize("divisor", [1, 16])
def test_the_global_test_on_ghilanis_network(tmp_path, divisor):
    table = read_csv(shared("networks/ghilani-vectors.csv"))
    scaled = {n: v.astype(float) / divisor if "cov" in n else v for n, v in table.items()}
    vectors = write_csv(tmp_path / "v.csv", scaled, zip(*(v.tolist() for v in scaled.values())))
    inputs = {"INPUT": shared("networks/ghilani-known.csv"), "BASELINES": vectors}
    result = run(
        "baselines", log := Log(), SOURCE_CRS=4978, TARGET_CRS=4978, REPORT=TEMPORARY, **inputs
    )
    f = numbers(result["OUTPUT"], *TARGET)[column(result["OUTPUT"], "id").index("F")]
    assert_near(f, [1518.8012, -4648399.1453, 4354116.6914], 0.1 * MM)
    assert log.warned("global χ² test") == (divisor == 16)
    # χ² for 27 degrees of freedom at 1 %, from tables.
    assert ">46.96<" in Path(result["REPORT"]).read_text(encoding="utf-8")
