"""Samples from the corpora, with the variants that make a few examples teach a pattern."""

from collections.abc import Iterator, Sequence
from random import Random

from tagger import locations
from tagger.catalogue.corpus import Example
from tagger.catalogue.corpus import read_corpora as read_corpora  # version 1.0 had it here
from tagger.errors import FileError
from tagger.rulebook.countries import country_of
from tagger.training.samples import IN_EVERY_FOLD, Sample, Seen, bits, fold_of
from tagger.training.substitutes import Substitutes
from tagger.training.variants import some_variants
from tagger.yamlfile import read_yaml

_RESTING_ON_THE_PERSON = 0.1
_EXCHANGES = 4


def corpus_sample(example: Example) -> Sample:
    return Sample(
        example.labelled.name.words,
        bits(example.labelled.labels),
        example.usage,
        country_of(example.usage),
        fold_of(example.name),
        0.0 if example.mislabelled else _RESTING_ON_THE_PERSON if example.needs == "person" else 1.0,
    )


def corpus_samples(examples: Sequence[Example], substitutes: Substitutes, random: Random) -> Iterator[Sample]:
    for example in examples:
        sample = corpus_sample(example)
        yield sample
        if example.needs == "person" or example.mislabelled:
            continue
        yield sample._replace(country="", weight=0.5)
        # As the finished model will see it, with its own words in the lexicon.
        yield from [sample._replace(fold=IN_EVERY_FOLD)] * (1 if example.invented else 3)
        yield from some_variants(sample._replace(weight=0.5), random, 0.15)
        for _ in range(_EXCHANGES):
            if exchanged := substitutes.exchanged(sample, random):
                yield exchanged._replace(country=sample.country if random.random() < 0.8 else "", weight=0.5)


def read_vocabulary() -> list[Seen]:
    seen = []
    for path in sorted((locations.CORPORA / "words").glob("*.yaml")):
        for entry in read_yaml(path, FileError):
            for label in ("given", "family", "father"):
                texts = dict.fromkeys(filter(None, map(str.strip, entry.get(label, "").split(","))))
                seen += [Seen(text, label, entry["usage"], fold_of(text), 2.0) for text in texts]
    return seen
