"""The text of a workbook's cells."""

import re
import struct
from collections.abc import Iterable
from datetime import datetime, time
from typing import IO, Any
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE, is_date_format
from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import from_excel

from tagger.formats.reading.xml_fragments import local_name
from tagger.formats.table import Row

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_OFFSET = struct.Struct("<Q")


class SharedStrings:
    """A workbook's table of strings, kept in two scratch files."""

    def __init__(self, texts: IO[bytes], offsets: IO[bytes]) -> None:
        self._texts, self._offsets = texts, offsets

    def extend(self, texts: Iterable[str]) -> None:
        end = 0
        self._offsets.write(_OFFSET.pack(end))
        for text in texts:
            end += self._texts.write(text.encode("utf-8", "surrogatepass"))
            self._offsets.write(_OFFSET.pack(end))

    def __getitem__(self, index: int) -> str:
        self._offsets.seek(index * _OFFSET.size)
        start, end = struct.unpack("<QQ", self._offsets.read(2 * _OFFSET.size))
        self._texts.seek(start)
        return self._texts.read(end - start).decode("utf-8", "surrogatepass")


def rich_text(element: Element) -> str:
    """The text of a string and its runs, without the phonetic guide."""
    parts = [part for child in element for part in (child if local_name(child) == "r" else [child])]
    return _unescaped("".join([part.text or "" for part in parts if local_name(part) == "t"]))


class CellReader:
    def __init__(self, book: Any, strings: SharedStrings) -> None:
        self._strings, self._epoch = strings, book.epoch
        formats = BUILTIN_FORMATS | dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))
        self._formats = {str(n): formats.get(style.numFmtId, "") for n, style in enumerate(book._cell_styles)}
        self._date_styles = {style for style, pattern in self._formats.items() if is_date_format(pattern)}

    def row(self, element: Element) -> Row:
        row: Row = []
        column = 0
        for cell in element:
            place = cell.get("r")
            column = column_index_from_string(place.rstrip("0123456789")) if place else column + 1
            if text := self._text(cell):
                row += [""] * (column - 1 - len(row))
                row.append(text)
        return row

    def _text(self, cell: Element) -> str:
        """A formula gives the value that was saved with it, or else its own text."""
        value = formula = ""
        for child in cell:
            name = local_name(child)
            if name == "is":
                return rich_text(child)
            if name == "v":
                value = child.text or ""
            elif name == "f" and child.text:
                formula = f"={child.text}"
        kind = cell.get("t", "n")
        if not value:
            return "" if kind == "str" else formula
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "FALSE" if value == "0" else "TRUE"
        return self._number(value, cell.get("s", "0")) if kind == "n" else _unescaped(value)

    def _number(self, value: str, style: str) -> str:
        try:
            number = float(value)
            if style in self._date_styles:
                moment = from_excel(number, self._epoch)
                is_day = isinstance(moment, datetime) and moment.time() == time()
                return str(moment).removesuffix(" 00:00:00" if is_day else "")
        except (ValueError, OverflowError):
            return value
        text = value if value.isdecimal() else f"{number:.15g}"
        # Identifiers get their leading zeros, and prices their decimals, from a format such as 0000 or 0.00.
        if padding := re.fullmatch(r"(0+)(?:\.(0+))?", self._formats.get(style, "")):
            whole, _, decimals = text.partition(".")
            decimals = decimals.ljust(len(padding[2] or ""), "0")
            return (
                text if "e" in text else whole.zfill(len(padding[1])) + (f".{decimals}" if decimals else "")
            )
        return text


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
