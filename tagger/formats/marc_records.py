"""What the readers of the four MARC syntaxes give."""

import contextlib
import io
import json
import logging
import re
import unicodedata
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from html.entities import html5
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from pymarc import Field, Indicators, Leader, Record, Subfield, marc8_to_unicode
from pymarc.exceptions import PymarcException

from tagger.errors import OptionError
from tagger.formats import limits
from tagger.formats.encoding import checked_encoding, marked_encoding
from tagger.formats.files import Source
from tagger.formats.json_values import json_texts
from tagger.formats.marc_fields import Flavour
from tagger.formats.xml_fragments import fragments, local_name, parse_fragment

_CODED_DATA = re.compile(r"[\d ]{8}[a-z|]")


class Damaged(NamedTuple):
    """A record that cannot be read."""

    reason: str


def flavour_of(record: Record) -> Flavour:
    """Tag 100 is a person in MARC 21, but coded data in UNIMARC, whose 200 MARC 21 lacks."""
    tags = {field.tag for field in record.fields}
    if "245" in tags:
        return "marc21"
    coded = next((text for field in record.get_fields("100") for text in field.get_subfields("a")), "")
    return (
        "unimarc" if "200" in tags or str(record.leader)[6] in "xy" or _CODED_DATA.match(coded) else "marc21"
    )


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


