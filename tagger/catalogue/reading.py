"""Streaming the entries out of any file that holds headings."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from tagger.catalogue.entry import Entry, Skipped


class FileOptions(NamedTuple):
    column: str | None = None
    """The title or number of the column of names."""
    encoding: str | None = None
    sheet: str | None = None


Advance = Callable[[float], Any]
_ROWS_BETWEEN_REPORTS = 2000


def read_entries(
    path: Path, options: FileOptions, notes: list[str], reached: Advance = bool
) -> Iterator[Entry | Skipped]:
    """`notes` gets what the user should know of the reading, and `reached` the share read so far."""
    if path.suffix.lower() in (".yaml", ".yml", ".spacy"):
        from tagger.catalogue.labelled import labelled_entries

        yield from labelled_entries(path)
        return
    from tagger.formats.marc.reader import is_marc, open_marc

    if is_marc(path):
        from tagger.catalogue.records import record_entries

        with open_marc(path, options.encoding) as file:
            yield from _reporting(record_entries(file, path.name), lambda: reached(file.share_read()))
            notes.append(f"{path.name}: {file.summary()}")
        return
    from tagger.catalogue.tables import table_entries
    from tagger.formats.reading.tables import open_table

    with open_table(path, "heading", encoding=options.encoding, sheet=options.sheet) as table:
        entries = table_entries(table, path.name, options.column)
        yield from _reporting(entries, lambda: reached(table.share_read()))
        notes += table.notes


def _reporting(entries: Iterator[Entry | Skipped], report: Callable[[], Any]) -> Iterator[Entry | Skipped]:
    for number, entry in enumerate(entries, 1):
        if not number % _ROWS_BETWEEN_REPORTS:
            report()
        yield entry
