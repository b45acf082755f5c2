"""What training learns from."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from tagger.arrays import hash_text, letter_hashes
from tagger.labels import LEARNED
from tagger.rulebook.book import Rulebook
from tagger.tagging.lexicon import ROLES, Lexicon, key_in_culture
from tagger.text.scripts import naco
from tagger.text.tokens import Name, Token
from tagger.text.wordlists import list_key

FOLDS = 4
IN_EVERY_FOLD = -1
BIT = {label: 1 << number for number, label in enumerate(LEARNED)}


class Known(NamedTuple):
    """A name of which a catalogue or a list tells something, but not its labels."""

    name: Name
    heading: str = ""
    entry: str = ""
    """The entry element, if only that is known."""
    country: str = ""
    hints: Sequence[str] = ()
    """Usages that it is likely to follow, when there is no country."""
    style: str = "rda"
    weight: float = 1.0
    order_is_real: bool = True
    """False if the name was put together from its parts, or from the heading."""
    source: str = ""


class Sample(NamedTuple):
    """A name to be read under one usage, with the labels that each word may have as bits."""

    words: tuple[Token, ...]
    allowed: tuple[int, ...]
    usage: str
    country: str
    """Empty if it teaches what to do when the usage is only guessed."""
    fold: int
    weight: float = 1.0


class Seen(NamedTuple):
    """A forename or surname from a list."""

    text: str
    label: str
    country: str
    """A country or a usage id."""
    fold: int = IN_EVERY_FOLD
    weight: float = 1.0


def bits(labels: Iterable[str]) -> tuple[int, ...]:
    return tuple(BIT[label] for label in labels)


def person_number(name: str) -> int:
    """The same for a person's name in any order, with or without accents and initials."""
    words = naco(name).replace(",", "").split()
    return zlib.crc32(
        " ".join(sorted(word for word in words if len(word) > 1) or words).encode("utf-8", "replace")
    )


def fold_of(name: str) -> int:
    return person_number(name) % FOLDS


def text_of(words: Iterable[Token]) -> str:
    return "".join((", " if word.before == "," else word.before) + word.text for word in words).lstrip(", ")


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
