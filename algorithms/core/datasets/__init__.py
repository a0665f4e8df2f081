"""Users' files: one module or small package for each format."""
