"""Counting how words are used, for the lexicon."""

from collections.abc import Iterable, Iterator

import numpy as np

from tagger.arrays import hash_text, letter_hashes
from tagger.rulebook.book import Rulebook
from tagger.tagging.lexicon import ROLES, Lexicon, key_in_culture
from tagger.text.wordlists import list_key
from tagger.training.samples import BIT, Sample

_FIRST_GIVEN, _LATER_GIVEN, _FAMILY, _FATHER = range(len(ROLES))


class Counts:
    """Each person counts once, so a sample is given as it stands, without its variants."""

    def __init__(self, samples: Iterable[Sample], book: Rulebook, base: Lexicon | None = None) -> None:
        cultures = {usage: hash_text(book.traits(usage).culture) for usage in book.ids}
        rows = [
            (list_key(text), cultures.get(sample.usage, 0), role, sample.weight, sample.fold)
            for sample in samples
            for text, role in _roles(sample)
        ] or [("", 0, 0, 0.0, 0)]
        keys, culture, role, weight, fold = zip(*rows, strict=True)
        words = letter_hashes(keys)["word"]
        counts = np.zeros((len(rows), len(ROLES)))
        counts[np.arange(len(rows)), role] = weight
        self._keys = np.concatenate([words, key_in_culture(words, np.array(culture, np.uint32))])
        self._counts, self._folds = np.tile(counts, (2, 1)), np.tile(fold, 2)
        self._base = base

    def lexicon(self, without_fold: int | None) -> Lexicon:
        """A name must not find itself in the counts, or the model would trust them too much."""
        kept = self._folds != without_fold
        keys, counts = self._keys[kept], self._counts[kept]
        if self._base:
            keys, counts = (
                np.concatenate([keys, self._base.keys]),
                np.concatenate([counts, self._base.counts()]),
            )
        return Lexicon.from_counts(keys, counts)


def _roles(sample: Sample) -> Iterator[tuple[str, int]]:
    given = _FIRST_GIVEN
    for word, allowed in zip(sample.words, sample.allowed, strict=True):
        if allowed == BIT["family"]:
            yield word.text, _FAMILY
        elif allowed == BIT["father"]:
            yield word.text, _FATHER
        elif allowed & BIT["given"] and not allowed & BIT["family"]:
            yield word.text, given
            given = _LATER_GIVEN
