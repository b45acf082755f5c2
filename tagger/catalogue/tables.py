"""Entries from a table with a `heading` column, and from rows held in memory."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from tagger.catalogue.entry import Entry, Skipped
from tagger.catalogue.forms import without_dates
from tagger.errors import FileError, OptionError
from tagger.formats.reading.header import Wanted
from tagger.formats.table import BadRow, Table, plain_title
from tagger.result import LIST_SEPARATOR

_FIELDS = ("name", "heading", "country")
_OF_BATCH_ALONE = ("rule", "confidence", "sort_key")


def table_entries(table: Table, file_name: str, column: str | None) -> Iterator[Entry | Skipped]:
    """In the output of `batch`, all but `heading` and the input's columns may be out of date."""
    is_batch_output = sum(table.position(title) is not None for title in _OF_BATCH_ALONE) > 1
    positions = {title: table.position(title) for title in ("country", "edition", "dates", "references")}
    positions["name"] = _name_position(table, file_name, column)
    if is_batch_output:
        positions["references"] = table.position("input_references")
    searched = table.key if is_batch_output and positions["name"] is None else 0
    present = {title: at for title, at in positions.items() if at is not None}
    for number, row in enumerate(table.rows, 1):
        place = f"{file_name}, row {number}"
        cells = {title: row[at].strip() for title, at in present.items()}
        if isinstance(row, BadRow):
            yield Skipped(place, row[table.key], cells.get("name", ""), "the row is damaged", row.error)
        else:
            yield _entry(place, row[table.key], cells, row[:searched])


def memory_entries(rows: Iterable[Any]) -> Iterator[Entry | Skipped]:
    """Each row is (name, heading), (name, heading, country), or a mapping with such keys."""
    for number, row in enumerate(rows, 1):
        if isinstance(row, Mapping):
            cells = {plain_title(str(title)): _text(value) for title, value in row.items()}
        elif isinstance(row, Sequence) and not isinstance(row, str | bytes) and len(row) in (2, 3):
            cells = dict(zip(_FIELDS, map(_text, row), strict=False))
        else:
            cells = {}
        if "heading" not in cells:
            raise OptionError(
                f"row {number} ({row!r:.80}) has no heading; give (name, heading), (name, heading, country), "
                "or a mapping with the key 'heading'"
            )
        yield _entry(f"row {number}", cells["heading"], cells, ())


def _entry(place: str, written: str, cells: dict[str, str], evidence: Sequence[str]) -> Entry | Skipped:
    heading, dates = without_dates(written)
    name, references = cells.get("name", ""), cells.get("references", "")
    if not heading:
        return Skipped(place, written, name, "the row has no heading")
    return Entry(
        place,
        heading,
        name,
        dates or cells.get("dates", ""),
        cells.get("country", ""),
        cells.get("edition", "").removesuffix(".0"),
        [without_dates(text)[0] for text in references.split(LIST_SEPARATOR.strip())] if references else (),
        evidence,
    )


def _name_position(table: Table, file_name: str, column: str | None) -> int | None:
    ranks = [
        max(Wanted("name", column).rank(form) for form in (title, title.removeprefix("input_")))
        for title in table.columns
    ]
    ranks[table.key] = 0
    if max(ranks):
        return ranks.index(max(ranks))
    if column and column.isdecimal() and 0 < int(column) <= len(ranks):
        return int(column) - 1
    if column:
        titles = ", ".join(repr(title[:40]) for title in table.columns[:12])
        raise FileError(f"{file_name}: has no column {column!r}, only {titles}; give one of them to --column")
    return None


def _text(value: object) -> str:
    """A data frame has several kinds of missing value, and none of them is text or a whole number."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return str(value).strip() if isinstance(value, str | int) else ""
