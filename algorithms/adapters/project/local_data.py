"""The files that a project uses, as entries to transform, and its layers pointed at the results."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from qgis.core import QgsCoordinateReferenceSystem

from ...core.archives.inventory import Entry
from ...core.archives.unpacking import unpack
from ...core.datasets import registry
from ...core.errors import CancelledError, FileError, Roma40Error
from ..archives.running import ArchiveRun
from ..processing.job import Job
from ..proj.crs import to_core
from .document import Document, attributes, below, everything, made, set_crs, set_text
from .places import drop_extents
from .sources import ProjectLayer

_ELSEWHERE = "data"
_PICTURES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".bmp", ".ui", ".py", ".html", ".tif", ".ttf")


class LocalData:
    """`home` is the project's own folder, whose tree the output keeps."""

    def __init__(self, job: Job, run: ArchiveRun, document: Document, home: Path | None) -> None:
        self._job, self._run, self._document, self._home = job, run, document, home
        elements = below(document.root.firstChildElement("projectlayers"), "maplayer")
        self.layers = [ProjectLayer.of(element, document.home) for element in elements]
        self._folders: dict[Path, str] = {}
        self._unpacked: dict[Path, Path] = {}
        self._entries: dict[str, Entry] = {}
        self.entry_of: dict[str, Entry] = {}  # by layer id
        # Tables come last: one that shares its file with a map layer goes where that does.
        for layer in sorted(self.layers, key=lambda layer: not layer.spatial):
            if layer.path:
                self._add(layer, layer.path)
        self._pictures = {text: self._entry(path) for text, path in self._other_files()}

    @property
    def entries(self) -> list[Entry]:
        return sorted(self._entries.values(), key=lambda entry: entry.relative)

    def _relative(self, path: Path) -> PurePosixPath:
        if self._home and self._home in path.parents:
            return PurePosixPath(path.relative_to(self._home).as_posix())
        if path.parent not in self._folders:
            taken = {name.lower() for name in self._folders.values()}
            names = (
                f"{path.parent.name or _ELSEWHERE}{f'_{n}' * (n > 1)}"
                for n in range(1, len(taken) + 99)
            )
            self._folders[path.parent] = next(
                name
                for name in names
                if name.lower() not in taken
                and not (self._home and (self._home / _ELSEWHERE / name).exists())
            )
        return PurePosixPath(_ELSEWHERE, self._folders[path.parent], path.name)

    def _entry(self, path: Path, relative: PurePosixPath | None = None) -> Entry:
        key = os.path.normcase(os.path.realpath(path))
        return self._entries.setdefault(key, Entry(path, relative or self._relative(path)))

    def _add(self, layer: ProjectLayer, path: Path) -> None:
        try:
            entry = self._located(layer, path)
            if not entry.source.exists():
                raise FileError("{file} does not exist.", file=entry.source)
            if layer.spatial or entry.source.suffix.lower() in registry.GEOPACKAGE.suffixes:
                entry.lists = entry.lists or layer.lists
                entry.form = entry.form or self._run.recognise(entry.source, entry.lists)
                if entry.form is None:
                    raise FileError("Its coordinates cannot be found, so it cannot be moved.")
        except CancelledError:
            raise
        except Roma40Error as error:
            entry = self._entry(
                self._unpacked.get(path, path) / layer.member if layer.member else path
            )
            entry.problem = str(error)
        if self._takes_crs(layer, entry):
            self.entry_of[layer.id] = entry

    def _located(self, layer: ProjectLayer, path: Path) -> Entry:
        relative = self._relative(path)
        if path.suffix.lower() == ".zip" and path.is_file():
            if path not in self._unpacked:
                self._unpacked[path] = self._job.scratch("zip")
                unpack(path, self._unpacked[path], self._job.progress)
            relative, path = relative.with_name(f"{path.stem}_zip"), self._unpacked[path]
            if layer.member:
                return self._entry(path / layer.member, relative / layer.member)
        # GDAL opens a folder of shapefiles as one dataset.
        if path.is_dir() and path.suffix.lower() != ".gdb":
            files = sorted(
                f
                for f in path.iterdir()
                if f.suffix.lower() == ".shp" and layer.table in ("", f.stem)
            )
            if not files:
                raise FileError("Its coordinates cannot be found, so it cannot be moved.")
            return self._entry(files[0], relative / files[0].name)
        return self._entry(path)

    def _takes_crs(self, layer: ProjectLayer, entry: Entry) -> bool:
        """The CRS that the project gives a layer is the one that its user has seen to be right."""
        several = entry.source.suffix.lower() in (".gpkg", ".sqlite", ".gdb")
        if not (layer.spatial and layer.crs.isValid()) or (several and not layer.table):
            return True
        try:
            crs = to_core(layer.crs, layer.name)
        except Roma40Error:
            return False
        table = layer.table * several
        entry.overrides = {table: crs, **entry.overrides}
        return entry.overrides[table] == crs

    def _other_files(self) -> Iterator[tuple[str, Path]]:
        """Symbols, pictures and forms, whose relative paths would lead nowhere from the copy."""
        for element in everything(self._document.root):
            if element.tagName() in ("datasource", "layer-tree-layer", "Layer"):
                continue
            own = element.text() if element.firstChildElement().isNull() else ""
            for text in (own, *attributes(element).values()):
                if text.startswith(("./", "../")) and text.lower().endswith(_PICTURES):
                    path = Path(os.path.normpath(self._document.home / text))
                    if os.path.isfile(path) and not self._entry(path).form:
                        yield text, path

    def repoint(
        self, finals: dict[Entry | None, Path], target: QgsCoordinateReferenceSystem
    ) -> Sequence[ProjectLayer]:
        """`finals` is where each entry that succeeded now is. Returns the other layers."""

        def path_to(entry: Entry | None, otherwise: Path) -> str:
            final = finals.get(entry)
            return (
                f"./{final.relative_to(self._run.root).as_posix()}"
                if final
                else otherwise.as_posix()
            )

        texts = {text: path_to(entry, entry.source) for text, entry in self._pictures.items()}
        staying = []
        for layer in self.layers:
            entry = self.entry_of.get(layer.id)
            done = entry in finals
            if layer.path:
                source = layer.source_at(path_to(entry, layer.path), target if done else None)
                set_text(layer.element.firstChildElement("datasource"), source)
                texts[layer.source] = source
            if done and layer.spatial:
                set_crs(made(layer.element, "srs"), target)
                drop_extents(layer.element)
                if layer.provider == "copc":
                    set_text(layer.element.firstChildElement("provider"), "pdal")
            elif not done and layer.element.attribute("type") not in ("annotation", "group"):
                staying.append(layer)
        self._replace(texts)
        return staying

    def _replace(self, texts: dict[str, str]) -> None:
        for element in everything(self._document.root):
            for key, text in attributes(element).items():
                if text in texts:
                    element.setAttribute(key, texts[text])
            plain = element.tagName() != "datasource" and element.firstChildElement().isNull()
            if plain and element.text() in texts:
                set_text(element, texts[element.text()])
