"""Names of every usage, on which a model in training must go on answering as it did before."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from random import Random

import numpy as np

from tagger.catalogue.corpus import read_corpora
from tagger.retraining.lessons import Lesson
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import country_of
from tagger.tagging.batch import NameBatch
from tagger.tagging.labeller import culture_hashes
from tagger.tagging.origin import OriginModel, guess_origins, likely_usages
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.scripts import script_of
from tagger.text.tokens import Token, tokenize
from tagger.training.corpus import read_vocabulary
from tagger.training.fit import ANY_LABEL
from tagger.training.samples import IN_EVERY_FOLD, Sample

_COMPOSED = 8000
_FEWEST, _FOR_EACH_LESSON = 1000, 20
# With this many lessons of a culture, its rehearsal counts for half. It must give way to a library's habit.
_LESSONS_TO_HALVE = 2.5
_SHARE_WITH_COUNTRY = 0.4
_SHARE_OF_NEW_WORDS = 0.35
# g is a forename, f a surname and i an initial.
_SHAPES = ("gf", "gf", "gf", "fg", "ggf", "ggf", "gff", "gff", "gif", "iif", "ggff")


def rehearsal_samples(origin: OriginModel, book: Rulebook, lessons: Sequence[Lesson]) -> list[Sample]:
    """Each name is read under its own usage, or under one that `origin` would guess."""
    random = Random(0)
    names = [(words, usage) for words, usage in _names() if usage in book.ids]
    names = random.sample(names, min(len(names), _FEWEST + _FOR_EACH_LESSON * len(lessons)))
    taught = Counter(
        book.traits(sample.usage).culture
        for own in lessons
        if (sample := own.assigned.told or own.assigned.guessed)
    )
    batch = NameBatch.of([words for words, _ in names], Vocabulary(book))
    rows, columns, chances = likely_usages(guess_origins(batch, origin), culture_hashes(book))
    starts = np.searchsorted(rows, np.arange(len(names) + 1))
    samples = []
    for (words, usage), start, end in zip(names, starts, starts[1:], strict=False):
        country = country_of(usage) if random.random() < _SHARE_WITH_COUNTRY else ""
        [guess] = random.choices(columns[start:end].tolist(), chances[start:end].tolist())
        usage = usage if country else book.ids[guess]
        weight = _LESSONS_TO_HALVE / (_LESSONS_TO_HALVE + taught[book.traits(usage).culture])
        samples.append(Sample(words, (ANY_LABEL,) * len(words), usage, country, IN_EVERY_FOLD, weight))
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
