"""Warping, and geoid rasters."""
