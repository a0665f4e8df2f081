"""Reading and writing whole files, with errors that name them."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Union

from .errors import FileError

PathLike = Union[str, "os.PathLike[str]"]

MEGABYTE = 1 << 20


def refuse_oversize(name: str, size: int, limit_mb: int) -> None:
    if size > limit_mb * MEGABYTE:
        raise FileError(
            "{file} holds {size} MB; the limit for this kind of file is {limit} MB.",
            file=name,
            size=size // MEGABYTE,
            limit=limit_mb,
        )


def read_bytes(path: PathLike, limit_mb: int) -> bytes:
    file = Path(path)
    try:
        refuse_oversize(file.name, file.stat().st_size, limit_mb)
        return file.read_bytes()
    except (OSError, ValueError) as error:
        raise FileError(
            "{file} cannot be read: {reason}. Check its path and permissions.",
            file=file,
            reason=getattr(error, "strerror", None) or error,
        ) from error


def unwritable(path: PathLike, reason: object) -> FileError:
    return FileError(
        "{file} cannot be written: {reason}. Choose another output, or close the program that "
        "has it open.",
        file=path,
        reason=getattr(reason, "strerror", None) or reason,
    )


@contextmanager
def staged(path: PathLike) -> Iterator[Path]:
    """A path to write in place of `path`. What is written there appears only on success.

    It lies in a hidden folder beside the destination, so that side-car files come along and the
    final move stays on one file system.
    """
    final = Path(os.path.realpath(path))
    try:
        if final.is_dir():
            raise IsADirectoryError(21, os.strerror(21))
        if final.exists() and not os.access(final, os.W_OK):
            raise PermissionError(13, os.strerror(13))
        folder = Path(tempfile.mkdtemp(prefix=".roma40-unfinished-", dir=final.parent))
    except OSError as error:
        raise unwritable(path, error) from error
    try:
        yield folder / final.name
        for stale in _companions(final):
            stale.unlink(missing_ok=True)
        for written in sorted(folder.iterdir(), key=lambda file: file.name == final.name):
            os.replace(written, final.with_name(written.name))
    except OSError as error:
        raise unwritable(path, error) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _companions(file: Path) -> list[Path]:
    """Indexes, journals and overviews, which would describe the file that is being replaced."""
    names = [file.name + ending for ending in ("-wal", "-shm", ".aux.xml", ".ovr", ".msk")]
    if file.suffix.lower() == ".shp":
        names += [file.stem + ending for ending in (".qix", ".sbn", ".sbx", ".qpj", ".prj")]
    return [file.with_name(name) for name in names]


def write_text(path: PathLike, text: str) -> None:
    with staged(path) as draft:
        draft.write_bytes(text.encode("utf-8", "replace"))


def same_file(first: PathLike, second: PathLike) -> bool:
    try:
        return os.path.samefile(first, second)
    except (OSError, ValueError):
        return os.path.normcase(os.path.abspath(first)) == os.path.normcase(os.path.abspath(second))
