"""Training on from a model's weights, towards one library's usages and habits."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

import numpy as np

from tagger.arrays import Floats
from tagger.catalogue.reading import Advance
from tagger.retraining.lessons import Lesson
from tagger.rulebook.book import Rulebook
from tagger.tagging.model import Model
from tagger.tagging.origin import OriginModel
from tagger.tagging.vocabulary import Vocabulary
from tagger.training.assign import Assigner
from tagger.training.counting import Counts
from tagger.training.encoding import encode
from tagger.training.fit import Schedule, fit_crf
from tagger.training.learn import assigned_samples
from tagger.training.samples import IN_EVERY_FOLD, Sample
from tagger.training.variants import some_variants

_SCHEDULE = Schedule(epochs=4, batch=128, rate=0.05, damping=0.5, dropout=0.2)
_VARIANT_RATE = 0.03


def adapt(
    base: Model,
    lessons: Sequence[Lesson],
    rehearsal: Sequence[Sample],
    book: Rulebook,
    advance: Advance = bool,
) -> Model:
    random = Random(0)
    assigned = [lesson.assigned for lesson in lessons]
    counts = Counts(filter(None, (item.told or item.guessed for item in assigned)), book, base.lexicon)
    samples = list(rehearsal)
    for sample in assigned_samples(assigned, book, random):
        samples += [sample, *some_variants(sample, random, _VARIANT_RATE)]
    data = encode(
        samples,
        base.crf.features,
        book,
        Vocabulary(book),
        lambda fold: (counts.lexicon(None if fold == IN_EVERY_FOLD else fold), base.origin),
    )
    crf = fit_crf(data, base.crf.features, _SCHEDULE, 0, base.crf, advance)
    return replace(base, crf=crf, lexicon=counts.lexicon(None))


_MOST_NAMES = 10_000
_NAMES_OF_THE_OLD_PRIOR = 1000
_STRENGTH = 0.5
_WIDEST_SHIFT = 2.0


def with_local_prior(origin: OriginModel, lessons: Sequence[Lesson], book: Rulebook) -> OriginModel:
    """`origin` must be fitted to the book."""
    assigned = [lesson.assigned for lesson in lessons[:: -(-len(lessons) // _MOST_NAMES)]]
    scores = Assigner(book, Vocabulary(book), 0).scores([item.known for item in assigned], origin)
    possible = np.zeros(scores.shape, bool)
    for row, item in enumerate(assigned):
        possible[row, list(map(book.ids.index, (item.told.usage,) if item.told else item.fitting))] = True
    counts = _softmax(np.where(possible, scores, -np.inf)).sum(axis=0)
    [old] = _softmax(origin.bias[None].astype(np.float64))
    new = (counts + _NAMES_OF_THE_OLD_PRIOR * old) / (len(assigned) + _NAMES_OF_THE_OLD_PRIOR)
    shift = np.clip(_STRENGTH * np.log(new / old), -_WIDEST_SHIFT, _WIDEST_SHIFT)
    return origin._replace(bias=(origin.bias + shift).astype(np.float32))


def _softmax(scores: Floats) -> Floats:
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    chances: Floats = odds / odds.sum(axis=1, keepdims=True)
    return chances
