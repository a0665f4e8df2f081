"""One dataset on its way to the target CRS: what its format's module is given, and gives back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Protocol

from ..coordinates.crs import Crs
from ..coordinates.crs_text import CrsText, crs_from_text, states_nothing
from ..errors import CrsError, FileError, NeedsQgisError
from ..files import MEGABYTE, read_bytes
from ..messages import tr
from ..operations.batch_transformer import BatchTransformer
from ..operations.operation import Operation, Outside
from ..progress import SILENT, Progress
from ..tables.angles import Angles
from ..tables.encoding import mend_text

CHUNK_BYTES = 2 * MEGABYTE


class RasterHelp(Protocol):
    """What GDAL does for the modules here, where it is at hand."""

    def crs_of(self, path: Path) -> str: ...

    def size_of(self, path: Path) -> tuple[int, int] | None: ...

    def warp_tiles(self, source: Path, table: str, target: Path, transfer: Transfer) -> None: ...


@dataclass(frozen=True)
class ListOptions:
    columns: tuple[str, str, str] = ("", "", "")
    angles: Angles = Angles.DEGREES


@dataclass
class Transfer:
    operation_from: Callable[[Crs], Operation]
    target: Crs
    target_text: CrsText
    default: Crs | None = None  # for a file that states none
    overrides: Mapping[str, Crs] = field(default_factory=dict)  # by table; "" is for all
    outside: Outside = Outside.STOP
    lists: ListOptions = field(default_factory=ListOptions)
    restates: bool = False  # whether a file that is in the target CRS gets its very code
    omit_unmovable: bool = False
    read_crs: Callable[[str], Crs] = crs_from_text
    rasters: RasterHelp | None = None
    progress: Progress = SILENT
    warnings: list[str] = field(default_factory=list)
    runs: list[BatchTransformer] = field(default_factory=list)

    def anew(self, progress: Progress) -> Transfer:
        return replace(self, progress=progress, warnings=[], runs=[])

    def warn(self, *messages: str) -> None:
        self.warnings += [text for text in dict.fromkeys(messages) if text not in self.warnings]

    def source_crs(self, name: str, stated: str, table: str = "") -> Crs:
        override = self.overrides.get(table) or self.overrides.get("")
        crs = override or (self.default if states_nothing(stated) else self.read_crs(stated))
        if crs is None:
            raise CrsError(
                "{file} states no CRS. Say which it is in, under “CRS of files that state none”.",
                file=name,
            )
        return crs

    def is_stated_target(self, stated: str) -> bool:
        with suppress(CrsError):
            return bool(stated) and not self.restates and self.read_crs(stated) == self.target
        return False

    def begin(
        self,
        name: str,
        stated: str,
        table: str = "",
        in_plan: bool = False,
        rejecting: bool = False,
    ) -> BatchTransformer | None:
        """None if the CRS that the file states, as a code or as WKT, is the target already."""
        crs = self.source_crs(name, stated, table)
        if crs.geocentric or self.target.geocentric:
            raise CrsError("This works in plan. Choose geographic or projected CRSs.")
        operation = self.operation_from(crs)
        if in_plan and operation.changes_z:
            self.warn(tr("The values of a raster are not converted as heights."))
            operation = operation.in_plan()
        if crs == self.target and not operation.changes_z and self.is_stated_target(stated):
            return None
        self.warn(*operation.notes)
        # A copy has no place for a rejected feature.
        outside = Outside.STOP if self.outside is Outside.REJECT and not rejecting else self.outside
        self.runs.append(BatchTransformer(operation, outside))
        return self.runs[-1]

    def conclude(self) -> None:
        moved = [run for run in self.runs if run.moved_any] or self.runs[:1]
        for run in moved:
            self.warn(*run.conclude())
            if run.lacks_heights:
                self.warn(tr("There is no Z, so no heights were converted."))

    def copy_bytes(self, source: Path, target: Path) -> None:
        """Unlike shutil's, this can be cancelled."""
        with source.open("rb") as old, target.open("wb") as new:
            while chunk := old.read(CHUNK_BYTES):
                self.progress(0)
                new.write(chunk)

    def copy_along(self, files: Iterable[Path], source: Path, target: Path) -> None:
        """Side-car files, which take the target's name."""
        for file in files:
            self.copy_bytes(file, target.with_name(target.stem + file.name[len(source.stem) :]))


def side_car(path: Path, ending: str) -> Path | None:
    """The file with the same stem and this ending, in lower or upper case."""
    options = (
        path.with_name(path.stem + spelt) for spelt in (ending, ending.lower(), ending.upper())
    )
    return next((option for option in options if option.is_file()), None)


def side_cars(path: Path, *endings: str) -> list[Path]:
    return list(dict.fromkeys(filter(None, (side_car(path, ending) for ending in endings))))


def spelt_like(path: Path, ending: str) -> Path:
    return path.with_name(path.stem + (ending.upper() if path.suffix.isupper() else ending))


def stated_in_prj(path: Path) -> str:
    prj = side_car(path, ".prj")
    return small_text(prj).strip("\ufeff\0 \t\r\n") if prj else ""


def small_text(path: Path) -> str:
    return mend_text(read_bytes(path, 16))


def damaged(path: Path | str, reason: object) -> FileError:
    return FileError(
        "{file} is damaged: {reason}. Restore it from a copy.",
        file=Path(path).name,
        reason=str(reason).rstrip("."),
    )


def cut_short(path: Path) -> FileError:
    return damaged(path, tr("it is cut short, or claims to hold more than it does"))


def needs_qgis(path: Path, reason: str) -> NeedsQgisError:
    return NeedsQgisError(
        "{file} {reason}, which takes GDAL. Use roma40:transformfiles in QGIS.",
        file=path.name,
        reason=reason,
    )
