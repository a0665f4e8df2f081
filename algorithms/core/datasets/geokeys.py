"""GeoTIFF's keys for a CRS (OGC 19-008), which LAS uses too."""

from __future__ import annotations

from collections.abc import Sequence

MODEL, RASTER_TYPE, _GEOGRAPHIC, _PROJECTED = 1024, 1025, 2048, 3072
_VERTICAL = (4096, 4098, 4099)
_USER_DEFINED = 32767


def plain_keys(directory: Sequence[int]) -> dict[int, int]:
    """Those whose value is in the directory itself."""
    entries = zip(*(directory[start::4] for start in range(4, 8)))
    return {key: value for key, location, _, value in entries if not location}


def crs_in(keys: dict[int, int]) -> str | None:
    """A code; empty if they state no CRS; None if they spell one out."""
    projected = _PROJECTED in keys or keys.get(MODEL) == 1
    code = keys.get(_PROJECTED if projected else _GEOGRAPHIC, 0)
    if 0 < code < _USER_DEFINED:
        return f"EPSG:{code}"
    return None if any(keys.get(key) for key in (_GEOGRAPHIC, 2050, 3074, 3075)) else ""


def directory_for(code: int, geographic: bool, old: dict[int, int], same_z: bool) -> list[int]:
    keys = {MODEL: 2, _GEOGRAPHIC: code} if geographic else {MODEL: 1, _PROJECTED: code}
    keys.update({key: old[key] for key in (RASTER_TYPE, *_VERTICAL * same_z) if key in old})
    return [1, 1, 0, len(keys), *(n for key in sorted(keys) for n in (key, 0, 1, keys[key]))]
