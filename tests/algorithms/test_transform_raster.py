import numpy as np
import pytest
from osgeo import gdal, osr
from support.files import CASES, write_points
from support.qgis_runs import Log, cancelling, fitted, refused, run, transformed
from support.reference import MAINLAND, SICILY, assert_near, proj

PALERMO = (2_375_000.0, 2.0, 0.0, 4_221_000.0, 0.0, -2.0)
TURNED = (2_375_000.0, 1.6, 1.2, 4_221_000.0, 1.2, -1.6)
MARKS = np.array([(30, 40), (350, 60), (200, 150), (40, 260), (370, 270)])


def write(path, placement=PALERMO, code=3004, bands=1, kind=gdal.GDT_Byte, prepare=None):
    """400 by 300 pixels of value 9, with marks 11 pixels wide that are numbered from 1."""
    pixels = np.full((300, 400), 9.0)
    for number, (column, row) in enumerate(MARKS, 1):
        pixels[row - 5 : row + 6, column - 5 : column + 6] = number
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 400, 300, bands, kind)
    if placement:
        raster.SetGeoTransform(placement)
    if code:
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(code)
        raster.SetProjection(reference.ExportToWkt())
    if prepare:
        prepare(raster, raster.GetRasterBand(1))
    for band in map(raster.GetRasterBand, range(1, bands + 1)):
        if band.GetColorInterpretation() != gdal.GCI_AlphaBand:
            band.WriteRaster(0, 0, 400, 300, pixels.tobytes(), buf_type=gdal.GDT_Float64)
    return path


def with_palette(_, band):
    palette = gdal.ColorTable()
    palette.CreateColorRamp(0, (0, 0, 0, 255), 9, (250, 200, 10, 255))
    band.SetColorTable(palette)


def values(band):
    return np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(band.YSize, band.XSize)


def ground(placement, pixels):
    return np.array(
        [
            gdal.ApplyGeoTransform(placement, column + 0.5, row + 0.5)
            for column, row in np.asarray(pixels).tolist()
        ]
    )


def assert_marks_at(output, expected):
    raster = gdal.Open(output)
    pixels = values(raster.GetRasterBand(1))
    found = [np.argwhere(pixels == number).mean(axis=0)[::-1] + 0.5 for number in range(1, 6)]
    to_pixel = gdal.InvGeoTransform(raster.GetGeoTransform())
    assert_near(
        found, [gdal.ApplyGeoTransform(to_pixel, *place) for place in expected.tolist()], 0.5
    )


@pytest.mark.parametrize("placement", [PALERMO, TURNED])
@pytest.mark.parametrize("target", [7792, 6875, 4326])
def test_marks_land_where_proj_puts_them(tmp_path, placement, target):
    result = run(
        "transformraster",
        INPUT=write(tmp_path / "a.tif", placement, prepare=with_palette),
        TARGET_CRS=target,
    )
    assert_marks_at(result["OUTPUT"], proj(3004, target, ground(placement, MARKS), SICILY))
    raster = gdal.Open(result["OUTPUT"])
    band = raster.GetRasterBand(1)
    assert band.GetColorTable().GetColorEntry(9) == (250, 200, 10, 255)
    assert raster.GetSpatialRef().GetAuthorityCode(None) == str(target)
    assert (band.GetBlockSize(), raster.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")) == (
        [256, 256],
        "DEFLATE",
    )
    mask, filled = values(band.GetMaskBand()) > 0, values(band) > 0
    assert not (mask & ~filled).any()
    assert mask.sum() > 0.995 * filled.sum()


@pytest.mark.parametrize("reverse", [False, True])
def test_a_fitted_model_moves_marks_as_it_moves_points(tmp_path, reverse):
    source = np.random.default_rng(1).uniform(-3000, 3000, (40, 2)) + PALERMO[::3]
    target = proj(3004, 7792, source, SICILY) + 9 * np.sin(source / 2000)
    file = fitted(
        write_points(tmp_path / "a.csv", source, target), SOURCE_CRS=3004, TARGET_CRS=7792, MODEL=7
    )["OUTPUT"]
    placement, codes = (
        ((355_000.0, *PALERMO[1:]), (7792, 3004)) if reverse else (PALERMO, (3004, 7792))
    )
    raster = write(tmp_path / "a.tif", placement, codes[0], prepare=with_palette)
    result = run("transformraster", INPUT=raster, TARGET_CRS=codes[1], TRANSFORMATION=file)
    assert_marks_at(
        result["OUTPUT"], transformed(ground(placement, MARKS), *codes, TRANSFORMATION=file)
    )


