"""Many names as flat arrays, with a row for each word."""

from collections.abc import Sequence
from itertools import repeat

import numpy as np

from tagger.tagging.arrays import table_of
from tagger.tagging.hashing import Indices
from tagger.tagging.kinds import PLACINGS, KindFacts
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_table import Words, WordTable
from tagger.text.tokens import Token


class NameBatch:
    """At least one name, each of at least one word."""

    def __init__(self, table: WordTable, words: Words) -> None:
        self.distinct_of, placings, self.lengths = words
        self.starts = np.cumsum(self.lengths) - self.lengths
        self.name_of = np.repeat(np.arange(len(self.lengths)), self.lengths)
        self.kind_of = table.columns["kind"].take(self.distinct_of).astype(np.intp)
        self._mark_placings(table, placings)
        self._mark_phrases(table)
        self.kinds = list(table.kinds)
        facts = dict(
            zip(KindFacts._fields, table_of([kind.facts for kind in self.kinds], np.uint32), strict=True)
        )
        self.facts = {name: values.take(self.kind_of) for name, values in facts.items()}
        self.distinct = table.columns | {"origin_list": facts["origin_list"].take(table.columns["kind"])}
        """Hashes with a row for each distinct word; `distinct_of` leads to it from a word's row."""

    @classmethod
    def of(cls, names: Sequence[Sequence[Token]], vocabulary: Vocabulary) -> "NameBatch":
        table = WordTable(vocabulary)
        return cls(table, table.add_tokens(names))

    def _mark_placings(self, table: WordTable, placings: Indices) -> None:
        if len(rows := np.flatnonzero(placings)):
            pairs, pair_of = np.unique(
                self.kind_of[rows] * len(PLACINGS) + placings[rows], return_inverse=True
            )
            kinds, placed = list(table.kinds), table.vocabulary.placed
            numbers = [
                table.kinds[placed(kinds[kind], placing)]
                for kind, placing in map(divmod, pairs.tolist(), repeat(len(PLACINGS)))
            ]
            self.kind_of[rows] = np.array(numbers)[pair_of]

    def _mark_phrases(self, table: WordTable) -> None:
        lists, keys, kinds = table.vocabulary.book.word_lists, table.keys, list(table.kinds)
        opens = table.columns["opens_phrase"].take(self.distinct_of[:-1]) > 0
        rows = np.flatnonzero(opens & (self.name_of[:-1] == self.name_of[1:]))
        columns = (self.name_of[rows], self.distinct_of[rows], self.distinct_of[rows + 1])
        pairs = zip(*[column.tolist() for column in columns], strict=True)
        for name in {name for name, first, second in pairs if (keys[first], keys[second]) in lists.openings}:
            start = int(self.starts[name])
            words = self.distinct_of[start : start + self.lengths[name]].tolist()
            for row, found in enumerate(lists.of_phrases([keys[word] for word in words]), start):
                if found:
                    alone = kinds[self.kind_of[row]]
                    self.kind_of[row] = table.kinds[
                        table.vocabulary.kind(alone.shapes, alone.look, alone.lists | found, True)
                    ]
