"""Which columns hold the two sides, in a table whose headers are not the usual ones."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

from ...coordinates.crs import Crs
from ...coordinates.datums import ED50, ETRS89, IGM95, RDN2008, ROMA40, WGS84
from ...errors import TableError
from ...messages import listing, tr
from ...models.transformation import HeightKind
from ...tables.headers import USUAL_NAMES, ColumnPair, column_pairs, read_pair, sample_of, words_of
from ...tables.table import Table
from .layout import Layout
from .row_checks import FAR_M, NEAR_M, typical_distance

_OF_SIDE = (
    {
        "source",
        "src",
        "from",
        "old",
        "origine",
        "partenza",
        "vecchio",
        "local",
        "locale",
        "locali",
        "1",
    },
    {"target", "dst", "to", "new", "destinazione", "arrivo", "nuovo", "map", "mappa", "2"},
)
_OF_DATUM = {
    ROMA40: {"gb", "gauss", "boaga", "roma40", "roma", "mm", "3003", "3004"},
    ED50: {"ed50"},
    WGS84: {"wgs84", "wgs"},
    ETRS89: {"etrs89", "etrf89"},
    IGM95: {"igm95", "etrf89"},
    RDN2008: {"rdn2008", "rdn", "etrf2000", "7791", "7792", "6706"},
}
_OF_HEIGHT = {
    HeightKind.SEA_LEVEL: {"orthometric", "ortometrica", "orto", "slm", "geoidica"},
    HeightKind.ELLIPSOIDAL: {"ellipsoidal", "ellissoidica", "ell", "elliss"},
}


def recognised(table: Table, crss: tuple[Crs, Crs], layout: Layout) -> Layout | None:
    """None if no columns suit the CRSs. Where several do, the user is asked."""
    if any(crs.geocentric for crs in crss):
        return None
    sample = sample_of(table)
    pairs = column_pairs(sample)
    sides = [
        {pair: points for pair in pairs if (points := read_pair(sample, pair, crs, layout.angles))}
        for crs in crss
    ]
    gaps = {
        (first, second): 0.0
        if crss[0].datum.local
        else typical_distance((sides[0][first], sides[1][second]))
        for first, second in product(*sides)
        if not {first.x, first.y} & {second.x, second.y}
    }
    reach = min(max(NEAR_M, 2 * min(gaps.values(), default=0)), FAR_M)
    scores = {both: _score(both, crss) for both, gap in gaps.items() if gap <= reach}
    best = [both for both, score in scores.items() if score == max(scores.values())]
    if len(best) > 1:
        options = (" → ".join(_names(table, pair) for pair in both) for both in best)
        raise TableError(
            "The columns of {table} can be read in more than one way: {options}. Choose them under "
            "the advanced parameters.",
            table=table.name,
            options=listing(options, "; ", 4),
        )
    return _with_heights(table, crss, layout, best[0]) if best else None


def _names(table: Table, pair: ColumnPair) -> str:
    return f"{table.names[pair.x]}, {table.names[pair.y]}"


def _score(both: tuple[ColumnPair, ColumnPair], crss: tuple[Crs, Crs]) -> int:
    """How far the columns' names speak for this reading."""
    return sum(
        bool(pair.words) + 2 * bool(pair.words & (own | _OF_DATUM.get(crs.datum.frame, set())))
        for pair, own, crs in zip(both, _OF_SIDE, crss)
    )


def _with_heights(
    table: Table, crss: tuple[Crs, Crs], layout: Layout, both: tuple[ColumnPair, ColumnPair]
) -> Layout:
    words = {name: set(words_of(name)) for name in table.names}

    def only(found: list[str]) -> str:
        return found[0] if len(found) == 1 else ""

    height = set(USUAL_NAMES[2])
    heights = [
        only([n for n, w in words.items() if w & height and w - height == pair.words])
        for pair in both
    ]
    kinds = None
    if not all(heights) and layout.any_heights and crss[0].datum.modern != crss[1].datum.modern:
        # Old coordinates go with levelled heights, and GNSS ones with ellipsoidal heights.
        before, after = (
            HeightKind.ELLIPSOIDAL if crs.datum.modern else HeightKind.SEA_LEVEL for crs in crss
        )
        kinds = before, after
        heights = [only([n for n, w in words.items() if w & _OF_HEIGHT[kind]]) for kind in kinds]
    if not all(heights) or layout.source[2] or layout.target[2]:
        heights, kinds = [layout.source[2], layout.target[2]], None
    source, target = (
        (table.names[pair.x], table.names[pair.y], z) for pair, z in zip(both, heights)
    )
    table.tell(
        tr(
            "The columns are recognised: {source} for the source, and {target} for the target.",
            source=listing(filter(None, source)),
            target=listing(filter(None, target)),
        )
    )
    return replace(layout, source=source, target=target, height_kinds=kinds)