def test_each_shore_of_the_strait_in_one_sheet(tmp_path):
    placement = (2_572_000.0, 12.0, 0.0, 4_236_000.0, 0.0, -12.0)
    result = run("transformraster", INPUT=write(tmp_path / "a.tif", placement), TARGET_CRS=7792)
    assert_marks_at(result["OUTPUT"], transformed(ground(placement, MARKS), 3004, 7792))


def test_a_world_file_and_no_crs(tmp_path):
    gdal.Translate(str(tmp_path / "a.png"), str(write(tmp_path / "a.tif", None, None)))
    (tmp_path / "a.pgw").write_text("2\n0\n0\n-2\n1681001\n4848999\n")
    refused("transformraster", "no CRS", INPUT=tmp_path / "a.png", TARGET_CRS=7791)
    refused(
        "transformraster",
        "not georeferenced",
        INPUT=tmp_path / "a.tif",
        SOURCE_CRS=3003,
        TARGET_CRS=7791,
    )
    result = run("transformraster", INPUT=tmp_path / "a.png", SOURCE_CRS=3003, TARGET_CRS=7791)
    assert_marks_at(
        result["OUTPUT"],
        proj(3003, 7791, ground((1_681_000, 2, 0, 4_849_000, 0, -2), MARKS), MAINLAND),
    )


@pytest.mark.parametrize("untouched", [False, True])
def test_bands_type_and_nodata_are_kept(tmp_path, untouched):
    def prepare(_, band):
        band.SetNoDataValue(-9999)
        band.SetDescription("quota")
        band.SetScale(0.1)

    raster = write(tmp_path / "a.tif", bands=3, kind=gdal.GDT_Float32, prepare=prepare)
    output = gdal.Open(
        run(
            "transformraster",
            INPUT=raster,
            TARGET_CRS=7791,
            RESAMPLING=1,
            GEOREFERENCE_ONLY=untouched,
        )["OUTPUT"]
    )
    band = output.GetRasterBand(1)
    assert (output.RasterCount, band.DataType, band.GetNoDataValue()) == (
        3,
        gdal.GDT_Float32,
        -9999,
    )
    assert (band.GetDescription(), band.GetScale(), values(band).max()) == ("quota", 0.1, 9)


@pytest.mark.parametrize("untouched", [False, True])
@pytest.mark.parametrize("alpha", [False, True])
def test_a_mask_or_an_alpha_band_is_kept(tmp_path, alpha, untouched):
    def prepare(raster, band):
        if alpha:
            raster.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand)
        else:
            raster.CreateMaskBand(gdal.GMF_PER_DATASET)
        (raster.GetRasterBand(2) if alpha else band.GetMaskBand()).WriteRaster(
            0, 0, 400, 300, b"\0" * 40_000 + b"\xff" * 80_000
        )

    raster = write(tmp_path / "a.tif", bands=1 + alpha, prepare=prepare)
    run(
        "transformraster",
        INPUT=raster,
        TARGET_CRS=7791,
        GEOREFERENCE_ONLY=untouched,
        OUTPUT=tmp_path / "b.tif",
    )
    output = gdal.Open(str(tmp_path / "b.tif"))
    assert output.RasterCount == 1 + alpha
    assert (values(output.GetRasterBand(1).GetMaskBand()) > 0).sum() == pytest.approx(
        80_000, rel=0.01
    )
    assert not list(tmp_path.glob("mask*"))


def test_a_palette_is_never_averaged(tmp_path):
    log = Log()
    output = gdal.Open(
        run(
            "transformraster",
            log,
            INPUT=write(tmp_path / "a.tif", TURNED, prepare=with_palette),
            TARGET_CRS=7792,
            RESAMPLING=2,
        )["OUTPUT"]
    )
    assert set(values(output.GetRasterBand(1)).ravel()) == {0, 1, 2, 3, 4, 5, 9}
    assert log.warned("palette")


def test_rewriting_only_the_georeferencing(tmp_path):
    source = write(tmp_path / "a.tif", prepare=with_palette)
    result = run("transformraster", INPUT=source, TARGET_CRS=7791, GEOREFERENCE_ONLY=True)
    before, after = gdal.Open(str(source)), gdal.Open(result["OUTPUT"])
    assert after.ReadRaster() == before.ReadRaster()
    assert 0 < result["AFFINE_ERROR"] < 0.01
    assert_near(
        ground(after.GetGeoTransform(), MARKS),
        proj(3004, 7791, ground(PALERMO, MARKS), SICILY),
        2 * result["AFFINE_ERROR"],
    )
    wide = write(tmp_path / "b.tif", (2_375_000.0, 200.0, 0.0, 4_221_000.0, 0.0, -200.0))
    refused(
        "transformraster", "quarter of a pixel", INPUT=wide, TARGET_CRS=4326, GEOREFERENCE_ONLY=True
    )


