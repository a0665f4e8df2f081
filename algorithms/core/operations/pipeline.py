"""Operations spelt out as PROJ pipelines, in x, y order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.positions import Positions
from ..errors import FileError, Roma40Error
from ..models.areas import italy
from ..models.areas.shapes import Box
from ..models.frames import FramedChain
from ..models.plane import PlaneModel
from ..models.regional import RegionalTransformation
from ..models.succession import Succession
from ..models.transformation import DatumStep, ModelTransformation, Unchanged
from .operation import Operation


def inverted(steps: Sequence[str]) -> list[str]:
    def flipped(step: str) -> str:
        return step[len("+inv ") :] if step.startswith("+inv ") else f"+inv {step}"

    return [flipped(step) for step in reversed(steps)]


def pipeline(source: Crs, target: Crs, datum_steps: Sequence[str]) -> str:
    """`datum_steps` take radians on the source datum to radians on the target datum."""
    steps = [
        *inverted(source.system.proj_steps(source.datum.ellipsoid)),
        *datum_steps,
        *target.system.proj_steps(target.datum.ellipsoid),
    ]
    kept: list[str] = []
    for step in steps:
        undone = "+proj=eqc" in step and kept[-1:] == inverted([step])
        kept[:] = kept[:-1] if undone else [*kept, step]
    return " +step ".join(["+proj=pipeline", *kept])


def geocentric_steps(
    steps: Sequence[str], source: Ellipsoid, target: Ellipsoid, keep_z: bool
) -> list[str]:
    """Wrap steps on X, Y, Z. A Z that is kept is set aside, and zero takes its place."""
    wrapped = [f"+proj=cart {source.proj}", *steps, f"+inv +proj=cart {target.proj}"]
    if keep_z:
        # Zero at both ends, so that the pipeline also ignores Z when it is run backwards.
        level = "+proj=set +v_3=0"
        return ["+proj=push +v_3", level, *wrapped, level, "+proj=pop +v_3"]
    return wrapped


def proj_can_name(path: str) -> bool:
    """PROJ cuts or alters a definition at these characters, even inside quotes."""
    return not set(path) & set("#,;=\t\n")


def grid_steps(path: str, reverse: bool) -> list[str]:
    if not proj_can_name(path):
        raise FileError(
            "PROJ cannot use a grid with any of # , ; = in its path: {file}. Choose another place.",
            file=path,
        )
    quoted = '"{}"'.format(path.replace('"', '""')) if set(path) & set(' "') else path
    step = [f"+proj=hgridshift +grids={quoted}"]
    return inverted(step) if reverse else step


def exact_steps(operation: Operation) -> list[str] | None:
    """The datum step in PROJ's terms; None where PROJ has no such operation."""
    transformation = operation.datum_step.transformation
    if isinstance(transformation, Unchanged):
        return []
    if isinstance(transformation, FramedChain):
        return _of_chain(operation, transformation)
    if transformation.info.source.local:
        head, rest = off_the_plane(operation.forwards())
        return None if rest else inverted(head) if operation.datum_step.reverse else head
    helmert = transformation.as_helmert()
    if not helmert:
        return None
    steps = helmert.proj_steps()
    return geocentric_steps(
        inverted(steps) if operation.datum_step.reverse else steps,
        operation.source.datum.ellipsoid,
        operation.target.datum.ellipsoid,
        keep_z=not operation.changes_z,
    )


def off_the_plane(operation: Operation) -> tuple[list[str], Operation | None]:
    """From a local plane: the steps that PROJ has, and what is left to do on the target's datum."""
    whole = cast(ModelTransformation, operation.datum_step.transformation)
    source, target = operation.source.datum.ellipsoid, operation.target.datum.ellipsoid
    stages = whole.model.stages if isinstance(whole.model, Succession) else ()
    model = stages[0].model if stages else whole.model
    if not isinstance(model, PlaneModel):
        raise Roma40Error("PROJ cannot run this operation: {reason}", reason=whole.info.name)
    if len(stages) < 2:
        return model.proj_steps(source, target), None
    box = whole.bounds or Box(-1, -1, 1, 1)
    corners = Positions.from_degrees(
        source, [box.west, box.east] * 2, [box.south] * 2 + [box.north] * 2
    )
    info = replace(whole.info, source=whole.info.target)
    rest = ModelTransformation(
        info, Succession(stages[1:]), Box.around(model.forward(corners, target))
    )
    return model.proj_steps(source, target), replace(
        operation, source=operation.target, datum_step=DatumStep(rest)
    )


def _of_chain(operation: Operation, chain: FramedChain) -> list[str] | None:
    steps = []
    for step in chain.steps:
        source, target = (replace(operation.source, datum=datum) for datum in step.datums)
        if (
            exact := exact_steps(replace(operation, source=source, target=target, datum_step=step))
        ) is None:
            return None
        steps += exact
    return inverted(steps) if operation.datum_step.reverse else steps


def by_region(operation: Operation, x: Array, y: Array) -> list[tuple[Operation, Array]]:
    """The operation as one for each region that these vertices are in, and which are in each."""
    regional, reverse = operation.datum_step.transformation, operation.datum_step.reverse
    if not isinstance(regional, RegionalTransformation):
        return [(operation, np.ones(len(x), dtype=bool))]
    points = operation.source.to_positions(x, y)
    if reverse:
        points, _ = operation.datum_step.run(points, operation.target.datum.ellipsoid)
    regions = italy.locate(points)[0]
    steps = [
        DatumStep(ModelTransformation(regional.info, helmert), reverse)
        for helmert in regional.helmerts
    ]
    return [(replace(operation, datum_step=steps[n]), regions == n) for n in np.unique(regions)]


def with_swapped_axes(definition: str, source: bool, target: bool) -> str:
    """A pipeline for software that gives and takes each CRS's axes in their official order."""
    swap = " +step +proj=axisswap +order=2,1"
    return definition.replace(" +step", swap * source + " +step", 1) + swap * target
