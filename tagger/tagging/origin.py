"""Which usages a name probably follows, judged by its letters."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.rulebook.book import Rulebook
from tagger.tagging.batch import NameBatch
from tagger.tagging.hashing import Floats, Hashes, Indices, combine, hash_text

ORIGIN_BITS = 17
ORIGIN_FEATURES = (
    *("word", "accent", "origin_list", "start2", "start3", "start4", "end1", "end2", "end3", "end4", "end5"),
    *(f"trigram#{n}" for n in range(1, 9)),
)
_UNLEARNED_PENALTY = 2.0
_MOST_USAGES = 3
_LEAST_SHARE = 0.1


class OriginModel(NamedTuple):
    """A softmax classifier over usages whose weights are `vectors @ columns`."""

    usages: tuple[str, ...]
    vectors: NDArray[np.int8]
    columns: NDArray[np.float32]
    bias: NDArray[np.float32]

    def fitted_to(self, book: Rulebook) -> "OriginModel":
        """With a column for each of the book's usages. One added since training borrows from its parent."""
        if self.usages == book.ids:
            return self
        known = {usage: number for number, usage in enumerate(self.usages)}
        columns = np.zeros((len(self.columns), len(book.ids)), np.float32)
        bias = np.full(len(book.ids), self.bias.min() - _UNLEARNED_PENALTY, np.float32)
        for number, usage in enumerate(book.ids):
            if nearest := next((u for u in (usage, *book.usage(usage).ancestors) if u in known), None):
                columns[:, number] = self.columns[:, known[nearest]]
                bias[number] = self.bias[known[nearest]] - (nearest != usage) * _UNLEARNED_PENALTY
        return OriginModel(book.ids, self.vectors, columns, bias)


class Origins(NamedTuple):
    scores: Floats
    """For each name, the log-odds of each usage."""
    of_distinct: Indices
    """For each distinct word, the usage that it suggests most."""


def origin_features(batch: NameBatch) -> Hashes:
    """Rows of `vectors`: a line for each feature, with a column for each distinct word."""
    hashes = [combine(hash_text(name.partition("#")[0]), [batch.distinct[name]]) for name in ORIGIN_FEATURES]
    return np.array(hashes) >> np.uint32(32 - ORIGIN_BITS)


def guess_origins(batch: NameBatch, model: OriginModel) -> Origins:
    words = np.zeros((len(batch.distinct["word"]), model.vectors.shape[1]), np.int16)
    for rows in origin_features(batch):
        words += model.vectors.take(rows, axis=0)
    names = np.add.reduceat(words.take(batch.distinct_of, axis=0), batch.starts, dtype=np.int32)
    columns = model.columns.astype(np.float64)
    scores = (names / np.sqrt(batch.lengths)[:, None]) @ columns
    scores += model.bias
    return Origins(scores, (words @ columns + model.bias).argmax(axis=1))


def likely_usages(scores: Floats, cultures: Hashes) -> tuple[Indices, Indices, Floats]:
    """A few (row, column, probability) for each row of scores, the rows in order.

    A chosen usage also stands for the unchosen ones of its culture, or the many usages of English
    names would lose to any rival that has its culture to itself.
    """
    order = np.argsort(cultures, kind="stable")
    _, starts, group = np.unique(cultures[order], return_index=True, return_inverse=True)
    odds = np.ascontiguousarray((scores - scores.max(axis=1, keepdims=True)).T[order], np.float32)
    np.exp(odds, out=odds)
    parts = np.split(odds, starts[1:])
    mass = np.array([sum(part) for part in parts])
    merit = odds * (mass / (np.array([part.max(axis=0) for part in parts]) + 1e-30))[group]
    merit, rows = np.ascontiguousarray(merit.T), np.arange(len(scores))
    least = merit.max(axis=1) * _LEAST_SHARE
    picks, taken = [], []
    for _ in range(min(_MOST_USAGES, len(order))):
        picks.append(merit.argmax(axis=1))
        taken.append(merit[rows, picks[-1]] >= least)
        merit[rows, picks[-1]] = -1
    row, rank = np.nonzero(np.array(taken).T)
    column = np.array(picks)[rank, row]
    own = odds[column, row].astype(np.float64)
    _, same_culture = np.unique(row * len(starts) + group[column], return_inverse=True)
    weight = mass[group[column], row] * own / np.bincount(same_culture, own)[same_culture]
    return row, order[column], weight / np.bincount(row, weight)[row]
