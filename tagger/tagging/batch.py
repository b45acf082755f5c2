"""Many names as flat arrays, with a row for each word."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, count
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from tagger.tagging.hashing import Indices, letter_hashes
from tagger.tagging.vocabulary import Kind, KindFacts, Spelling, Vocabulary


def spans(starts: Indices, lengths: Indices) -> Indices:
    """The ranges `start .. start + length`, one after the other."""
    ends = np.cumsum(lengths)
    rows: Indices = np.arange(ends[-1]) + np.repeat(starts - (ends - lengths), lengths)
    return rows


def table_of(rows: Sequence[Sequence[int]], dtype: DTypeLike) -> NDArray[Any]:
    """A line for each field of the rows."""
    return np.fromiter(chain.from_iterable(rows), dtype).reshape(len(rows), -1).T.copy()


class NameBatch:
    """At least one name, each of at least one word."""

    def __init__(self, names: Sequence[Sequence[Spelling]], vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.lengths = np.fromiter(map(len, names), np.intp, len(names))
        self.starts = np.cumsum(self.lengths) - self.lengths
        self.name_of = np.repeat(np.arange(len(names)), self.lengths)
        spellings = list(chain.from_iterable(names))
        numbers = defaultdict[Spelling, int](count().__next__)
        self.distinct_of = np.fromiter(map(numbers.__getitem__, spellings), np.intp, len(spellings))
        keys, kinds, accents = zip(*map(vocabulary.describe, numbers), strict=True)

        kind_numbers = defaultdict[Kind, int](count().__next__)
        distinct_kinds = np.fromiter(map(kind_numbers.__getitem__, kinds), np.intp, len(kinds))
        self.kind_of = distinct_kinds[self.distinct_of]
        self._mark_phrases(keys, kinds, kind_numbers)
        self.kinds = list(kind_numbers)
        facts = table_of([kind.facts for kind in self.kinds], np.uint32)
        self.facts = dict(zip(KindFacts._fields, facts.take(self.kind_of, axis=1), strict=True))
        self.distinct = letter_hashes(keys) | {"accent": np.array(accents, np.uint32)}
        """Hashes with a row for each distinct word; `distinct_of` leads to it from a word's row."""
        self.distinct["origin_list"] = facts[KindFacts._fields.index("origin_list"), distinct_kinds]

    def _mark_phrases(self, keys: Sequence[str], kinds: Sequence[Kind], numbers: dict[Kind, int]) -> None:
        lists = self.vocabulary.book.word_lists
        opens = np.fromiter(map(lists.first_words.__contains__, keys), bool, len(keys))[self.distinct_of]
        follows = np.fromiter(map(lists.second_words.__contains__, keys), bool, len(keys))[self.distinct_of]
        possible = opens[:-1] & follows[1:] & (self.name_of[:-1] == self.name_of[1:])
        rows = np.flatnonzero(possible)
        pairs = zip(
            self.name_of[rows].tolist(),
            self.distinct_of[rows].tolist(),
            self.distinct_of[rows + 1].tolist(),
            strict=True,
        )
        for name in {name for name, first, second in pairs if (keys[first], keys[second]) in lists.openings}:
            start = int(self.starts[name])
            words = self.distinct_of[start : start + self.lengths[name]].tolist()
            for offset, found in enumerate(lists.of_phrases([keys[word] for word in words])):
                if found:
                    alone = kinds[words[offset]]
                    kind = self.vocabulary.kind(alone.shapes, alone.look, alone.lists | found, True)
                    self.kind_of[start + offset] = numbers[kind]
