"""Globo's two files, which the project never holds."""

from __future__ import annotations

import hashlib

from ..messages import tr

TO_ETRF89, TO_ED50 = "NadRoma40.gsb", "NadRoma40ED50.gsb"
CHECKSUMS = {
    TO_ETRF89: "8de6b7e7a680582cb3893fa50365daf4b9202acbaf777106638fa904466a2014",
    TO_ED50: "32fefcaa655e0fb1e82d5d365613663bebe05503056b5f3f9033582be8d262f4",
}
ADDRESS = (
    "https://raw.githubusercontent.com/NaturalGIS/"
    "naturalgis_ntv2_transformations_grids_and_sample_data/"
    "f639ce98047ea14bf0813062df247e9d9f04771c/it_globo/"
)
PUBLISHER = "https://www.sportellotelematicopolifunzionale.it/grigliati-ntv2-Italia"
LIMIT_BYTES, LIMIT_SECONDS = 2 << 20, 120


def is_original(name: str, data: bytes) -> bool:
    return len(data) < LIMIT_BYTES and hashlib.sha256(data).hexdigest() == CHECKSUMS[name]


def credit() -> str:
    return tr(
        "The national grid is Globo's, under the licence CC BY 3.0 IT ({address}). Roma40 altered "
        "it: it is rebuilt east of 15° E, and has EPSG's parameters on the far islands.",
        address=PUBLISHER,
    )
