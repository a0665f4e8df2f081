"""A drawing, copied with its model space moved."""

from __future__ import annotations

import shutil
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import CrsError, FileError
from ...messages import listing, metres, tr
from ...operations.batch_transformer import BatchTransformer
from ..transfer import Transfer, side_cars, stated_in_prj
from . import views
from .blocks import Blocks, Inserts, Spaces, corners_of
from .entities import Entities, Extents
from .roles import ROLES, STRUCTURE, spell_out
from .tags import Drawing, Tags

SUFFIXES = (".dxf",)
_WITH_ENTITIES = (b"BLOCKS", b"ENTITIES")
# Within this of its point, an entity is judged there, so that it stays on the vertices it met.
_SMALL_M = 50.0
_WARNED_M, _REFUSED_M = 0.003, 0.05


def companions(path: Path) -> list[Path]:
    return side_cars(path, ".prj")


def copy(source: Path, target: Path, transfer: Transfer) -> None:
    transformer = transfer.begin(source.name, stated_in_prj(source))
    if transformer is None:
        transfer.copy_along([source, *companions(source)], source, target)
        return
    operation, drawing, blocks = transformer.operation, Drawing(source), Blocks()
    if operation.source.geographic or operation.target.geographic:
        raise CrsError(
            "{file} is a drawing, which cannot be in degrees. Choose a projected CRS.",
            file=source.name,
        )
    for tags in drawing.runs(transfer.progress.part(0, 0.25)):
        if tags.section in _WITH_ENTITIES:
            blocks.read(tags)
    model = _ModelSpace(source, blocks, transformer, transfer)
    # The header and the views come first, and depend on all that follows.
    opening: list[Tags] = []
    with tempfile.TemporaryFile(dir=target.parent) as body, target.open("wb") as file:
        for tags in drawing.runs(transfer.progress.part(0.25, 1)):
            if tags.section in _WITH_ENTITIES:
                model.move(tags)
            elif not body.tell():
                opening.append(tags)
                continue
            elif tags.of_kind(b"GEODATA").any():
                transfer.warn(tr("The drawing's geographic location is still the old one."))
            body.write(tags.to_bytes())
        model.conclude()
        file.write(drawing.dialect.preamble)
        for tags in opening:
            if tags.section == b"HEADER":
                views.set_extents(tags, operation, model.corners)
            views.move_views(tags, operation, model.corners)
            file.write(tags.to_bytes())
        body.seek(0)
        shutil.copyfileobj(body, file)
        file.write(drawing.trailer)
    for prj in companions(source):
        target.with_suffix(prj.suffix).write_bytes(transfer.target_text.esri.encode())


