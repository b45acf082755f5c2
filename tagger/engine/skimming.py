"""`read_simply` for a whole batch: finding the words of the names that need no further reading."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.tagging.batch import Words, WordTable
from tagger.tagging.vocabulary import PLACINGS
from tagger.text.plain import IN_PARTS, MAY_BE_ROLE, MAY_BE_SURNAME, PLAIN, SHOWS_CASE, simple_parts
from tagger.text.reading import MOST_CHARACTERS, MOST_WORDS

# The names are split as one text, in which these stand as words of their own.
_MARKS = _END, _COMMA, _JOIN = "\0", "\1", "\2"
_HAS_MARK = re.compile("[\0-\2]").search
_IN_PARTS = re.compile(f" ({IN_PARTS}[^ ]*)")


class Skimmed(NamedTuple):
    words: Words
    is_read: NDArray[np.bool_]
    """For each name, whether these are the words that `read_name` would find, and all that it would."""


def skim(names: Sequence[str], table: WordTable) -> Skimmed:
    text = _IN_PARTS.sub(_parted, _joined(names).replace(", ", f" {_COMMA} "))
    numbers = table.add(text.split())
    end, comma, join = (numbers == table.number(mark) for mark in _MARKS)
    rows = np.flatnonzero(~(end | comma | join))
    name_at = np.cumsum(end) - end
    name_of, plainness = name_at[rows], table.columns["plainness"].take(numbers[rows])
    lengths = np.bincount(name_of, minlength=len(names))
    # Row -1 is the end of the last name, so the first word follows an end too.
    after_comma, joined = comma[rows - 1], join[rows - 1]

    is_read = np.zeros(len(names), bool)
    is_read[name_of[plainness & SHOWS_CASE > 0]] = True
    is_read[name_of[(plainness & PLAIN == 0) & ~joined & ~join[rows + 1]]] = False
    is_read &= lengths <= MOST_WORDS
    if comma.any():
        marks = np.flatnonzero(comma)
        is_read[name_at[marks[end[marks - 1] | end[marks + 1]]]] = False
        commas = np.bincount(name_at[marks], minlength=len(names))
        is_read &= commas <= 1
        is_surname = np.cumsum(comma)[rows] < np.cumsum(commas)[name_of]
        may_be_role = end[rows + 1] & (commas[name_of] > 0) & (joined | (plainness & MAY_BE_ROLE > 0))
        is_read[name_of[may_be_role | (is_surname & (plainness & MAY_BE_SURNAME == 0))]] = False
    placings = after_comma * PLACINGS.index((",", "written")) + joined * PLACINGS.index(("", "written"))
    return Skimmed(Words(numbers[rows], placings, lengths), is_read)


def _joined(names: Sequence[str]) -> str:
    """Each name with an end after it. One that cannot be skimmed is left empty."""
    if set(map(type, names)) == {str} and max(map(len, names)) <= MOST_CHARACTERS:
        text = f" {_END} ".join(names)
        if text.count(_END) < len(names) and _COMMA not in text and _JOIN not in text:
            return f" {text} {_END}"
    fit = [
        name if isinstance(name, str) and len(name) <= MOST_CHARACTERS and not _HAS_MARK(name) else ""
        for name in names
    ]
    return f" {f' {_END} '.join(fit)} {_END}"


def _parted(found: re.Match[str]) -> str:
    return " " + f" {_JOIN} ".join(simple_parts(found[1]) or [found[1]])
