"""Finding the words that the rules and the reader cannot tell apart, so that only one of each is looked into.

An ordinary word (Halloran, Шолохов) that no list holds differs from another only by its script and by the
listed beginning and ending that it has. Taking too many words for unlike costs time and nothing else.
"""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.rulebook.wordlists import WordLists
from tagger.tagging.hashing import LONGEST_GRAM, Hashes, Indices, letter_hashes
from tagger.text.folding import fold
from tagger.text.plain import ORDINARY_LETTERS, telling_endings, telling_words

_TABLE_BITS = 22
_MOST_GROUPS_KEPT = 50_000
_LAST_CODE = 0x2000
_SHORTEST = 4
_LISTED, _TO_BE_LOOKED_INTO, _LISTED_WITH_ACCENTS = 1, 2, 4


class Likeness(NamedTuple):
    representatives: list[str]
    group_of: Indices
    accents: Hashes
    """For an ordinary word, the code of its first letter with an accent."""
    grouped: Indices
    """The words that were taken to be like others."""


class AlikeWords:
    def __init__(self, lists: WordLists) -> None:
        self._flags = np.zeros(1 << _TABLE_BITS, np.uint8)
        self._first_of_group: dict[int, str] = {}
        starts, ends = lists.affixes()
        ends = [*ends, *telling_endings()]
        whole = [*lists.keys(), *map(fold, (*telling_words(), *starts, *ends))]
        self._flags[_slots(letter_hashes(whole)["word"])] |= _TO_BE_LOOKED_INTO
        self._flag_affixes("start", starts)
        self._flag_affixes("end", ends)
        # Twice the number of the letter's script, plus one for a capital; 0 if it is in no ordinary word.
        self._letters = np.zeros(_LAST_CODE + 1, np.int8)
        self._small = np.arange(_LAST_CODE + 1, dtype=np.uint32)
        every_letter = "".join(map(chr, range(_LAST_CODE)))
        for script, letters in enumerate(ORDINARY_LETTERS, 1):
            for letter in re.findall(letters, every_letter):
                small = letter.lower()
                if len(small) == len(fold(letter)) == 1 and (
                    letter.isupper() or letter.islower() or letter > "ԯ"
                ):
                    self._letters[ord(letter)] = 2 * script + letter.isupper()
                    self._small[ord(letter)] = ord(small)

    def _flag_affixes(self, side: str, affixes: Iterable[str]) -> None:
        pairs = [(key, affix) for affix in affixes if (key := fold(affix))]
        hashes = letter_hashes([f"{key}x" if side == "start" else f"x{key}" for key, _ in pairs] or [""])
        slots = {n: _slots(hashes[f"{side}{n}"]).tolist() for n in range(1, LONGEST_GRAM + 1)}
        for number, (key, affix) in enumerate(pairs):
            flag = _LISTED if key == affix else _LISTED_WITH_ACCENTS
            if len(key) > LONGEST_GRAM:
                flag = _TO_BE_LOOKED_INTO
            self._flags[slots[min(len(key), LONGEST_GRAM)][number]] |= flag

    def group(self, words: Sequence[str], hashes: dict[str, Hashes]) -> Likeness:
        """`hashes` are those of the folded words."""
        scripts, accents = self._look_at_letters(words)
        flags = self._flags.take(_slots(hashes["word"])) & _TO_BE_LOOKED_INTO
        signature = scripts.astype(np.uint64)
        for side in ("start", "end"):
            longest = np.zeros(len(words), np.uint32)
            for n in range(1, LONGEST_GRAM + 1):
                slots = _slots(hashes[f"{side}{n}"])
                found = self._flags.take(slots)
                flags |= found
                longest = np.where(found & _LISTED, hashes[f"{side}{n}"], longest)
            signature = signature * np.uint64(0x9E3779B97F4A7C15) + longest
        is_own = (
            (scripts == 0)
            | (flags & _TO_BE_LOOKED_INTO > 0)
            | ((flags & _LISTED_WITH_ACCENTS > 0) & (accents > 0))
        )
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
        return Likeness(representatives, group_of, accents, np.flatnonzero(~is_own))

    def _look_at_letters(self, words: Sequence[str]) -> tuple[NDArray[np.int8], Hashes]:
        """Each word's script, or 0 if it is not ordinary; and its first letter with an accent."""
        codes = np.frombuffer(("\n".join(words) + "\n").encode("utf-32-le", "surrogatepass"), np.uint32)
        codes = np.minimum(codes, _LAST_CODE).astype(np.intp)
        ends = np.flatnonzero(codes == ord("\n"))
        starts = np.concatenate([[0], ends[:-1] + 1])
        letters = self._letters.take(codes)
        first, last = letters[starts], letters[ends - 1]
        changes = np.cumsum(np.diff(letters, prepend=0) != 0)
        is_uniform = changes[ends - 1] == changes[np.minimum(starts + 1, ends)]
        is_cased = self._small[codes[starts]] != codes[starts]
        is_uncased = (first == last) & (codes[starts] >= ord("א")) & (codes[starts] <= ord("ۓ"))
        is_ordinary = (
            is_uniform
            & (ends - starts >= _SHORTEST)
            & (last > 0)
            & ((is_cased & (first == last + 1)) | is_uncased)
        )

        accented = np.append(np.flatnonzero(codes > 127), len(codes) - 1)
        at = accented[np.searchsorted(accented, starts)]
        return last * is_ordinary, self._small[codes[at]] * (at < ends)


def _slots(hashes: Hashes) -> Hashes:
    return hashes >> np.uint32(32 - _TABLE_BITS)
