"""A GeoPackage's table of CRSs."""

from __future__ import annotations

import sqlite3
from typing import Any

from ...coordinates.crs_text import CrsText
from .sql import statement

_FIRST_OF_OUR_OWN = 100_000


def _rows(db: sqlite3.Connection) -> dict[int, dict[str, Any]]:
    cursor = db.execute("SELECT * FROM gpkg_spatial_ref_sys")
    names = [entry[0].lower() for entry in cursor.description]
    return {row["srs_id"]: row for row in (dict(zip(names, cells)) for cells in cursor)}


def _code(row: dict[str, Any]) -> str:
    authority = str(row["organization"]).upper()
    known = authority in ("EPSG", "ESRI")
    return f"{authority}:{row['organization_coordsys_id']}" if known else ""


def stated_crs(db: sqlite3.Connection, srs: int) -> str:
    """A code or WKT; empty where it is undefined."""
    row = _rows(db).get(srs)
    if row is None or srs <= 0 or str(row["srs_name"]).lower().startswith("undefined"):
        return ""
    texts = (str(row.get(key)) for key in ("definition", "definition_12_063"))
    return _code(row) or next((text for text in texts if "[" in text), "")


def register_crs(db: sqlite3.Connection, crs: CrsText) -> int:
    rows = _rows(db)
    for srs, row in rows.items():
        same = _code(row) == f"EPSG:{crs.epsg}" if crs.epsg else row["definition"] == crs.wkt
        if same and not row.get("epoch"):
            return srs
    srs = crs.epsg if crs.epsg and crs.epsg not in rows else max(_FIRST_OF_OUR_OWN, max(rows) + 1)
    row = {
        "srs_name": crs.name,
        "srs_id": srs,
        "organization": "EPSG" if crs.epsg else "NONE",
        "organization_coordsys_id": crs.epsg or srs,
        "definition": crs.wkt,
    }
    if "definition_12_063" in next(iter(rows.values())):
        row["definition_12_063"] = "undefined"
    insert = statement("INSERT INTO gpkg_spatial_ref_sys ({names}) VALUES ", names=list(row))
    db.execute(f"{insert}({', '.join('?' * len(row))})", list(row.values()))
    return srs
