"""Checked access to parsed JSON: a wrong or missing value is reported by its path."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Dict

import numpy as np

from .arrays import Array, Triple, triple

Json = Dict[str, Any]
MAX_LENGTH_M = 1e8  # no length in a stored model is greater


class BadValueError(Exception):
    """Its argument is the path of the value."""


class Node:
    def __init__(self, value: Any, path: str = "") -> None:
        self.value, self.path = value, path

    def require(self, condition: object) -> None:
        if not condition:
            raise BadValueError(self.path)

    def __getitem__(self, key: str) -> Node:
        child = Node(self.mapping().get(key), f"{self.path}.{key}".lstrip("."))
        child.require(key in self.value)
        return child

    def optional(self, key: str) -> Node:
        """A key that earlier releases did not write: null where it is missing."""
        return self[key] if key in self.mapping() else Node(None)

    @property
    def null(self) -> bool:
        return self.value is None

    def mapping(self) -> dict[str, Any]:
        self.require(isinstance(self.value, dict))
        return self.value

    def items(self) -> list[Node]:
        self.require(isinstance(self.value, list) and self.value)
        return [Node(item, f"{self.path}[{index}]") for index, item in enumerate(self.value)]

    def text(self, choices: Iterable[str] | None = None) -> str:
        self.require(isinstance(self.value, str) and (choices is None or self.value in choices))
        return self.value

    def flag(self) -> bool:
        self.require(isinstance(self.value, bool))
        return self.value

    def number(self, low: float, high: float) -> float:
        self.require(type(self.value) in (int, float) and low <= self.value <= high)
        return float(self.value)

    def array(self, shape: tuple[int | None, ...], limit: float) -> Array:
        """Numbers no larger than `limit`; None in `shape` stands for any length but zero."""
        try:
            values = np.array(self.value)
        except (ValueError, OverflowError) as error:
            raise BadValueError(self.path) from error
        self.require(values.dtype.kind in "if" and values.ndim == len(shape) and values.size)
        self.require(all(want in (None, got) for want, got in zip(shape, values.shape)))
        values = values.astype(float)
        self.require((np.abs(values) <= limit).all())
        return values

    def triple(self, limit: float) -> Triple:
        return triple(self.array((3,), limit))

    def place(self) -> tuple[float, float]:
        return Node([self.value], self.path).places()[0]

    def places(self) -> tuple[tuple[float, float], ...]:
        """Pairs of longitude and latitude in degrees."""
        values = self.array((None, 2), 360)
        self.require((np.abs(values[:, 1]) <= 90).all())
        return tuple((lon, lat) for lon, lat in values.tolist())
