"""A tally of what one output does not hold, which stays small however long the layer is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ....core.messages import listing, tr

_QUOTED = 5


class Losses:
    """Each loss is a clause, which the output's name goes before and the cases go after."""

    def __init__(self, output: str) -> None:
        self.output = output
        self._cases: dict[str, dict[object, str]] = {}
        self._features: Counter[str] = Counter()

    def of_layer(self, loss: str) -> None:
        self._cases.setdefault(loss, {})

    def of_name(self, loss: str, name: str, example: str = "") -> None:
        shown = f"{name} ({example})" if example else name
        self._cases.setdefault(loss, {}).setdefault(name, shown)

    def of_features(self, loss: str, ids: Sequence[int]) -> None:
        if len(ids):
            quoted = self._cases.setdefault(loss, {})
            quoted.update((key, str(key)) for key in ids[: _QUOTED - len(quoted)])
            self._features[loss] += len(ids)

    def warnings(self) -> list[str]:
        return [
            tr("In {file}, {loss}.", file=self.output, loss=self._with_cases(loss))
            for loss in self._cases
        ]

    def _with_cases(self, loss: str) -> str:
        cases = listing(self._cases[loss].values(), limit=40)
        if self._features[loss]:
            return tr(
                "{loss} (features: {count}; the first: {ids})",
                loss=loss,
                count=self._features[loss],
                ids=cases,
            )
        return f"{loss}: {cases}" if cases else loss
