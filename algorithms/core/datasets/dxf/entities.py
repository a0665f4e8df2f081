"""The geometry of a run of entities, and moving it.

Points go through the operation. Whatever else an entity has is turned and scaled as the operation
turns and scales the ground at the entity's anchor. In plan, x + iy is one complex number.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...messages import tr
from ...operations.batch_transformer import BatchTransformer, Points
from ...operations.local_shape import local_similarity, moved_in_plan
from . import roles as role
from .special_roles import Roles
from .tags import Tags

# A point at 0, 0 in an entity that is this far from there is one that is not in use.
_FAR_M = 20_000.0
_TILTED = 1e-12


@dataclass(frozen=True)
class Extents:
    """For entities that reach far from their point: places on each, in its own plane."""

    records: Array
    anchors: Array  # NaN where the entity's own point will do
    probes: Array  # (n, 4)


def _frames(normals: Array) -> Array:
    """(n, 3, 3): the axes of each plane, by DXF's arbitrary axis algorithm."""
    normals = normals / np.linalg.norm(normals, axis=1, keepdims=True)
    level = (np.abs(normals[:, :2]) < 1 / 64).all(axis=1, keepdims=True)
    first = np.cross(np.where(level, [0.0, 1, 0], [0.0, 0, 1]), normals)
    first /= np.linalg.norm(first, axis=1, keepdims=True)
    return np.stack([first, np.cross(normals, first), normals], axis=1)


def _plan(rows: Array) -> Array:
    return rows[:, 0] + 1j * rows[:, 1]


def _rows(plan: Array, z: Array) -> Array:
    return np.column_stack([plan.real, plan.imag, z])


