import ezdxf
import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem
from support.files import shared, write_csv, write_points
from support.qgis_runs import (
    TEMPORARY,
    Log,
    column,
    numbers,
    opened,
    points_layer,
    refused,
    run,
    vertices,
)
from support.reference import MM, assert_near, assert_near_degrees, run_steps
from support.sites import ORIGIN, cassini_to_utm33, scattered, site_to_utm

import roma40

NONE = QgsCoordinateReferenceSystem()
INSIDE = scattered(20, 7, size=300)


def fit(tmp_path, source, target, **parameters):
    table = write_points(tmp_path / "points.csv", source, target)
    return run(
        "fitlocal",
        INPUT=table,
        **{"TARGET_CRS": 7791, "REPORT": TEMPORARY, "RESIDUALS": TEMPORARY, **parameters},
    )


def moved(rows, result, source=NONE, target=7791, **parameters):
    given = {"TRANSFORMATION": result["OUTPUT"], "TARGET_CRS": target, **parameters}
    return vertices(run("transformlayer", INPUT=points_layer(rows, source), **given)["OUTPUT"])


def reference(name, prefixes, model, **parameters):
    names = {
        f"{side}_{axis}": f"{prefix}_{word}"
        for side, prefix in zip(("SOURCE", "TARGET"), prefixes)
        for axis, word in zip("XY", ("est", "nord"))
    }
    result = run(
        "fitlocal",
        INPUT=shared(f"cadastre/{name}.csv"),
        MODEL=model,
        PARAMETERS=TEMPORARY,
        **names,
        **parameters,
    )
    return result, dict(
        zip(column(result["PARAMETERS"], "name"), column(result["PARAMETERS"], "value"))
    )


@pytest.mark.parametrize(
    ("model", "figures"),
    [(2, (0.841, 0.891)), (3, (0.836, 0.895)), (4, (0.703, 0.777)), (5, (0.955, 0.988))],
)
def test_the_grid_ticks_of_a_roman_sheet(model, figures):
    result, found = reference("roma_767_grid_pairs", ("cassini", "utm33"), model, TARGET_CRS=7792)
    assert_near([result["RMS"], result["CV_RMS"]], figures, 2 * MM)
    if model == 5:
        # The reference has seven decimals, which is a centimetre.
        assert_near_degrees([(found["origin_lon"], found["origin_lat"])], [ORIGIN], 7 * MM)


@pytest.mark.parametrize(("model", "rms"), [(2, 0.2091), (3, 0.2067), (4, 0.1171)])
def test_a_survey_against_the_map(model, rms):
    result, found = reference("local_to_cassini_5pairs", ("local", "map"), model)
    assert_near(result["RMS"], rms, 0.1 * MM)
    if model == 3:
        assert_near([1000 * found["scale"], found["rotation_gon"]], [999.6289, 0.08849], 0.1 * MM)


@pytest.mark.parametrize("count", [2, 3, 9])
@pytest.mark.parametrize("degrees", [0.02, 37, 180, -100])
def test_a_rigid_site_comes_back_both_ways(tmp_path, degrees, count):
    corners = np.vstack([[(500, 500), (1500, 1450), (550, 1400)], scattered(6)])[:count]
    result, truth = (
        fit(tmp_path, corners, site_to_utm(corners, degrees)),
        site_to_utm(INSIDE, degrees),
    )
    assert result["MODEL_NAME"] == "rigid"
    assert_near(moved(INSIDE, result), truth, 0.5 * MM)
    assert_near(moved(truth, result, 7791, result["LOCAL_CRS"]), INSIDE, 0.5 * MM)


def test_a_site_in_the_mountains_keeps_its_ground_scale_and_its_heights(tmp_path):
    source = np.column_stack([scattered(6), np.linspace(90, 110, 6)])
    target = np.column_stack([site_to_utm(source, scale=6371 / 6372.5), source[:, 2] + 1400])
    result = fit(tmp_path, source, target, MODEL=2)
    api = roma40.Transformer.from_crs(result["LOCAL_CRS"], 7791, result["OUTPUT"], heights=1)
    assert_near(np.column_stack(api.transform(*source.T)), target, MM)


