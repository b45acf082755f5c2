"""Many names as flat arrays, with a row for each word."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, count, islice
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from tagger.tagging.hashing import Hashes, Indices, letter_hashes
from tagger.tagging.vocabulary import Description, Kind, KindFacts, Spelling, Vocabulary
from tagger.text.folding import fold

_FEWEST_WORTH_GROUPING = 500


def spans(starts: Indices, lengths: Indices) -> Indices:
    """The ranges `start .. start + length`, one after the other."""
    ends = np.cumsum(lengths)
    rows: Indices = np.arange(ends[-1]) + np.repeat(starts - (ends - lengths), lengths)
    return rows


def table_of(rows: Sequence[Sequence[int]], dtype: DTypeLike) -> NDArray[Any]:
    """A line for each field of the rows."""
    return np.fromiter(chain.from_iterable(rows), dtype).reshape(len(rows), -1).T.copy()


class WordTable:
    """The distinct words of a batch, numbered in the order in which they were added."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._numbers = defaultdict[Spelling, int](count().__next__)
        self.kinds = defaultdict[Kind, int](count().__next__)
        self.keys: list[str] = []
        self.columns: dict[str, Hashes] = {}
        """Their letters' hashes, the numbers of their `kind`, and the numeric fields of `Description`."""

    def add(self, names: Sequence[Sequence[Spelling]]) -> Indices:
        """The number of each word of each name."""
        numbers = np.fromiter(map(self._numbers.__getitem__, chain.from_iterable(names)), np.intp)
        if new := list(islice(self._numbers, len(self.keys), None)):
            keys, columns = self._describe(new)
            self.keys += keys
            self.columns = (
                {name: np.append(self.columns[name], own) for name, own in columns.items()}
                if self.columns
                else columns
            )
        return numbers

    def _describe(self, words: list[Any]) -> tuple[list[str], dict[str, Hashes]]:
        if len(words) < _FEWEST_WORTH_GROUPING or set(map(type, words)) != {str}:
            keys, columns = self._one_by_one(words)
            return keys, columns | letter_hashes(keys)
        keys = fold("\n".join(words)).split("\n")
        for number in np.flatnonzero(np.fromiter(map(len, keys), np.intp, len(keys)) == 1).tolist():
            # Only here does a word's key differ from its folded form: d' and O. keep their marks.
            keys[number] = self.vocabulary.describe(words[number]).key
        hashes = letter_hashes(keys)
        representatives, group_of, accents, grouped = self.vocabulary.alike.group(words, hashes)
        _, columns = self._one_by_one(representatives)
        columns = {name: values.take(group_of) for name, values in columns.items()}
        columns["accent"][grouped] = accents[grouped]
        return keys, columns | hashes

    def _one_by_one(self, words: Sequence[Spelling]) -> tuple[list[str], dict[str, Hashes]]:
        keys, kinds, *numeric = zip(*map(self.vocabulary.describe, words), strict=True)
        values = (map(self.kinds.__getitem__, kinds), *numeric)
        return list(keys), {
            name: np.fromiter(own, np.uint32, len(words))
            for name, own in zip(Description._fields[1:], values, strict=True)
        }


class NameBatch:
    """At least one name, each of at least one word."""

    def __init__(self, table: WordTable, distinct_of: Indices, lengths: Indices) -> None:
        self.distinct_of, self.lengths = distinct_of, lengths
        self.starts = np.cumsum(lengths) - lengths
        self.name_of = np.repeat(np.arange(len(lengths)), lengths)
        self.kind_of = table.columns["kind"].take(distinct_of).astype(np.intp)
        self._mark_phrases(table)
        self.kinds = list(table.kinds)
        facts = dict(
            zip(KindFacts._fields, table_of([kind.facts for kind in self.kinds], np.uint32), strict=True)
        )
        self.facts = {name: values.take(self.kind_of) for name, values in facts.items()}
        self.distinct = table.columns | {"origin_list": facts["origin_list"].take(table.columns["kind"])}
        """Hashes with a row for each distinct word; `distinct_of` leads to it from a word's row."""

    @classmethod
    def of(cls, names: Sequence[Sequence[Spelling]], vocabulary: Vocabulary) -> "NameBatch":
        table = WordTable(vocabulary)
        return cls(table, table.add(names), np.fromiter(map(len, names), np.intp, len(names)))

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
