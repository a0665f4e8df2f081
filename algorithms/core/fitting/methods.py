"""The register of fitting methods."""

from __future__ import annotations

from ..messages import tr
from .collocation.averaged import AVERAGED
from .collocation.estimator import COLLOCATION
from .estimate import Method
from .linear_models import BURSA_WOLF, CONFORMAL, CONFORMAL_AS_PUBLISHED, QUADRATIC, TRANSLATION
from .vector_method import VECTOR

# Scripts choose by position, so a new method goes last. None is the automatic choice.
METHODS: tuple[Method | None, ...] = (
    None,
    TRANSLATION,
    BURSA_WOLF,
    VECTOR,
    CONFORMAL,
    CONFORMAL_AS_PUBLISHED,
    QUADRATIC,
    COLLOCATION,
)
KEYS = [method.key if method else "automatic" for method in METHODS]
SIMPLEST_FIRST = sorted(filter(None, (*METHODS, AVERAGED)), key=lambda method: method.complexity)


def method_labels() -> list[str]:
    return [method.label() if method else tr("Automatic") for method in METHODS]
