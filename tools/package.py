"""make zip: stage the files that ship in build/roma40, and pack them."""

from __future__ import annotations

import configparser
import shutil
import zipfile
from pathlib import Path

from .headless import ROOT

_SHIPPED = (
    "__init__.py", "metadata.txt", "LICENSE", "README.md", "algorithms/**/*.py", "plugin/**/*.py",
    "plugin/icons/*.svg", "plugin/models/*.model3", "plugin/sample/*.*", "i18n/*.qm",
    "algorithms/core/data/*.*", "docs/**/*.md", "docs/**/*.png", "README.html",
    "docs/**/*.html",
)  # fmt: skip


def shipped_files() -> list[Path]:
    return sorted(file.relative_to(ROOT) for pattern in _SHIPPED for file in ROOT.glob(pattern))


def write_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(exist_ok=True)
    path = folder / f"roma40-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in shipped_files():
            archive.write(ROOT / file, f"roma40/{file.as_posix()}")
    return path


if __name__ == "__main__":
    packed = write_zip(ROOT / "dist")
    shutil.rmtree(ROOT / "build" / "roma40", ignore_errors=True)
    shutil.unpack_archive(packed, ROOT / "build")
    print(packed.relative_to(ROOT))
