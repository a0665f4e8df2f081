"""Features in, features out, the comparison of the two, and styles."""
