"""Folders of datasets: what QGIS and GDAL add to the core's copying."""
