"""Text from bytes, in the encodings that Italian users' programs write."""

from __future__ import annotations

import codecs
import re

from ..errors import FileError

_STRAY = re.compile("[\udc80-\udcff]")  # where Python parks the bytes that are not UTF-8
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode_text(data: bytes, name: str) -> tuple[str, str]:
    """The text, and the encoding that it was read in."""
    for encoding in _candidates(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            if encoding.startswith("utf-8") and (mended := _nearly_utf8(data)):
                return mended, "utf-8, windows-1252"
            continue
        if "\0" not in text.rstrip("\0"):
            return text.rstrip("\0\x1a").replace("\ufeff", ""), encoding
    raise FileError(
        "{file} is not text in UTF-8, UTF-16 or Windows-1252. Save it again in one of those.",
        file=name,
    )


def _nearly_utf8(data: bytes) -> str:
    """UTF-8 into which some Windows-1252 was pasted; empty for anything else."""
    text = data.decode("utf-8-sig", "surrogateescape")
    strays = len(_STRAY.findall(text))
    if "\0" in text or len(re.findall("[^\0-\x7f]", text)) <= 2 * strays:
        return ""
    return mend_text(data)


def mend_text(data: bytes) -> str:
    """As UTF-8 where it is that, and as Windows-1252 where it is not."""
    text = data.decode("utf-8", "surrogateescape")
    return _STRAY.sub(lambda m: bytes([ord(m[0]) & 0xFF]).decode("windows-1252", "replace"), text)


def _candidates(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # With no mark, UTF-16 shows in the zero byte that goes with each digit and plain letter.
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > len(data[:4096]) / 4:
        return ("utf-16-le" if odd > even else "utf-16-be",)
    return "utf-8", "windows-1252"
