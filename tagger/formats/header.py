"""Finding the header among a table's first rows, and fitting the other rows to it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tagger.formats.files import Source
from tagger.formats.table import BadRow, Row, plain_title

_OTHER_TITLES = {
    "name": {
        "names", "fullname", "personalname", "person", "author", "authors", "authorname", "creator",
        "nama", "nom", "nome", "nombre", "naam", "autor", "auteur", "autore",
    }
}  # fmt: skip
_MOST_TITLES_SHOWN = 12


class Wanted(NamedTuple):
    """The column that a table must have."""

    title: str = "name"
    chosen: str | None = None
    """The title or number given with --column, which replaces `title`."""

    def rank(self, cell: str) -> int:
        """How well a title matches, from 0 for not at all to 3 for the very title chosen."""
        if cell == self.chosen:
            return 3
        if plain_title(cell) == plain_title(self.chosen or self.title):
            return 2
        return int(not self.chosen and plain_title(cell) in _OTHER_TITLES.get(self.title, ()))


class Header(NamedTuple):
    rank: int
    place: int
    titles: Row


def find_header(rows: Sequence[Row], wanted: Wanted) -> Header | None:
    """The first of the rows that best names the wanted column."""
    headers = [Header(max(map(wanted.rank, row), default=0), n, row) for n, row in enumerate(rows)]
    # Below a full row, a word such as "Author" is a value rather than a title.
    widest = widest_row(rows)
    headers = [header for header in headers if header.rank > 1 or (header.rank and header.place <= widest)]
    if headers:
        return max(
            headers, key=lambda header: (header.rank, header.place <= widest and _filled(header.titles))
        )
    if rows and wanted.chosen and wanted.chosen.isdecimal():
        return Header(0, widest, rows[widest])
    return None


def widest_row(rows: Sequence[Row]) -> int:
    """Where the header probably is: the first row as full as most."""
    counts = [_filled(row) for row in rows]
    usual = sorted(counts)[len(counts) // 2] if counts else 0
    return next((n for n, count in enumerate(counts) if count >= usual), 0)


def key_position(titles: Row, wanted: Wanted, source: Source) -> int:
    """The one column that is wanted, or an error that lists the choices."""
    ranks = [wanted.rank(title) for title in titles]
    best = max(ranks, default=0)
    matches = [position for position, rank in enumerate(ranks) if rank and rank == best]
    if len(matches) == 1:
        if best == 1:
            source.notes.append(f"names were read from the column {titles[matches[0]]!r} (see --column)")
        return matches[0]
    if matches:
        choices = " and ".join(f"{titles[position]!r} (number {position + 1})" for position in matches)
        mend = "choose one with --column" if wanted.title == "name" else "rename all but one"
        raise source.error(f"the columns {choices} could each hold the {wanted.title}s; {mend}")
    if wanted.chosen and wanted.chosen.isdecimal() and 0 < int(wanted.chosen) <= len(titles):
        return int(wanted.chosen) - 1
    if not titles:
        raise source.error(f"is empty; it needs a header with the column {wanted.chosen or wanted.title!r}")
    shown = ", ".join(repr(title[:40]) for title in titles[:_MOST_TITLES_SHOWN])
    mend = "choose one with --column" if wanted.title == "name" else "give that title to the right one"
    if wanted == Wanted():
        mend += ", or use --input-format text for a list with no header"
    raise source.error(f"has no column {wanted.chosen or wanted.title!r}, only {shown}; {mend}")


def fitted(rows: Iterable[Row], width: int, delimiter: str = ",") -> Iterator[Row]:
    """Rows with a cell for each column. Cells beyond the header are kept in the last column."""
    for row in rows:
        if len(row) == width:
            yield row
        elif not "".join(row[width:]).strip():
            yield row[:width] + [""] * (width - len(row))
        elif width == 1:
            yield [delimiter.join(row)]
        else:
            yield BadRow(
                [*row[: width - 1], delimiter.join(row[width - 1 :])],
                f"the row has {len(row)} cells and the header {width}; "
                f"give every column a title, and in CSV put quotes round any cell with {delimiter!r} in it",
            )


def _filled(row: Row) -> int:
    return sum(1 for cell in row if cell.strip())
