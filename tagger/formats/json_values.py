"""Streaming the values of a JSON array, of JSON Lines, or of objects that simply follow each other."""

import json
import re
from collections.abc import Iterator
from typing import IO, NamedTuple

from tagger.formats import limits
from tagger.formats.files import Source

_BLOCK_CHARACTERS = 1 << 18
_DEPTH = 50
_GAP = re.compile(r"[\s,\[\]\ufeff\x1a\x1e]*")
_decode = json.JSONDecoder(parse_int=float).raw_decode


class JsonText(NamedTuple):
    text: str
    fault: str = ""


def json_texts(source: Source, limit: int = limits.RECORD_BYTES) -> Iterator[JsonText]:
    """The text of each value. After a faulty one, reading resumes at the next that is indented alike."""
    try:
        yield from _Scanner(source.text(), source, limit).texts()
    except UnicodeError:
        raise source.undecodable() from None


class _Scanner:
    def __init__(self, text: IO[str], source: Source, limit: int) -> None:
        self._text, self._source, self._limit = text, source, limit
        self._buffer, self._start, self._indent = "", 0, ""

    def texts(self) -> Iterator[JsonText]:
        while self._skip_gap():
            end, fault = self._find_end()
            self._check_size(end)
            yield JsonText(self._buffer[self._start : end].strip(), fault)
            self._start = end

    def _skip_gap(self) -> bool:
        gap = ""
        while found := _GAP.match(self._buffer, self._start):
            gap, self._start = (gap + found[0])[-200:], found.end()
            if self._start < len(self._buffer) or not self._read_more():
                break
        self._indent = gap[len(gap.rstrip(" \t")) :] if "\n" in gap or "\r" in gap else ""
        return self._start < len(self._buffer)

    def _find_end(self) -> tuple[int, str]:
        while True:
            try:
                value, end = _decode(self._buffer, self._start)
                if (
                    self._buffer.count("[", self._start, end) + self._buffer.count("{", self._start, end)
                    > _DEPTH
                ):
                    _check_depth(value)
                if end < len(self._buffer) or not self._read_more():
                    return end, ""
            except (json.JSONDecodeError, RecursionError) as error:
                fault = (
                    getattr(error, "msg", "Nested too deeply").removesuffix(" at").removesuffix(" starting")
                )
                following = re.compile(rf"[\r\n]{self._indent},?\{{").search(self._buffer, self._start)
                if following:
                    return following.start(), fault
                if not self._read_more():
                    return len(self._buffer), fault

    def _read_more(self) -> bool:
        self._check_size(len(self._buffer))
        block = self._text.read(max(_BLOCK_CHARACTERS, len(self._buffer) - self._start))
        if block:
            self._buffer, self._start = self._buffer[self._start :] + block, 0
        return bool(block)

    def _check_size(self, end: int) -> None:
        if end - self._start > self._limit:
            raise self._source.error(
                f"a JSON value is over the limit of {self._limit:,} characters, or is faulty; "
                "give an array of objects, or one object a line"
            )


def _check_depth(value: object) -> None:
    level = [value]
    for _ in range(_DEPTH):
        nested = (
            item.values() if isinstance(item, dict) else item
            for item in level
            if isinstance(item, dict | list)
        )
        if not (level := [inner for items in nested for inner in items]):
            return
    raise RecursionError
