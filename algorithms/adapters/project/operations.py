"""The coordinate operations that we register in a project, their grids, and what they replaced."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Callable, Iterable
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemMap,
    QgsProject,
)

from ...core.files import staged
from ...core.messages import tr
from ...core.operations.pipeline import grid_steps
from ..proj.crs import wkt_of
from ..proj.grid_paths import name_by_content, path_for_proj, profile_folder

# In the project file: a JSON list of {source, target, before: [{reverse, operation, fallback}]}.
ENTRY = ("roma40", "operations")
_OUR_GRID = re.compile(
    r'\+proj=hgridshift \+grids=(?:"((?:[^"]|"")*roma40-\w{12}\.gsb)"|(\S*roma40-\w{12}\.gsb))'
)


def crs_label(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() or crs.description() or tr("a custom CRS")


def crss_in(
    project: QgsProject, further: Iterable[QgsCoordinateReferenceSystem]
) -> list[QgsCoordinateReferenceSystem]:
    """The distinct CRSs of the layers, the layouts' maps and the project itself."""
    items = [item for layout in project.layoutManager().printLayouts() for item in layout.items()]
    maps = [item for item in items if isinstance(item, QgsLayoutItemMap)]
    crss = [*further, *(owner.crs() for owner in (*project.mapLayers().values(), *maps, project))]
    return list({_key(crs): crs for crs in crss if crs.isValid()}.values())


def _key(crs: QgsCoordinateReferenceSystem) -> str:
    """What gives the CRS back on any machine, which a user's own code would not."""
    return (
        crs.authid()
        if crs.authid() and not crs.authid().startswith("USER:")
        else f"WKT:{wkt_of(crs)}"
    )


class Registry:
    """Changes a copy of the project's transform context, until `commit`."""

    def __init__(self, project: QgsProject) -> None:
        self._project, self.context = project, project.transformContext()
        try:
            stored = json.loads(project.readEntry(*ENTRY, "[]")[0])
            self._before = {(row["source"], row["target"]): list(row["before"]) for row in stored}
        except (ValueError, TypeError, KeyError):
            self._before = {}

    def _folder(self) -> Path:
        """Beside the project or, until it is saved to a file, in the user's profile."""
        if self._project.fileName() and not self._project.projectStorage():
            return Path(self._project.absoluteFilePath()).parent
        return profile_folder()

    def store(self, grid: bytes, draft: Callable[[str], Path]) -> str:
        """Keep a grid with the project, and return the path that PROJ is to read it from."""
        path = self._folder() / name_by_content(grid)
        if not path.exists():
            draft(str(path)).write_bytes(grid)
        return path_for_proj(path, lambda: grid)

    def _take_out(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> list[dict]:
        taken = []
        for reverse, ends in enumerate(((source, target), (target, source))):
            if self.context.hasTransform(*ends) and not self.context.mustReverseCoordinateOperation(
                *ends
            ):
                operation = self.context.calculateCoordinateOperation(*ends)
                taken.append(
                    {
                        "reverse": bool(reverse),
                        "operation": operation,
                        "fallback": self.context.allowFallbackTransform(*ends),
                    }
                )
                # Only adding makes QGIS part this copy from the contexts that share its data.
                self.context.addCoordinateOperation(*ends, operation)
                self.context.removeCoordinateOperation(*ends)
        return taken

    def add(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        definition: str,
    ) -> str:
        """Register a pipeline, with no fallback, and say what it replaced."""
        taken, pair = self._take_out(source, target), (_key(source), _key(target))
        if pair[::-1] not in self._before:
            self._before.setdefault(pair, taken)
        self.context.addCoordinateOperation(source, target, definition, False)
        return tr(
            "{source} ↔ {target}: registered, in place of {before}.",
            source=crs_label(source),
            target=crs_label(target),
            before=_described(taken),
        )

    def undo(self) -> list[str]:
        changes = []
        for pair, before in self._before.items():
            source, target = map(QgsCoordinateReferenceSystem, pair)
            self._take_out(source, target)
            for old in before:
                ends = (target, source) if old["reverse"] else (source, target)
                self.context.addCoordinateOperation(*ends, old["operation"], old["fallback"])
            changes.append(
                tr(
                    "{source} ↔ {target}: back to {before}.",
                    source=crs_label(source),
                    target=crs_label(target),
                    before=_described(before),
                )
            )
        self._before = {}
        return changes

    def commit(self) -> None:
        rows = [
            {"source": s, "target": t, "before": before} for (s, t), before in self._before.items()
        ]
        if rows:
            self._project.writeEntry(*ENTRY, json.dumps(rows))
        else:
            self._project.removeEntry(*ENTRY)
        self._project.setTransformContext(self.context)
        # The canvas would go on showing the images that it drew before.
        for layer in self._project.mapLayers().values():
            layer.triggerRepaint()

    def follow_project(self, copy: bool) -> bool:
        """Point the operations at the grids beside the project, wherever that now is."""
        changed = False
        for pair in self._before:
            for ends in (pair, pair[::-1]):
                source, target = map(QgsCoordinateReferenceSystem, ends)
                definition = self.context.calculateCoordinateOperation(source, target)
                found = _OUR_GRID.search(definition)
                if not found or self.context.mustReverseCoordinateOperation(source, target):
                    continue
                old = (found[1] or found[2]).replace('""', '"')
                new = self._folder() / re.split(r"[\\/]", old)[-1]
                if copy and not new.exists() and Path(old).exists():
                    with staged(new) as draft:
                        shutil.copyfile(old, draft)
                usable = path_for_proj(new) if new.exists() else old
                if usable != old:
                    moved = definition.replace(found[0], grid_steps(usable, reverse=False)[0])
                    changed = self.context.addCoordinateOperation(source, target, moved, False)
        if changed:
            self._project.setTransformContext(self.context)
        return changed


def _described(operations: list[dict]) -> str:
    return " / ".join(old["operation"] for old in operations if old["operation"]) or tr(
        "QGIS's own choice"
    )
