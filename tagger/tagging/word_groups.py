"""Grouping the words that the rules cannot tell apart, so that only one of each group is described.

An ordinary word (Halloran, Шолохов, Bush-Brown) that no list holds differs from another only by its script,
its hyphen, and the listed beginning and ending that it has. Making too many groups costs time and
nothing else.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.arrays import Hashes, Indices, codes_of, letter_hashes
from tagger.text.letters import ORDINARY_LETTERS
from tagger.text.scripts import fold
from tagger.text.wordlists import WordLists

_TABLE_BITS = 22
_AFFIX_BITS = 20
_AFFIX_MULTIPLIER = 0x9E3779B1
_IS_AFFIX, _OPENS_AFFIX = 1, 2
_MOST_GROUPS_KEPT = 50_000
_LAST_CODE = 0x2000
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)
# The sorts of character. The small letters of each script follow, and after each its capitals.
_OTHER, _BREAK, _HYPHEN, _LATIN = range(4)
_SORTS = _LATIN + 2 * len(ORDINARY_LETTERS)


class Grouping(NamedTuple):
    representatives: list[str]
    group_of: Indices
    accents: Hashes
    """For an ordinary word, the code of its first letter with an accent."""
    grouped: Indices
    """The words that were taken to be like others."""


class Lines(NamedTuple):
    """Words as character codes, with a line break before and after each."""

    codes: Hashes
    firsts: Indices
    lasts: Indices

    @classmethod
    def of(cls, words: Sequence[str]) -> "Lines":
        codes = codes_of("\n".join(["", *words, ""]))
        breaks = np.flatnonzero(codes == ord("\n"))
        return cls(codes, breaks[:-1] + 1, breaks[1:] - 1)


class Affixes:
    """A tree of letters, hashed. A collision can only make two words look less similar than they are."""

    def __init__(self, affixes: Iterable[str], direction: Literal[1, -1]) -> None:
        """`direction` is 1 for beginnings and -1 for endings."""
        self._direction = direction
        self._flags = np.zeros(1 << _AFFIX_BITS, np.uint8)
        paths = [[*_affix_slots(affix[::direction])] for affix in affixes if affix]
        self._flags[[slot for path in paths for slot in path[:-1]]] = _OPENS_AFFIX
        self._flags[[path[-1] for path in paths]] |= _IS_AFFIX
        self._longest = max(map(len, paths), default=0)

    def longest(self, codes: Hashes, edges: Indices) -> Hashes:
        """A hash of each word's longest affix, or 0. `edges` are where its outermost letter is in `codes`."""
        found, hashes = np.zeros((2, len(edges)), np.uint32)
        words = np.arange(len(edges))
        for depth in range(self._longest):
            letters = codes.take(edges[words] + depth * self._direction, mode="clip")
            hashes = (hashes + letters) * np.uint32(_AFFIX_MULTIPLIER)
            flags = self._flags.take(hashes >> np.uint32(32 - _AFFIX_BITS))
            whole, going_on = np.flatnonzero(flags & _IS_AFFIX), np.flatnonzero(flags & _OPENS_AFFIX)
            found[words[whole]] = hashes[whole]
            words, hashes = words[going_on], hashes[going_on]
        return found


def _affix_slots(letters: str) -> Iterator[int]:
    hashed = 0
    for letter in letters:
        hashed = (hashed + ord(letter)) * _AFFIX_MULTIPLIER % 2**32
        yield hashed >> (32 - _AFFIX_BITS)


