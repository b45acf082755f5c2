"""Training on from a model's weights, towards one library's usages and habits."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from tagger.catalogue.reading import Advance
from tagger.retraining.lessons import Lesson
from tagger.retraining.rehearsal import rehearsal_samples
from tagger.rulebook.book import Rulebook
from tagger.tagging.model import Model
from tagger.tagging.vocabulary import Vocabulary
from tagger.training.counting import Counts
from tagger.training.encoding import encode
from tagger.training.fit import Schedule, fit_crf
from tagger.training.learn import assigned_samples
from tagger.training.samples import IN_EVERY_FOLD
from tagger.training.variants import some_variants

_SCHEDULE = Schedule(epochs=4, batch=128, rate=0.1, damping=1.0, dropout=0.2)
_VARIANT_RATE = 0.03


def adapt(
    base: Model,
    lessons: Sequence[Lesson],
    book: Rulebook,
    advance: Advance = bool,
) -> Model:
    random = Random(0)
    assigned = [lesson.assigned for lesson in lessons]
    counts = Counts(filter(None, (item.told or item.guessed for item in assigned)), book, base.lexicon)
    samples = rehearsal_samples(base.origin, book, lessons)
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
