"""Counting how words are used, for the lexicon."""

from collections.abc import Iterable, Iterator

import numpy as np

from tagger.arrays import Hashes, hash_text, letter_hashes, numbered
from tagger.rulebook.book import Rulebook
from tagger.tagging.lexicon import ROLES, Lexicon, key_in_culture
from tagger.tagging.unspaced import UNSPACED_SCRIPTS, element_keys
from tagger.text.scripts import script_of
from tagger.text.wordlists import list_key
from tagger.training.samples import BIT, Sample

_FIRST_GIVEN, _LATER_GIVEN, _FAMILY, _FATHER = range(len(ROLES))
_NO_CULTURE = 0


class Counts:
    """Each person counts once, so a sample is given as it stands, without its variants.

    A word is counted overall and in its culture. So is each character of an unspaced name, whose surname
    and forename are also counted whole.
    """

    def __init__(self, samples: Iterable[Sample], book: Rulebook, base: Lexicon | None = None) -> None:
        cultures = {usage: hash_text(book.traits(usage).culture) for usage in book.ids}
        texts, facts, elements, element_facts = [""], [(_NO_CULTURE, 0, 0.0, 0)], [], []
        for sample in samples:
            culture = cultures.get(sample.usage, _NO_CULTURE)
            for text, role in _words(sample):
                texts.append(text)
                facts.append((culture, role, sample.weight, sample.fold))
            for text, role in _unspaced_elements(sample):
                elements.append(list_key(text))
                element_facts.append((_NO_CULTURE, role, sample.weight, sample.fold))
        distinct, number_of = numbered(texts)
        words = letter_hashes(list(map(list_key, distinct)))["word"][number_of]
        table = np.array(facts + element_facts)
        local = np.flatnonzero(table[:, 0] != _NO_CULTURE)
        in_culture = key_in_culture(words[local], table[local, 0].astype(np.uint32))
        self._keys: Hashes = np.concatenate([words, element_keys(elements), in_culture])
        _, self._roles, self._weights, self._folds = np.concatenate([table, table[local]]).T
        self._base = base

    def lexicon(self, without_fold: int | None) -> Lexicon:
        """A name must not find itself in the counts, or the model would trust them too much."""
        kept = self._folds != without_fold
        keys = self._keys[kept]
        counts = self._weights[kept, None] * (self._roles[kept, None] == np.arange(len(ROLES)))
        if self._base:
            keys = np.concatenate([keys, self._base.keys])
            counts = np.concatenate([counts, self._base.counts()])
        return Lexicon.from_counts(keys, counts)


def _words(sample: Sample) -> Iterator[tuple[str, int]]:
    given = _FIRST_GIVEN
    for word, allowed in zip(sample.words, sample.allowed, strict=True):
        if allowed == BIT["family"]:
            yield word.text, _FAMILY
        elif allowed == BIT["father"]:
            yield word.text, _FATHER
        elif allowed & BIT["given"] and not allowed & BIT["family"]:
            yield word.text, given
            given = _LATER_GIVEN


def _unspaced_elements(sample: Sample) -> Iterator[tuple[str, int]]:
    if sample.words and script_of(sample.words[0].text) in UNSPACED_SCRIPTS:
        for label, role in (("family", _FAMILY), ("given", _FIRST_GIVEN)):
            pairs = zip(sample.words, sample.allowed, strict=True)
            if text := "".join(word.text for word, allowed in pairs if allowed == BIT[label]):
                yield text, role