def test_refusals_and_cancelling_leave_nothing(tmp_path):
    source, given = write(tmp_path / "a.tif"), {"TARGET_CRS": 7792, "OUTPUT": tmp_path / "b.tif"}
    refused("transformraster", "other Gauss-Boaga zone", INPUT=source, SOURCE_CRS=3003, **given)
    refused("transformraster", "outside the area", INPUT=source, REGION=2, **given)
    refused("transformraster", "Cancelled", log=cancelling(), INPUT=source, **given)
    refused("transformraster", "destroy", INPUT=source, TARGET_CRS=7792, OUTPUT=source)
    assert {file.name for file in tmp_path.iterdir()} <= {"a.tif", "a.tif.aux.xml"}


def test_the_file_behind_a_virtual_raster_is_not_overwritten(tmp_path):
    source = write(tmp_path / "a.tif")
    gdal.Translate(str(tmp_path / "a.vrt"), str(source))
    refused("transformraster", "destroy", INPUT=tmp_path / "a.vrt", TARGET_CRS=7792, OUTPUT=source)


def test_a_whole_region_with_its_margin_of_sea_gets_a_warning(tmp_path):
    sardinia, log = (1_420_000, 390, 0, 4_585_000, 0, -960), Log()
    run("transformraster", log, INPUT=write(tmp_path / "a.tif", sardinia, 3003), TARGET_CRS=7791)
    assert log.warned("extrapolated")


def pixel_kind(band):
    structure = band.GetMetadata("IMAGE_STRUCTURE")
    return band.DataType, structure.get("NBITS"), structure.get("PIXELTYPE"), band.GetNoDataValue()


@pytest.mark.parametrize("given", [{}, {"RESAMPLING": 1}, {"GEOREFERENCE_ONLY": True}])
@pytest.mark.parametrize(
    ("kind", "option", "no_data", "halves"),
    [
        ("u1", "NBITS=1", None, (0, 1)),
        ("u1", "NBITS=4", 15, (3, 4)),
        ("u2", "NBITS=11", None, (2046, 2047)),
        ("i1", "PIXELTYPE=SIGNEDBYTE", None, (-1, 0)),
        ("i1", "PIXELTYPE=SIGNEDBYTE", -128, (-1, 0)),
        ("i1", "PIXELTYPE=SIGNEDBYTE", -99, (-99, 5)),
    ],
)
def test_depth_and_sign_are_kept(tmp_path, kind, option, no_data, halves, given):
    path = str(tmp_path / "a.tif")
    data_type = gdal.GDT_UInt16 if kind == "u2" else gdal.GDT_Byte
    raster = gdal.GetDriverByName("GTiff").Create(path, 400, 300, 1, data_type, [option])
    raster.SetGeoTransform(PALERMO)
    raster = None
    raster = gdal.Open(path, gdal.GA_Update)  # From 3.7, GDAL sees signed bytes only now.
    data_type = raster.GetRasterBand(1).DataType
    if no_data:
        raster.GetRasterBand(1).SetNoDataValue(no_data)
    raster.WriteRaster(
        0, 0, 400, 300, np.repeat(halves, 60_000).astype(kind).tobytes(), buf_type=data_type
    )
    raster = None
    result = run("transformraster", INPUT=path, SOURCE_CRS=3004, TARGET_CRS=7792, **given)
    before, after = gdal.Open(path), gdal.Open(result["OUTPUT"])
    assert pixel_kind(after.GetRasterBand(1)) == pixel_kind(before.GetRasterBand(1))
    inner = np.frombuffer(after.ReadRaster(5, 5, 390, 290), kind)
    assert np.unique(inner).tolist() == list(halves)


def test_a_raster_of_all_italy_is_extrapolated_and_not_taken_for_another_crs():
    given, log = {"INPUT": CASES / "all-italy.tif", "TARGET_CRS": 7791}, Log()
    refused("transformraster", "allow extrapolation", **given)
    raster = gdal.Open(run("transformraster", log, EXTRAPOLATE=True, **given)["OUTPUT"])
    corner = proj(3003, 7791, [(1_313_000, 5_221_000)], MAINLAND)[0]
    assert_near(raster.GetGeoTransform()[::3], corner, 100)
    assert log.warned("extrapolated")
