"""The character sets that MARC used before Unicode."""

import contextlib
import io
import re
import unicodedata

from pymarc import marc8_to_unicode

_ISO_5426_ACCENTS = dict(
    zip(
        [*range(0xC0, 0xD4), 0xD4, 0xD5, 0xD6, 0xD7, 0xD8],
        "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c"
        "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332",
        strict=True,
    )
)
_ISO_5426_SIGNS = dict(
    zip(
        bytes.fromhex("88 89 a1 a2 a3 a9 aa ab b0 b1 b2 b7 b9 ba bb bd be bf"
                      "e1 e2 e6 e8 e9 ea ec f1 f2 f3 f5 f6 f8 f9 fa fb fc"),
        "\x98\x9c¡„£‘“«ʻʼ‚·’”»ʹʺ¿" "ÆĐĲŁØŒÞæđðıĳłøœßþ",
        strict=True,
    )
)  # fmt: skip
_ACCENTS_FIRST = re.compile("([\u0300-\u036f]+)(.)")
_ACCENT_WITHOUT_LETTER = re.compile(rb"[\xe0-\xfe](?:[ ,.]|$)")
_EXTENDED_SET_AS_G0 = re.compile(rb"\x1b[(,]!?([4QE])([^\x1b]*)")
_CHARACTER_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,5});")


def from_marc8(data: bytes) -> str:
    """Raises ValueError where pymarc would put a space and print a complaint."""
    if b"\x1b" not in data:
        if data.isascii():
            return with_references_resolved(data.decode())
        if _ACCENT_WITHOUT_LETTER.search(data):
            raise ValueError("it is neither UTF-8 nor MARC-8; try --encoding, such as cp1252")
    complaints = io.StringIO()
    with contextlib.redirect_stderr(complaints):
        try:
            text: str = marc8_to_unicode(_EXTENDED_SET_AS_G0.sub(_as_g1, data))
        except UnicodeError:
            raise ValueError("it has a broken MARC-8 escape") from None
    # pymarc also complains of each space within Cyrillic or Greek, but gets those right.
    if any("0x20 " not in line for line in complaints.getvalue().splitlines()):
        raise ValueError("it has a byte that is not MARC-8; try --encoding, such as cp1252")
    return with_references_resolved(text)


def _as_g1(run: re.Match[bytes]) -> bytes:
    """pymarc knows extended Arabic, Cyrillic and Latin only in the upper half of the bytes."""
    raised = bytes(byte | 0x80 if byte > 0x20 else byte for byte in run[2])
    return b"\x1b)" + run[1] + raised + b"\x1b)E"


def from_iso5426(data: bytes) -> str:
    """UNIMARC's extended Latin, in which an accent comes before its letter."""
    try:
        text = "".join(chr(b) if b < 0x80 else _ISO_5426_ACCENTS.get(b) or _ISO_5426_SIGNS[b] for b in data)
    except KeyError:
        raise ValueError("it has a byte that is not ISO 5426; try --encoding, such as cp1252") from None
    return unicodedata.normalize("NFC", _ACCENTS_FIRST.sub(r"\2\1", text))


def with_references_resolved(text: str) -> str:
    """MARC-8 writes a character that it lacks as &#x1EA1;."""
    return _CHARACTER_REFERENCE.sub(lambda found: chr(int(found[1], 16)), text) if "&#" in text else text
