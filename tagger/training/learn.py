"""Training a whole model from nothing. docs/architecture.md describes the steps."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from random import Random
from typing import Any, NamedTuple

from tagger.catalogue.corpus import Example
from tagger.rulebook.book import Rulebook
from tagger.tagging.lexicon import Lexicon
from tagger.tagging.model import Model
from tagger.tagging.origin import OriginModel
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.tokens import tokenize
from tagger.training.assign import Assigned, Assigner, catalogue_usage
from tagger.training.calibration import HELD_OUT, fit_calibration, held_out_trials
from tagger.training.composing import COMPOSED
from tagger.training.corpus import corpus_sample, corpus_samples
from tagger.training.counting import Counts
from tagger.training.encoding import FEATURES, Encoded, encode
from tagger.training.fit import Schedule, fit_crf
from tagger.training.fit_origin import OriginSample, OriginTrainer, samples_of_origin
from tagger.training.patterns import Patterns, generate, pattern_origins, pattern_samples
from tagger.training.samples import BIT, FOLDS, IN_EVERY_FOLD, Known, Sample, Seen, fold_of, main_usage
from tagger.training.source_labels import labels_by_lists
from tagger.training.substitutes import Substitutes
from tagger.training.variants import in_drawn_order, some_variants, without_particle

_VARIANT_RATE = 0.03
_TITLE_RATE = 0.08
_WEIGHT_OF_A_NATIONAL_HEADING = 0.5


class Material(NamedTuple):
    """All that a model learns from. `names` and `words` are outside data, and the rest is in corpora/."""

    examples: Sequence[Example]
    vocabulary: Sequence[Seen] = ()
    names: Sequence[Known] = ()
    words: Sequence[Seen] = ()
    patterns: Patterns | None = None


class Prepared(NamedTuple):
    """What the CRF is trained on."""

    samples: list[Sample]
    counts: Counts
    origins: dict[int, OriginModel]
    """For each fold, a classifier that has not seen it."""
    origin_trainer: OriginTrainer


def learn(material: Material, book: Rulebook, seed: int = 0, advance: Callable[[float], Any] = bool) -> Model:
    """The model is not yet calibrated. `advance` is told each share of the work that is done."""
    prepared = prepare(material, book, seed, lambda share: advance(share / 2))
    crf = fit_crf(
        _encoded(prepared, book), FEATURES, Schedule(), seed, None, lambda share: advance(share / 2)
    )
    return Model(crf, prepared.counts.lexicon(None), prepared.origins[IN_EVERY_FOLD])


def learn_calibrated(
    material: Material, book: Rulebook, seed: int = 0, advance: Callable[[float], Any] = bool
) -> Model:
    """A draft learns without one fold, on which the confidence is fitted. The model then learns from all."""
    prepared = prepare(material, book, seed, lambda share: advance(share / 2))
    data = _encoded(prepared, book)
    # Samples that stand in every fold are left out too, as some are of held-out names.
    kept = data.last(sum(sample.fold > HELD_OUT for sample in prepared.samples))
    draft = Model(
        fit_crf(kept, FEATURES, Schedule(), seed, None, lambda share: advance(share / 5)),
        prepared.counts.lexicon(HELD_OUT),
        prepared.origin_trainer.fit(HELD_OUT, seed),
    )
    calibration = fit_calibration(draft, book, list(held_out_trials(material.examples, material.names, book)))
    crf = fit_crf(data, FEATURES, Schedule(), seed, None, lambda share: advance(share * 3 / 10))
    return Model(crf, prepared.counts.lexicon(None), prepared.origins[IN_EVERY_FOLD], calibration)


def prepare(
    material: Material, book: Rulebook, seed: int, advance: Callable[[float], Any] = bool
) -> Prepared:
    random, vocabulary = Random(seed), Vocabulary(book)
    generated = generate(material.patterns, [*material.vocabulary, *material.words], book, random)
    origin_samples = [
        *samples_of_origin(material.examples, material.names, material.vocabulary, material.words, book),
        *pattern_origins(generated),
    ]
    trainer = OriginTrainer(origin_samples, book, vocabulary)
    origins = {fold: trainer.fit(fold, seed) for fold in range(FOLDS)}
    assigned, listed = _labelled(material.names, origins, Assigner(book, vocabulary, seed), book, advance)

    origin_samples += _origins_of_headings(assigned, book)
    trainer = OriginTrainer(origin_samples, book, vocabulary)
    origins[IN_EVERY_FOLD] = trainer.fit(None, seed)

    corpus = [corpus_sample(example) for example in material.examples]
    substitutes = Substitutes(book, corpus, material.vocabulary, [s for s in material.words if s.country])
    samples = list(corpus_samples(material.examples, substitutes, random))
    samples += pattern_samples(generated, random)
    samples += with_variants(
        [*assigned_samples(assigned, book, random), *_listed_samples(listed, book, random)],
        substitutes,
        random,
    )
    people = [
        sample._replace(weight=1.0)
        for item in assigned
        if item.known.source != COMPOSED and (sample := item.told or item.guessed)
    ]
    words = (_word_sample(seen, book) for seen in (*material.vocabulary, *material.words))
    return Prepared(samples, Counts(chain(corpus, people, listed, words), book), origins, trainer)


def _labelled(
    names: Sequence[Known],
    origins: Mapping[int, OriginModel],
    assigner: Assigner,
    book: Rulebook,
    advance: Callable[[float], Any],
) -> tuple[list[Assigned], list[Sample]]:
    """The names whose source shows their parts, and those of the others that the word lists settle."""
    assigned: list[Assigned] = []
    listed: list[Sample] = []
    folds = [fold_of(known.name.text) for known in names]
    for fold, origin in origins.items():
        members = [known for known, own in zip(names, folds, strict=True) if own == fold]
        assigned += assigner.assign([known for known in members if known.shows_parts], origin)
        listed += _label_by_lists(
            [known for known in members if not known.shows_parts], assigner, origin, book
        )
        advance(1 / FOLDS)
    return assigned, listed


def _origins_of_headings(assigned: Sequence[Assigned], book: Rulebook) -> Iterator[OriginSample]:
    """The last classifier also learns from the headings without a country, by the usages that fit them.

    In a national catalogue, only a name of three words or more can show which country's rules it follows.
    """
    for known, _, _, fitting, is_exact in assigned:
        if not fitting or not known.heading or known.country:
            continue
        words, fold = known.name.words, fold_of(known.name.text)
        if not known.hints:
            yield OriginSample(words, fitting, fold)
        elif (own := catalogue_usage(known, book)) in fitting and is_exact and len(words) > 2:
            yield OriginSample(words, (own,), fold, _WEIGHT_OF_A_NATIONAL_HEADING)


def _encoded(prepared: Prepared, book: Rulebook) -> Encoded:
    def knowledge(fold: int) -> tuple[Lexicon, OriginModel]:
        return prepared.counts.lexicon(None if fold == IN_EVERY_FOLD else fold), prepared.origins[fold]

    return encode(prepared.samples, FEATURES, book, Vocabulary(book), knowledge)


def assigned_samples(assigned: Sequence[Assigned], book: Rulebook, random: Random) -> Iterator[Sample]:
    for item in assigned:
        for sample in filter(None, (item.told, item.guessed)):
            yield sample if item.known.order_is_real else in_drawn_order(sample, book, random)


def with_variants(samples: Sequence[Sample], substitutes: Substitutes, random: Random) -> Iterator[Sample]:
    for sample in samples:
        yield sample
        yield from some_variants(sample, random, _VARIANT_RATE)
        if random.random() < _TITLE_RATE and (titled := substitutes.with_titles(sample, random)):
            yield titled
        if random.random() < _TITLE_RATE / 4 and (
            untitled := substitutes.with_title_for_surname(sample, random)
        ):
            yield untitled
        if (
            sample.country
            and random.random() < _TITLE_RATE / 4
            and (renamed := substitutes.with_title_for_forename(sample, random))
        ):
            yield renamed


def _listed_samples(listed: Sequence[Sample], book: Rulebook, random: Random) -> Iterator[Sample]:
    for sample in listed:
        if bare := without_particle(sample):
            yield bare
            sample = sample._replace(weight=0.5)
        yield in_drawn_order(
            sample._replace(country=sample.country if random.random() < 0.7 else ""), book, random
        )


def _label_by_lists(
    names: Sequence[Known], assigner: Assigner, origin: OriginModel, book: Rulebook
) -> Iterator[Sample]:
    for known, scores in zip(names, assigner.scores(names, origin) if names else (), strict=True):
        if found := labels_by_lists(known, book):
            usage = max(found, key=lambda usage: scores[book.ids.index(usage)])
            yield Sample(known.name.words, found[usage], usage, known.country, fold_of(known.name.text))


def _word_sample(seen: Seen, book: Rulebook) -> Sample:
    words, usage = tuple(tokenize(seen.text)), seen.country and main_usage(book, seen.country)
    return Sample(words, (BIT[seen.label],) * len(words), usage, "", seen.fold, seen.weight)
