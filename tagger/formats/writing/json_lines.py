"""JSON Lines: the input's columns, then the object that `tagger heading --json` prints."""

import json
from collections.abc import Sequence

from tagger.formats.table import JsonValue, Row
from tagger.formats.writing.base import Results, Writer, output_titles
from tagger.result import COLUMNS, Heading

_encode = json.JSONEncoder(ensure_ascii=False).encode
# Legal in JSON, but some readers end a line at them.
_LINE_BREAKS = ("\x85", "\u2028", "\u2029")


class JsonLinesWriter(Writer):
    is_table = True

    def __init__(self, columns: Sequence[str]) -> None:
        keys: dict[str, None] = {}
        for number, title in enumerate(output_titles(columns, (*COLUMNS, "elements")), 1):
            while title in keys:
                title = f"{title}_{number}"
            keys[title] = None
        self._keys = [_encode(key) for key in keys]

    def render(self, results: Results) -> list[str]:
        return list(map(self._line, results.rows, results.headings))

    def _line(self, row: Row, heading: Heading) -> str:
        members = "".join([f"{key}: {_value(cell)}, " for key, cell in zip(self._keys, row, strict=True)])
        line = f"{{{members}{_encode(heading.to_dict())[1:]}\n"
        for character in _LINE_BREAKS:
            line = line.replace(character, f"\\u{ord(character):04x}")
        return line


def _value(cell: str) -> str:
    return (cell or "null") if isinstance(cell, JsonValue) else _encode(cell)
