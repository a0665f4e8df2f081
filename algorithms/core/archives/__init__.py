"""Folders and ZIP files of datasets."""
