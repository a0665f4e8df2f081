"""The rasters of an archive that need GDAL: to be warped, or in a format that is not ours."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...core.datasets.transfer import Transfer, stated_in_prj
from ...core.errors import FileError
from ...core.messages import tr
from ...core.operations.footprint import MAX_AFFINE_PX, Footprint
from ...core.operations.operation import Outside
from ..gdal_calls import attempt
from ..processing.job import Job
from ..proj.crs import reference_of, stated_by
from ..rasters.warping import Raster, warp_pipeline
from .recognising import companions

# Formats that lose nothing of a warped raster, and so can keep their names.
_LOSSLESS = {"AAIGrid": [], "HFA": ["COMPRESSED=YES"], "EHdr": [], "ENVI": []}
_SMALLEST_OVERVIEW = 256


def _opened(source: object, flags: int = 0) -> gdal.Dataset | None:
    return attempt(gdal.OpenEx, str(source), gdal.OF_RASTER | flags)[0]


class GdalRasters:
    def __init__(self, job: Job) -> None:
        self._job = job

    def crs_of(self, path: Path | str) -> str:
        dataset = _opened(path)
        return stated_by(dataset.GetSpatialRef()) if dataset else ""

    def size_of(self, path: Path) -> tuple[int, int] | None:
        dataset = _opened(path)
        return (dataset.RasterXSize, dataset.RasterYSize) if dataset else None

    def copy(self, source: Path, target: Path, transfer: Transfer) -> Path:
        """Returns the file, which is a GeoTIFF unless its own format would lose nothing."""
        dataset = _opened(source)
        driver = dataset.GetDriver().ShortName if dataset else ""
        tiff = target if driver == "GTiff" else target.with_suffix(".tif")
        if driver in _LOSSLESS:
            tiff = self._job.scratch(tiff.name)
        stated = self.crs_of(source) or stated_in_prj(source)
        if not self._write_tiff(str(source), stated, "", tiff, transfer, driver in _LOSSLESS):
            transfer.copy_along([source, *companions(source)], source, target)
            return target
        if driver in _LOSSLESS:
            _convert(tiff, target, driver, _LOSSLESS[driver])
            tiff.unlink()
            return target
        if tiff != target:
            transfer.warn(
                tr("It is now the GeoTIFF {file}, so as not to lose quality.", file=tiff.name)
            )
        if dataset and dataset.GetRasterBand(1).GetOverviewCount():
            _add_overviews(tiff)
        return tiff

    def warp_tiles(self, source: Path, table: str, target: Path, transfer: Transfer) -> None:
        name, tiff = f'GPKG:"{source}":{table}', self._job.scratch("tiles.tif")
        dataset = _opened(name)
        self._write_tiff(name, self.crs_of(name), table, tiff, transfer, True)
        described = dataset.GetMetadata() if dataset else {}
        options = [
            f"RASTER_{key}={described[key]}"
            for key in ("IDENTIFIER", "DESCRIPTION")
            if key in described
        ]
        if dataset and dataset.GetRasterBand(1).DataType == gdal.GDT_Byte:
            options.append("TILE_FORMAT=PNG")
        _convert(tiff, target, "GPKG", [*options, "APPEND_SUBDATASET=YES", f"RASTER_TABLE={table}"])
        tiff.unlink()
        if dataset and dataset.GetRasterBand(1).GetOverviewCount():
            _add_overviews(f'GPKG:"{target}":{table}')

    def _write_tiff(
        self, source: str, stated: str, table: str, tiff: Path, transfer: Transfer, upright: bool
    ) -> bool:
        """False if the raster is in the target CRS already."""
        raster = Raster(source)
        transformer = transfer.begin(table or Path(source).name, stated, table, in_plan=True)
        if transformer is None:
            return False
        operation, crs = transformer.operation, reference_of(self._job.crs("TARGET_CRS"))
        footprint = Footprint(operation, raster.placement, raster.size)
        transfer.warn(
            *footprint.check(transfer.outside is Outside.EXTRAPOLATE), *raster.pixels.losses()
        )
        transformer.cover(*footprint.source)
        placement, error = footprint.affine()
        if error <= MAX_AFFINE_PX and not upright:
            raster.copy(tiff, placement, crs, transfer.progress)
        else:
            definition = warp_pipeline(self._job, operation, footprint)
            raster.warp(tiff, footprint, definition, crs, "near", transfer.progress)
            transfer.warn(tr("The raster was warped, by nearest neighbour."))
        return True


def _convert(tiff: Path, target: Path, driver: str, options: list[str]) -> None:
    def convert() -> bool:
        source, bands = gdal.Open(str(tiff)), None
        band = source.GetRasterBand(1)
        # These formats have no mask for the empty corners.
        if band.GetMaskFlags() == gdal.GMF_PER_DATASET and not band.GetColorTable():
            if driver == "GPKG" and band.DataType == gdal.GDT_Byte:
                bands = [*range(1, source.RasterCount + 1), "mask"]
            elif source.RasterCount == 1:
                signed = gdal.DataTypeUnion(band.DataType, gdal.GDT_Int16)
                source = gdal.Warp("", str(tiff), format="VRT", dstNodata=-9999, outputType=signed)
        given = {"bandList": bands, "maskBand": "none" if driver == "GPKG" else None}
        return bool(
            gdal.Translate(str(target), source, format=driver, creationOptions=options, **given)
        )

    done, failure = attempt(convert)
    if failure or not done:
        raise FileError("GDAL failed on {file}: {reason}", file=target.name, reason=failure)


def _add_overviews(source: object) -> None:
    dataset = _opened(source, gdal.OF_UPDATE)
    if dataset:
        longest = max(dataset.RasterXSize, dataset.RasterYSize)
        factors = [2**n for n in range(1, 20) if n == 1 or longest >> n >= _SMALLEST_OVERVIEW]
        attempt(dataset.BuildOverviews, "NEAREST", factors)
