"""Training twice: without some people, on whom it measures and fits the confidence, and then on everyone."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

import numpy as np

from tagger.catalogue.cases import Case
from tagger.catalogue.corpus import read_corpora
from tagger.catalogue.reading import Advance
from tagger.retraining.lessons import Lesson
from tagger.retraining.rehearsal import rehearsal_samples
from tagger.rulebook.book import Rulebook
from tagger.scoring.outcomes import Outcome, try_cases
from tagger.scoring.setting import Progress, stage
from tagger.tagging.model import Model
from tagger.tagging.vocabulary import Vocabulary
from tagger.training.calibration import Trial, fit_calibration, held_out_trials, is_held_out
from tagger.training.corpus import read_vocabulary
from tagger.training.counting import Counts
from tagger.training.encoding import encode
from tagger.training.fit import Schedule, fit_crf
from tagger.training.learn import Material, assigned_samples, learn
from tagger.training.patterns import read_patterns
from tagger.training.samples import IN_EVERY_FOLD, person_number
from tagger.training.variants import some_variants

_SCHEDULE = Schedule(epochs=4, batch=128, rate=0.1, damping=1.0, dropout=0.2)
_VARIANT_RATE = 0.03
_MEASURING, _TRAINING = ("Training without the held-out names", 0.5, 0.75), ("Training", 0.75, 1.0)
_FEWEST_NAMES = 200
_EXPECTED_SHIFT = 0.5
_SHIFTS = np.linspace(-3, 3, 121)


def adapt(
    base: Model,
    lessons: Sequence[Lesson],
    book: Rulebook,
    advance: Advance = bool,
) -> Model:
    """Train on from a model's weights, towards one library's usages and habits."""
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


class Fitted(NamedTuple):
    model: Model
    held_out: list[Outcome]


def fit_adapted(
    base: Model, lessons: Sequence[Lesson], held: Sequence[Case], book: Rulebook, progress: Progress | None
) -> Fitted:
    outcomes = []
    if held:
        draft = adapt(base, without(lessons, held), book, _summing(stage(progress, *_MEASURING)))
        outcomes = try_cases(draft, book, held)
    model = adapt(base, lessons, book, _summing(stage(progress, *_TRAINING)))
    return Fitted(replace(model, calibration=recalibrated(base.calibration, outcomes)), outcomes)


def recalibrated(calibration: Mapping[str, float], held_out: Sequence[Outcome]) -> dict[str, float]:
    """Names with a country and names without are shifted apart, each only if there are enough."""
    told = _shift([outcome for outcome in held_out if outcome.country])
    guessed = _shift([outcome for outcome in held_out if not outcome.country])
    changes = {"constant": told, "guessed": guessed - told}
    return {**calibration} | {
        name: round(calibration.get(name, 0.0) + change, 4) for name, change in changes.items() if change
    }


def _shift(outcomes: Sequence[Outcome]) -> float:
    """The likeliest change in the log-odds, given that small ones are expected."""
    if len(outcomes) < _FEWEST_NAMES:
        return 0.0
    confidence = np.clip([outcome.confidence for outcome in outcomes], 1e-4, 1 - 1e-4)
    signs = np.where([outcome.is_right for outcome in outcomes], 1, -1)
    odds = np.log(confidence / (1 - confidence)) + _SHIFTS[:, None]
    loss = np.logaddexp(0, -signs * odds).sum(axis=1) + (_SHIFTS / _EXPECTED_SHIFT) ** 2 / 2
    return round(float(_SHIFTS[loss.argmin()]), 2)


def fit_from_scratch(
    lessons: Sequence[Lesson], held: Sequence[Case], book: Rulebook, progress: Progress | None
) -> Fitted:
    learner = FromScratch(book)
    draft = learner.draft(without(lessons, held), held, _summing(stage(progress, *_MEASURING)))
    model = learner.final(lessons, _summing(stage(progress, *_TRAINING)))
    return Fitted(replace(model, calibration=draft.calibration), try_cases(draft, book, held))


class FromScratch:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._examples = [example for example in read_corpora() if example.usage in book.ids]
        self._vocabulary = read_vocabulary()

    def draft(self, lessons: Sequence[Lesson], held: Sequence[Case], advance: Advance) -> Model:
        """A model that has seen neither `held` nor a part of the corpora, calibrated on both."""
        people = {person_number(case.name) for case in held}
        kept = [e for e in self._examples if not is_held_out(e.name) and person_number(e.name) not in people]
        model = learn(self._material(Material(kept), lessons), self._book, 0, advance)
        tried = [Trial(c.name, c.country, c.style, c.heading, edition=c.edition) for c in held]
        tried += held_out_trials(self._examples, (), self._book)
        return Model(model.crf, model.lexicon, model.origin, fit_calibration(model, self._book, tried))

    def final(self, lessons: Sequence[Lesson], advance: Advance) -> Model:
        return learn(self._material(Material(self._examples), lessons), self._book, 0, advance)

    def _material(self, shipped: Material, lessons: Sequence[Lesson]) -> Material:
        return Material(
            [*shipped.examples, *(lesson.case.example for lesson in lessons if lesson.case.example)],
            self._vocabulary,
            [lesson.assigned.known for lesson in lessons if not lesson.case.example],
            patterns=read_patterns(),
        )


def without(lessons: Sequence[Lesson], held: Sequence[Case]) -> list[Lesson]:
    names = {case.name for case in held}
    return [lesson for lesson in lessons if lesson.case.name not in names]


def _summing(reached: Advance) -> Advance:
    """Training reports each step's share, where a stage wants their sum."""
    done = 0.0

    def advance(share: float) -> None:
        nonlocal done
        done += share
        reached(done)

    return advance
