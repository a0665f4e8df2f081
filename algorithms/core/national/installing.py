"""Checking, repairing and storing the national grid."""

from __future__ import annotations

import hashlib
import time
from collections.abc import Callable
from pathlib import Path

from ..coordinates.datums import ED50, IGM95, ROMA40
from ..errors import FileError
from ..files import PathLike, read_bytes, staged, unwritable
from ..formats.ntv2 import ntv2_bytes, parse_ntv2
from ..messages import listing, tr
from ..models.transformation import TransformationInfo
from ..progress import SILENT, Progress
from . import originals
from .place import CHECKSUMS, FILES, folder
from .repair import rebuilt_in_the_east, with_far_islands


def not_obtained(name: str, reason: object) -> FileError:
    return FileError(
        "{file} could not be obtained: {reason}. Nothing was installed. Get {names} from "
        "{address} in a browser, put them in a folder, and install from that folder.",
        file=name,
        reason=str(reason).rstrip("."),
        names=listing(originals.CHECKSUMS),
        address=originals.ADDRESS,
    )


def from_folder(source: Path, name: str, progress: Progress) -> bytes:
    progress(0)
    found = [file for file in source.glob("*") if file.name.lower() == name.lower()]
    if not found:
        raise not_obtained(name, tr("it is not in {folder}", folder=source))
    return read_bytes(found[0], 2)


def _download(name: str, _: Progress) -> bytes:
    # Here, because loading these would slow the plugin's start.
    from http.client import HTTPException
    from urllib.request import build_opener

    opener, data, end = build_opener(), b"", time.monotonic() + originals.LIMIT_SECONDS
    try:
        with opener.open(originals.ADDRESS + name, timeout=originals.LIMIT_SECONDS) as answer:
            while len(data) <= originals.LIMIT_BYTES and (more := answer.read1(1 << 16)):
                data += more
                if time.monotonic() > end:
                    raise not_obtained(name, tr("it took too long"))
    except (OSError, HTTPException, ValueError) as error:
        raise not_obtained(name, getattr(error, "reason", error)) from error
    return data


def install(fetch: Callable[[str, Progress], bytes], progress: Progress = SILENT) -> Path:
    lattices = {}
    for done, (datum, name) in enumerate(((IGM95, originals.TO_ETRF89), (ED50, originals.TO_ED50))):
        data = fetch(name, progress.part(0.45 * done, 0.45 * (done + 1)))
        if not originals.is_original(name, data):
            page = b"<html" in data[:2000].lower()
            reason = tr("a web page came instead, perhaps a proxy's login")
            raise not_obtained(name, reason if page else tr("its checksum is not the expected one"))
        (lattices[datum],) = parse_ntv2(data, Path(name)).shifts.lattices
    lattices[IGM95] = rebuilt_in_the_east(lattices[IGM95])
    files = {
        name: ntv2_bytes(
            [with_far_islands(lattices[datum], datum)], TransformationInfo("", ROMA40, datum, None)
        )
        for datum, name in FILES.items()
    }
    sums = "".join(f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in files.items())
    files.update({CHECKSUMS: sums.encode(), "CREDIT.txt": f"{originals.credit()}\n".encode()})
    progress(1)
    try:
        folder().mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder(), error) from error
    with staged(folder() / CHECKSUMS) as draft:
        for name, data in files.items():
            draft.with_name(name).write_bytes(data)
    return folder()


def install_grid(source: PathLike | None = None) -> Path:
    """Install the free national grid from a folder that holds Globo's files, or else download it.

    Returns where it now is. It then serves as the transformation "national".
    """
    if source is None:
        return install(_download)
    return install(lambda name, progress: from_folder(Path(source), name, progress))
