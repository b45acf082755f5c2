"""Training twice: without some people, to measure on them, and then on everyone."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from random import Random
from typing import NamedTuple

import numpy as np

from tagger.catalogue.cases import Case
from tagger.catalogue.corpus import read_corpora
from tagger.catalogue.reading import Advance
from tagger.retraining.lessons import Lesson
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import country_of
from tagger.scoring.outcomes import Outcome, Progress, stage, try_cases
from tagger.tagging.batch import NameBatch
from tagger.tagging.labeller import culture_hashes
from tagger.tagging.model import Model
from tagger.tagging.origin import OriginModel, guess_origins, likely_usages
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.scripts import script_of
from tagger.text.tokens import Token, tokenize
from tagger.training.calibration import Trial, fit_calibration
from tagger.training.corpus import read_vocabulary
from tagger.training.counting import Counts
from tagger.training.encoding import encode
from tagger.training.fit import ANY_LABEL, Schedule, fit_crf
from tagger.training.learn import Material, assigned_samples, is_held_out, learn, trials
from tagger.training.samples import IN_EVERY_FOLD, Sample, person_number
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


_COMPOSED = 8000
_FEWEST, _FOR_EACH_LESSON = 1000, 50
_WEIGHT = 2.0
_SHARE_WITH_COUNTRY = 0.4
_SHARE_OF_NEW_WORDS = 0.35
# g is a forename, f a surname and i an initial.
_SHAPES = ("gf", "gf", "gf", "fg", "ggf", "ggf", "gff", "gff", "gif", "iif", "ggff")


def rehearsal_samples(origin: OriginModel, book: Rulebook, lessons: int) -> list[Sample]:
    """Each name is read under its own usage, or under one that `origin` would guess."""
    random = Random(0)
    names = [(words, usage) for words, usage in _names() if usage in book.ids]
    names = random.sample(names, min(len(names), _FEWEST + _FOR_EACH_LESSON * lessons))
    batch = NameBatch.of([words for words, _ in names], Vocabulary(book))
    rows, columns, chances = likely_usages(guess_origins(batch, origin), culture_hashes(book))
    starts = np.searchsorted(rows, np.arange(len(names) + 1))
    samples = []
    for (words, usage), start, end in zip(names, starts, starts[1:], strict=False):
        country = country_of(usage) if random.random() < _SHARE_WITH_COUNTRY else ""
        [guess] = random.choices(columns[start:end].tolist(), chances[start:end].tolist())
        allowed = (ANY_LABEL,) * len(words)
        samples.append(
            Sample(words, allowed, usage if country else book.ids[guess], country, IN_EVERY_FOLD, _WEIGHT)
        )
    return samples


@lru_cache(maxsize=1)
def _names() -> list[tuple[tuple[Token, ...], str]]:
    """The corpora are mostly hard cases, so ordinary names are put together from the word lists."""
    return [*((e.labelled.name.words, e.usage) for e in read_corpora()), *_composed(Random(0))]


def _composed(random: Random) -> Iterator[tuple[tuple[Token, ...], str]]:
    pools: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(lambda: {"g": [], "f": []})
    for seen in read_vocabulary():
        pools[seen.country, script_of(seen.text)][seen.label[0]].append(seen.text)
    usable = [(usage, pool) for (usage, _), pool in pools.items() if all(pool.values())]
    for usage, pool in random.choices(usable, [len(pool["f"]) for _, pool in usable], k=_COMPOSED):
        words = [
            f"{random.choice(pool['g'])[0]}." if kind == "i" else _word(pool[kind], random)
            for kind in random.choice(_SHAPES)
        ]
        yield tuple(tokenize(" ".join(words))), usage


def _word(pool: list[str], random: Random) -> str:
    """A listed word, or halves of two, which stand for a word that no model has seen."""
    one, other = random.choice(pool), random.choice(pool)
    if random.random() > _SHARE_OF_NEW_WORDS or not (one + other).isalpha():
        return one
    return one[: (len(one) + 1) // 2] + other[len(other) // 2 :]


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
        tried += trials(Material([e for e in self._examples if is_held_out(e.name)]), self._book)
        return Model(model.crf, model.lexicon, model.origin, fit_calibration(model, self._book, tried))

    def final(self, lessons: Sequence[Lesson], advance: Advance) -> Model:
        return learn(self._material(Material(self._examples), lessons), self._book, 0, advance)

    def _material(self, shipped: Material, lessons: Sequence[Lesson]) -> Material:
        return Material(
            [*shipped.examples, *(lesson.case.example for lesson in lessons if lesson.case.example)],
            self._vocabulary,
            [lesson.assigned.known for lesson in lessons if not lesson.case.example],
        )


_FEWEST_NAMES = 200
_EXPECTED_SHIFT = 0.5
_SHIFTS = np.linspace(-3, 3, 121)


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


_MEASURING, _TRAINING = ("Training without the held-out names", 0.5, 0.75), ("Training", 0.75, 1.0)


class Fitted(NamedTuple):
    model: Model
    held_out: list[Outcome]


def fit_adapted(
    base: Model, lessons: Sequence[Lesson], held: Sequence[Case], book: Rulebook, progress: Progress | None
) -> Fitted:
    rehearsal, outcomes = rehearsal_samples(base.origin, book, len(lessons)), []
    if held:
        draft = adapt(base, without(lessons, held), rehearsal, book, _summing(stage(progress, *_MEASURING)))
        outcomes = try_cases(draft, book, held)
    model = adapt(base, lessons, rehearsal, book, _summing(stage(progress, *_TRAINING)))
    return Fitted(replace(model, calibration=recalibrated(base.calibration, outcomes)), outcomes)


def fit_from_scratch(
    lessons: Sequence[Lesson], held: Sequence[Case], book: Rulebook, progress: Progress | None
) -> Fitted:
    learner = FromScratch(book)
    draft = learner.draft(without(lessons, held), held, _summing(stage(progress, *_MEASURING)))
    model = learner.final(lessons, _summing(stage(progress, *_TRAINING)))
    return Fitted(replace(model, calibration=draft.calibration), try_cases(draft, book, held))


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
