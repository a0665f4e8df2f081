"""Estimating and validating transformations from double points."""
