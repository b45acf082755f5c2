"""Finding, in a whole batch at once, the words of the names that need no further reading."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.tagging.kinds import PLACINGS
from tagger.tagging.word_table import Words, WordTable
from tagger.text.plain import (
    ENDS_CLEARLY,
    IN_PARTS,
    MAY_BE_ROLE,
    MAY_BE_SURNAME,
    PLAIN,
    SHOWS_CASE,
    YEARS,
    simple_parts,
)
from tagger.text.reading import MOST_CHARACTERS, MOST_WORDS

# The names are split as one text, in which these stand as words of their own.
_MARKS = _END, _END_WITH_YEARS, _COMMA, _JOIN = "\0", "\1", "\2", "\3"
_HAS_MARK = re.compile("[\0-\3]").search
_IN_PARTS = re.compile(f" ({IN_PARTS}[^ ]*)")
_YEARS = re.compile(f" ({YEARS}) {_END}")


class Skimmed(NamedTuple):
    words: Words
    dates: dict[int, str]
    is_read: NDArray[np.bool_]
    """For each name, whether that is just what `read_name` would find."""


def skim(names: Sequence[str], table: WordTable) -> Skimmed:
    text, years = _marked(names)
    numbers = table.add(text.split())
    undated, dated, comma, join = (numbers == table.number(mark) for mark in _MARKS)
    end = undated | dated
    rows = np.flatnonzero(~(end | comma | join))
    name_at = np.cumsum(end) - end
    name_of, plainness = name_at[rows], table.columns["plainness"].take(numbers[rows])
    lengths = np.bincount(name_of, minlength=len(names))
    # Row -1 is the end of the last name, so the first word follows an end too.
    after_comma, joined = comma[rows - 1], join[rows - 1]

    is_read = np.zeros(len(names), bool)
    is_read[name_of[plainness & SHOWS_CASE > 0]] = True
    is_read &= lengths + dated[end] <= MOST_WORDS
    needs_reading = (plainness & PLAIN == 0) & ~joined & ~join[rows + 1]
    needs_reading |= dated[rows + 1] & (plainness & ENDS_CLEARLY == 0)
    if len(marks := np.flatnonzero(comma)):
        commas = np.bincount(name_at[marks], minlength=len(names))
        is_read &= commas <= 1
        is_read[name_at[marks[end[marks - 1] | end[marks + 1]]]] = False
        is_surname = np.cumsum(comma)[rows] < np.cumsum(commas)[name_of]
        needs_reading |= is_surname & (plainness & MAY_BE_SURNAME == 0)
        needs_reading |= end[rows + 1] & (commas[name_of] > 0) & (joined | (plainness & MAY_BE_ROLE > 0))
    is_read[name_of[needs_reading]] = False

    placings = after_comma * PLACINGS.index((",", "written")) + joined * PLACINGS.index(("", "written"))
    dates = dict(zip(name_at[dated].tolist(), years, strict=True))
    return Skimmed(Words(numbers[rows], placings, lengths), dates, is_read)


def _marked(names: Sequence[str]) -> tuple[str, list[str]]:
    """The names as one text with marks in it, and the years that were taken from their ends."""
    parts = _YEARS.split(_joined(names))
    end = f" {_END_WITH_YEARS}"
    text = end.join(parts[::2]).replace(f",{end}", end)
    return _IN_PARTS.sub(_parted, text.replace(", ", f" {_COMMA} ")), parts[1::2]


def _joined(names: Sequence[str]) -> str:
    """Each name with an end after it. One that cannot be skimmed is left empty."""
    if set(map(type, names)) == {str} and max(map(len, names)) <= MOST_CHARACTERS:
        text = f" {_END} ".join(names)
        if text.count(_END) < len(names) and not any(mark in text for mark in _MARKS[1:]):
            return f" {text} {_END}"
    fit = [
        name if isinstance(name, str) and len(name) <= MOST_CHARACTERS and not _HAS_MARK(name) else ""
        for name in names
    ]
    return f" {f' {_END} '.join(fit)} {_END}"


def _parted(found: re.Match[str]) -> str:
    return " " + f" {_JOIN} ".join(simple_parts(found[1]) or [found[1]])
