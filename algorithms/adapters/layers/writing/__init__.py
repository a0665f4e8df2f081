"""Layers out, whole or not at all."""
