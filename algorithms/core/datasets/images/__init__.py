"""Georeferenced images, whose pixels stay as they are."""
