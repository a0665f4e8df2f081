"""Files that hold transformations."""
