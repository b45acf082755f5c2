"""Moving the guess of a name's usage towards the usages of one file."""

from collections.abc import Sequence

import numpy as np

from tagger.retraining.lessons import Lesson
from tagger.rulebook.book import Rulebook
from tagger.tagging.hashing import Floats
from tagger.tagging.origin import OriginModel
from tagger.tagging.vocabulary import Vocabulary
from tagger.training.assigning import Assigner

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
