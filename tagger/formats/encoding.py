"""Finding the encoding of a text file: by its mark, as UTF-8, or as a legacy code page."""

import codecs
from functools import partial
from typing import BinaryIO

from tagger.errors import FileError, OptionError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BLOCK_BYTES = 1 << 18
_SAMPLE_LINES = 1_000


def checked_encoding(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise OptionError(
            f"--encoding {encoding} is unknown; use a name such as utf-8, utf-16, cp1252 or cp1251"
        ) from None
    return codecs.lookup(encoding).name


def marked_encoding(head: bytes) -> str | None:
    """The encoding shown by a byte-order mark, or by the zero bytes of UTF-16."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(1, len(head) / 40, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def detect_encoding(file: BinaryIO, name: str, given: str | None, notes: list[str]) -> str:
    """A byte-order mark settles it, then the user's choice, then the bytes of the whole file."""
    head = file.read(_BLOCK_BYTES)
    marked = marked_encoding(head)
    if given and not head.startswith(tuple(mark for mark, _ in _MARKS)):
        return given
    if marked:
        return marked
    if head.count(0) > max(2, len(head) / 100):
        raise FileError(f"{name}: is not a text file; save it as CSV, text or xlsx, or give --encoding")
    if _is_utf8(file):
        return "utf-8"

    from tagger.formats.code_pages import choose_code_page

    return choose_code_page(_legacy_lines(file, name), name, notes)


def _is_utf8(file: BinaryIO) -> bool:
    file.seek(0)
    try:
        for _ in codecs.iterdecode(iter(partial(file.read, _BLOCK_BYTES), b""), "utf-8"):
            pass
    except UnicodeDecodeError:
        return False
    return True


def _legacy_lines(file: BinaryIO, name: str) -> list[bytes]:
    """A sample of the lines that are not UTF-8. A file with many lines of both kinds is refused."""
    file.seek(0)
    legacy: list[bytes] = []
    first = unicode_lines = 0
    blocks = iter(partial(file.readline, _BLOCK_BYTES), b"")
    for number, line in enumerate((line for block in blocks for line in block.splitlines()), 1):
        if line.isascii():
            continue
        if line.decode("utf-8", "ignore").encode() == line:
            unicode_lines += 1
            continue
        first = first or number
        legacy.append(line)
        if len(legacy) == _SAMPLE_LINES:
            break
    if unicode_lines * 4 > len(legacy):
        shown = legacy[0].decode("utf-8", "replace")[:60]
        raise FileError(
            f"{name}: line {first:,} ({shown!r}) is not UTF-8, though other lines are; "
            "retype that line, or name one encoding with --encoding"
        )
    return legacy
