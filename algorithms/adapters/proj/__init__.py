"""CRSs to and from QGIS, pipelines and exports, and the pyproj cross-check."""
