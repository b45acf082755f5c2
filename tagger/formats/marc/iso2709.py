"""Records in ISO 2709, the binary form of MARC."""

import logging
import re
import warnings
from collections.abc import Callable, Iterator
from functools import partial

from pymarc import Field, Record, Subfield
from pymarc.exceptions import PymarcException

from tagger.formats import limits
from tagger.formats.marc.charsets import from_iso5426, from_marc8
from tagger.formats.marc.record import Damaged
from tagger.formats.reading.source import Source

_END_OF_FIELD, _END_OF_RECORD = b"\x1e", b"\x1d"
_BETWEEN_RECORDS = b"\r\n\t \0\x1a\xef\xbb\xbf"
_RECORD_START = re.compile(rb"(?=(\d{5})[a-z ][a-z].{3}[2 ][2 ]\d{5}.{7}\w{3}\d{9})")
_BLOCK_BYTES = 1 << 18
_MOST_RECORD_BYTES = 99_999
# Only these can hold a name or a country, so a stray byte elsewhere costs nothing.
_TAGS_READ = re.compile(r"00[18]|[12467][0-3]\d|245|370|670|8[18]0")

logging.getLogger("pymarc").addHandler(logging.NullHandler())


def read_iso2709(source: Source) -> Iterator[Record | Damaged]:
    """pymarc's own reader stops at the first fault, so the records are first cut apart."""
    file, pending = source.binary(), b""
    for block in iter(partial(file.read, _BLOCK_BYTES), b""):
        *whole, pending = (pending + block).split(_END_OF_RECORD)
        if len(pending) > limits.RECORD_BYTES:
            raise source.error(
                f"a record is over the limit of {limits.RECORD_BYTES:,} bytes; check that the file is MARC"
            )
        for data in whole:
            yield from _records(data, source.given_encoding)
    yield from _records(pending, source.given_encoding)


def _records(data: bytes, encoding: str | None) -> Iterator[Record | Damaged]:
    """One record, or else a record that lost its end and the whole one that follows it."""
    data = data.lstrip(_BETWEEN_RECORDS)
    if data and data[:5] != b"%05d" % (len(data) + 1):
        starts = _RECORD_START.finditer(data, max(1, len(data) - _MOST_RECORD_BYTES))
        if at := next((m.start() for m in starts if m.start() + int(m[1]) == len(data) + 1), 0):
            yield _record(data[:at], encoding)
            data = data[at:]
    if data:
        yield _record(data, encoding)


def _record(data: bytes, encoding: str | None) -> Record | Damaged:
    if not _directory_fits(data):
        return Damaged("it is cut short, or its directory does not fit its fields")
    try:
        with warnings.catch_warnings(action="ignore"):
            # The stated length is often wrong, and is not needed.
            record = Record(b"00000" + data[5:] + _END_OF_RECORD, to_unicode=False)
    except (PymarcException, ValueError, IndexError):
        return Damaged("its leader or indicators are unreadable")
    try:
        decode = _decoder(data, record, encoding)
        record.fields = [
            _decoded(field, decode) for field in record.fields if _TAGS_READ.fullmatch(field.tag)
        ]
    except UnicodeError as error:
        return Damaged(f"it is not valid {getattr(error, 'encoding', encoding)}; try --encoding")
    except ValueError as error:
        return Damaged(str(error))
    return record


def _directory_fits(data: bytes) -> bool:
    try:
        base = int(data[12:17])
        ends = (
            base + int(data[at + 3 : at + 7]) + int(data[at + 7 : at + 12]) for at in range(24, base - 1, 12)
        )
        return base > 25 and all(data[end - 1 : end] == _END_OF_FIELD for end in ends)
    except ValueError:
        return False


def _decoder(data: bytes, record: Record, encoding: str | None) -> Callable[[bytes], str]:
    """Leaders are often wrong about UTF-8, and other text is hardly ever valid UTF-8 by chance."""
    says_unicode = data[9:10] == b"a"
    is_utf8 = data.decode("utf-8", "ignore").encode() == data
    if is_utf8 and not (data.isascii() and (b"\x1b" in data or not says_unicode)):
        return bytes.decode
    if encoding and not data.isascii():
        return partial(bytes.decode, encoding=encoding)
    if not record.get("245") and (coded := record.get("100")) and record.get("200"):
        declared = b"".join(coded.get_subfields("a"))  # type: ignore[arg-type]
        if b"03" in (declared[15:17], declared[28:30]):
            return from_iso5426
    return bytes.decode if says_unicode and b"\x1b" not in data else from_marc8


def _decoded(raw: Field, decode: Callable[[bytes], str]) -> Field:
    """Without `to_unicode`, pymarc's fields hold bytes, whatever its annotations say."""
    if raw.is_control_field():
        return Field(raw.tag, data=raw.data.decode("utf-8", "replace"))  # type: ignore[union-attr]
    subfields = [Subfield(code, decode(value)) for code, value in raw.subfields]  # type: ignore[arg-type]
    return Field(raw.tag, raw.indicators, subfields)