@pytest.mark.parametrize(("count", "model"), [(3, 0), (1, 5), (0, 0)])
def test_a_cassini_sheet_far_from_its_origin(tmp_path, count, model):
    sheet = scattered(30, middle=(-40_000, 30_000), size=3000)
    truth = cassini_to_utm33(sheet)
    if count:
        result = fit(tmp_path, sheet[:count], truth[:count], TARGET_CRS=7792, MODEL=model)
    else:
        result = run("fitlocal", ORIGIN="41.9244202, 12.4521302", TARGET_CRS=7792, REPORT=TEMPORARY)
    assert result["MODEL_NAME"] == "cassini origin"
    assert_near(moved(sheet, result, target=7792), truth, MM)
    assert_near(moved(truth, result, 7792, result["LOCAL_CRS"]), sheet, MM)


def test_points_test_a_typed_origin(tmp_path):
    sheet = scattered(4, middle=(5000, 5000))
    result = fit(
        tmp_path,
        sheet + [3, 4],
        cassini_to_utm33(sheet),
        TARGET_CRS=7792,
        ORIGIN="41°55′27.9127″N 12°27′07.6687″E",
    )
    assert_near([result["RMS"], result["ACCURACY"]], [5, 5], 0.01)
    refused("fitlocal", "latitude first", ORIGIN="12.45 41.92", TARGET_CRS=7792)


def test_three_rough_neighbours_keep_the_orientation(tmp_path):
    names = []
    for seed in range(12):
        sheet = scattered(3, seed, (-9000, 7000), 500)
        noisy = sheet + np.random.default_rng(seed).normal(0, 0.4, (3, 2))
        names.append(
            fit(tmp_path, noisy, cassini_to_utm33(sheet), TARGET_CRS=7792, REPORT=None)[
                "MODEL_NAME"
            ]
        )
    assert names.count("cassini origin") >= 11


def test_a_blunder_check_points_and_weights_work_as_in_fit(tmp_path):
    source = scattered(12)
    target = site_to_utm(source) + np.random.default_rng(2).normal(0, 0.005, (12, 2))
    target[4] += 0.5
    table = write_points(
        tmp_path / "a.csv", source, target, c=1 * (np.arange(12) > 9), s=[0.005] * 12
    )
    result = run(
        "fitlocal",
        INPUT=table,
        TARGET_CRS=7791,
        OUTLIERS=1,
        CHECK_FIELD="c",
        SIGMA_FIELD="s",
        RESIDUALS=TEMPORARY,
    )
    assert np.flatnonzero(column(result["RESIDUALS"], "outlier")).tolist() == [4]
    assert result["CHECK_RMS"] < 0.02
    assert 0.004 < result["ACCURACY"] < 0.02
    assert 0.6 < result["SIGMA0"] < 1.4


def test_from_one_plane_to_another_with_large_numbers(tmp_path):
    source = scattered(5)
    target = source @ [[0, 1], [-1, 0]] + [1_600_000, 4_900_000]
    result = fit(tmp_path, source, target, TARGET_CRS=None)
    assert_near(moved(source, result, target=result["LOCAL_TARGET_CRS"]), target, 0.1 * MM)
    plane = QgsCoordinateReferenceSystem(result["LOCAL_TARGET_CRS"])
    assert_near(moved(target, result, plane, result["LOCAL_CRS"]), source, 0.1 * MM)
    refused(
        "transformlayer",
        "LOCAL_CRS",
        INPUT=points_layer(source, NONE),
        TRANSFORMATION=result["OUTPUT"],
    )


@pytest.fixture(params=[2, 6])
def site(request, tmp_path):
    source = np.vstack([scattered(30), [(500, 500), (500, 1500), (1500, 500), (1500, 1500)]])
    bent = source + (request.param == 6) * 0.2 * np.sin(source / 300)
    result = fit(tmp_path, source, site_to_utm(bent), MODEL=request.param)
    return {"TRANSFORMATION": result["OUTPUT"]}, result["LOCAL_CRS"], moved(INSIDE, result)


def test_it_serves_tables_checks_and_exports(tmp_path, site):
    given, plane, truth = site
    crss = {"SOURCE_CRS": plane, "TARGET_CRS": 7791}
    table = write_csv(tmp_path / "l.csv", ["x", "y"], INSIDE.tolist())
    assert_near(
        numbers(
            run("transformtable", INPUT=table, **given, **crss)["OUTPUT"], "target_x", "target_y"
        ),
        truth,
        0.1 * MM,
    )
    pairs = write_points(tmp_path / "c.csv", INSIDE, truth + [0.3, 0.4])
    assert_near(run("check", INPUT=pairs, REPORT=TEMPORARY, **given, **crss)["RMS"], 0.5, MM)
    for ends, start, end in (
        (crss, INSIDE, truth),
        ({"SOURCE_CRS": 7791, "TARGET_CRS": plane}, truth, INSIDE),
    ):
        result = run(
            "export", OUTPUT=tmp_path / f"{len(str(ends['SOURCE_CRS']))}.txt", **given, **ends
        )
        assert_near(run_steps(result["PIPELINE"].split(" +step ")[1:], start), end, 2 * MM)
        assert result["MAX_ERROR"] < 2 * MM
    refused("export", ".txt", OUTPUT=tmp_path / "a.gsb", **given, **crss)


