"""The models of a local plane, by position and by name."""

from __future__ import annotations

from ...messages import tr

AUTOMATIC, SHIFT, RIGID, SIMILARITY, AFFINE, CASSINI, COLLOCATED = range(7)


def local_labels() -> list[str]:
    return [
        tr("Automatic"),
        tr("Shift (rototraslazione orientata)"),
        tr("Rigid (rototraslazione rigida)"),
        tr("Similarity (rototraslazione conforme)"),
        tr("Affine"),
        tr("Cassini origin"),
        tr("Similarity with collocation"),
    ]
