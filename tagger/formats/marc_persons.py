"""The persons in MARC 21 and UNIMARC records, authority and bibliographic."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from pymarc import Field, Record

from tagger.formats.detection import detect_format
from tagger.formats.files import Source, open_source
from tagger.formats.marc_fields import Flavour
from tagger.formats.marc_records import (
    Damaged,
    flavour_of,
    read_iso2709,
    read_marc_json,
    read_marcxml,
    read_mrk,
)
from tagger.formats.table import BadRow, Row, Table
from tagger.result import Heading
from tagger.text.scripts import naco

_CODES: dict[Flavour, dict[str, str]] = {
    "marc21": {"a": "name", "b": "numeral", "c": "title", "q": "fuller", "d": "dates"},
    "unimarc": {"a": "name", "b": "rest", "d": "numeral", "c": "title", "g": "fuller", "f": "dates"},
}
# Marks round words that do not file, and marks of direction.
_INVISIBLE = re.compile("[\x88\x89\x98\x9c\u200e\u200f\u202a-\u202e]|<<|>>")
_ABBREVIATIONS = {"jr", "sr", "jun", "sen", "jnr", "snr", "st", "dr", "mr", "mrs", "ms", "esq", "prof", "rev",
                  "bart", "hj", "abd", "mohd", "md", "wm", "chr", "th", "ph", "cent"}  # fmt: skip


class FieldHeading(NamedTuple):
    heading: str
    """All the parts but the dates, in the field's order: "Eliot, T. S. (Thomas Stearns)"."""
    name: str
    """MARC 21 $a; UNIMARC $a and $b, joined by a comma."""
    numeral: str
    titles: tuple[str, ...]
    fuller_form: str
    """Without its brackets."""
    dates: str
    surname_first: bool


def field_heading(field: Field, flavour: Flavour) -> FieldHeading:
    parts: dict[str, list[str]] = {
        role: [] for role in ("name", "rest", "numeral", "title", "fuller", "dates")
    }
    heading = ""
    for code, value in field.subfields:
        role = _CODES[flavour].get(code)
        if not role or not (text := _trimmed(clean(value))):
            continue
        if role == "fuller":
            text = text.strip("()")
        parts[role].append(text)
        if role != "dates":
            separator = ", " if role in ("rest", "title") and not text.startswith("(") else " "
            heading += (separator if heading else "") + (f"({text})" if role == "fuller" else text)
    name = ", ".join(parts["name"] + parts["rest"])
    order = field.indicator1 if flavour == "marc21" else field.indicator2
    surname_first = order in ("1", "2") or (order != "0" and "," in name)
    numeral, fuller_form, dates = (" ".join(parts[role]) for role in ("numeral", "fuller", "dates"))
    return FieldHeading(
        heading, name, numeral, tuple(parts["title"]), fuller_form, dates.strip("()<>"), surname_first
    )


def clean(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(_INVISIBLE.sub("", text).split()))


def _trimmed(text: str) -> str:
    """Without the commas round it and a final full stop, unless that ends an initial or an abbreviation."""
    text = text.strip(",،;:/ ")
    if not text.endswith(".") or text.endswith(".."):
        return text
    last = re.split(r"[ .,\-]", text[:-1])[-1]
    letters = [c for c in last if unicodedata.category(c) in ("Lu", "Ll", "Lo", "Lt")]
    is_initial = last[-1:] not in ")]?" and (len(letters) == 1 or (len(letters) == 2 and "\ufe20" in last))
    return text if is_initial or last.casefold() in _ABBREVIATIONS else text[:-1].rstrip(", ")


_CORPORATE, _FAMILY, _WORK = "corporate bodies", "families", "works and subjects"


class _Tags(NamedTuple):
    persons: str
    corporate: str
    families: str
    works: str
    evidence: dict[str, str]
    countries: dict[str, str]


_TAGS = {
    ("marc21", True): _Tags("100 400", "110 111 410 411", "", "", {"670": "ab"}, {"370": "ca"}),
    ("marc21", False): _Tags("100 600 700", "110 111 610 611 710 711", "", "", {"245": "c"}, {}),
    ("unimarc", True): _Tags("200 400", "210 410", "220 420", "240 440", {"810": "ab"}, {"102": "a"}),
    ("unimarc", False): _Tags("600 700 701 702", "601 710 711 712", "602 720 721 722", "", {"200": "fg"}, {}),
}


