"""Operations spelt out as PROJ pipelines, in x, y order."""

from __future__ import annotations

from collections.abc import Sequence

from ..coordinates.crs import Crs
from ..coordinates.ellipsoid import Ellipsoid
from ..models.transformation import ModelTransformation, Unchanged
from .operation import Operation


def inverted(steps: Sequence[str]) -> list[str]:
    def flipped(step: str) -> str:
        return step.removeprefix("+inv ") if step.startswith("+inv ") else f"+inv {step}"

    return [flipped(step) for step in reversed(steps)]


def pipeline(source: Crs, target: Crs, datum_steps: Sequence[str]) -> str:
    """`datum_steps` take radians on the source datum to radians on the target datum."""
    steps = [
        *inverted(source.system.proj_steps(source.datum.ellipsoid)),
        *datum_steps,
        *target.system.proj_steps(target.datum.ellipsoid),
    ]
    return " +step ".join(["+proj=pipeline", *steps])


def geocentric_steps(
    steps: Sequence[str], source: Ellipsoid, target: Ellipsoid, keep_z: bool
) -> list[str]:
    """Wrap steps on X, Y, Z. A Z that is kept is set aside, and the plan computed at height zero."""
    wrapped = [f"+proj=cart {source.proj}", *steps, f"+inv +proj=cart {target.proj}"]
    if keep_z:
        # Zero at both ends, so that the pipeline also ignores Z when it is run backwards.
        level = "+proj=set +v_3=0"
        return ["+proj=push +v_3", level, *wrapped, level, "+proj=pop +v_3"]
    return wrapped


def grid_steps(path: str, reverse: bool) -> list[str]:
    quoted = '"{}"'.format(path.replace('"', '""')) if set(path) & set(' "') else path
    step = [f"+proj=hgridshift +grids={quoted}"]
    return inverted(step) if reverse else step


def exact_steps(operation: Operation) -> list[str] | None:
    """The datum step in PROJ's terms; None where PROJ has no such operation."""
    transformation = operation.leg.transformation
    if isinstance(transformation, Unchanged):
        return []
    steps = isinstance(transformation, ModelTransformation) and transformation.model.proj_steps()
    if not steps:
        return None
    return geocentric_steps(
        inverted(steps) if operation.leg.reverse else steps,
        operation.source.datum.ellipsoid,
        operation.target.datum.ellipsoid,
        keep_z=not operation.changes_z,
    )
