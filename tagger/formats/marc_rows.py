"""MARC as a table: a row for each personal name field, to be compared with the proposed heading."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from tagger.formats.files import Source
from tagger.formats.marc_charsets import UNREADABLE
from tagger.formats.marc_fields import FieldHeading, as_coded
from tagger.formats.marc_persons import Damage, MarcFile, Person
from tagger.formats.table import BadRow, Row, Table
from tagger.result import LIST_SEPARATOR, Heading, HeadingParts
from tagger.text.scripts import naco

COLUMNS = ("record_id", "record_position", "tag", "name", "differs")


class MarcRow(Row):
    def __init__(self, person: Person, differs: str = "") -> None:
        super().__init__([person.record_id, str(person.position), person.tag, person.heading, differs])
        self.person = person


def read_marc_table(source: Source, syntax: str, title: str) -> Table:
    if title != "name":
        raise source.error(f"is MARC, where a table with the column {title!r} is needed")
    rows = _rows(MarcFile(source, syntax), source.notes)
    return Table(list(COLUMNS), rows, COLUMNS.index("name"), is_marc=True)


def _rows(file: MarcFile, notes: list[str]) -> Iterator[Row]:
    for found in file.persons_and_damage():
        if isinstance(found, Damage):
            yield BadRow(["", str(found.position), "", "", ""], str(found))
        else:
            yield MarcRow(found)
    notes.append(file.summary())


def compared(rows: Sequence[Row], headings: Sequence[Heading]) -> tuple[list[Row], list[Heading]]:
    """The rows with `differs` filled in, and the headings with what else their fields say."""
    new_rows, new_headings = list(rows), list(headings)
    for at, (row, heading) in enumerate(zip(rows, headings, strict=True)):
        if isinstance(row, MarcRow) and not heading.error:
            new_rows[at] = MarcRow(
                row.person, "no" if naco(row.person.heading) == naco(heading.natural) else "yes"
            )
            new_headings[at] = _with_field(heading, row.person)
    return new_rows, new_headings


def _with_field(heading: Heading, person: Person) -> Heading:
    return replace(
        heading,
        dates=person.form.dates or heading.dates,
        confidence=0.0 if UNREADABLE in person.heading else heading.confidence,
        warning="; ".join(filter(None, (heading.warning, person.warning))),
        authority_id=heading.authority_id or LIST_SEPARATOR.join(person.identifiers),
        find_parts=partial(_parts_as_coded, heading, person.form),
    )


def _parts_as_coded(heading: Heading, form: FieldHeading) -> tuple[HeadingParts, ...]:
    return tuple(as_coded(parts, form) for parts in (heading.parts, *heading.reference_parts))


def without_references(rows: Iterator[Row], notes: list[str]) -> Iterator[Row]:
    """A see-reference is another form of a name, and must not get a record or a citation of its own."""
    count = 0
    for row in rows:
        if isinstance(row, MarcRow) and row.person.is_other_form:
            count += 1
        else:
            yield row
    if count:
        notes.append(f"see-references (400) and other scripts (880), which are no further persons: {count:,}")
