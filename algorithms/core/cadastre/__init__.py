"""The Italian cadastre's files: CXF maps, and the PreGeo libretto."""