def test_it_serves_drawings_both_ways_and_files_that_state_the_plane(tmp_path, site):
    given, plane, truth = site
    drawing = ezdxf.new()
    drawing.modelspace().add_lwpolyline(INSIDE.tolist())
    drawing.modelspace().add_text("A", dxfattribs={"insert": (1000, 1000)})
    drawing.saveas(tmp_path / "a.dxf")
    run("transformfiles", INPUT=tmp_path / "a.dxf", OUTPUT=tmp_path / "there", **given)
    line, text = ezdxf.readfile(tmp_path / "there/a.dxf").modelspace()
    assert_near(list(line.vertices()), truth, 0.1 * MM)
    assert text.dxf.rotation == pytest.approx(37 + 2.06, abs=0.1)
    back = {"TARGET_CRS": plane, "SOURCE_CRS": 7791, **given}
    run("transformfiles", INPUT=tmp_path / "there/a.dxf", OUTPUT=tmp_path / "back", **back)
    assert_near(
        list(ezdxf.readfile(tmp_path / "back/a.dxf").modelspace()[0].vertices()), INSIDE, 0.1 * MM
    )
    for name in ("b.shp", "b.gpkg"):
        local = run(
            "transformlayer", INPUT=points_layer(truth, 7791), OUTPUT=tmp_path / name, **back
        )["OUTPUT"]
        assert opened(local).crs().isValid()
        run("transformfiles", INPUT=local, OUTPUT=tmp_path / "again", **given)
        assert_near(vertices(tmp_path / "again" / name), truth, 0.1 * MM)
        refused("transformlayer", "its own transformation", INPUT=local)


def test_it_serves_a_scan_with_no_crs(tmp_path, site):
    given, _, truth = site
    image = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "a.tif"), 801, 801)
    image.SetGeoTransform((INSIDE[0, 0] - 200.25, 0.5, 0, INSIDE[0, 1] + 200.25, 0, -0.5))
    image.GetRasterBand(1).WriteArray(np.full((3, 3), 255), 399, 399)
    del image
    output = gdal.Open(
        run("transformraster", INPUT=tmp_path / "a.tif", RESAMPLING=1, **given)["OUTPUT"]
    )
    pixels = output.ReadAsArray().astype(float)
    row, across = (np.indices(pixels.shape) * pixels).sum(axis=(1, 2)) / pixels.sum() + 0.5
    assert_near(gdal.ApplyGeoTransform(output.GetGeoTransform(), across, row), truth[0], 0.1)


def test_bad_input_is_named_with_what_to_do(tmp_path):
    source = scattered(6)
    target, path = site_to_utm(source), tmp_path / "a.csv"

    def refuse(rows, *words, count=6, **parameters):
        table = write_points(
            path, rows[:count], site_to_utm(parameters.pop("true", source))[:count]
        )
        refused("fitlocal", *words, INPUT=table, TARGET_CRS=7791, **parameters)

    refuse(source[:, ::-1], "mirrored", "swapped")
    refuse(source * 1000, "millimetres")
    refuse(source / 0.3048, "feet", MODEL=2)
    refuse(source, "needs 3", count=2, MODEL=4)
    line = np.linspace([0, 0], [500, 300], 6)
    refuse(line, "collinear", MODEL=4, true=line)
    refused("fitlocal", "control points", TARGET_CRS=7791)
    result = fit(tmp_path, source * 100, target, MODEL=3, log=(log := Log()))
    assert log.warned("centimetres")
    assert_near(moved(INSIDE * 100, result), site_to_utm(INSIDE), MM)
    far = points_layer([(100, 100), (4000, 1000)], NONE)
    refused(
        "transformlayer",
        "control points",
        INPUT=far,
        TRANSFORMATION=fit(tmp_path, source, target)["OUTPUT"],
    )


def test_a_place_beyond_the_points_is_extrapolated_even_if_its_swap_is_among_them(tmp_path):
    source, beyond = scattered(5, middle=(1000, 2000), size=300), [(2000, 1000)]
    result = fit(tmp_path, source, site_to_utm(source))
    assert_near(moved(beyond, result, OUTSIDE=2), site_to_utm(beyond), MM)
