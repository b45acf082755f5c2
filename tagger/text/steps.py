"""What the reader is made of: a draft of a name, steps that work on it, and the words that set them off."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from tagger.text.letters import ORDINARY_LETTERS, has_capitals, is_small
from tagger.text.tokens import Aside, Token
from tagger.text.wordlists import SharedLists, key

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Flags = TypeVar("Flags", int, "NDArray[np.int64]")
WordTest = Callable[[str, SharedLists], object]

_MOST_WORDS_KEPT = 120_000
_is_ordinary = re.compile("|".join(f"{letters}+" for letters in ORDINARY_LETTERS)).fullmatch


class Draft:
    """A name while it is being read."""

    __slots__ = (
        "all_words", "asides", "certainty", "is_one_person", "lists", "places", "rest", "unwrap", "warnings",
        "whole", "words",
    )  # fmt: skip

    def __init__(self, text: str, lists: SharedLists) -> None:
        self.lists = lists
        self.whole = text
        """The cleaned string, in which offsets count until reading ends."""
        self.places: Sequence[int] | None = None
        """The input's offset for each character of `whole` and for its end; None if they are the same."""
        self.rest = text
        """`whole` with spaces in the place of what has been taken out."""
        self.all_words: Sequence[Token] = ()
        self.words: Sequence[Token] = ()
        """The words of the name. `all_words` also has the notes round them."""
        self.asides: list[Aside] = []
        self.unwrap = False
        """Names in brackets or quotes stay in the draft, since it has no other name."""
        self.warnings: list[str] = []
        self.certainty = 1.0
        self.is_one_person = True

    def rewrite(self, text: str, places: Sequence[int] | None) -> None:
        """Replace the string. `places` lead from the new one back to the old."""
        self.whole = self.rest = text
        if places is not None:
            self.places = places if self.places is None else [self.places[place] for place in places]

    def blank(self, start: int, end: int) -> None:
        self.rest = self.rest[:start] + " " * (end - start) + self.rest[end:]

    def take(self, start: int, end: int, label: str, text: str = "") -> None:
        """Set a span aside, under its own text unless another is given."""
        span = self.whole[start:end]
        first, last = end - len(span.lstrip()), start + len(span.rstrip())
        self.asides.append(Aside(Token(" ".join((text or span).split()), first, last), label))
        self.blank(start, end)

    def refuse(self, warning: str) -> None:
        """Stop reading, since the string is not the name of one person."""
        self.warnings.append(warning)
        self.is_one_person = False


class Listed(NamedTuple):
    """A word of an entry in these lists, if it passes the test."""

    lists: tuple[str, ...]
    test: WordTest | None = None


class Ending(NamedTuple):
    """A word that ends with an entry of this list."""

    list: str


class Holding(NamedTuple):
    """A word in which the pattern is found, if it passes the test.

    A word of nothing but `ORDINARY_LETTERS` of one alphabet is never searched.
    """

    pattern: str
    test: WordTest | None = None


class InCapitals:
    """A word that ends in capitals."""


class AllSmall:
    """A word in small letters, in a name that has no capitals."""


Trigger = Listed | Ending | Holding | InCapitals | AllSmall


class Step:
    """A function that works on a draft, and the kinds of word without which it would have nothing to do."""

    def __init__(self, run: Callable[[Draft], object], *triggers: Trigger) -> None:
        self.run, self.triggers = run, triggers


class WordFlags(dict[str, int]):
    """For each run of characters between spaces, the triggers that it sets off, as bits.

    A word's flags are worked out when it is first looked up.
    """

    _HAS_CAPITAL = 1

    def __init__(self, triggers: Iterable[Trigger], lists: SharedLists) -> None:
        self._lists = lists
        self._bits = {trigger: 2 << number for number, trigger in enumerate(dict.fromkeys(triggers))}
        self._by_key: dict[str, list[tuple[int, WordTest | None]]] = {}
        self._by_last_letter: dict[str, list[tuple[int, str]]] = {}
        self._by_pattern: list[tuple[int, Callable[[str], object], WordTest | None]] = []
        self._in_capitals = self._all_small = 0
        for trigger, bit in self._bits.items():
            match trigger:
                case Listed(names, test):
                    for word in lists.key_words(*names):
                        self._by_key.setdefault(word, []).append((bit, test))
                case Ending(name):
                    for ending in lists.endings(name):
                        self._by_last_letter.setdefault(ending[-1], []).append((bit, ending))
                case Holding(pattern, test):
                    self._by_pattern.append((bit, re.compile(pattern).search, test))
                case InCapitals():
                    self._in_capitals |= bit
                case AllSmall():
                    self._all_small |= bit

    def mask(self, triggers: Iterable[Trigger]) -> int:
        return sum({self._bits[trigger] for trigger in triggers})

    def set_off(self, flags: Flags) -> Flags:
        """The triggers that hold for a name, given the union of its words' flags; or so for many names."""
        return flags & ~((flags & self._HAS_CAPITAL) * (self._HAS_CAPITAL | self._all_small))

    def __missing__(self, word: str) -> int:
        if len(self) >= _MOST_WORDS_KEPT:
            self.clear()
        if _is_ordinary(word):
            flags, listed_as = 0, word.lower()
        elif word[-1:] == "," and word[-2:-1] not in ("", ","):
            self[word] = flags = self[word[:-1]] | self[","]
            return flags
        else:
            flags, listed_as = 0, key(word)
            for bit, search, test in self._by_pattern:
                if search(word) and (not test or test(word, self._lists)):
                    flags |= bit
        for bit, test in self._by_key.get(listed_as, ()):
            if not test or test(word, self._lists):
                flags |= bit
        for bit, ending in self._by_last_letter.get(listed_as[-1:], ()):
            if listed_as.endswith(ending):
                flags |= bit
        if word.islower():
            flags |= self._all_small * is_small(word)
        elif word != listed_as and word != word.lower():
            flags |= self._HAS_CAPITAL | (self._in_capitals if has_capitals(word) else 0)
        self[word] = flags
        return flags
