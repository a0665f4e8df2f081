"""NTv2 and IGM grids, and geoids, as inputs."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from support.files import read_csv, shared
from support.grids import FRAME_SHIFT, HAYFORD, mainland_shifts, undulation, write_ntv2, write_sheet
from support.qgis_runs import column, points_layer, refused, run, transformed
from support.reference import ED50, MAINLAND, MM, assert_near, assert_near_degrees, proj, run_steps

import roma40

NESTED = [(10, 43, 12, 45, 0.5, 0), (11, 43.5, 11.5, 44, 0.125, 1e-5)]
PLACES = np.random.default_rng(2).uniform([10.1, 43.1], [11.9, 44.9], (200, 2))
ON_SHEET = np.array([(11.2, 43.6), (11.5, 43.75)])


def by_proj(grid, rows):
    return run_steps([f"+proj=hgridshift +grids={grid}"], rows)


@pytest.mark.parametrize(
    ("order", "end"), [("<", True), (">", True), ("<", False), ("text", True), ("text", False)]
)
def test_ntv2_in_every_form_with_a_sub_grid(tmp_path, order, end):
    expected = by_proj(write_ntv2(tmp_path / "plain.gsb", NESTED), PLACES)
    grid = write_ntv2(
        tmp_path / ("a.gsa" if order == "text" else "a.gsb"), NESTED, order=order, end=end
    )
    there = transformed(PLACES, 4265, 4258, TRANSFORMATION=grid)
    assert_near_degrees(there, expected, 0.1 * MM)
    assert_near_degrees(transformed(there, 4258, 4265, TRANSFORMATION=grid), PLACES, 0.1 * MM)


@pytest.mark.parametrize(
    ("name", "source", "target", "box"),
    [
        ("NadRoma40.gsb", 4265, 4326, (10.5, 43.3, 12, 46)),
        ("RER_MM_ED50_GPS7_K2.GSB", 4265, 4230, (10, 44.2, 12, 44.9)),
        ("RER_MM_ETRS89_GPS7_K2.GSB", 4265, 4258, (10, 44.2, 12, 44.9)),
        ("mne.gsb", 3906, 4258, (18.6, 42, 20, 43.3)),
        ("mne.gsa", 3906, 4258, (18.6, 42, 20, 43.3)),
    ],
)
def test_real_ntv2_files_agree_with_proj(name, source, target, box):
    grid, rows = (
        shared(f"grids/{name}"),
        np.random.default_rng(1).uniform(box[:2], box[2:], (300, 2)),
    )
    there = transformed(rows, source, target, TRANSFORMATION=grid)
    assert_near_degrees(there, by_proj(str(grid).replace(".gsa", ".gsb"), rows), 0.1 * MM)
    assert_near_degrees(transformed(there, target, source, TRANSFORMATION=grid), rows, 0.1 * MM)


def test_a_grid_for_other_datums_is_refused(tmp_path):
    given = {"TRANSFORMATION": write_ntv2(tmp_path / "a.gsb", NESTED)}
    refused(
        "transformlayer", "other datums", INPUT=points_layer(PLACES, 4230), TARGET_CRS=4258, **given
    )
    refused(
        "transformlayer", "ellipsoids", INPUT=points_layer(PLACES, 4265), TARGET_CRS=4230, **given
    )


def test_the_direction_is_asked_for_only_where_it_is_ambiguous(tmp_path):
    grid = write_ntv2(tmp_path / "a.gsb", NESTED, axes=HAYFORD * 2)
    given = {"INPUT": points_layer(PLACES, 4231), "TARGET_CRS": 4668, "TRANSFORMATION": grid}
    refused("transformlayer", "Direction of the transformation", **given)
    assert_near_degrees(
        transformed(PLACES, 4231, 4668, TRANSFORMATION=grid, DIRECTION=1),
        by_proj(grid, PLACES),
        0.1 * MM,
    )


@pytest.mark.parametrize(
    "damage",
    [
        lambda b: b[:500],
        lambda b: b[:100],
        lambda b: b"",
        lambda b: b.replace(b"GS_COUNT\x19\0\0\0", b"GS_COUNT\xff\xff\xff\x7f"),
    ],
)
def test_a_damaged_grid_is_refused_by_name(tmp_path, damage):
    grid = write_ntv2(tmp_path / "torn.gsb", NESTED)
    grid.write_bytes(damage(grid.read_bytes()))
    refused(
        "transformlayer",
        "torn.gsb",
        INPUT=points_layer(PLACES, 4265),
        TARGET_CRS=4258,
        TRANSFORMATION=grid,
    )


@pytest.mark.parametrize("name", ["a.gr1", "a.GR2", "a.gk1", "a.GK2", "a.gk3"])
def test_an_igm_sheet_between_all_its_datums(tmp_path, name):
    given = {"TRANSFORMATION": write_sheet(tmp_path / name)}
    igm95 = proj(4265, 4670, ON_SHEET, MAINLAND)
    rdn2008 = igm95 + np.array(FRAME_SHIFT[1::-1]) / 3600 * ("k" in name.lower())
    places = {
        4265: ON_SHEET,
        4230: proj(4265, 4230, ON_SHEET, MAINLAND, f"+inv {ED50}"),
        4670: igm95,
        4258: igm95,
        6706: rdn2008,
    }
    for source, rows in places.items():
        for target, expected in places.items():
            assert_near_degrees(transformed(rows, source, target, **given), expected, MM)


def test_tuscanys_check_points_from_a_folder_of_sheets(tmp_path):
    table = read_csv(shared("double-points/tuscany.csv"))
    old, new = (
        np.column_stack([table[f"{d}_lon"], table[f"{d}_lat"]]) for d in ("roma40", "rdn2008")
    )
    nodes, check = table["role"] == "node", table["role"] == "check"

    def shifts(lon, lat):
        nearest = np.hypot(old[nodes, 0] - lon[:, None], old[nodes, 1] - lat[:, None]).argmin(
            axis=1
        )
        return (new - old)[nodes][nearest].T

    (west, south), (east, north) = old[nodes].min(axis=0), old[nodes].max(axis=0)
    for number, corner in enumerate(
        (w, s) for w in (west, east - 5 / 8) for s in (south, north - 5 / 12)
    ):
        write_sheet(tmp_path / f"{number}.gr2", *corner, shifts)
    assert check.sum() == 12
    assert_near_degrees(transformed(old[check], 4265, 6706, GRID_FOLDER=tmp_path), new[check], MM)


def test_a_feature_between_the_sheets_follows_outside(tmp_path):
    write_sheet(tmp_path / "a.gk2")
    write_sheet(tmp_path / "b.gk2", 12.0773333333, 44.0, kind="PUNTO")
    given = {
        "INPUT": points_layer([(11.3, 43.6), (11.9, 43.7), (12.2, 44.1)], 4265),
        "TARGET_CRS": 6706,
        "GRID_FOLDER": tmp_path,
    }
    refused("transformlayer", "Feature 2", "11.9000000, 43.7000000", **given)
    assert column(run("transformlayer", OUTSIDE=1, **given)["OUTPUT"], "name") == ["f0", "f2"]


def test_bad_sheets_are_refused_by_name(tmp_path):
    given = {"INPUT": points_layer(ON_SHEET, 4265), "TARGET_CRS": 6706}
    wild = write_sheet(tmp_path / "wild.gr1", shifts=lambda lon, lat: (0 * lon, 0 * lat))
    refused("transformlayer", "wild.gr1", "implausible", TRANSFORMATION=wild, **given)
    short = write_sheet(tmp_path / "short.gk1")
    lines = short.read_bytes().split(b"\n")
    short.write_bytes(b"\n".join(lines[:20] + lines[21:]))
    refused("transformlayer", "short.gk1", "line", TRANSFORMATION=short, **given)


def test_heights_through_the_geoid_of_a_sheet(tmp_path):
    sheet = write_sheet(tmp_path / "a.gk2")
    rows = np.column_stack([ON_SHEET, [100, 900]])
    igm95 = proj(4265, 4670, ON_SHEET, MAINLAND)
    expected = rows[:, 2] + undulation(*igm95.T)
    assert_near(transformed(rows, 4265, 4670, TRANSFORMATION=sheet, HEIGHTS=2)[:, 2], expected, MM)
    there = transformed(rows, 4265, 6706, TRANSFORMATION=sheet, HEIGHTS=2)
    assert_near(there[:, 2], expected + FRAME_SHIFT[2], MM)
    assert_near_degrees(
        transformed(there, 6706, 4265, TRANSFORMATION=sheet, HEIGHTS=3), rows, 0.1 * MM
    )


def test_heights_through_a_geoid_raster():
    geoid = Path("/usr/share/proj/egm96_15.gtx")
    if not geoid.exists():
        pytest.skip("Debian's proj-data is not installed")
    rows = np.column_stack([PLACES, np.linspace(0, 2000, len(PLACES))])
    plan = np.column_stack([proj(4265, 4326, PLACES, MAINLAND), rows[:, 2]])
    expected = run_steps([f"+proj=vgridshift +grids={geoid} +multiplier=1"], plan)
    assert_near_degrees(transformed(rows, 4265, 4326, HEIGHTS=2, GEOID=geoid), expected, 0.1 * MM)
    assert_near_degrees(transformed(expected, 4326, 4265, HEIGHTS=3, GEOID=geoid), rows, 0.1 * MM)
    api = roma40.Transformer.from_crs(4265, 4326, heights=2, geoid=geoid).transform(*rows.T)
    assert_near_degrees(np.column_stack(api), expected, 0.1 * MM)
    refused(
        "transformlayer", "need a geoid", INPUT=points_layer(rows, 4265), TARGET_CRS=4326, HEIGHTS=2
    )


def test_wild_parts_of_a_grid_are_told_of(tmp_path):
    # The last sub-grid is 0.001°, about 100 m, from the built-in parameters.
    sound, wild = NESTED, [*NESTED, (10, 44.5, 10.25, 44.75, 0.125, 1e-3)]
    for parts, count in ((sound, 0), (wild, 1)):
        grid = write_ntv2(tmp_path / "a.gsb", parts)
        notes = roma40.Transformer.from_crs(4258, 4265, grid).notes
        assert sum("longitude 10.000° to 10.250°" in note for note in notes) == count


def test_sheets_are_read_as_leniently_as_convergo_reads_them(tmp_path):
    sheet = write_sheet(tmp_path / "a.gk2")
    text = sheet.read_bytes().replace(b'"2005"', b'""').replace(b'"Geoide"', b'"GEOIDE 2005"')
    sheet.write_bytes(text.replace(b"FOGLIO", b"Foglio 275"))
    # The same ground in an earlier edition, whose geoid is a metre higher.
    lines = write_sheet(tmp_path / "b.gr1").read_bytes().split()
    lines[-142:-2] = [b"%.5f" % (float(line) + 1) for line in lines[-142:-2]]
    (tmp_path / "b.gr1").write_bytes(b"\n".join(lines))
    igm95 = proj(4265, 4670, ON_SHEET, MAINLAND)
    rows = np.column_stack([ON_SHEET, [0, 0]])
    found = transformed(rows, 4265, 4670, GRID_FOLDER=tmp_path, HEIGHTS=2)
    assert_near_degrees(found, np.column_stack([igm95, undulation(*igm95.T)]), MM)


@pytest.mark.parametrize("options", [[], ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"]])
def test_a_geotiff_grid_laid_out_as_projs_are(tmp_path, options):
    lon, lat = np.meshgrid(np.arange(10, 12.01, 0.125), np.arange(45, 42.99, -0.125))
    path = str(tmp_path / "a.tif")
    file = gdal.GetDriverByName("GTiff").Create(
        path, 17, 17, 2, gdal.GDT_Float32, ["INTERLEAVE=BAND", *options]
    )
    file.SetProjection("EPSG:4265")
    file.SetGeoTransform((10 - 0.0625, 0.125, 0, 45 + 0.0625, 0, -0.125))
    file.SetMetadata(
        {"AREA_OR_POINT": "Point", "TYPE": "HORIZONTAL_OFFSET", "target_crs_epsg_code": "4258"}
    )
    shifts = mainland_shifts(lon.ravel(), lat.ravel())[::-1].reshape(2, 17, 17) * 3600
    for number, name in enumerate(("latitude_offset", "longitude_offset")):
        file.GetRasterBand(number + 1).WriteArray(shifts[number])
        file.GetRasterBand(number + 1).SetDescription(name)
        file.GetRasterBand(number + 1).SetUnitType("arc-second")
    del file
    found = transformed(PLACES, 4265, 4258, TRANSFORMATION=path)
    assert_near_degrees(found, by_proj(path, PLACES), 0.1 * MM)
