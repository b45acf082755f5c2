"""Many strings parted at their spaces, so that what is asked of a word is asked once."""

from collections.abc import Sequence
from itertools import repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.arrays import Indices, numbered, rows_of_runs
from tagger.text.reading import MOST_CHARACTERS
from tagger.text.steps import WordFlags

Flags = NDArray[np.int64]


class Runs(NamedTuple):
    """The runs of characters between the spaces of many strings."""

    texts: list[str]
    """Each distinct run. After `replaced`, some may stand twice."""
    flags: Flags
    """The reader's, for each of them."""
    numbers: Indices
    """Which of them each run is, one string after the other."""
    lengths: Indices
    union: Flags
    """For each string, the flags of all its runs."""

    @classmethod
    def of(cls, strings: Sequence[str], flags: WordFlags, longest: int = MOST_CHARACTERS) -> "Runs":
        """What is too long, or is no text, counts as empty."""
        if set(map(type, strings)) != {str} or max(map(len, strings)) > longest:
            strings = [s if isinstance(s, str) and len(s) <= longest else "" for s in strings]
        spaces = np.fromiter(map(str.count, strings, repeat(" ")), np.intp, len(strings))
        texts, numbers = numbered(" ".join(strings).split(" "))
        own = np.fromiter(flags.of_many(texts), np.int64, len(texts))
        lengths = spaces + 1
        starts = np.cumsum(lengths) - lengths
        is_as_first = numbers == np.repeat(numbers[starts], lengths)
        is_repeated = (np.add.reduceat(is_as_first, starts, dtype=np.intp) > 1) & (lengths > 3)
        union = np.bitwise_or.reduceat(own.take(numbers), starts) | is_repeated * flags.repeated
        return cls(texts, own, numbers, lengths, union)

    def starts(self) -> Indices:
        return np.cumsum(self.lengths) - self.lengths

    def replaced(self, rows: Sequence[int], others: "Runs") -> "Runs":
        """With other strings at these rows."""
        source = np.arange(len(self.lengths))
        source[rows] = len(source) + np.arange(len(rows))
        lengths = np.append(self.lengths, others.lengths)
        numbers = np.append(self.numbers, others.numbers + len(self.texts))[rows_of_runs(lengths, source)]
        flags, union = np.append(self.flags, others.flags), np.append(self.union, others.union)
        return Runs(self.texts + others.texts, flags, numbers, lengths[source], union[source])
