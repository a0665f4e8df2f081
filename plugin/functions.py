"""Expression functions for the field calculator and labels."""

from __future__ import annotations

import html
import inspect
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionFunction,
    QgsGeometry,
)

from ..algorithms.core.errors import CoordinateError, Roma40Error
from ..algorithms.core.messages import tr
from ..algorithms.core.national import place
from ..algorithms.core.tables import angles

if TYPE_CHECKING:
    from ..algorithms.core.operations.operation import Operation

_UNITS = ("degrees", "packed", "gon", "decimal")
_AXES = {"": "", "lon": angles.LONGITUDE, "lat": angles.LATITUDE}


def parse_angle(text: Any, unit: str = "degrees") -> float | None:
    from ..algorithms.core.operations.transformer import position_of

    if isinstance(text, str) and not text.strip():
        return None
    return angles.parse_angle(text, angles.Angles(position_of("unit", unit, _UNITS)))


def format_angle(degrees: float, decimals: int = 4, unit: str = "degrees", axis: str = "") -> str:
    from ..algorithms.core.operations.transformer import position_of

    letters = list(_AXES.values())[position_of("axis", axis, list(_AXES))]
    return angles.format_angle(
        float(degrees), angles.Angles(position_of("unit", unit, _UNITS)), int(decimals), letters
    )


def transform(
    geometry: QgsGeometry, source: str, target: str, transformation: str = ""
) -> QgsGeometry:
    from ..algorithms.adapters.layers.qgis_values import geometry_of
    from ..algorithms.core.datasets.wkb import WkbBatch

    if not isinstance(geometry, QgsGeometry):
        raise TypeError(geometry)
    path = place.folder() / place.CHECKSUMS if place.is_national(transformation) else transformation
    changed = (path, os.path.getmtime(path)) if os.path.exists(path) else 0
    ends = (
        crs.toWkt() if isinstance(crs, QgsCoordinateReferenceSystem) else str(crs)
        for crs in (source, target)
    )
    operation = _operation(*ends, transformation, (changed, threading.get_ident()))
    vertices = WkbBatch([geometry.asWkb().data()])
    x, y = vertices.plan()
    outcome = operation.run(x, y, vertices.heights() if operation.changes_z else None)
    if outcome.faults.any():
        worst = outcome.faults.argmax()
        raise CoordinateError(
            "{problems}", problems=operation.explain(outcome.faults[worst], x[worst], y[worst])
        )
    return (
        geometry_of(vertices.rewritten(outcome.x, outcome.y, outcome.z)[0]) if len(x) else geometry
    )


@lru_cache(maxsize=16)
def _operation(source: str, target: str, path: str, _validity: object) -> Operation:
    """Cached by the file's date and by thread, since threads cannot share PROJ's objects."""
    from ..algorithms.adapters.proj.crs import to_core
    from ..algorithms.core.formats.sources import open_transformation
    from ..algorithms.core.operations.operation import Operation

    names = (f"EPSG:{text}" if text.isdigit() else text for text in (source, target))
    first, second = (to_core(QgsCoordinateReferenceSystem(name), f"“{name}”") for name in names)
    return Operation.between(first, second, open_transformation(path) if path else None)


def _descriptions() -> dict[Callable[..., Any], tuple[str, str]]:
    return {
        parse_angle: (
            tr(
                "Reads an angle as decimal degrees. The unit is 'degrees' (decimal, or sexagesimal "
                "with its marks), 'packed' or 'gon'."
            ),
            "roma40_parse_angle('12°27′08,4″ E') → 12.452333",
        ),
        format_angle: (
            tr(
                "Writes decimal degrees as text. The unit is 'degrees' (sexagesimal), 'packed', "
                "'gon' or 'decimal'. The axis, 'lon' or 'lat', adds a hemisphere letter."
            ),
            "roma40_format_angle(12.452333, 1) → 12°27′08.4″",
        ),
        transform: (
            tr(
                "Transforms a geometry between two CRSs, and keeps Z. With no transformation file "
                "or grid it uses the built-in parameters, good to about 4 m; with 'national', "
                "the free grid. A vertex outside the "
                "area of validity is an error."
            ),
            "roma40_transform($geometry, 'EPSG:3003', 'EPSG:7791')",
        ),
    }


class _Function(QgsExpressionFunction):
    """Its name, parameters and defaults are those of the Python function."""

    def __init__(self, body: Callable[..., Any], description: str, example: str) -> None:
        name, own = f"roma40_{body.__name__}", inspect.signature(body).parameters.values()
        parameters = [
            QgsExpressionFunction.Parameter(
                p.name, *([] if p.default is p.empty else [True, p.default])
            )
            for p in own
        ]
        syntax = ", ".join(
            p.name if p.default is p.empty else f"[{p.name}:={p.default!r}]" for p in own
        )
        help_text = (
            f"<h3>{name}</h3><p>{html.escape(description)}</p><p><code>{name}({syntax})</code></p>"
            f"<h4>{tr('Example')}</h4><p><code>{example}</code></p>"
        )
        super().__init__(name, parameters, "Roma40", help_text)
        self._body = body

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        from ..algorithms.adapters.layers.qgis_values import is_null

        try:
            return None if any(map(is_null, values)) else self._body(*values)
        except Roma40Error as error:
            parent.setEvalErrorString(str(error))
        except (TypeError, ValueError, OverflowError) as error:
            parent.setEvalErrorString(
                tr(
                    "{name} was given a value of the wrong type: {reason}",
                    name=self.name(),
                    reason=error,
                )
            )
        return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


@contextmanager
def expression_functions() -> Iterator[None]:
    functions = [_Function(body, *texts) for body, texts in _descriptions().items()]
    for function in functions:
        QgsExpression.registerFunction(function)
    try:
        yield
    finally:
        for function in functions:
            QgsExpression.unregisterFunction(function.name())
