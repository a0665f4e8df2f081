"""GeoPackage, through SQLite alone."""
