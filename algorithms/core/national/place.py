"""The national grid's name, and where it is once installed."""

from __future__ import annotations

from pathlib import Path

from ..coordinates.datums import ED50, IGM95
from ..files import PathLike
from ..resources import user_folder

NATIONAL = "national"
FILES = {IGM95: "roma40_etrf89.gsb", ED50: "roma40_ed50.gsb"}
CHECKSUMS = "checksums.txt"


def folder() -> Path:
    return user_folder() / "national"


def is_installed() -> bool:
    return all((folder() / name).is_file() for name in (*FILES.values(), CHECKSUMS))


def is_national(path: PathLike) -> bool:
    return str(path).strip().lower() == NATIONAL
