"""What every reader gives: titled columns, and rows of text."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import BinaryIO, NamedTuple, Protocol

from tagger.formats.files import Source
from tagger.result import COLUMNS, Heading

Row = list[str]


class BadRow(Row):
    """A row that could not be read properly. It holds what could be saved."""

    def __init__(self, cells: Row, error: str) -> None:
        super().__init__(cells)
        self.error = error


class JsonValue(str):
    """A cell that was a number, a list or the like, as JSON. It is empty for null."""

    __slots__ = ()


@dataclass
class Table:
    """`rows` can be read once, and each row has a cell for each column."""

    columns: list[str]
    rows: Iterator[Row]
    key: int
    """The position of the required column."""
    is_marc: bool = False
    notes: list[str] = field(default_factory=list)
    """What the user should know about the reading. It is complete once the rows are read."""
    share_read: Callable[[], float] = float

    def position(self, title: str) -> int | None:
        """Where a column is, whatever the case and spacing of its title."""
        if title in self.columns:
            return self.columns.index(title)
        titles = [plain_title(column) for column in self.columns]
        return titles.index(plain_title(title)) if plain_title(title) in titles else None


def plain_title(title: str) -> str:
    """The same for "Enter under", "enter_under" and " ENTER-UNDER"."""
    return "".join(filter(str.isalnum, title.casefold())) or title.strip()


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


class Results(NamedTuple):
    """Output rows, as three parallel sequences."""

    rows: Sequence[Row]
    headings: Iterable[Heading]
    ids: Sequence[int | str]
    """The number of each input row, with a suffix where a row gave several people."""


class Sink(Protocol):
    def __call__(self, pieces: bytes, count: int, /) -> object:
        """Add `count` rendered rows to the file."""


class Writer(ABC):
    """Rendering keeps no state, so that any process can do it, in any order."""

    is_table = False
    """Only a table has a place for rows with errors. Other formats render them as ""."""
    head = ""
    tail = ""

    @abstractmethod
    def render(self, results: Results) -> list[str]:
        """A piece of the file for each row."""

    @contextmanager
    def framing(self, file: BinaryIO) -> Iterator[Sink]:
        file.write(encoded(self.head))
        yield lambda pieces, _: file.write(pieces)
        file.write(encoded(self.tail))


def encoded(text: str) -> bytes:
    """UTF-8. Half a surrogate pair, which only JSON can bring in, goes out as its escape."""
    return text.encode("utf-8", "backslashreplace")


def output_titles(columns: Sequence[str], reserved: Sequence[str] = COLUMNS) -> list[str]:
    """The input's titles, with `input_` before each that clashes with one of ours in any case."""
    taken = {title.strip().casefold() for title in (*columns, *reserved)}
    titles = []
    for title in columns:
        if title.strip().casefold() in reserved:
            title = title.strip()
            while title.casefold() in taken:
                title = f"input_{title}"
            taken.add(title.casefold())
        titles.append(title)
    return titles