class Person(NamedTuple):
    """A personal name field, with what the rest of its record says of the person."""

    record_id: str
    position: int
    """Of the record in its file, from 1."""
    tag: str
    flavour: Flavour
    is_established: bool
    """Whether it is the heading of an authority record that is in force."""
    form: FieldHeading
    references: tuple[FieldHeading, ...]
    """The record's 400s, when this is its heading."""
    evidence: tuple[str, ...]
    """Texts that may show the name in running form: 670 $a $b, 245 $c; UNIMARC 810 $a $b, 200 $f $g."""
    countries: tuple[str, ...]
    """As written, the likeliest first: 370 $c and then $a; UNIMARC 102 $a."""

    @property
    def heading(self) -> str:
        return self.form.heading

    @property
    def is_reference(self) -> bool:
        return self.tag == "400"


def persons_in(record: Record, position: int, passed_over: Counter[str]) -> list[Person]:
    """A person for each personal name field. Other name fields are counted by kind."""
    flavour = flavour_of(record)
    is_authority = _is_authority(record, flavour)
    tags = _TAGS[flavour, is_authority]
    forms = list(_personal_fields(record, flavour, is_authority, passed_over))
    if not forms:
        return []
    record_id = next((clean(field.data or "") for field in record.get_fields("001")), "")
    references = tuple(form for tag, form in forms if tag == "400")
    evidence, countries = _texts(record, tags.evidence), _texts(record, tags.countries)
    persons = []
    for tag, form in forms:
        is_heading = is_authority and tag in ("100", "200")
        is_established = is_heading and _is_in_force(record, flavour)
        own = references if is_heading else ()
        persons.append(
            Person(record_id, position, tag, flavour, is_established, form, own, evidence, countries)
        )
    return persons


def _personal_fields(
    record: Record, flavour: Flavour, is_authority: bool, passed_over: Counter[str]
) -> Iterator[tuple[str, FieldHeading]]:
    tags = _TAGS[flavour, is_authority]
    for field in record.fields:
        # An 880 is the field named in its $6, in another script.
        tag = field.get("6", "")[:3] if field.tag == "880" else field.tag
        if len(tag) != 3 or not tag.isdigit():
            continue
        if tag in tags.corporate:
            passed_over[_CORPORATE] += 1
        elif tag in tags.families or (
            tag in tags.persons and flavour == "marc21" and field.indicator1 == "3"
        ):
            passed_over[_FAMILY] += 1
        elif tag in tags.works or (tag in tags.persons and _is_work(field, flavour, is_authority)):
            passed_over[_WORK] += 1
        elif tag in tags.persons and (form := field_heading(field, flavour)).name:
            yield field.tag, form


def _is_work(field: Field, flavour: Flavour, is_authority: bool) -> bool:
    """A title makes it a work. In an authority record, a subdivision makes it a subject."""
    subdivisions = ["v" if flavour == "marc21" else "j", "x", "y", "z"]
    return bool(field.get_subfields("t", *(subdivisions if is_authority else [])))


def _is_authority(record: Record, flavour: Flavour) -> bool:
    kind = str(record.leader)[6]
    if kind == " ":
        return not record.get_fields(*(["245"] if flavour == "marc21" else ["700", "701", "702"]))
    return kind in ("z" if flavour == "marc21" else "xyz")


def _is_in_force(record: Record, flavour: Flavour) -> bool:
    """Deleted records, and records that are only a reference, establish nothing."""
    status, kind = record.leader[5], record.leader[6]
    if flavour == "unimarc":
        return status != "d" and kind not in "yz"
    fixed = next((field.data or "" for field in record.get_fields("008")), "")
    return status not in "dsx" and fixed[9:10] not in ("b", "c", "e", "g")


def _texts(record: Record, codes: dict[str, str]) -> tuple[str, ...]:
    return tuple(
        clean(text)
        for tag, wanted in codes.items()
        for code in wanted
        for field in record.get_fields(tag)
        for text in field.get_subfields(code)
    )


_READERS = {"marc": read_iso2709, "marcxml": read_marcxml, "marc-json": read_marc_json, "mrk": read_mrk}
_MOST_DAMAGE_KEPT = 100


