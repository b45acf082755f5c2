"""Choosing the sheet of a workbook that holds the names."""

from itertools import islice

from tagger.formats import limits
from tagger.formats.reading.header import Header, Wanted, find_header, fitted, key_position, widest_row
from tagger.formats.reading.sheets import Sheet, Workbook
from tagger.formats.reading.source import Source
from tagger.formats.table import Table


def read_workbook(source: Source, wanted: Wanted, sheet_name: str | None) -> Table:
    book = Workbook(source)
    sheets = [_named(book, sheet_name, source)] if sheet_name else [s for s in book.sheets if s.is_visible]
    tops = {sheet: list(islice(book.rows(sheet), limits.ROWS_ABOVE_HEADER + 1)) for sheet in sheets}
    found = {sheet: header for sheet, top in tops.items() if (header := find_header(top, wanted))}
    best = max((header.rank for header in found.values()), default=0)
    choices = [s for s in found if found[s].rank == best] or [s for s in sheets if tops[s]]
    if not choices:
        raise source.error("has no rows; choose a sheet that has some with --sheet")
    if len(choices) > 1:
        problem = "could each hold" if found else f"have no column {wanted.chosen or wanted.title!r} for"
        mend = "--sheet" if found else "--sheet, and its column with --column"
        raise source.error(
            f"the sheets {_listed(choices)} {problem} the {wanted.title}s; choose one with {mend}"
        )
    sheet, top = choices[0], tops[choices[0]]
    header = found.get(sheet) or Header(0, 0, top[widest_row(top)])
    key = key_position(header.titles, wanted, source)
    width = max(map(len, top[header.place :]))
    rows = fitted(islice(book.rows(sheet), header.place + 1, None), width)
    return Table(header.titles + [""] * (width - len(header.titles)), rows, key, share_read=book.share_read)


def _named(book: Workbook, name: str, source: Source) -> Sheet:
    for sheet in book.sheets:
        if sheet.name.strip().casefold() == name.strip().casefold():
            return sheet
    if name.isdecimal() and 0 < int(name) <= len(book.sheets):
        return book.sheets[int(name) - 1]
    raise source.error(f"has no sheet {name!r}, only {_listed(book.sheets)}; give one of them to --sheet")


def _listed(sheets: list[Sheet]) -> str:
    return ", ".join(repr(sheet.name) for sheet in sheets)
