"""CSV, TSV and plain lists of names."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import chain, islice

from tagger.formats import limits
from tagger.formats.formulas import unguarded
from tagger.formats.reading.header import Header, Wanted, find_header, fitted, key_position, widest_row
from tagger.formats.reading.source import Source
from tagger.formats.table import Row, Table

DELIMITERS = ",;\t|"


def read_list(source: Source, title: str) -> Table:
    """One value a line."""
    blocks = ([[line.rstrip("\r\n")] for line in lines if line.strip()] for lines in source.blocks_of_lines())
    return Table([title], chain.from_iterable(blocks), 0)


def find_delimited_header(source: Source, wanted: Wanted, delimiters: str) -> tuple[Header, str] | None:
    """The header, and the delimiter under which it has most cells."""
    headers = [(find_header(_first_rows(source, mark), wanted), mark) for mark in delimiters]
    found = [(header, mark) for header, mark in headers if header]
    return max(found, key=lambda pair: (pair[0].rank, len(pair[0].titles)), default=None)


def read_delimited(source: Source, wanted: Wanted, delimiters: str = DELIMITERS) -> Table:
    header, delimiter = find_delimited_header(source, wanted, delimiters) or _likeliest_header(source)
    is_padded = len(header.titles) > 1 and all(title.startswith(" ") for title in header.titles[1:])
    titles = [title.lstrip(" ") for title in header.titles] if is_padded else header.titles
    key = key_position(titles, wanted, source)
    rows = islice(_rows(source, delimiter, is_padded), header.place + 1, None)
    return Table(titles, fitted(rows, len(titles), delimiter), key)


def _likeliest_header(source: Source) -> tuple[Header, str]:
    samples = {mark: _first_rows(source, mark) or [[]] for mark in DELIMITERS}
    headers = [(Header(0, 0, rows[widest_row(rows)]), mark) for mark, rows in samples.items()]
    return max(headers, key=lambda pair: len(pair[0].titles))


def _first_rows(source: Source, delimiter: str) -> list[Row]:
    return list(islice(_rows(source, delimiter), limits.ROWS_ABOVE_HEADER + 1))


def _rows(source: Source, delimiter: str, is_padded: bool = False) -> Iterator[Row]:
    """The rows that are not blank. A stray quote stays in its cell, and swallows no other row."""
    csv.field_size_limit(max(csv.field_size_limit(), limits.ROW_CHARACTERS))
    feed = _Feed(source.lines())
    quoted = csv.reader(feed, delimiter=delimiter, strict=True, skipinitialspace=is_padded)
    blank = f"{delimiter} \t\r\n\xa0"
    blank_if_quoted = blank + '"'
    for line in feed.lines():
        if '"' in line or is_padded:
            # A lone "" is how CSV writes an empty value in a table of one column.
            if delimiter in line and not line.strip(blank_if_quoted) and line.count('"') % 2 == 0:
                continue
            feed.begin_row(line)
            try:
                row = next(quoted)
            except csv.Error:
                feed.keep_first_line_only()
                row = _split_leniently(line.rstrip("\r\n"), delimiter)
            if not line.strip(blank):
                continue
        elif line.strip(blank):
            row = line.rstrip("\r\n").split(delimiter)
        else:
            continue
        yield [unguarded(cell) for cell in row] if "'" in line or feed.spans_lines else row


class _Feed:
    """Lines for `csv.reader`, which can be taken back when a quote turns out never to close."""

    def __init__(self, lines: Iterator[str]) -> None:
        self._lines = lines
        self._waiting: deque[str] = deque()
        self._first: str | None = None
        self._taken: list[str] = []
        self._size = 0
        self.spans_lines = False

    def lines(self) -> Iterator[str]:
        for line in self._lines:
            yield line
            while self._waiting:
                yield self._waiting.popleft()

    def begin_row(self, line: str) -> None:
        self._first, self._taken, self._size, self.spans_lines = line, [], len(line), False

    def keep_first_line_only(self) -> None:
        self._waiting.extendleft(reversed(self._taken))
        self.spans_lines = False

    def __iter__(self) -> "_Feed":
        return self

    def __next__(self) -> str:
        line, self._first = self._first, None
        if line is None:
            if self._size > limits.ROW_CHARACTERS:
                raise csv.Error
            line = self._waiting.popleft() if self._waiting else next(self._lines)
            self._taken.append(line)
            self._size += len(line)
            self.spans_lines = True
        return line


def _split_leniently(line: str, delimiter: str) -> Row:
    mark = re.escape(delimiter)
    cells = re.findall(rf'(?:"((?:[^"]|"")*+)"|([^{mark}]*)){mark}', line + delimiter)
    return [plain or quoted.replace('""', '"') for quoted, plain in cells]
