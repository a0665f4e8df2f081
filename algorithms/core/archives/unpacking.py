"""A ZIP file unpacked into a folder, within a limit and with nothing written outside it."""

from __future__ import annotations

import re
import shutil
import stat
import zipfile
import zlib
from pathlib import Path

from ..datasets.transfer import CHUNK_BYTES, damaged
from ..errors import FileError
from ..files import MEGABYTE
from ..messages import tr
from ..progress import Progress

# Tables of mostly blank text shrink a hundredfold; only a file made to fill a disk does far better.
_MOST_TIMES, _ALWAYS_MB = 200, 1024
_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)
_UNSAFE = re.compile(r'[<>:"|?*\0-\x1f]|^\.\.$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.IGNORECASE)


def unpack(path: Path, folder: Path, progress: Progress) -> dict[str, str]:
    """Returns the reason for each member that is not unpacked, by its name."""
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with zipfile.ZipFile(path) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            _require_room(path, sum(member.file_size for member in members), folder)
            refused = {m.filename: _unpack_one(archive, m, folder, progress) for m in members}
    except _FAULTS as error:
        raise damaged(path, error) from error
    refused = {name: reason for name, reason in refused.items() if reason}
    # A shapefile would otherwise pass for whole without its table.
    for name in list(refused):
        broken = _place(name, folder)
        for file in list(broken.parent.glob("*")) if broken else ():
            if broken and file.is_file() and file.stem.lower() == broken.stem.lower():
                file.unlink()
                reason = tr("It belongs with {file}, which cannot be unpacked.", file=broken.name)
                refused.setdefault(file.relative_to(folder).as_posix(), reason)
    return refused


def _require_room(path: Path, size: int, folder: Path) -> None:
    limit = max(_MOST_TIMES * path.stat().st_size, _ALWAYS_MB * MEGABYTE)
    limit = min(limit, shutil.disk_usage(folder).free // 2)
    if size > limit:
        raise FileError(
            "{file} would unpack to {size} MB, and the limit is {limit} MB. If you trust it, "
            "unpack it yourself and give the folder.",
            file=path.name,
            size=size // MEGABYTE,
            limit=limit // MEGABYTE,
        )


def _place(name: str, folder: Path) -> Path | None:
    parts = name.replace("\\", "/").split("/")
    unsafe = not parts[0] or any(_UNSAFE.search(part) or part.endswith(". ") for part in parts)
    return None if unsafe else folder.joinpath(*parts)


def _unpack_one(
    archive: zipfile.ZipFile, member: zipfile.ZipInfo, folder: Path, progress: Progress
) -> str:
    target = _place(member.filename, folder)
    if target is None or stat.S_ISLNK(member.external_attr >> 16):
        return tr("Its name leads out of the folder, or is not allowed on Windows.")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        # zipfile stops at the size that the member declares, which was counted above.
        with archive.open(member) as old, target.open("xb") as new:
            while chunk := old.read(CHUNK_BYTES):
                progress(0)
                new.write(chunk)
    except _FAULTS as error:
        reason = getattr(error, "strerror", None) or error
        return tr("It cannot be unpacked: {reason}.", reason=str(reason).rstrip("."))
    return ""
