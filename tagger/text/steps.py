"""What the reader is made of: a draft of a name, steps that work on it, and the words that set them off."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from tagger.text.letters import ORDINARY_LETTERS, has_capitals, is_small
from tagger.text.tokens import Aside, Token, new_token
from tagger.text.wordlists import SharedLists, key

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Flags = TypeVar("Flags", int, "NDArray[np.int64]")
WordTest = Callable[[str, SharedLists], object]

_MOST_WORDS_KEPT = 120_000
_CASED_LETTERS = (range(0x530), range(0x1E00, 0x1F00))
_is_ordinary = re.compile("|".join(f"{letters}++(?:-{letters}++)*" for letters in ORDINARY_LETTERS)).fullmatch


class Draft:
    """A name while it is being read."""

    __slots__ = (
        "asides", "certainty", "is_one_person", "lists", "places", "rest", "unwrap", "warnings",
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
        self.words: Sequence[Token] = ()
        """Empty until the asides are taken out."""
        self.asides: list[Aside] = []
        self.unwrap = False
        """Names in brackets or quotes stay in the draft, since it has no other name."""
        self.warnings: list[str] = []
        self.certainty = 1.0
        self.is_one_person = True

    def rewrite(self, text: str, places: Sequence[int] | None) -> None:
        """Put another string in the place of `rest`. `places` lead from the new one back to the old."""
        self.whole = self.rest = text
        if places is None:
            return
        self.places = places if self.places is None else [self.places[place] for place in places]
        self.asides = [
            Aside(
                token._replace(start=bisect_left(places, token.start), end=bisect_left(places, token.end)),
                label,
            )
            for token, label in self.asides
        ]

    def replace(self, pattern: re.Pattern[str], new: str | Callable[[re.Match[str]], str]) -> None:
        """As `re.sub`, but offsets still lead to the input."""
        old, text, position = self.rest, "", 0
        places: list[int] = []
        for found in pattern.finditer(old):
            start, end = found.span()
            written = new if isinstance(new, str) else new(found)
            if written == found[0]:
                continue
            if not written and old[end : end + 1] in ("", " ", ",", ";"):
                written = " "  # or the word before would end only after what is deleted
            text += old[position:start] + written
            places += [*range(position, start), *(start + at for at in _alignment(found[0], written))]
            position = end
        if position:
            self.rewrite(text + old[position:], [*places, *range(position, len(old) + 1)])

    def blank(self, start: int, end: int) -> None:
        self.rest = self.rest[:start] + " " * (end - start) + self.rest[end:]

    def take(self, start: int, end: int, label: str, text: str = "") -> None:
        """Set a span aside, under its own text unless another is given."""
        span = self.whole[start:end]
        first, last = end - len(span.lstrip()), start + len(span.rstrip())
        self.asides.append(
            Aside(new_token((" ".join((text or span).split()), first, last, " ", "written")), label)
        )
        self.blank(start, end)

    def refuse(self, warning: str) -> None:
        """Stop reading, since the string is not the name of one person."""
        self.warnings.append(warning)
        self.is_one_person = False


def _alignment(old: str, new: str) -> Iterator[int]:
    """For each character of the new text, where it comes from in the old."""
    from difflib import SequenceMatcher

    if len(new) == 1:
        yield 0
        return
    for _, start, end, first, last in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        yield from (start + (end - start) * step // (last - first) for step in range(last - first))


class Listed(NamedTuple):
    """A word of an entry in these lists, or one that begins with an entry like al-, if it passes the test."""

    lists: tuple[str, ...]
    test: WordTest | None = None


class Holding(NamedTuple):
    """A word in which the pattern is found, if it passes the test.

    An ordinary word is never searched: it has `ORDINARY_LETTERS` of one alphabet, in a regular case, and
    perhaps hyphens between them.
    """

    pattern: str
    test: WordTest | None = None


class InCapitals:
    """A word that ends in capitals."""


class CapitalsAmongSmall:
    """A word that ends in capitals, in a name that also has small letters."""


class Repeated:
    """A first word that comes again in a string of four words or more."""


class AllSmall:
    """A word in small letters, in a name that has no capitals."""


Trigger = Listed | Holding | InCapitals | CapitalsAmongSmall | Repeated | AllSmall


class Step:
    """A function that works on a draft, and the kinds of word without which it would have nothing to do."""

    def __init__(self, run: Callable[[Draft], object], *triggers: Trigger) -> None:
        self.run, self.triggers = run, triggers


class WordFlags(dict[str, int]):
    """For each run of characters between spaces, the steps that it sets off, as bits.

    A word's flags are worked out when it is first looked up.
    """

    _HAS_CAPITAL, _IS_SMALL, _HAS_SMALL, _IN_CAPITALS = 1, 2, 4, 8

    def __init__(self, groups: Iterable[Sequence[Trigger]], lists: SharedLists) -> None:
        """Each group, such as the triggers of one step, has a bit. At most 59 fit NumPy's integers."""
        self._lists = lists
        self._bits = {
            tuple(group): 16 << number for number, group in enumerate(dict.fromkeys(map(tuple, groups)))
        }
        by_trigger: dict[Trigger, int] = {}
        for group, bit in self._bits.items():
            for trigger in group:
                by_trigger[trigger] = by_trigger.get(trigger, 0) | bit
        self._by_key: dict[str, list[tuple[int, WordTest | None]]] = {}
        self._by_pattern: list[tuple[int, Callable[[str], object], WordTest | None]] = []
        self._in_capitals = self._among_small = self._all_small = self.repeated = 0
        for trigger, bit in by_trigger.items():
            match trigger:
                case Listed(names, test):
                    for word in lists.key_words(*names):
                        self._by_key.setdefault(word, []).append((bit, test))
                case Holding(pattern, test):
                    self._by_pattern.append((bit, re.compile(pattern).search, test))
                case InCapitals():
                    self._in_capitals |= bit
                case CapitalsAmongSmall():
                    self._among_small |= bit
                case Repeated():
                    self.repeated |= bit
                case AllSmall():
                    self._all_small |= bit
        self.of_capitals = self._HAS_CAPITAL | self._HAS_SMALL | self._IN_CAPITALS
        """The flags that only tell of a word's capitals."""

    def mask(self, group: Sequence[Trigger]) -> int:
        return self._bits[tuple(group)]

    def set_off(self, flags: Flags) -> Flags:
        """The steps that a name sets off, given the union of its words' flags; or so for many names."""
        is_small = flags & (self._HAS_CAPITAL | self._IS_SMALL) == self._IS_SMALL
        in_capitals = self._in_capitals | (flags & self._HAS_SMALL > 0) * self._among_small
        by_case = is_small * self._all_small | (flags & self._IN_CAPITALS > 0) * in_capitals
        return flags & ~(self.of_capitals | self._IS_SMALL) | by_case  # type: ignore[no-any-return]

    def of_many(self, words: Sequence[str]) -> Iterator[int]:
        """Most words are ordinary, in no list, and capitalised or in capitals. Only their case counts."""
        find_others, spellings = self._telling_apart
        others = {*find_others(f" {' '.join(words)} "), *spellings.intersection(words)}
        flags = dict(zip(others, map(self.__getitem__, others), strict=True))
        by_case = (self._HAS_CAPITAL | self._HAS_SMALL, self._HAS_CAPITAL | self._IN_CAPITALS)
        return map(flags.get, words, map(by_case.__getitem__, map(str.isupper, words)))

    @cached_property
    def _telling_apart(self) -> tuple[Callable[[str], list[str]], set[str]]:
        """What finds the words that are not so regular, and the listed words that are."""
        letters = "".join(map(chr, chain(*_CASED_LETTERS)))
        alphabets = [re.findall(alphabet, letters) for alphabet in ORDINARY_LETTERS]
        cases = [["".join(filter(test, own)) for test in (str.isupper, str.islower)] for own in alphabets]
        parts = [f"[{capitals}][{small}]++" for capitals, small in cases if capitals]
        regular = [f"{part}(?:-{part})*" for part in parts] + [f"[{own}]{{2,}}" for own, _ in cases if own]
        beginnings = "".join(
            f"(?!{re.escape(word.capitalize())})" for word in self._by_key if word[-1] == "-"
        )
        spellings = {form(word) for word in self._by_key for form in (str.capitalize, str.title, str.upper)}
        return re.compile(f" (?!{beginnings}(?:{'|'.join(regular)}) )([^ ]*)").findall, spellings

    def __missing__(self, word: str) -> int:
        if len(self) >= _MOST_WORDS_KEPT:
            self.clear()
        is_title = word.istitle()
        if _is_ordinary(word) and (is_title or word.isupper() or word == word.lower()):
            flags, listed_as = 0, word.lower()
        elif word[-1:] == "," and word[-2:-1] not in ("", ","):
            self[word] = flags = self[word[:-1]] | self[","]
            return flags
        else:
            flags, listed_as = 0, key(word)
            for bit, search, test in self._by_pattern:
                if search(word) and (not test or test(word, self._lists)):
                    flags |= bit
        listings: Sequence[tuple[int, WordTest | None]] = self._by_key.get(listed_as, ())
        if "-" in listed_as:
            listings = [*listings, *self._by_key.get(listed_as[: listed_as.index("-") + 1], ())]
        for bit, test in listings:
            if not test or test(word, self._lists):
                flags |= bit
        if is_title and word[1:].islower():
            flags |= self._HAS_CAPITAL | self._HAS_SMALL
        elif word.islower():
            flags |= self._HAS_SMALL | self._IS_SMALL * is_small(word)
        elif word != word.lower():
            flags |= self._HAS_CAPITAL | self._IN_CAPITALS * has_capitals(word)
            flags |= self._HAS_SMALL * (not word.isupper())
        self[word] = flags
        return flags