class Damage(NamedTuple):
    position: int
    reason: str

    def __str__(self) -> str:
        return f"record {self.position} is damaged: {self.reason}"


class MarcFile:
    """Iterate once for the persons. The counts are complete after that."""

    def __init__(self, source: Source, syntax: str) -> None:
        self._source, self._syntax = source, syntax
        self.share_read = source.share_read
        self.records = 0
        self.damaged = 0
        self.first_damage: list[Damage] = []
        self.passed_over: Counter[str] = Counter()

    def __iter__(self) -> Iterator[Person]:
        return (found for found in self.persons_and_damage() if isinstance(found, Person))

    def persons_and_damage(self) -> Iterator[Person | Damage]:
        for record in _READERS[self._syntax](self._source):
            self.records += 1
            if isinstance(record, Damaged):
                self.damaged += 1
                damage = Damage(self.records, record.reason)
                if self.damaged <= _MOST_DAMAGE_KEPT:
                    self.first_damage.append(damage)
                yield damage
            else:
                yield from persons_in(record, self.records, self.passed_over)
        if self.damaged == self.records and not self._is_empty_collection():
            cause = f" (in the first, {self.first_damage[0].reason})" if self.first_damage else ""
            raise self._source.error(
                f"has no MARC record that can be read{cause}; export it again, or give --input-format"
            )

    def summary(self) -> str:
        """One line of counts, for the user."""
        line = f"{self.records:,} record{'' if self.records == 1 else 's'}, {self.damaged:,} damaged"
        passed = ", ".join(f"{kind} {count:,}" for kind, count in sorted(self.passed_over.items()))
        return f"{line}; fields passed over: {passed}" if passed else line

    def _is_empty_collection(self) -> bool:
        opening = self._source.opening
        return not self.records and "collection" in opening and len(opening) < 1_000


def is_marc(path: str | Path) -> bool:
    """Whether a file holds MARC records, by its content or else its name."""
    with open_source(path) as source:
        return detect_format(source) in _READERS


@contextmanager
def open_marc(path: str | Path, encoding: str | None = None) -> Iterator[MarcFile]:
    with open_source(path, encoding) as source:
        syntax = detect_format(source)
        if syntax not in _READERS:
            raise source.error("is not MARC; give ISO 2709, MARCXML, MARC-in-JSON or .mrk")
        yield MarcFile(source, syntax)


_COLUMNS = ("record_id", "record_position", "tag", "name", "differs")
_TAG, _NAME = _COLUMNS.index("tag"), _COLUMNS.index("name")


def read_marc_table(source: Source, syntax: str, title: str) -> Table:
    """Until `audited` fills it in, the last column carries the field's dates."""
    if title != "name":
        raise source.error(f"is MARC, where a table with the column {title!r} is needed")
    return Table(list(_COLUMNS), _rows(MarcFile(source, syntax), source.notes), _NAME, is_marc=True)


def audited(rows: Sequence[Row], headings: Sequence[Heading]) -> tuple[list[Row], list[Heading]]:
    """The rows with `differs` filled in, and the headings with their fields' dates."""
    pairs = list(zip(rows, headings, strict=True))
    return (
        [[*row[:-1], _differs(row[_NAME], heading)] for row, heading in pairs],
        [
            replace(heading, dates=row[-1]) if row[-1] and not heading.error else heading
            for row, heading in pairs
        ],
    )


def without_references(rows: Iterator[Row], notes: list[str]) -> Iterator[Row]:
    """A see-reference is another form of a name, and must not get a record of its own."""
    count = 0
    for row in rows:
        if row[_TAG] == "400":
            count += 1
        else:
            yield row
    if count:
        notes.append(f"see-references (400) left out, as they are no persons of their own: {count:,}")


def _differs(existing: str, heading: Heading) -> str:
    if heading.error:
        return ""
    return "no" if naco(existing) == naco(heading.natural) else "yes"


def _rows(file: MarcFile, notes: list[str]) -> Iterator[Row]:
    for found in file.persons_and_damage():
        if isinstance(found, Damage):
            yield BadRow(["", str(found.position), "", "", ""], str(found))
        else:
            yield [found.record_id, str(found.position), found.tag, found.heading, found.form.dates]
    notes.append(file.summary())