class _ModelSpace:
    def __init__(
        self, path: Path, blocks: Blocks, transformer: BatchTransformer, transfer: Transfer
    ) -> None:
        self._path, self._blocks, self._transformer, self._transfer = (
            path,
            blocks,
            transformer,
            transfer,
        )
        self._world, self._spaces = blocks.in_world(transformer.operation), Spaces()
        self._unmovable: Counter[bytes] = Counter()
        self._worst = 0.0, ""
        self.corners = corners_of(np.empty(0))

    def move(self, tags: Tags) -> None:
        in_world = np.array([space in self._world for space in self._spaces.of(tags)])
        if views.has_viewports_on_the_ground(tags, self._transformer.operation):
            self._transfer.warn(tr("The layouts' viewports still look at the old coordinates."))
        unmovable = in_world & ~tags.of_kind(*ROLES, *STRUCTURE) & (tags.codes[tags.starts] == 0)
        self._unmovable.update(tags.kinds[unmovable].tolist())
        active = (in_world & tags.of_kind(*ROLES))[~unmovable]
        tags.drop(unmovable[tags.record] | (_cached_pictures(tags) & in_world[tags.record]))
        if not active.any():
            return
        self._transformer.feature_count += int((active & ~tags.of_kind(b"VERTEX", b"SEQEND")).sum())
        active[self._staying(tags, active)] = False
        spell_out(tags, active)
        extents = Extents(
            *map(np.concatenate, zip(self._of_inserts(tags, active), _of_arcs(tags, active)))
        )
        places, errors = Entities(tags, active).move(self._transformer, extents)
        self.corners = corners_of(np.append(self.corners, places))
        if (errors > self._worst[0]).any():
            self._worst = np.nanmax(errors), tags.name(extents.records[np.nanargmax(errors)])

    def _staying(self, tags: Tags, active: Array) -> Array:
        """The inserts of content that is moved itself: here, or in its own file."""
        inserts, external = Inserts.of(tags, active), self._blocks.external
        if external.intersection(inserts.names):
            self._transfer.warn(
                tr("The drawing refers to other drawings, which must be transformed too.")
            )
        placed = np.array([name in self._world or name in external for name in inserts.names], bool)
        return inserts.records[placed & self._blocks.leave_in_place(tags, inserts)]

    def _of_inserts(self, tags: Tags, active: Array) -> tuple[Array, Array, Array]:
        inserts = Inserts.of(tags, active)
        corners = inserts.placed(
            np.reshape([self._blocks.corners(n) for n in inserts.names], (-1, 4))
        )
        return _large(inserts.records, inserts.points, corners.mean(axis=1), corners)

    def conclude(self) -> None:
        names = listing(
            f"{kind.decode('ascii', 'replace')} ({n})" for kind, n in self._unmovable.items()
        )
        if self._unmovable and not self._transfer.omit_unmovable:
            raise FileError(
                "{file} has solids, proxies or embedded objects, which cannot be moved: {names}. "
                "Explode them in a CAD program, or choose to leave them out.",
                file=self._path.name,
                names=names,
            )
        if self._unmovable:
            self._transfer.warn(
                tr("These entities cannot be moved, and are left out: {names}.", names=names)
            )
        error, name = self._worst
        if error > _REFUSED_M:
            raise FileError(
                "In {file}, {entity} is too large to move as a whole: it would be {distance} off. "
                "Explode it in a CAD program.",
                file=self._path.name,
                entity=name,
                distance=metres(error),
            )
        if error > _WARNED_M:
            self._transfer.warn(
                tr(
                    "Blocks and arcs move as a whole, which puts {entity} up to {distance} off.",
                    entity=name,
                    distance=metres(error),
                )
            )


def _cached_pictures(tags: Tags) -> Array:
    """Proxy graphics, which would go on showing an entity in its old place."""
    markers = np.cumsum(tags.codes == 100)
    among_common_tags = markers - markers[tags.starts][tags.record] == 1
    pictured = np.zeros(len(tags.starts), dtype=bool)
    pictured[tags.record[among_common_tags & (tags.codes == 310)]] = True
    pictured &= tags.of_kind(*ROLES)
    return pictured[tags.record] & among_common_tags & np.isin(tags.codes, (92, 160, 310))


def _of_arcs(tags: Tags, active: Array) -> tuple[Array, Array, Array]:
    """A road's curve may be kilometres from its centre."""
    records = np.flatnonzero(active & tags.of_kind(b"ARC", b"CIRCLE"))
    x, y, radius, start, end = (
        tags.real_of_each(code, 0.0, records) for code in (10, 20, 40, 50, 51)
    )
    sweep = 360 - (start - end) % 360
    angles = np.radians(start[:, None] + sweep[:, None] * np.array([0, 1 / 3, 2 / 3, 1]))
    probes = (x + 1j * y)[:, None] + radius[:, None] * np.exp(1j * angles)
    return _large(records, x + 1j * y, np.where(sweep < 180, probes.mean(axis=1), np.nan), probes)


def _large(
    records: Array, points: Array, anchors: Array, probes: Array
) -> tuple[Array, Array, Array]:
    large = np.abs(probes - points[:, None]).max(axis=1, initial=0) > _SMALL_M
    anchors = np.where(np.abs(anchors - points) > _SMALL_M, anchors, np.nan)
    return records[large], anchors[large], probes[large]
