"""Reading and writing whole files, with errors that name them."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Union

from .errors import FileError

PathLike = Union[str, "os.PathLike[str]"]

MEGABYTE = 1 << 20
_SIDE_CARS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".gml": (".gfs", ".xsd"),
    ".csv": (".csvt",),
}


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
        if final.is_dir() and final.suffix.lower() != ".gdb":
            raise IsADirectoryError(21, os.strerror(21))
        if final.exists() and not os.access(final, os.W_OK):
            raise PermissionError(13, os.strerror(13))
        folder = _new_folder(final.parent, ".roma40-unfinished-")
    except OSError as error:
        raise unwritable(path, error) from error
    try:
        yield folder / final.name
        _move_into_place(folder, final)
    except OSError as error:
        raise unwritable(path, error) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)


class FolderDraft:
    """Drafts of many files, in a hidden folder inside the one that they are for."""

    def __init__(self, root: Path) -> None:
        self.root, self._count = root, 0
        self._made = [folder for folder in (root, *root.parents) if not folder.exists()]
        try:
            root.mkdir(parents=True, exist_ok=True)
            self._hidden = _new_folder(root, ".roma40-unfinished-")
        except OSError as error:
            raise unwritable(root, error) from error

    def new_place(self) -> Path:
        self._count += 1
        place = self._hidden / str(self._count)
        try:
            place.mkdir()
        except OSError as error:
            raise unwritable(self.root, error) from error
        return place

    def put_in_place(self, draft: Path, final: Path) -> None:
        """With all that lies beside it."""
        try:
            final.parent.mkdir(parents=True, exist_ok=True)
            _move_into_place(draft.parent, final)
        except OSError as error:
            raise unwritable(final, error) from error

    def close(self) -> None:
        shutil.rmtree(self._hidden, ignore_errors=True)
        with suppress(OSError):
            for folder in self._made:
                folder.rmdir()


def is_within(path: PathLike, folder: PathLike) -> bool:
    resolved = Path(os.path.realpath(path))
    return any(same_file(above, folder) for above in (resolved, *resolved.parents))


def _new_folder(parent: Path, prefix: str) -> Path:
    """Not mkdtemp: on Windows, files born in its folders can be read by their owner alone."""
    folder = parent / (prefix + os.urandom(4).hex())
    folder.mkdir()
    return folder


def _move_into_place(folder: Path, final: Path) -> None:
    """All the files or none: Windows refuses to move any one of them that is open."""
    new = sorted(folder.iterdir(), key=lambda file: file.name == final.name)
    if not new:
        return
    names = dict.fromkeys([*_companions(final), *(file.name for file in new)])
    old = [final.with_name(name) for name in names if final.with_name(name).is_file()]
    old += [final] * (new[-1].is_dir() and final.is_dir())  # A file geodatabase is a folder.
    if len(new) == 1 and new[0].is_file() and old in ([], [final]):
        os.replace(new[0], final.with_name(new[0].name))
        return
    aside, done = _new_folder(final.parent, ".roma40-replaced-"), []
    moves = [(file, aside / file.name) for file in reversed(old)]
    try:
        for source, target in [*moves, *((file, final.with_name(file.name)) for file in new)]:
            # Where case is ignored, two of the old names may be one file.
            if source.exists():
                os.replace(source, target)
                done.append((target, source))
    except BaseException:
        # Should this fail too, the old files are still in the folder that they were moved to.
        for source, target in reversed(done):
            os.replace(source, target)
        aside.rmdir()
        raise
    shutil.rmtree(aside, ignore_errors=True)


def _companions(file: Path) -> list[str]:
    """Indexes, journals and overviews, which would describe the file that is being replaced."""
    endings = _SIDE_CARS.get(file.suffix.lower(), ())
    return [
        *(
            file.name + ending
            for ending in ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")
        ),
        *(file.stem + spelt for ending in endings for spelt in (ending, ending.upper())),
    ]


def write_text(path: PathLike, text: str) -> None:
    with staged(path) as draft:
        draft.write_bytes(text.encode("utf-8", "replace"))


def same_file(first: PathLike, second: PathLike) -> bool:
    try:
        return os.path.samefile(first, second)
    except (OSError, ValueError):
        return os.path.normcase(os.path.abspath(first)) == os.path.normcase(os.path.abspath(second))
