"""Finding the longest listed beginning or ending of many words at once."""

from collections.abc import Iterable, Iterator
from typing import Literal

import numpy as np

from tagger.arrays import Hashes, Indices

_TABLE_BITS = 20
_MULTIPLIER = 0x9E3779B1
_IS_AFFIX, _OPENS_AFFIX = 1, 2


class Affixes:
    """A tree of letters, hashed. A collision can only make two words look less alike than they are."""

    def __init__(self, affixes: Iterable[str], direction: Literal[1, -1]) -> None:
        """`direction` is 1 for beginnings and -1 for endings."""
        self._direction = direction
        self._flags = np.zeros(1 << _TABLE_BITS, np.uint8)
        paths = [[*_slots(affix[::direction])] for affix in affixes if affix]
        self._flags[[slot for path in paths for slot in path[:-1]]] = _OPENS_AFFIX
        self._flags[[path[-1] for path in paths]] |= _IS_AFFIX
        self._longest = max(map(len, paths), default=0)

    def longest(self, codes: Hashes, edges: Indices) -> Hashes:
        """A hash of each word's longest affix, or 0. `edges` are where its outermost letter is in `codes`."""
        found, hashes = np.zeros((2, len(edges)), np.uint32)
        words = np.arange(len(edges))
        for depth in range(self._longest):
            letters = codes.take(edges[words] + depth * self._direction, mode="clip")
            hashes = (hashes + letters) * np.uint32(_MULTIPLIER)
            flags = self._flags.take(hashes >> np.uint32(32 - _TABLE_BITS))
            whole, going_on = np.flatnonzero(flags & _IS_AFFIX), np.flatnonzero(flags & _OPENS_AFFIX)
            found[words[whole]] = hashes[whole]
            words, hashes = words[going_on], hashes[going_on]
        return found


def _slots(letters: str) -> Iterator[int]:
    hashed = 0
    for letter in letters:
        hashed = (hashed + ord(letter)) * _MULTIPLIER % 2**32
        yield hashed >> (32 - _TABLE_BITS)
