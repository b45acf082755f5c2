"""Streaming the entries out of any file that holds headings."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from tagger.catalogue.entry import Entry, Skipped
from tagger.formats.reading.detection import MARC_FORMATS, detect_format
from tagger.formats.reading.source import open_source

Advance = Callable[[float], Any]
_ROWS_BETWEEN_REPORTS = 2000


class FileOptions(NamedTuple):
    column: str | None = None
    """The title or number of the column of names."""
    encoding: str | None = None
    sheet: str | None = None
    input_format: str | None = None


def read_entries(
    path: Path, options: FileOptions, notes: list[str], reached: Advance = bool
) -> Iterator[Entry | Skipped]:
    """`notes` gets what the user should know of the reading, and `reached` the share read so far."""
    if path.suffix.lower() in (".yaml", ".yml", ".spacy"):
        from tagger.catalogue.labelled import labelled_entries

        yield from labelled_entries(path)
        return
    with open_source(path, options.encoding) as source:
        kind = detect_format(source, options.input_format)
        if kind in MARC_FORMATS:
            from tagger.catalogue.records import record_entries
            from tagger.formats.marc.reader import MarcFile

            file = MarcFile(source, kind)
            yield from _reporting(record_entries(file, path.name), lambda: reached(file.share_read()))
            notes += [*source.notes, f"{path.name}: {file.summary()}"]
            return
        if not path.is_file():
            raise source.error("only MARC can be read from a pipe; save the table to a file first")
    from tagger.catalogue.tables import table_entries
    from tagger.formats.reading.tables import open_table

    column, encoding, sheet, input_format = options
    with open_table(path, "heading", encoding=encoding, sheet=sheet, input_format=input_format) as table:
        yield from _reporting(table_entries(table, path.name, column), lambda: reached(table.share_read()))
        notes += table.notes


def _reporting(entries: Iterator[Entry | Skipped], report: Callable[[], Any]) -> Iterator[Entry | Skipped]:
    for number, entry in enumerate(entries, 1):
        if not number % _ROWS_BETWEEN_REPORTS:
            report()
        yield entry
