"""Training a whole model from nothing."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any, NamedTuple

from tagger.catalogue.corpus import Example
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.tagging.model import Model
from tagger.tagging.origin import OriginModel
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.tokens import tokenize
from tagger.training.assign import Assigned, Assigner
from tagger.training.calibration import Trial
from tagger.training.corpus import corpus_sample, corpus_samples
from tagger.training.counting import Counts
from tagger.training.encoding import FEATURES, encode
from tagger.training.fit import Schedule, fit_crf
from tagger.training.fit_origin import OriginSample, OriginTrainer
from tagger.training.list_labels import labels_by_lists
from tagger.training.samples import BIT, FOLDS, IN_EVERY_FOLD, Known, Sample, Seen, fold_of, person_number
from tagger.training.substitutes import Substitutes
from tagger.training.variants import in_drawn_order, some_variants, without_particle

# So that one long list does not make its country the answer to every doubtful name.
_MOST_WEIGHT_OF_A_LIST = 2000
_MOST_WEIGHT_OF_WORDS = 2000
_VARIANT_RATE = 0.03
_TITLE_RATE = 0.08


class Material(NamedTuple):
    examples: Sequence[Example]
    vocabulary: Sequence[Seen] = ()
    names: Sequence[Known] = ()
    words: Sequence[Seen] = ()


class Prepared(NamedTuple):
    samples: list[Sample]
    counts: Counts
    origins: dict[int, OriginModel]
    """For each fold, a classifier that has not seen it."""


def learn(material: Material, book: Rulebook, seed: int = 0, advance: Callable[[float], Any] = bool) -> Model:
    """The model is not yet calibrated. `advance` is told each share of the work that is done."""
    prepared = prepare(material, book, seed, lambda share: advance(share / 2))
    return finish(prepared, book, Schedule(), seed, lambda share: advance(share / 2))


def prepare(
    material: Material, book: Rulebook, seed: int, advance: Callable[[float], Any] = bool
) -> Prepared:
    random, vocabulary = Random(seed), Vocabulary(book)
    origin_samples = list(_origin_samples(material, book))
    trainer = OriginTrainer(origin_samples, book, vocabulary)
    assigner = Assigner(book, vocabulary, seed)
    origins: dict[int, OriginModel] = {}
    assigned: list[Assigned] = []
    listed: list[Sample] = []
    for fold in range(FOLDS):
        origins[fold] = trainer.fit(fold, seed)
        members = [known for known in material.names if fold_of(known.name.text) == fold]
        assigned += assigner.assign(
            [known for known in members if known.heading or known.entry], origins[fold]
        )
        listed += _label_unparted(
            [k for k in members if not (k.heading or k.entry)], assigner, origins[fold], book
        )
        advance(1 / FOLDS)
    origin_samples += [
        OriginSample(item.known.name.words, item.fitting, IN_EVERY_FOLD)
        for item in assigned
        if item.fitting and not item.known.country and not item.known.hints
    ]
    origins[IN_EVERY_FOLD] = OriginTrainer(origin_samples, book, vocabulary).fit(None, seed)

    corpus = [corpus_sample(example) for example in material.examples]
    substitutes = Substitutes(book, corpus, material.vocabulary, material.words)
    samples = list(corpus_samples(material.examples, substitutes, random))
    samples += with_variants(
        [*assigned_samples(assigned, book, random), *_listed_samples(listed, book, random)],
        substitutes,
        random,
    )
    people = [
        sample._replace(weight=1.0)
        for item in assigned
        if item.known.source != "composed" and (sample := item.told or item.guessed)
    ]
    words = [_word_sample(seen, book) for seen in (*material.vocabulary, *material.words)]
    return Prepared(samples, Counts([*corpus, *people, *listed, *words], book), origins)


def finish(
    prepared: Prepared, book: Rulebook, schedule: Schedule, seed: int, advance: Callable[[float], Any] = bool
) -> Model:
    samples, counts, origins = prepared
    data = encode(
        samples,
        FEATURES,
        book,
        Vocabulary(book),
        lambda fold: (counts.lexicon(None if fold == IN_EVERY_FOLD else fold), origins[fold]),
    )
    return Model(
        fit_crf(data, FEATURES, schedule, seed, None, advance), counts.lexicon(None), origins[IN_EVERY_FOLD]
    )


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


def _listed_samples(listed: Sequence[Sample], book: Rulebook, random: Random) -> Iterator[Sample]:
    for sample in listed:
        if bare := without_particle(sample):
            yield bare
            sample = sample._replace(weight=0.5)
        yield in_drawn_order(
            sample._replace(country=sample.country if random.random() < 0.7 else ""), book, random
        )


def _label_unparted(
    names: Sequence[Known], assigner: Assigner, origin: OriginModel, book: Rulebook
) -> Iterator[Sample]:
    for known, scores in zip(names, assigner.scores(names, origin) if names else (), strict=True):
        if found := labels_by_lists(known, book):
            usage = max(found, key=lambda usage: scores[book.ids.index(usage)])
            yield Sample(known.name.words, found[usage], usage, known.country, fold_of(known.name.text))


def _word_sample(seen: Seen, book: Rulebook) -> Sample:
    words = tuple(tokenize(seen.text))
    usages = choose_usages(book, seen.country).usages if seen.country else ()
    usage = max(usages, key=lambda usage: book.usage(usage).weight, default="")
    return Sample(words, (BIT[seen.label],) * len(words), usage, "", seen.fold, seen.weight)


def _origin_samples(material: Material, book: Rulebook) -> Iterator[OriginSample]:
    for example in material.examples:
        yield OriginSample(example.labelled.name.words, (example.usage,), fold_of(example.name))
    sizes = Counter((known.source, known.country, known.hints) for known in material.names)
    for known in material.names:
        if (known.country or known.hints) and known.source != "composed":
            usages = choose_usages(book, known.country).usages if known.country else tuple(known.hints)
            words = known.name.words
            is_unparted = known.country and len(usages) > 1 and not (known.heading or known.entry)
            if is_unparted and (found := labels_by_lists(known, book)):
                usages = tuple(found)
                # Half go without their particle, or the other words would never learn to tell the usage.
                if person_number(known.name.text) // FOLDS**4 % 2:
                    words = tuple(
                        word
                        for word, bits in zip(words, found[usages[0]], strict=True)
                        if bits != BIT["particle"]
                    )
            weight = min(1.0, _MOST_WEIGHT_OF_A_LIST / sizes[known.source, known.country, known.hints])
            yield OriginSample(words, usages, fold_of(known.name.text), weight, not known.country)
    listed = [seen for seen in (*material.vocabulary, *material.words) if seen.country]
    per_country = Counter(seen.country for seen in listed)
    for seen in listed:
        weight = min(0.3, _MOST_WEIGHT_OF_WORDS / per_country[seen.country])
        if tokens := tokenize(seen.text):
            yield OriginSample(tokens, choose_usages(book, seen.country).usages, seen.fold, weight)


_ONE_IN = 8
_MOST_WEIGHT_OF_A_COUNTRY = 60


def is_held_out(name: str) -> bool:
    return person_number(name) // FOLDS % _ONE_IN == 0


def split_material(material: Material) -> tuple[Material, Material]:
    """The part to train on, and the part held out."""
    kept = material._replace(
        examples=[example for example in material.examples if not is_held_out(example.name)],
        names=[known for known in material.names if not is_held_out(known.name.text)],
    )
    held = Material(
        examples=[example for example in material.examples if is_held_out(example.name)],
        names=[known for known in material.names if is_held_out(known.name.text)],
    )
    return kept, held


def trials(held: Material, book: Rulebook) -> Iterator[Trial]:
    """The held-out names that are as people wrote them, and whose answer is known."""
    for example in held.examples:
        if not example.needs:
            yield Trial(example.name, example.usage, "ifla", example.heading, edition=example.edition)
    people = [known for known in held.names if known.entry and known.source != "composed"]
    sizes = Counter(known.country for known in people)
    for known in people:
        if all(
            book.traits(usage).surnames in ("one", "several")
            for usage in choose_usages(book, known.country).usages[:1]
        ):
            weight = min(1.0, _MOST_WEIGHT_OF_A_COUNTRY / sizes[known.country])
            yield Trial(known.name.text, known.country, known.style, entry=known.entry, weight=weight)
            yield Trial(known.name.text, "", known.style, entry=known.entry, weight=weight / 2)
    for known in held.names:
        if known.heading and known.order_is_real:
            yield Trial(known.name.text, "", known.style, known.heading)
