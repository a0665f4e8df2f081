"""Transformations between two datums, and their areas of validity."""
