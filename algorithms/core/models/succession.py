"""Several models in a row, such as a grid and a correction of it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.positions import Positions
from ..json_values import Json, Node
from .model import Model


class Stage(NamedTuple):
    model: Model
    reverse: bool
    onto: Ellipsoid  # of its results


@dataclass(frozen=True)
class Succession(Model):
    TYPE, VERSION = "succession", 2

    stages: tuple[Stage, ...]

    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        for model, reverse, ellipsoid in self.stages:
            points = (model.inverse if reverse else model.forward)(points, ellipsoid)
        return points.on(onto)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Positions:
        starts = [onto, *(stage.onto for stage in self.stages)]
        points = points.on(starts[-1])
        for (model, reverse, _), ellipsoid in reversed(list(zip(self.stages, starts))):
            points = (model.forward if reverse else model.inverse)(points, ellipsoid)
        return points

    def stored(self) -> Json:
        return {
            "stages": [
                {"reverse": reverse, "onto": onto.stored(), "model": model.as_json()}
                for model, reverse, onto in self.stages
            ]
        }

    @classmethod
    def from_stored(cls, node: Node, load: Callable[[Node], Model] | None = None) -> Succession:
        """`load` reads a model of any type."""
        stages = [
            Stage(
                (load or cls.from_stored)(item["model"]),
                item["reverse"].flag(),
                Ellipsoid.from_stored(item["onto"]),
            )
            for item in node["stages"].items()
        ]
        return cls(tuple(stages))
