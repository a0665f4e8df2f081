"""Sorting files into datasets, each with its side-car files, and the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from ..coordinates.crs import Crs
from ..datasets.registry import FORMATS, LIST, FileFormat, attachments
from ..datasets.transfer import ListOptions
from ..errors import CancelledError, Roma40Error
from ..messages import tr
from ..progress import Progress
from .unpacking import unpack

_DEEPEST_ZIP = 3
# These are looked at first, since other files may belong to them.
_PRIMARY = {suffix for form in FORMATS if form is not LIST for suffix in form.suffixes}
_PRIMARY |= {
    ".csv",
    ".txt",
    ".xyz",
    ".tab",
    ".mif",
    ".gml",
    ".asc",
    ".img",
    ".bil",
    ".flt",
    ".sqlite",
}
_OURS = (".roma40-unfinished-", ".roma40-replaced-")


@dataclass(eq=False)
class Entry:
    source: Path
    relative: PurePosixPath  # where it goes in the output
    form: FileFormat | None = None  # None for a file that holds no coordinates
    problem: str = ""
    overrides: Mapping[str, Crs] = field(default_factory=dict)
    lists: ListOptions | None = None


@dataclass
class Inventory:
    recognise: Callable[[Path], FileFormat | None]  # raises for what cannot be moved
    scratch: Callable[[], Path]
    progress: Progress

    def of_file(self, path: Path, relative: PurePosixPath, depth: int = 0) -> Iterator[Entry]:
        """A ZIP file's members go where it would have gone."""
        self.progress(0)
        try:
            if path.suffix.lower() == ".zip":
                yield from self._of_zip(path, relative.parent, depth)
            else:
                # macOS leaves such a twin of every file on drives that are not its own.
                yield Entry(
                    path, relative, None if path.name.startswith("._") else self.recognise(path)
                )
        except CancelledError:
            raise
        except Roma40Error as error:
            yield Entry(path, relative, problem=str(error))

    def _of_zip(self, path: Path, relative: PurePosixPath, depth: int) -> Iterator[Entry]:
        if depth >= _DEEPEST_ZIP:
            raise Roma40Error("It lies too deep within other ZIP files. Unpack those first.")
        folder = self.scratch()
        for name, reason in unpack(path, folder, self.progress).items():
            yield Entry(path, relative / name.lstrip("/"), problem=reason)
        yield from self.of_folder(folder, relative, depth + 1)

    def of_folder(
        self, folder: Path, relative: PurePosixPath, depth: int = 0, above: tuple[Path, ...] = ()
    ) -> Iterator[Entry]:
        try:
            if folder.resolve() in above:
                return  # A link back to a folder that is being read.
            paths = sorted(
                folder.iterdir(), key=lambda p: (p.suffix.lower() not in _PRIMARY, p.name)
            )
        except OSError as error:
            reason = tr(
                "{file} cannot be copied: {reason}.", file=folder.name, reason=error.strerror
            )
            yield Entry(folder, relative, problem=reason)
            return
        yield from self._of_paths(paths, relative, depth, (*above, folder.resolve()))

    def _of_paths(
        self, paths: list[Path], relative: PurePosixPath, depth: int, above: tuple[Path, ...]
    ) -> Iterator[Entry]:
        names = {path.name.lower() for path in paths}
        claimed: set[str] = set()
        for path in paths:
            if path.name.lower() in claimed or path.name.startswith(_OURS):
                continue
            if path.is_dir() and path.suffix.lower() != ".gdb":
                yield from self.of_folder(path, relative / path.name, depth, above)
            elif path.suffix.lower() == ".zip":
                name = f"{path.stem}_zip" if path.stem.lower() in names else path.stem
                for entry in self.of_file(path, relative / name / path.name, depth):
                    if entry.relative == relative / name / path.name and entry.source == path:
                        entry.relative = relative / path.name
                    yield entry
            elif path.is_file() or path.is_dir():
                (entry,) = self.of_file(path, relative / path.name, depth)
                if entry.form:
                    belonging = (*entry.form.companions(path), *attachments(path))
                    claimed.update(file.name.lower() for file in belonging)
                yield entry
            else:
                yield Entry(
                    path, relative / path.name, problem=tr("It is not a file that can be read.")
                )
