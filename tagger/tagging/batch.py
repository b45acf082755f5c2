"""Many names as flat arrays, with a row for each word."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, count, islice, repeat
from typing import NamedTuple

import numpy as np

from tagger.tagging.arrays import spans, table_of
from tagger.tagging.hashing import Hashes, Indices, letter_hashes
from tagger.tagging.vocabulary import PLACINGS, Description, Kind, KindFacts, Vocabulary
from tagger.text.bulk import translated
from tagger.text.folding import FOLDED
from tagger.text.tokens import Token

_FEWEST_WORTH_GROUPING = 500


class Words(NamedTuple):
    """The words of some names, one name after the other."""

    numbers: Indices
    """In a `WordTable`."""
    placings: Indices
    """In `PLACINGS`."""
    lengths: Indices

    def followed_by(self, others: "Words") -> "Words":
        return Words(*map(np.append, self, others))

    def of_names(self, names: Indices) -> "Words":
        rows = spans((np.cumsum(self.lengths) - self.lengths)[names], self.lengths[names])
        return Words(self.numbers[rows], self.placings[rows], self.lengths[names])


class WordTable:
    """The distinct words of a batch, numbered in the order in which they were added."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._numbers = defaultdict[str, int](count().__next__)
        self.kinds = defaultdict[Kind, int](count().__next__)
        self.texts: list[str] = []
        self.keys: list[str] = []
        self.columns: dict[str, Hashes] = {}
        """Their letters' hashes, the numbers of their `kind`, and the numeric fields of `Description`."""

    def number(self, word: str) -> int:
        """-1 for a word that was not added."""
        return self._numbers.get(word, -1)

    def add(self, words: Sequence[str]) -> Indices:
        """The number of each word."""
        numbers = np.fromiter(map(self._numbers.__getitem__, words), np.intp, len(words))
        if new := list(islice(self._numbers, len(self.texts), None)):
            keys, columns = self._describe(new)
            self.texts += new
            self.keys += keys
            self.columns = (
                {name: np.append(self.columns[name], own) for name, own in columns.items()}
                if self.columns
                else columns
            )
        return numbers

    def add_tokens(self, names: Sequence[Sequence[Token]]) -> Words:
        texts, _, _, *placing = zip(*chain.from_iterable(names), strict=True)
        placings = np.fromiter(map(PLACINGS.index, zip(*placing, strict=True)), np.intp, len(texts))
        return Words(self.add(texts), placings, np.fromiter(map(len, names), np.intp, len(names)))

    def _describe(self, words: list[str]) -> tuple[list[str], dict[str, Hashes]]:
        if len(words) < _FEWEST_WORTH_GROUPING:
            keys, columns = self._one_by_one(words)
            return keys, columns | letter_hashes(keys)
        keys = translated("\n".join(words), FOLDED).split("\n")
        for number in np.flatnonzero(np.fromiter(map(len, keys), np.intp, len(keys)) == 1).tolist():
            # Only here does a word's key differ from its folded form: d' and O. keep their marks.
            keys[number] = self.vocabulary.describe(words[number]).key
        hashes = letter_hashes(keys)
        representatives, group_of, accents, grouped = self.vocabulary.alike.group(words, keys, hashes["word"])
        _, columns = self._one_by_one(representatives)
        columns = {name: values.take(group_of) for name, values in columns.items()}
        columns["accent"][grouped] = accents[grouped]
        return keys, columns | hashes

    def _one_by_one(self, words: Sequence[str]) -> tuple[list[str], dict[str, Hashes]]:
        keys, kinds, *numeric = zip(*map(self.vocabulary.describe, words), strict=True)
        values = (map(self.kinds.__getitem__, kinds), *numeric)
        return list(keys), {
            name: np.fromiter(own, np.uint32, len(words))
            for name, own in zip(Description._fields[1:], values, strict=True)
        }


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
