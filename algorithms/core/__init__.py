"""The geodesy, in numpy alone: nothing here imports QGIS, Qt, GDAL or pyproj."""
