"""What the algorithms share on the QGIS and GDAL side: CRSs, layers, tables, styles."""