_DECLARED_ENCODING = re.compile(r"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
# OAI-PMH and SRU wrap each record in a <record> of their own, which has none of these.
_MARC_CONTENT = re.compile(r"<(?:[\w.-]+:)?(?:leader|controlfield|datafield)\b")


def read_marcxml(source: Source) -> Iterator[Record | Damaged]:
    try:
        for fragment in fragments(source.text(_xml_encoding(source), "surrogateescape"), "record", source):
            if _MARC_CONTENT.search(fragment):
                try:
                    yield _from_xml(parse_fragment(fragment))
                except ValueError as error:
                    yield Damaged(str(error))
    except UnicodeError:
        raise source.undecodable() from None


def read_marc_json(source: Source) -> Iterator[Record | Damaged]:
    for text, fault in json_texts(source):
        try:
            yield Damaged(f"its JSON is faulty: {fault}") if fault else _from_json(json.loads(text))
        except (AttributeError, KeyError, TypeError, ValueError):
            yield Damaged("it is not laid out as MARC-in-JSON")


def new_record(leader: str, fields: list[Field]) -> Record:
    record = Record(fields=fields)
    record.leader = Leader(leader.ljust(24)[:24])
    return record


def _xml_encoding(source: Source) -> str:
    if encoding := marked_encoding(source.head) or source.given_encoding:
        return encoding
    declared = _DECLARED_ENCODING.match(source.opening)
    if not declared or declared[1].lower().startswith("utf"):
        return "utf-8"
    try:
        return checked_encoding(declared[1])
    except OptionError:
        raise source.error(f"declares the unknown encoding {declared[1]}; name it with --encoding") from None


def _from_xml(element: Element) -> Record:
    leader, fields = "", []
    for child in element:
        name, tag = local_name(child), child.get("tag", "")
        if name == "leader":
            leader = child.text or ""
        elif name == "controlfield" and tag.startswith("00"):
            fields.append(Field(tag, data=child.text or ""))
        elif name == "datafield":
            if not tag:
                raise ValueError("one of its fields has no tag")
            subfields = [Subfield(part.get("code", ""), "".join(part.itertext())) for part in child]
            fields.append(Field(tag, Indicators(child.get("ind1", " "), child.get("ind2", " ")), subfields))
    return new_record(leader, fields)


def _from_json(value: Any) -> Record:
    fields = []
    for tag, content in (pair for field in value["fields"] for pair in field.items()):
        if isinstance(content, str):
            fields.append(Field(tag, data=content))
        else:
            pairs = (pair for subfield in content["subfields"] for pair in subfield.items())
            subfields = [Subfield(code, "" if text is None else str(text)) for code, text in pairs]
            indicators = Indicators(str(content.get("ind1", " ")), str(content.get("ind2", " ")))
            fields.append(Field(tag, indicators, subfields))
    return new_record(str(value.get("leader", "")), fields)


# Each stands for a MARC-8 byte, so an accent comes before its letter.
_MNEMONICS = {
    "esc": 0x1B, "dollar": 0x24, "bsol": 0x5C, "lcub": 0x7B, "rcub": 0x7D, "Lstrok": 0xA1, "Ostrok": 0xA2,
    "Dstrok": 0xA3, "THORN": 0xA4, "AElig": 0xA5, "OElig": 0xA6, "softsign": 0xA7, "middot": 0xA8,
    "Ohorn": 0xAC, "Uhorn": 0xAD, "mlrhring": 0xAE, "alif": 0xAE, "mllhring": 0xB0, "ayn": 0xB0,
    "lstrok": 0xB1, "ostrok": 0xB2, "dstrok": 0xB3, "thorn": 0xB4, "aelig": 0xB5, "oelig": 0xB6,
    "hardsign": 0xB7, "inodot": 0xB8, "eth": 0xBA, "ohorn": 0xBC, "uhorn": 0xBD, "hooka": 0xE0,
    "grave": 0xE1, "acute": 0xE2, "circ": 0xE3, "tilde": 0xE4, "macr": 0xE5, "breve": 0xE6, "dot": 0xE7,
    "uml": 0xE8, "diaer": 0xE8, "caron": 0xE9, "ring": 0xEA, "llig": 0xEB, "rlig": 0xEC, "rcommaa": 0xED,
    "dblac": 0xEE, "candra": 0xEF, "cedil": 0xF0, "ogon": 0xF1, "dotb": 0xF2, "dbldotb": 0xF3,
    "ringb": 0xF4, "dblunder": 0xF5, "under": 0xF6, "commab": 0xF7, "rcedil": 0xF8, "breveb": 0xF9,
    "ldbltil": 0xFA, "rdbltil": 0xFB, "commaa": 0xFE,
}  # fmt: skip
_MNEMONIC = re.compile(r"\{([\w+]+)\}")
_ASCII_RUN = re.compile("[ -~]+")
_FIELD = re.compile(r"=(\w{3})(?: {1,2}|$)(.*)")


def read_mrk(source: Source) -> Iterator[Record | Damaged]:
    lines: list[str] = []
    size, after_blank = 0, False
    for line in source.lines():
        if not line.strip():
            after_blank = True
            continue
        # A blank line alone ends no record, as editors leave them inside records too.
        repeats_id = after_blank and line.startswith("=001") and any(old.startswith("=001") for old in lines)
        if lines and (line.startswith(("=LDR", "=000")) or repeats_id):
            yield _record_mrk(lines)
            lines, size = [], 0
        lines.append(line.rstrip("\r\n"))
        size, after_blank = size + len(line), False
        if size > limits.RECORD_BYTES:
            raise source.error(
                f"a record is over the limit of {limits.RECORD_BYTES:,} characters; start each one with =LDR"
            )
    if lines:
        yield _record_mrk(lines)


def _record_mrk(lines: list[str]) -> Record | Damaged:
    leader, fields = "", []
    for line in lines:
        if not (found := _FIELD.match(line.lstrip())):
            return Damaged(f"its line {line[:30]!r} does not start with = and a tag")
        tag, content = found.groups()
        if tag in ("LDR", "000"):
            leader = content.replace("\\", " ")
        elif tag.startswith("00"):
            fields.append(Field(tag, data=content.replace("\\", " ")))
        else:
            indicators, *parts = content.split("$")
            try:
                subfields = [Subfield(part[0], _decoded_mrk(part[1:])) for part in parts if part]
            except ValueError as error:
                return Damaged(str(error))
            fields.append(Field(tag, Indicators(*indicators.replace("\\", " ").ljust(2)[:2]), subfields))
    return new_record(leader, fields)


def _decoded_mrk(text: str) -> str:
    if "{" not in text:
        return with_references_resolved(text)
    return _ASCII_RUN.sub(lambda run: from_marc8(_MNEMONIC.sub(_as_marc8, run[0]).encode("latin-1")), text)


def _as_marc8(mnemonic: re.Match[str]) -> str:
    name = mnemonic[1]
    if name in _MNEMONICS:
        return chr(_MNEMONICS[name])
    if re.fullmatch("[0-9A-F]{2}", name):
        return chr(int(name, 16))
    if re.fullmatch(r"U\+[0-9A-Fa-f]{4,5}", name):
        return f"&#x{name[2:]};"
    # Whole letters, such as {eacute}, have the names that HTML gives them.
    return "".join(f"&#x{ord(letter):04X};" for letter in html5.get(f"{name};", "")) or mnemonic[0]
