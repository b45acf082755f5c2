"""The persons in MARC 21 and UNIMARC records, authority and bibliographic."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from pymarc import Field, Record

from tagger.formats.marc.headings import FieldHeading, clean, field_heading
from tagger.formats.marc.record import flavour_of
from tagger.formats.marc_fields import Flavour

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
