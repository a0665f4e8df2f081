"""Layers and workbooks as tables."""
