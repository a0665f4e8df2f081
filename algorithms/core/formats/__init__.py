"""Files that hold transformations, and geometries as WKB."""
