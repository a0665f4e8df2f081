"""Paths for grids that PROJ can read, in whatever folder the user keeps them."""

from __future__ import annotations

import hashlib
import tempfile
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsApplication

from ...core.files import staged, unwritable
from ...core.operations.pipeline import proj_can_name


def profile_folder() -> Path:
    return _made(Path(QgsApplication.qgisSettingsDirPath(), "roma40"))


def _made(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, error) from error
    return folder


def name_by_content(grid: bytes, suffix: str = ".gsb") -> str:
    """PROJ caches grids by name, and projects may share a folder."""
    return f"roma40-{hashlib.sha256(grid).hexdigest()[:12]}{suffix}"


def path_for_proj(path: Path, content: Callable[[], bytes] | None = None) -> str:
    """`path` or, if PROJ would cut it short, that of a copy. `content` serves for a draft."""
    if proj_can_name(str(path)):
        return str(path)
    grid = (content or path.read_bytes)()
    folder = profile_folder()
    if not proj_can_name(str(folder)):
        folder = _made(Path(tempfile.gettempdir(), "roma40"))
    copy = folder / name_by_content(grid, path.suffix)
    if not copy.is_file() or copy.read_bytes() != grid:
        with staged(copy) as draft:
            draft.write_bytes(grid)
    return str(copy)
