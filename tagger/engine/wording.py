"""Which strings may hold more than a name, and so are worth the statement tagger's time."""

import re

import numpy as np
from numpy.typing import NDArray

from tagger.cache import Memo
from tagger.engine.runs import Runs
from tagger.rulebook.book import Rulebook
from tagger.text.letters import is_small
from tagger.text.notes import PARTICLES
from tagger.text.relators import relator_lists
from tagger.text.scripts import script_of
from tagger.text.wordlists import key, list_key

_CALLING_LISTS = (
    "roles",
    "roles_like_names",
    "and_others",
    "contributions",
    "agents",
    "and",
    "and_in_other_languages",
)
_FEWEST_WORDS = 5
_LONGEST_UNSPACED_NAME = 5
_FIRST_UNSPACED_LETTER = "\u3041"
_MOST_WORDS_KEPT = 50_000
_CALLS, _SMALL, _HAS_CAPITAL, _COMMA, _NUMBER = 1, 2, 4, 8, 16
_PARTS_OR_ENCLOSES = re.compile(
    r"[;:|&+；：、，／؛•]|[(\[（](?!\d)|[,،].|^[-–—/·]+$|[^\W\d]{2}/[^\W\d]{2}"
).search


class Wording:
    """A string may hold wording if it is long, or has a word or mark that a name alone seldom has."""

    def __init__(self, book: Rulebook) -> None:
        self._book, lists = book, book.shared
        self._keys = {
            word
            for word in lists.key_words(*_CALLING_LISTS, *relator_lists(lists))
            if not word.isalpha() or len(word) > 1
        }
        self._spellings = self._keys | {*map(str.capitalize, self._keys), *map(str.upper, self._keys)}
        self._endings = lists.endings("roles_after_names")
        self._signs = Memo(self._signs_of, _MOST_WORDS_KEPT)

    def may_be_in(self, runs: Runs, is_unusual: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """`is_unusual` holds for each distinct run that is in small letters, or is no mere word."""
        signs = np.fromiter(map(self._spellings.__contains__, runs.texts), np.uint8, len(runs.texts))
        signs |= np.uint8(_HAS_CAPITAL)
        is_unspaced = np.fromiter(map(_FIRST_UNSPACED_LETTER.__le__, runs.texts), bool, len(runs.texts))
        unusual = np.flatnonzero(is_unusual | is_unspaced)
        signs[unusual] = [self._signs[runs.texts[number]] for number in unusual.tolist()]
        starts, running = runs.starts(), signs.take(runs.numbers)
        # A comma says nothing after the first word, which is a surname, or before a date.
        running[starts] &= ~np.uint8(_COMMA)
        running[np.flatnonzero(running[1:] & _NUMBER)] &= ~np.uint8(_COMMA)
        found = np.bitwise_or.reduceat(running, starts)
        is_small_among_capitals = found & (_SMALL | _HAS_CAPITAL) == _SMALL | _HAS_CAPITAL
        return np.asarray(
            (found & (_CALLS | _COMMA) > 0) | is_small_among_capitals | (runs.lengths >= _FEWEST_WORDS)
        )

    def _signs_of(self, run: str) -> int:
        word = run.rstrip(",،")
        signs = (
            _COMMA * (word != run) | _NUMBER * word[:1].isdecimal() | _HAS_CAPITAL * (word != word.lower())
        )
        if word.isascii() and word.isalpha() and not word.islower():
            return signs | _CALLS * (word.lower() in self._keys)
        is_unspaced = script_of(word) in ("han", "hangul")
        if (
            key(word) in self._keys
            or _PARTS_OR_ENCLOSES(word)
            or (is_unspaced and (len(word) > _LONGEST_UNSPACED_NAME or word.endswith(self._endings)))
        ):
            return signs | _CALLS
        is_name_word = key(word) in self._book.shared.keys(*PARTICLES, "qualifiers")
        return signs | _SMALL * (is_small(word) and not is_name_word and not self._is_in_a_usage(word))

    def _is_in_a_usage(self, word: str) -> bool:
        found = self._book.word_lists.of_word(word, list_key(word))
        return any(
            self._book.lists[number].label in ("prefix", "particle", "conjunction") for number in found
        )