class Entities:
    """Arrays by entity are indexed by the entity's first record."""

    def __init__(self, tags: Tags, active: Array) -> None:
        self._tags, self._roles = tags, Roles(tags, active)
        self._of_tag = self._roles.entity[tags.record]
        count, records = len(tags.starts), np.flatnonzero(active)
        self._normals = np.tile([0.0, 0, 1], (count, 1))
        for axis, default in enumerate((0.0, 0.0, 1.0)):
            self._normals[records, axis] = tags.real_of_each(210 + 10 * axis, default, records)
        self._normals[~self._normals.any(axis=1), 2] = 1
        self._tilted = np.abs(self._normals[:, :2]).max(axis=1) > _TILTED
        self._turned_over = self._tilted | (self._normals[:, 2] < 0)
        self._elevations, at = np.zeros(count), self._with_role(role.ELEVATION)
        self._elevations[self._of_tag[at]] = tags.reals(at)
        self._read_points()

    def _with_role(self, *kinds: int) -> Array:
        return np.flatnonzero(np.isin(self._roles.of_tag & role.KIND, kinds))

    def _partners(self, at: Array, step: int) -> Array:
        """The y tags of x tags if `step` is 1, and their z tags if 2; -1 where there is none."""
        tags = self._tags
        found = np.minimum(at + step, len(tags.codes) - 1)
        wanted = tags.codes[at] + 10 * step
        missed = (tags.codes[found] != wanted) | (tags.record[found] != tags.record[at])
        found[missed] = -1
        # Some programs write all of an entity's x first.
        for code in set(tags.codes[at[missed]].tolist()):
            alone = np.bincount(tags.record[tags.codes == code], minlength=len(tags.starts)) == 1
            chosen = missed & (tags.codes[at] == code) & alone[tags.record[at]]
            found[chosen] = tags.first(code + 10 * step)[tags.record[at[chosen]]]
        if self._roles.y_of:
            special = np.isin(at, list(self._roles.y_of))
            found[special] = [
                self._roles.y_of[n] if step == 1 else -1 for n in at[special].tolist()
            ]
        return found

    def _pairs(self, at: Array) -> tuple[Array, Array]:
        y_at = self._partners(at, 1)
        if (y_at < 0).any():
            name = self._tags.name(self._tags.record[at[y_at < 0][0]])
            raise ValueError(tr("{entity} has an x with no y", entity=name))
        return y_at, self._tags.reals(at) + 1j * self._tags.reals(y_at)

    def _read_points(self) -> None:
        at = self._with_role(role.POINT, role.CARRIED)
        y_at, plan = self._pairs(at)
        flags, owners = self._roles.of_tag[at], self._of_tag[at]
        far = np.bincount(owners, np.abs(plan) > _FAR_M, len(self._normals)) > 0
        used = ~((flags & role.OPTIONAL > 0) & (plan == 0) & far[owners])
        self._at, self._y_at, self._owners = at[used], y_at[used], owners[used]
        self._plan, flags = plan[used], flags[used]
        self._planar, self._on_ground = flags & role.OCS > 0, flags & role.KIND == role.POINT

    def _heights(self, needed: Array) -> tuple[Array, Array]:
        """The z tags and the z of the points; read only where they are `needed`."""
        z_at, z = np.full(len(needed), -1), np.zeros(len(needed))
        z_at[needed] = self._partners(self._at[needed], 2)
        z[z_at >= 0] = self._tags.reals(z_at[z_at >= 0])
        elevations = self._elevations[self._owners] * (self._planar & needed)
        return z_at, np.where(elevations != 0, elevations, z)

    def _to_world(self, rows: Array, owners: Array, planar: Array | bool = True) -> Array:
        chosen = planar & self._turned_over[owners]
        rows[chosen] = np.einsum("ni,nij->nj", rows[chosen], _frames(self._normals[owners[chosen]]))
        return rows

    def places(self) -> tuple[Array, Array]:
        """The records and the world positions of the points."""
        _, z = self._heights(self._tilted[self._owners])
        world = self._to_world(_rows(self._plan, z), self._owners, self._planar)
        return self._owners[self._on_ground], _plan(world)[self._on_ground]

    def in_world(self, records: Array, places: Array, z: Array | float = 0.0) -> Array:
        """Places that are given in their entities' planes."""
        return _plan(self._to_world(_rows(places, z + np.zeros(len(places))), records))

    def move(self, transformer: BatchTransformer, extents: Extents) -> tuple[Array, Array]:
        """Rewrite the tags. Returns the new places, and how far off each of `extents` is."""
        operation, owners, count = transformer.operation, self._owners, len(self._normals)
        with_z = self._tilted[owners] | operation.changes_z
        z_at, z = self._heights(with_z)
        world = self._to_world(_rows(self._plan, z), owners, self._planar)
        anchors, own_z = np.full((count, 3), np.nan), np.zeros(count)
        anchors[owners[self._on_ground][::-1]] = world[self._on_ground][::-1]
        own_z[owners] = z
        apart = extents.records[np.isfinite(extents.anchors)]
        given = _rows(extents.anchors[np.isfinite(extents.anchors)], own_z[apart])
        anchors[apart] = self._to_world(given, apart)
        direct = self._on_ground & ~np.isin(owners, apart)
        whose = np.append(owners[direct], apart)
        ground = self._through(transformer, np.vstack([world[direct], anchors[apart]]), whose)
        rises = np.zeros(count)
        rises[whose] = ground[:, 2] - np.append(world[direct, 2], anchors[apart, 2])

        anchored = np.isfinite(anchors[:, 0])
        origins, landed, factors = _plan(anchors), np.zeros(count, complex), np.ones(count, complex)
        landed[anchored], factors[anchored] = local_similarity(operation, origins[anchored])

        def carried(places: Array, records: Array) -> Array:
            there = landed[records] + factors[records] * (places - origins[records])
            return np.where(anchored[records], there, places)

        moved = _rows(carried(_plan(world), owners), world[:, 2] + rises[owners])
        moved[direct] = ground[: np.count_nonzero(direct)]
        frames = self._turn(factors, anchored)
        chosen = self._planar & self._turned_over[owners]
        moved[chosen] = np.einsum("nj,nij->ni", moved[chosen], frames[owners[chosen]])
        self._write_points(moved, z_at, with_z & (np.abs(moved[:, 2] - z) > 1e-9))

        probed = extents.records.repeat(4)
        probes = self.in_world(probed, extents.probes.ravel(), own_z[probed])
        errors = np.abs(moved_in_plan(operation, probes) - carried(probes, probed)).reshape(-1, 4)
        return np.append(_plan(ground), carried(probes, probed)), np.fmax.reduce(errors, axis=1)

    def _through(self, transformer: BatchTransformer, world: Array, owners: Array) -> Array:
        """A height of exactly 0 is what a drawing has in place of none."""
        x, y, z = world.T
        points = Points(x, y, np.where(z == 0, np.nan, z), owners.__getitem__)
        outcome, _ = transformer.run(points, self._tags.name)
        new_z = z if outcome.z is None else np.where(z == 0, 0, outcome.z)
        return np.column_stack([outcome.x, outcome.y, new_z])

    def _write_points(self, moved: Array, z_at: Array, raised: Array) -> None:
        tags = self._tags
        tags.put(self._at, moved[:, 0].round(9))
        tags.put(self._y_at, moved[:, 1].round(9))
        tags.put(z_at[raised & (z_at >= 0)], moved[raised & (z_at >= 0), 2].round(9))
        chosen, elevations = (
            raised & self._planar & self._on_ground,
            np.full(len(self._normals), np.nan),
        )
        elevations[self._owners[chosen][::-1]] = moved[chosen, 2][::-1]
        at = self._with_role(role.ELEVATION)
        at = at[np.isfinite(elevations[self._of_tag[at]])]
        tags.put(at, elevations[self._of_tag[at]].round(9))

    def _turn(self, factors: Array, anchored: Array) -> Array:
        """Rewrite normals, vectors, lengths and angles. Returns the new frames."""
        tags, over = self._tags, np.flatnonzero(self._turned_over)
        normals, frames = self._normals[over], np.empty((len(factors), 3, 3))
        frames[over] = _frames(_rows(_plan(normals) / factors[over].conj(), normals[:, 2]))
        first_axes = _frames(normals)[:, 0]
        first_axes = _rows(_plan(first_axes) * factors[over], first_axes[:, 2])
        # The factors as each entity's own plane sees them.
        in_plane = factors.copy()
        in_plane[over] = _plan(np.einsum("nj,nij->ni", first_axes, frames[over]))
        tilted = np.flatnonzero(self._tilted & anchored)
        for axis in range(3):
            at = tags.first(210 + 10 * axis)[tilted]
            tags.put(at[at >= 0], frames[tilted[at >= 0], 2, axis])

        at = self._with_role(role.VECTOR, role.DIRECTION)
        y_at, vectors = self._pairs(at)
        flags, owners = self._roles.of_tag[at], self._of_tag[at]
        factor = np.where(flags & role.OCS > 0, in_plane[owners], factors[owners])
        vectors *= np.where(flags & role.KIND == role.DIRECTION, factor / np.abs(factor), factor)
        tags.put(at, vectors.real + 0)
        tags.put(y_at, vectors.imag + 0)

        at = self._with_role(role.LENGTH)
        lengths = tags.reals(at) * np.abs(in_plane[self._of_tag[at]])
        tags.put(at[lengths != 0], lengths[lengths != 0])
        for kind, unit in (
            (role.DEGREES, 180 / np.pi),
            (role.CLOCKWISE, -180 / np.pi),
            (role.RADIANS, 1),
        ):
            at = self._with_role(kind)
            tags.put(at, tags.reals(at) + unit * np.angle(in_plane[self._of_tag[at]]))
        return frames
