"""What training learns from."""

import zlib
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from tagger.errors import TaggerError
from tagger.labels import LEARNED
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.text.reading import read_name
from tagger.text.scripts import naco
from tagger.text.tokens import Name, Token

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
    given: str = ""
    """The forenames, if the source gives them apart. `entry` is then what it calls the family name."""
    father: str = ""
    under_forename: bool = False
    """True if the heading's first comma parts a forename from its additions, and no surname from the rest."""

    @property
    def shows_parts(self) -> bool:
        """False if the source gives only a country."""
        return bool(self.heading or self.entry or self.given)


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
    """A forename, surname or patronymic from a list."""

    text: str
    label: str
    country: str
    """A country or a usage id."""
    fold: int = IN_EVERY_FOLD
    weight: float = 1.0


def read_person(text: str) -> Name | None:
    """None for what the reader does not take for one person's name."""
    try:
        name = read_name(text)
    except TaggerError:
        return None
    return name if name.is_one_person else None


@lru_cache(maxsize=1024)
def main_usage(book: Rulebook, country: str) -> str:
    """The usage that most of the country's names follow."""
    return max(choose_usages(book, country).usages, key=lambda usage: book.usage(usage).weight)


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
