"""MARC as a table: a row for each personal name field, to be compared with the proposed heading."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tagger.formats.marc.reader import Damage, MarcFile
from tagger.formats.reading.source import Source
from tagger.formats.table import BadRow, Row, Table
from tagger.result import Heading
from tagger.text.folding import naco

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