class WordGroups:
    def __init__(self, lists: WordLists) -> None:
        self._first_of_group: dict[int, str] = {}
        starts, ends = lists.affixes()
        self._starts, self._ends = Affixes(starts, 1), Affixes(ends, -1)
        whole = [*lists.keys(), *map(fold, (*starts, *ends))]
        self._is_listed = np.zeros(1 << _TABLE_BITS, bool)
        self._is_listed[_slots(letter_hashes(whole)["word"])] = True
        self._sorts, self._small = _letter_tables()
        self._may_follow = _ordinary_pairs(self._sorts)

    def group(self, words: Sequence[str], keys: Sequence[str], hashes: Hashes) -> Grouping:
        """`keys` are the folded words, and `hashes` theirs."""
        written = Lines.of(words)
        codes = np.minimum(written.codes, _LAST_CODE).astype(np.intp)
        small = written._replace(codes=self._small.take(codes))
        looks = self._looks(self._sorts.take(codes), written)
        is_own = (looks == 0) | self._is_listed.take(_slots(hashes))
        signature = looks.astype(np.uint64)
        for form in (small, Lines.of(keys)):
            signature = signature * _MULTIPLIER + self._starts.longest(form.codes, form.firsts)
            signature = signature * _MULTIPLIER + self._ends.longest(form.codes, form.lasts)
        signature |= np.uint64(1 << 63)
        signature[is_own] = np.flatnonzero(is_own)
        groups, firsts, group_of = np.unique(signature, return_index=True, return_inverse=True)
        representatives = list(map(words.__getitem__, firsts.tolist()))
        # A group keeps its first word from batch to batch, as that has been looked into already.
        own = int(is_own.sum())
        if len(self._first_of_group) > _MOST_GROUPS_KEPT:
            self._first_of_group = {}
        representatives[own:] = map(
            self._first_of_group.setdefault, groups[own:].tolist(), representatives[own:]
        )
        return Grouping(representatives, group_of, _first_accents(small), np.flatnonzero(~is_own))

    def _looks(self, sorts: NDArray[np.uint8], words: Lines) -> NDArray[np.uint8]:
        """A number for each word's script and whether it has a hyphen; 0 if it is not ordinary."""
        looks = sorts[words.lasts] * (words.lasts > words.firsts)
        is_usual = self._may_follow.take(sorts[:-1] * np.uint8(_SORTS) + sorts[1:])
        looks[np.searchsorted(words.lasts, np.flatnonzero(sorts == _HYPHEN))] = _HYPHEN
        looks[np.searchsorted(words.lasts, np.flatnonzero(~is_usual))] = 0
        return looks


def _letter_tables() -> tuple[NDArray[np.uint8], Hashes]:
    """For each character's code, its sort and the code of its small letter."""
    sorts, small = np.full(_LAST_CODE + 1, _OTHER, np.uint8), np.arange(_LAST_CODE + 1, dtype=np.uint32)
    sorts[[ord("\n"), ord("-")]] = _BREAK, _HYPHEN
    every_letter = "".join(map(chr, range(_LAST_CODE)))
    for script, letters in enumerate(ORDINARY_LETTERS):
        for letter in re.findall(letters, every_letter):
            is_letter = letter.isupper() or letter.islower() or letter > "ԯ"
            if is_letter and len(letter.lower()) == len(fold(letter)) == 1:
                sorts[ord(letter)] = _LATIN + 2 * script + letter.isupper()
                small[ord(letter)] = ord(letter.lower())
    return sorts, small


def _ordinary_pairs(sorts: NDArray[np.uint8]) -> NDArray[np.bool_]:
    """Whether one sort of character may follow another in an ordinary word."""
    pairs = [(_LATIN, _HYPHEN), (_HYPHEN, _LATIN), (_HYPHEN, _LATIN + 1)]
    for small in range(_LATIN, _SORTS, 2):
        first = small + 1 if small + 1 in sorts else small
        pairs += [(_BREAK, first), (first, small), (small, small), (small, _BREAK)]
    may_follow = np.zeros((_SORTS, _SORTS), bool)
    may_follow[tuple(zip(*pairs, strict=True))] = True
    return may_follow


def _first_accents(words: Lines) -> Hashes:
    accented = np.append(np.flatnonzero(words.codes > 127), len(words.codes) - 1)
    at = accented[np.searchsorted(accented, words.firsts)]
    accents: Hashes = words.codes[at] * (at <= words.lasts)
    return accents


def _slots(hashes: Hashes) -> Hashes:
    return hashes >> np.uint32(32 - _TABLE_BITS)
