"""Training the classifier that guesses which usage a name follows."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tagger.arrays import Indices, spans
from tagger.rulebook.book import Rulebook
from tagger.tagging.batch import NameBatch
from tagger.tagging.origin import ORIGIN_BITS, OriginModel, origin_features
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.tokens import Token
from tagger.training.fit import Parameters, design_matrix

_WIDTH = 32
_EPOCHS = 4
_FEWEST_STEPS = 300
_BATCH = 512
_DROPOUT = 0.3
_OUTSIDE_THE_HINT = 0.01


class OriginSample(NamedTuple):
    words: Sequence[Token]
    usages: tuple[str, ...]
    """It follows one of these; which one is for the classifier to find."""
    fold: int
    weight: float = 1.0
    is_hint: bool = False


class OriginTrainer:
    def __init__(self, samples: Sequence[OriginSample], book: Rulebook, vocabulary: Vocabulary) -> None:
        self._book = book
        batch = NameBatch.of([sample.words for sample in samples], vocabulary)
        self._features = origin_features(batch).T[batch.distinct_of]
        self._starts, self._lengths = batch.starts, batch.lengths
        self._weights = np.array([sample.weight for sample in samples], np.float32)
        self._folds = np.array([sample.fold for sample in samples])
        targets: dict[tuple[tuple[str, ...], bool], int] = {}
        self._target_of = np.array([targets.setdefault((s.usages, s.is_hint), len(targets)) for s in samples])
        self._targets = np.zeros((len(targets), len(book.ids)), np.float32)
        for (usages, is_hint), row in targets.items():
            self._targets[row] = is_hint * _OUTSIDE_THE_HINT
            self._targets[row, [book.ids.index(usage) for usage in usages]] = [
                book.usage(u).weight for u in usages
            ]

    def fit(self, without_fold: int | None, seed: int) -> OriginModel:
        random = np.random.default_rng(seed)
        members = np.flatnonzero(self._folds != without_fold)
        vectors = Parameters(np.zeros((1 << ORIGIN_BITS, _WIDTH)), rate=0.07, damping=0.3)
        columns = Parameters(random.normal(0, 0.2, (_WIDTH, len(self._book.ids))), rate=0.05)
        bias = Parameters(np.zeros(len(self._book.ids)), rate=0.3)
        batches = -(-len(members) // _BATCH)
        for _ in range(max(_EPOCHS, min(12, _FEWEST_STEPS // batches))):
            for chosen in np.array_split(random.permutation(members), batches):
                self._step(chosen, vectors, columns, bias, random)
        unit = max(float(np.quantile(np.abs(vectors.values), 0.99999)), 1e-6) / 127
        levels = np.clip(np.rint(vectors.values / unit), -127, 127).astype(np.int8)
        return OriginModel(self._book.ids, levels, columns.values * np.float32(unit), bias.values)

    def _step(
        self,
        chosen: Indices,
        vectors: Parameters,
        columns: Parameters,
        bias: Parameters,
        random: np.random.Generator,
    ) -> None:
        lengths = self._lengths[chosen]
        features = self._features[spans(self._starts[chosen], lengths)]
        matrix, rows = design_matrix(features, len(vectors.values), _DROPOUT, random)
        scale = (1 / np.sqrt(lengths, dtype=np.float32))[:, None]
        names = np.add.reduceat(matrix @ vectors.values[rows], np.cumsum(lengths) - lengths) * scale
        scores = names @ columns.values + bias.values
        chances = np.exp(np.maximum(scores - scores.max(axis=1, keepdims=True), -40))
        chances /= chances.sum(axis=1, keepdims=True)
        wanted = chances * self._targets[self._target_of[chosen]]
        error = (chances - wanted / wanted.sum(axis=1, keepdims=True)) * self._weights[chosen, None]
        vectors.step(matrix.T @ np.repeat((error @ columns.values.T) * scale, lengths, axis=0), rows)
        columns.step(names.T @ error)
        bias.step(error.sum(axis=0))
