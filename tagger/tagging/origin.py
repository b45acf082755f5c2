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
_COLUMN_LEVELS = 127
_BLOCK = 256  # Turning a table is quicker in pieces that fit the processor's cache.
_MOST_CULTURES = _MOST_OF_ONE_CULTURE = 3
_FEW_CULTURES = 8
_LEAST_CULTURE = 0.25
_LEAST_USAGE = 0.75

Scores = NDArray[np.float32]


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


def origin_features(batch: NameBatch) -> Hashes:
    """Rows of `vectors`: a line for each feature, with a column for each distinct word."""
    hashes = [combine(hash_text(name.partition("#")[0]), [batch.distinct[name]]) for name in ORIGIN_FEATURES]
    return np.array(hashes) >> np.uint32(32 - ORIGIN_BITS)


def guess_origins(batch: NameBatch, model: OriginModel) -> Scores:
    """For each name, the log-odds of each usage."""
    words = np.zeros((len(batch.distinct["word"]), model.vectors.shape[1]), np.int16)
    for rows in origin_features(batch):
        words += model.vectors.take(rows, axis=0)
    vectors = words.astype(np.float32)
    names = vectors.take(batch.distinct_of[batch.starts], axis=0)
    for position in range(1, batch.lengths.max()):
        longer = np.flatnonzero(batch.lengths > position)
        names[longer] += vectors.take(batch.distinct_of[batch.starts[longer] + position], axis=0)
    # Products of whole numbers are exact, so a name's scores do not depend on the batch that it is in.
    unit = np.abs(model.columns).max() / _COLUMN_LEVELS
    columns = np.rint(model.columns / unit)
    scores: Scores = names @ columns
    scores *= (unit / np.sqrt(batch.lengths, dtype=np.float32))[:, None]
    scores += model.bias
    return scores


def likely_usages(scores: Scores, cultures: Hashes) -> tuple[Indices, Indices, Floats]:
    """A few (row, column, probability) for each row of scores, the rows in order.

    The likeliest cultures are found first, and each is stood for by its best one or two usages. Otherwise
    the many usages of English names would lose to any rival that has its culture to itself.
    """
    _, culture_of, sizes = np.unique(cultures, return_inverse=True, return_counts=True)
    members = np.full((len(sizes), sizes.max()), len(cultures))
    members[np.arange(sizes.max()) < sizes[:, None]] = np.argsort(culture_of, kind="stable")
    odds = np.zeros((len(cultures) + 1, len(scores)), np.float32)
    for start in range(0, len(scores), _BLOCK):
        odds[:-1, start : start + _BLOCK] = scores[start : start + _BLOCK].T
    odds[:-1] -= odds[:-1].max(axis=0)
    np.exp(np.maximum(odds[:-1], -60, out=odds[:-1]), out=odds[:-1])
    mass = np.zeros((len(sizes), len(scores)), np.float32)
    for column, culture in enumerate(culture_of.tolist()):
        mass[culture] += odds[column]
    row, culture, weight = _best_few(mass.T.copy(), _MOST_CULTURES, _LEAST_CULTURE)
    # With no other culture in question, its usages are all there is to choose from.
    few = (_MOST_OF_ONE_CULTURE, _LEAST_CULTURE) if len(sizes) <= _FEW_CULTURES else (2, _LEAST_USAGE)
    pick, member, own = _best_few(odds[members[culture], row[:, None]], *few)
    weight = weight[pick] * own / np.bincount(pick, own)[pick]
    return row[pick], members[culture[pick], member], weight / np.bincount(row[pick], weight)[row[pick]]


def _best_few(values: Scores, most: int, least: float) -> tuple[Indices, Indices, Floats]:
    """The rows, columns and values of each row's largest, down to a share of its first. Spoils `values`."""
    rows, columns, found = np.arange(len(values)), [], []
    for _ in range(most):
        columns.append(values.argmax(axis=1))
        found.append(values[rows, columns[-1]])
        values[rows, columns[-1]] = -1
    row, rank = np.nonzero((np.array(found) >= found[0] * least).T)
    return row, np.array(columns)[rank, row], np.array(found, np.float64)[rank, row]
