"""`roma40.Transformer`, the Python API for applying transformations."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..coordinates.crs import crs_from_code
from ..coordinates.planes import plane_named
from ..datasets.one_file import transform_file
from ..datasets.transfer import ListOptions
from ..errors import CoordinateError, Roma40Error
from ..files import PathLike
from ..formats.sources import open_geoid, open_transformation
from ..messages import listing, tr
from ..models.builtin import REGION_KEYS
from ..models.choice import Direction
from ..tables.angles import Angles
from .heights import Heights
from .operation import Operation, Outside

_HEIGHTS = ("keep", "ellipsoidal", "sea level to ellipsoidal", "ellipsoidal to sea level")
_OUTSIDE = ("stop", "nan", "extrapolate")
_ANGLES = ("degrees", "packed", "gon", "decimal")
_DIRECTIONS = ("from crs", "forward", "reverse")


def position_of(option: str, value: str | int, choices: Sequence[str]) -> int:
    """An option given by its name, or by its position as in Processing."""
    key = value.lower().replace("_", " ") if isinstance(value, str) else value
    for position, name in enumerate(choices):
        if key in (position, name):
            return position
    raise Roma40Error(
        "{option} cannot be {value}. Give one of: {choices}.",
        option=option,
        value=repr(value),
        choices=listing(map(repr, choices)),
    )


def _as_arrays(*given: ArrayLike) -> Sequence[np.ndarray]:
    try:
        return np.broadcast_arrays(*(np.asarray(values, dtype=float) for values in given))
    except (TypeError, ValueError) as error:
        raise CoordinateError(
            "Coordinates must be numbers, or arrays of one shape: {reason}", reason=error
        ) from error


class Transformer:
    """Transforms coordinates between two CRSs. Make one with `from_crs`."""

    def __init__(self, operation: Operation, outside: Outside) -> None:
        self._operation, self._outside = operation, outside

    @classmethod
    def from_crs(
        cls,
        crs_from: str | int,
        crs_to: str | int,
        transformation: PathLike | None = None,
        *,
        region: str | int = "by position",
        heights: str | int = "keep",
        geoid: PathLike | None = None,
        outside: str | int = "stop",
        direction: str | int = "from crs",
        always_xy: bool = True,
        epoch: float | None = None,
    ) -> Transformer:
        """A transformer between two EPSG codes, or the text of a local plane.

        `transformation` is a transformation file, a grid, an IGM file or folder, or "national";
        None takes the built-in parameters. `geoid` is a GTX or GeoTIFF grid, an IGM file or folder,
        or "egm2008". `epoch` is the decimal year of coordinates in an ITRF or in true WGS 84.
        """
        if not always_xy:
            raise Roma40Error("Coordinates are always x then y here: leave always_xy out.")
        operation = Operation.between(
            plane_named(str(crs_from)) or crs_from_code(crs_from),
            plane_named(str(crs_to)) or crs_from_code(crs_to),
            open_transformation(transformation) if transformation else None,
            position_of("region", region, REGION_KEYS),
            Direction(position_of("direction", direction, _DIRECTIONS)),
            Heights(position_of("heights", heights, _HEIGHTS)),
            open_geoid(geoid) if geoid else None,
            epoch,
        )
        return cls(operation, Outside(position_of("outside", outside, _OUTSIDE)))

    @property
    def description(self) -> str:
        """The operation, its direction and its accuracy, in words."""
        return self._operation.description

    @property
    def accuracy(self) -> float | None:
        """The nominal horizontal accuracy in metres; None where none is stated."""
        return self._operation.accuracy_m

    @property
    def notes(self) -> tuple[str, ...]:
        """What the user should know, such as one datum standing in for another."""
        return self._operation.notes

    def transform(self, x: ArrayLike, y: ArrayLike, z: ArrayLike | None = None) -> tuple[Any, ...]:
        """Transform x (east) and y (north), and z if it is given.

        Scalars give floats; anything else gives arrays of the same shape. NaN stays NaN.
        """
        arrays = _as_arrays(*((x, y) if z is None else (x, y, z)))
        flat = [values.ravel() for values in arrays]
        outcome = self._operation.run(flat[0], flat[1], None if z is None else flat[2])
        results = [outcome.x, outcome.y] + ([] if outcome.z is None else [outcome.z.copy()])
        if outcome.faults.any():
            faults = np.where(np.isnan(flat[0]) | np.isnan(flat[1]), 0, outcome.faults)
            self._settle(faults, flat, results)
        shape = arrays[0].shape
        return tuple(values.reshape(shape) if shape else float(values[0]) for values in results)

    def accuracy_at(self, x: ArrayLike, y: ArrayLike) -> Any:
        """The RMS error in metres to expect at x, y in the source CRS.

        NaN where it is unknown, or outside the area of validity.
        """
        across, up = _as_arrays(x, y)
        errors = self._operation.errors_at(across.ravel(), up.ravel())
        return errors.reshape(across.shape) if across.shape else float(errors[0])

    def transform_file(
        self,
        source: PathLike,
        target: PathLike,
        *,
        columns: Sequence[str] = (),
        angles: str | int = "degrees",
    ) -> tuple[str, ...]:
        """Copy one dataset, changing only its coordinates, and return any warnings.

        For a list of coordinates, `columns` names its x, y and perhaps z columns.
        """
        lists = ListOptions(
            (*columns, "", "", "")[:3],  # type: ignore[arg-type]
            Angles(position_of("angles", angles, _ANGLES)),
        )
        return transform_file(self._operation, self._outside, Path(source), Path(target), lists)

    def _settle(
        self, faults: np.ndarray, given: list[np.ndarray], results: list[np.ndarray]
    ) -> None:
        refused = self._outside.refuses(faults)
        if self._outside is Outside.REJECT:
            for values in results:
                values[refused] = np.nan
        elif refused.any():
            index = int(refused.argmax())
            reason = self._operation.explain(faults[index], given[0][index], given[1][index])
            raise CoordinateError("Point {index}: {reason}", index=index, reason=reason)
        elif faults.any():
            message = tr(
                "Points outside the area of validity, and extrapolated: {count}.",
                count=np.count_nonzero(faults),
            )
            warnings.warn(message, stacklevel=3)

    def __repr__(self) -> str:
        return f"<Transformer {self.description}>"
