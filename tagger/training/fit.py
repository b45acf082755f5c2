"""Fitting weights to hashed features by AdaGrad on minibatches, and the CRF's training by that means.

The labels may be partial: the CRF maximises the summed probability of the allowed labellings.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from tagger.arrays import FEATURE_BITS, Floats, Hashes, Indices, spans
from tagger.labels import LEARNED
from tagger.tagging.crf import NAME_STATES, Chains, States
from tagger.tagging.features import FeatureSet
from tagger.tagging.model import CrfWeights
from tagger.training.encoding import NO_FEATURE, Encoded

Weights = NDArray[np.float32]

_UNIT = 1 / 48
_BLOCK = 100_000
ANY_LABEL = (1 << len(LEARNED)) - 1
"""A sample that allows this for every word teaches the model to go on labelling it as its base does."""


class Parameters:
    """A table of weights. A step changes only the few rows that its minibatch touches."""

    def __init__(self, values: NDArray[Any], rate: float, damping: float = 0.1) -> None:
        """The larger `damping`, the less a parameter moves on its first few examples."""
        self.values: Weights = values.astype(np.float32, order="C")
        self.rate = rate
        self._squares = np.full_like(self.values, damping)

    def freeze(self, rows: NDArray[np.bool_]) -> None:
        self._squares[rows] = np.inf

    def step(self, gradient: NDArray[Any], rows: Indices | None = None) -> None:
        squares = np.square(gradient, dtype=np.float32)
        squares += _rows_of(self._squares, rows)
        _put_rows(self._squares, rows, squares)
        change = np.divide(gradient, np.sqrt(squares, out=squares), out=squares)
        change *= -self.rate
        change += _rows_of(self.values, rows)
        _put_rows(self.values, rows, change)


def _rows_of(table: Weights, rows: Indices | None) -> Weights:
    return table if rows is None else table.take(rows, axis=0)


def _put_rows(table: Weights, rows: Indices | None, values: Weights) -> None:
    """Writing each row as one item is several times as quick as `table[rows] = values`."""
    if rows is None:
        table[:] = values
    else:
        row = np.dtype((np.void, table.strides[0]))
        table.view(row).ravel().put(rows, values.view(row).ravel())


def design_matrix(
    features: NDArray[Any], size: int, dropout: float, random: np.random.Generator
) -> tuple[Any, Indices]:
    """A sparse matrix with the rows of `features`, and the table rows that its columns stand for."""
    touched = np.zeros(size, bool)
    touched[features] = True
    rows = np.flatnonzero(touched)
    column_of = np.empty(size, np.int32)
    column_of[rows] = np.arange(len(rows))
    kept = (random.random(features.size, np.float32) >= dropout) * np.float32(1 / (1 - dropout))
    starts = np.arange(0, features.size + 1, features.shape[1], dtype=np.int32)
    return csr_array((kept, column_of.take(features.ravel()), starts), (len(features), len(rows))), rows


class Schedule(NamedTuple):
    epochs: int = 7
    batch: int = 256
    rate: float = 0.06
    damping: float = 0.2
    dropout: float = 0.2
    fewest_occurrences: int = 0
    """A feature that occurs less often gets no weight, so that the general ones have to do its work."""
    most_features: int = 330_000


def gradients(
    scores: Floats, transitions: Floats, lengths: Indices, allowed: NDArray[np.bool_], weights: Floats
) -> tuple[float, Floats, Floats]:
    """The negative log-likelihood, and its derivatives by the scores and by the transitions."""
    free = Chains(scores, transitions, lengths).expectations(weights)
    bound = Chains(scores, transitions, lengths, allowed).expectations(weights)
    loss = float((free.log_total - bound.log_total) @ weights)
    return loss, free.scores - bound.scores, free.transitions - bound.transitions


def fit_crf(
    data: Encoded,
    features: FeatureSet,
    schedule: Schedule,
    seed: int,
    base: CrfWeights | None = None,
    advance: Callable[[float], Any] = bool,
    states: States = NAME_STATES,
) -> CrfWeights:
    """Starts from `base` if given, overwrites `data.features`, and reports shares of its work."""
    random = np.random.default_rng(seed)
    keys, counts = _number_features(data.features, base)
    start = np.zeros((len(keys), len(states.names) + 1), np.float32)
    if base:
        start[np.searchsorted(keys, base.keys)] = base.levels * base.unit
    table = Parameters(start, schedule.rate, schedule.damping)
    table.freeze(counts < schedule.fewest_occurrences)
    transitions = Parameters(
        base.transitions if base else np.zeros((len(states.names),) * 2), schedule.rate * 3, schedule.damping
    )
    starts = np.cumsum(data.lengths) - data.lengths
    batches = -(-len(starts) // schedule.batch)
    most = schedule.most_features + (len(base.keys) if base else 0)
    for epoch in range(schedule.epochs):
        if epoch == schedule.epochs - 2 and epoch:
            # The features that the model has no room for go now, so that the others can take over their work.
            is_dropped = np.ones(len(keys), bool)
            is_dropped[_most_useful(table.values, counts, start, most)] = False
            table.values[is_dropped] = 0
            table.freeze(is_dropped)
        if epoch == schedule.epochs - 1 and epoch:
            # Small last steps take out the noise of the minibatches.
            table.rate, transitions.rate = table.rate / 3, transitions.rate / 3
        for chosen in np.array_split(random.permutation(len(starts)), batches):
            lengths = data.lengths[chosen]
            words = spans(starts[chosen], lengths)
            matrix, rows = design_matrix(
                data.features.take(words, axis=0), len(keys), schedule.dropout, random
            )
            allowed = (data.allowed[words, None] >> np.arange(len(states.names)) & 1).astype(bool)
            scores = (matrix @ table.values.take(rows, axis=0)).astype(np.float64)
            states.share_with_twins(scores)
            _, by_score, by_transition = gradients(
                scores, transitions.values.astype(np.float64), lengths, allowed, data.weights[chosen]
            )
            if base:
                is_free = np.logical_and.reduceat(allowed.all(axis=1), np.cumsum(lengths) - lengths)
                weights = data.weights[chosen] * is_free
                old_scores = (matrix @ start[rows]).astype(np.float64)
                states.share_with_twins(old_scores)
                old = Chains(old_scores, base.transitions, lengths).expectations(weights)
                now = Chains(scores, transitions.values.astype(np.float64), lengths).expectations(weights)
                by_score += now.scores - old.scores
                by_transition += now.transitions - old.transitions
            states.gather_from_twins(by_score)
            table.step(matrix.T @ by_score.astype(np.float32), rows)
            table.values[0] *= keys[0] != NO_FEATURE
            transitions.step(by_transition)
            advance(1 / (batches * schedule.epochs))
    kept = _most_useful(table.values, counts, start, most)
    levels = np.clip(np.rint(table.values[kept] / _UNIT), -127, 127).astype(np.int8)
    return CrfWeights(features, keys[kept], levels, _UNIT, transitions.values.astype(np.float64), states)


def _number_features(features: Hashes, base: CrfWeights | None) -> tuple[Hashes, NDArray[np.float32]]:
    """Replace each hash by its rank among them. Returns the hashes, and how often each occurs."""
    counts = np.zeros(1 << FEATURE_BITS, np.float32)
    blocks = [features[start : start + _BLOCK] for start in range(0, len(features), _BLOCK)]
    for block in blocks:
        counts += np.bincount(block.ravel(), minlength=len(counts))
    if base:
        counts[base.keys] += 1
    rank = (np.cumsum(counts > 0, dtype=np.int32) - 1).view(np.uint32)
    for block in blocks:
        block[:] = rank.take(block)
    keys = np.flatnonzero(counts)
    return keys.astype(np.uint32), counts[keys]


def _most_useful(values: Weights, counts: NDArray[np.float32], start: Weights, most: int) -> Indices:
    """The rows to keep, in order: those of the base, then those that weigh much or occur often."""
    size = np.abs(values).max(axis=1)
    merit = np.where(start.any(axis=1), np.inf, size * counts**0.25) * (size >= _UNIT / 2).clip(1e-9)
    useful = min(most, max(1, int((size >= _UNIT / 2).sum())))
    return np.sort(np.argsort(-merit, kind="stable")[:useful])
