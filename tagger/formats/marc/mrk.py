"""Records in the text form of MARCMaker and MarcEdit."""

import re
from collections.abc import Iterator
from html.entities import html5

from pymarc import Field, Indicators, Record, Subfield

from tagger.formats import limits
from tagger.formats.marc.charsets import from_marc8, with_references_resolved
from tagger.formats.marc.record import Damaged
from tagger.formats.marc.structured import new_record
from tagger.formats.reading.source import Source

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
            yield _record(lines)
            lines, size = [], 0
        lines.append(line.rstrip("\r\n"))
        size, after_blank = size + len(line), False
        if size > limits.RECORD_BYTES:
            raise source.error(
                f"a record is over the limit of {limits.RECORD_BYTES:,} characters; start each one with =LDR"
            )
    if lines:
        yield _record(lines)


def _record(lines: list[str]) -> Record | Damaged:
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
                subfields = [Subfield(part[0], _decoded(part[1:])) for part in parts if part]
            except ValueError as error:
                return Damaged(str(error))
            fields.append(Field(tag, Indicators(*indicators.replace("\\", " ").ljust(2)[:2]), subfields))
    return new_record(leader, fields)


def _decoded(text: str) -> str:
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
