"""Ordinary methods, made to correct what another model has already done."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...models.succession import Stage, Succession
from ...progress import Progress
from ..estimate import Estimate, Method, Observations


def moved(observations: Observations, start: Sequence[Stage]) -> Observations:
    onto = observations.target.ellipsoid
    return replace(observations, source=Succession(tuple(start)).forward(observations.source, onto))


def after(start: Callable[[], Sequence[Stage]], method: Method) -> Method:
    def fit(observations: Observations, progress: Progress) -> Estimate:
        first, onto = start(), observations.target.ellipsoid
        own = method.fit(moved(observations, first), progress)

        def build(stage: Progress) -> Succession:
            return Succession((*first, Stage(own.build(stage), False, onto)))

        return replace(own, method=wrapped, build=build)

    quick = method.quick_test and after(start, method.quick_test)
    wrapped = replace(method, fit=fit, quick_test=quick, objection=None)
    return wrapped
