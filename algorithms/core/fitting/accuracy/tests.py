"""Tests of a whole adjustment."""

from __future__ import annotations

from dataclasses import dataclass

from .distributions import f_quantile

# The chance that a sound network fails a test, or has any point flagged.
SIGNIFICANCE = 0.01
POWER_80 = 0.84  # the normal deviate, for a blunder that is found four times in five
KNOWN = 1e9  # the degrees of freedom of a variance that is given, and not estimated


@dataclass(frozen=True)
class RatioTest:
    """One variance over another: Fisher's F or, where the second is `KNOWN`, χ² / size."""

    statistic: float
    size: float
    freedom: float = KNOWN
    level: float = SIGNIFICANCE

    @property
    def threshold(self) -> float:
        return f_quantile(self.level, self.size, self.freedom)

    @property
    def fails(self) -> bool:
        return self.statistic > self.threshold


def global_test(sigma0: float | None, freedom: float, weighted: bool) -> RatioTest | None:
    """Whether the variance factor is too large. It needs stated precisions, and redundancy."""
    return (
        RatioTest(sigma0**2, freedom) if weighted and sigma0 is not None and freedom >= 1 else None
    )
