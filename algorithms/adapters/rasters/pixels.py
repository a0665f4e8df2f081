"""What a raster's pixels are, beyond GDAL's data type, and how a GeoTIFF is to keep that."""

from __future__ import annotations

from functools import reduce

from osgeo import gdal

from ...core.messages import tr

_STRUCTURE = "IMAGE_STRUCTURE"


class Pixels:
    def __init__(self, dataset: gdal.Dataset) -> None:
        bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
        self.data_type = reduce(gdal.DataTypeUnion, (band.DataType for band in bands))
        self._no_data = [band.GetNoDataValue() for band in bands]
        self._palette = bands[0].GetColorTable() is not None
        bits = {band.GetMetadataItem("NBITS", _STRUCTURE) for band in bands}
        self._bits = bits.pop() if len(bits) == 1 else None
        # Before 3.7, GDAL has no type for signed bytes, and computes with them as unsigned.
        self._signed_bytes = self.data_type == gdal.GDT_Byte and all(
            band.GetMetadataItem("PIXELTYPE", _STRUCTURE) == "SIGNEDBYTE" for band in bands
        )

    @property
    def creation_options(self) -> list[str]:
        signed = ["PIXELTYPE=SIGNEDBYTE"] if self._signed_bytes else []
        return [*signed, *([f"NBITS={self._bits}"] if self._bits else [])]

    @property
    def warp_options(self) -> dict[str, object]:
        no_data = self._no_data[0]
        if not self._signed_bytes or no_data is None:
            return {"outputType": self.data_type}
        return {"srcNodata": no_data % 256, "dstNodata": no_data % 256}

    def restore_no_data(self, output: gdal.Dataset) -> None:
        if self._signed_bytes and self._no_data[0] is not None:
            for number in range(output.RasterCount):
                output.GetRasterBand(number + 1).SetNoDataValue(self._no_data[0])

    def objection_to_averaging(self) -> str:
        if self._palette:
            return tr(
                "The raster has a palette, whose numbers cannot be averaged: nearest neighbour is "
                "used."
            )
        if self._signed_bytes:
            return tr("This GDAL cannot average signed bytes: nearest neighbour is used.")
        return ""

    def losses(self) -> list[str]:
        if len(set(map(str, self._no_data))) == 1:
            return []
        return [tr("The bands have different no-data values, and a GeoTIFF holds only one.")]
