"""The data that ships with the core, and the folder for what a user installs."""

from __future__ import annotations

import os
import sys
from pathlib import Path

SHIPPED = Path(__file__).parent / "data"


def user_folder() -> Path:
    """One for each user, shared by every QGIS profile and by the Python API."""
    if chosen := os.environ.get("ROMA40_DATA"):
        return Path(chosen)
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData/Local", "roma40")
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/roma40"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share", "roma40")


def version() -> str:
    """The plugin's."""
    metadata = (Path(__file__).parents[2] / "metadata.txt").read_bytes().decode()
    return metadata.partition("\nversion=")[2].split()[0]
