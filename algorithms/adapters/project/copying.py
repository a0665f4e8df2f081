"""A copy of a project in another CRS."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsReadWriteContext

from ...core.archives.processing import Result, Status
from ...core.errors import CrsError, FileError
from ...core.files import is_within
from ...core.messages import listing, tr
from ...core.operations.operation import Operation
from ..archives.running import ArchiveRun
from ..processing.job import Job
from ..processing.operation_parameters import GRID_TOLERANCE_M
from ..proj.crs import to_core
from .document import Document, below, crs_in, made, set_text
from .leftovers import old_coordinates_in
from .local_data import LocalData
from .operations import ENTRY, Registry, crs_label
from .placed_labels import is_auxiliary, move_auxiliary, move_in_data, placing_fields
from .places import Places
from .registering import register
from .sources import ProjectLayer


class ProjectCopy:
    """`file` is read; `original` is what the user knows the project as, if it was ever saved."""

    def __init__(self, job: Job, file: Path, original: Path | None) -> None:
        self._job, self._run, self._target = job, ArchiveRun(job), job.crs("TARGET_CRS")
        self._document = Document(file, job.scratch("project"), job.progress)
        name = original.name if original else "project.qgz"
        self._path = self._run.root / (
            name if name.lower().endswith((".qgs", ".qgz")) else f"{name}.qgz"
        )
        home = original.absolute().parent if original else None
        self._data = LocalData(job, self._run, self._document, home)
        self._remarks: list[str] = []
        if home and is_within(home, self._run.root) and is_within(self._run.root, home):
            raise FileError(
                "{file} would be written over itself. Choose another folder.", file=name
            )
        if self._path.exists() and not job.flag("OVERWRITE"):
            raise FileError(
                "{file} is in the output folder already. Allow overwriting, or choose another.",
                file=self._path.name,
            )

    def make(self) -> dict[str, Any]:
        job, run, root = self._job, self._run, self._document.root
        archive, entries = run.start(), self._data.entries
        sources = {entry.source for entry in entries}
        for entry in entries:
            if run.root / entry.relative in sources:
                entry.problem = tr("Its output would be inside the input. Choose another folder.")
        results = archive.draft_all(entries, job.progress.part(0, 0.95))
        if any(entry.form or entry.problem for entry in entries):
            run.require_any_done(results)
        draft = job.draft(str(self._path))
        self._move_labels_in_data(results)
        job.commit()
        archive.put_in_place(results)

        codes = {
            crs.authid()
            for crs in (
                crs_in(root.firstChildElement("projectCrs")),
                *(layer.crs for layer in self._data.layers),
            )
        }
        seen = _corners(self._data.layers)
        places = Places(root, self._target, self._operation_from)
        places.move_all()
        finals: Any = {r.entry: archive.final(r) for r in results if r.status is not Status.FAILED}
        staying = self._data.repoint(finals, self._target)
        self._move_auxiliary_labels(staying)
        self._draw_through([*(layer.crs for layer in staying), *places.other_crss])
        self._tell_of(staying)
        old = old_coordinates_in(root, [*seen, *places.seen], codes - {"", self._target.authid()})
        for owner, text in old:
            self._remarks.append(
                tr(
                    "“{name}” has an expression or a filter that seems to hold old "
                    "coordinates: {text}",
                    name=owner,
                    text=text[:200],
                )
            )
        made(root, "homePath").setAttribute("path", "")
        relative = made(root, "properties", "Paths", "Absolute")
        relative.setAttribute("type", "bool")
        set_text(relative, "false")
        self._document.write(draft)
        return {
            **run.conclude(results, [*places.remarks, *self._remarks]),
            "PROJECT_FILE": str(self._path),
        }

    def _operation_from(self, crs: QgsCoordinateReferenceSystem) -> Operation:
        return self._run.operation_from(to_core(crs, crs_label(crs)))

    def _move_labels_in_data(self, results: Sequence[Result]) -> None:
        drafts, done = {r.entry: r.draft for r in results if r.status is Status.TRANSFORMED}, set()
        for layer in self._data.layers:
            entry = self._data.entry_of.get(layer.id)
            draft = drafts.get(entry) if entry and layer.crs.isValid() else None
            for fields in placing_fields(layer) if draft else ():
                if draft and not is_auxiliary(fields) and (draft, layer.table, fields) not in done:
                    done.add((draft, layer.table, fields))
                    if not move_in_data(draft, layer, fields, self._operation_from(layer.crs)):
                        self._labels_stay(layer)

    def _move_auxiliary_labels(self, staying: Sequence[ProjectLayer]) -> None:
        database, unmoved = self._document.auxiliary, {layer.id for layer in staying}
        for layer in self._data.layers:
            if database and layer.id not in unmoved and layer.crs.isValid():
                for fields in filter(is_auxiliary, placing_fields(layer)):
                    if not move_auxiliary(database, layer, fields, self._operation_from(layer.crs)):
                        self._labels_stay(layer)

    def _labels_stay(self, layer: ProjectLayer) -> None:
        self._remarks.append(
            tr(
                "The labels of “{name}” that were placed by hand could not be moved.",
                name=layer.name,
            )
        )

    def _draw_through(self, crss: Sequence[QgsCoordinateReferenceSystem]) -> None:
        """What stays in another CRS is drawn through the same transformation as the rest."""
        root, project, context = self._document.root, QgsProject(), QgsReadWriteContext()
        project.setFileName(str(self._path))
        operations = project.transformContext()
        operations.readXml(root, context)
        project.setTransformContext(operations)
        for stored in below(
            root.firstChildElement("properties").firstChildElement(ENTRY[0]), ENTRY[1]
        ):
            project.writeEntry(*ENTRY, stored.text())
        registry = Registry(project)
        registry.follow_project(copy=True)
        for crs in {crs.toWkt(): crs for crs in crss if crs.isValid()}.values():
            try:
                old = not to_core(crs, "").datum.serves_for(self._run.target.datum)
            except CrsError:
                old = True
            supplied = self._run.supplied if old else None
            _, refusals = register(
                self._job, registry, [(crs, self._target)], supplied, GRID_TOLERANCE_M
            )
            self._remarks += [tr("Left to QGIS: {reason}", reason=reason) for reason in refusals]
        registry.commit()
        root.removeChild(root.firstChildElement("transformContext"))
        registry.context.writeXml(root, context)
        if text := project.readEntry(*ENTRY)[0]:
            entry = made(root, "properties", *ENTRY)
            entry.setAttribute("type", "QString")
            set_text(entry, text)

    def _tell_of(self, staying: Sequence[ProjectLayer]) -> None:
        groups: dict[str, list[str]] = {}
        for layer in staying:
            if layer.provider == "memory":
                sentence = tr(
                    "Temporary layers, whose features no project file holds: {names}.", names="{}"
                )
            elif layer.path:
                sentence = tr(
                    "These layers could not be transformed, and still use the original "
                    "files: {names}.",
                    names="{}",
                )
            else:
                sentence = tr(
                    "These services and databases stay as they are, and are drawn through the same "
                    "transformation: {names}.",
                    names="{}",
                )
            groups.setdefault(sentence, []).append(layer.name)
        self._remarks += [
            sentence.format(listing(names, limit=200)) for sentence, names in groups.items()
        ]


def _corners(layers: Sequence[ProjectLayer]) -> list[complex]:
    extents = (layer.element.firstChildElement("extent") for layer in layers)
    texts = [
        [e.firstChildElement(axis + end).text() for axis in "xy"]
        for e in extents
        for end in ("min", "max")
    ]
    return [complex(float(x), float(y)) for x, y in texts if x and y]
