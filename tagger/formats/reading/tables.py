"""Opening any input as a table."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tagger.errors import OptionError
from tagger.formats.reading.delimited import DELIMITERS, find_delimited_header, read_delimited, read_list
from tagger.formats.reading.detection import MARC_FORMATS, detect_format
from tagger.formats.reading.header import Wanted
from tagger.formats.reading.source import Source, open_source
from tagger.formats.table import Table


@contextmanager
def open_table(
    path: str | Path,
    required: str = "name",
    *,
    column: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    input_format: str | None = None,
) -> Iterator[Table]:
    """Stream a file ("-" for standard input) that has the `required` column, or `column` in its place."""
    with open_source(path, encoding) as source:
        table = _read(source, detect_format(source, input_format), Wanted(required, column), sheet)
        table.notes = source.notes
        if table.share_read is float:
            table.share_read = source.share_read
        yield table


def _read(source: Source, kind: str | None, wanted: Wanted, sheet: str | None) -> Table:
    if sheet and kind != "xlsx":
        raise OptionError(f"{source.name} is not a workbook; leave out --sheet")
    if wanted.chosen and kind in (*MARC_FORMATS, "text"):
        raise OptionError(f"{source.name} has no columns to choose from; leave out --column")
    if kind == "xlsx":
        from tagger.formats.reading.workbook import read_workbook

        return read_workbook(source, wanted, sheet)
    if kind == "jsonl":
        from tagger.formats.reading.json_rows import read_json_rows

        return read_json_rows(source, wanted)
    if kind in MARC_FORMATS:
        from tagger.formats.marc.rows import read_marc_table

        return read_marc_table(source, kind, wanted.title)
    if kind == "text" or (kind is None and not _is_table(source, wanted)):
        return read_list(source, wanted.title)
    return read_delimited(source, wanted, "\t,;|" if kind == "tsv" else DELIMITERS)


def _is_table(source: Source, wanted: Wanted) -> bool:
    """A .txt file is a list, unless it has a header of several columns, as Excel's text export does."""
    if wanted.chosen:
        return True
    found = find_delimited_header(source, wanted, DELIMITERS)
    if not found:
        return False
    header, delimiter = found
    if len(header.titles) == 1:
        return header.place == 0 and not source.name.lower().endswith(".txt")
    # "Ann Lisle, author" is a name, not a header.
    return header.rank > 1 or delimiter == "\t"
