"""CSV and TSV. Working a column at a time lets most cells pass without a look at each."""

import re
from collections.abc import Sequence
from itertools import repeat
from operator import add

from tagger.engine.table import HeadingTable
from tagger.formats.formulas import guarded, may_hold_formula
from tagger.formats.writing.base import Results, Writer, output_titles
from tagger.memo import Memo
from tagger.result import COLUMNS

_CONFIDENCE = COLUMNS.index("confidence")
_CONFIDENCE_TEXTS = Memo[float | None, str](lambda value: "" if value is None else str(value), 20_000)
# So few stay in the processor's cache, and one odd cell slows only its neighbours.
_ROWS_AT_ONCE = 400


class DelimitedWriter(Writer):
    is_table = True

    def __init__(self, columns: Sequence[str], delimiter: str, for_excel: bool = False) -> None:
        self._delimiter = delimiter
        self._line_end = "\r\n" if for_excel else "\n"
        titles = [[title] for title in (*output_titles(columns), *COLUMNS)]
        self.head = ("\ufeff" if for_excel else "") + self._lines(titles)[0]

    def render(self, results: Results) -> list[str]:
        if not results.rows:
            return []
        ours = list(HeadingTable.of(results.headings).columns.values())
        ours[_CONFIDENCE] = list(map(_CONFIDENCE_TEXTS.__getitem__, ours[_CONFIDENCE]))
        columns, lines = [*zip(*results.rows, strict=True), *ours], []
        for start in range(0, len(results.rows), _ROWS_AT_ONCE):
            lines += self._lines([column[start : start + _ROWS_AT_ONCE] for column in columns])
        return lines

    def _lines(self, columns: Sequence[Sequence[str]]) -> list[str]:
        cells = list(map(self._escaped, columns))
        cells[-1] = list(map(add, cells[-1], repeat(self._line_end)))
        return list(map(self._delimiter.join, zip(*cells, strict=True)))

    def _escaped(self, cells: Sequence[str]) -> Sequence[str]:
        if not any(cells):
            return cells
        delimiter, whole = self._delimiter, "\0".join(cells)
        if may_hold_formula(whole):
            cells = guarded(cells)
        if '"' in whole or "\n" in whole or "\r" in whole:
            # Many programs read TSV without quoting, so a quote inside a cell is left alone there.
            needs_quotes = re.compile('^"|[\t\r\n]' if delimiter == "\t" else '[",\r\n]').search
            return ['"' + cell.replace('"', '""') + '"' if needs_quotes(cell) else cell for cell in cells]
        if delimiter in whole:
            return [f'"{cell}"' if delimiter in cell else cell for cell in cells]
        return cells
