"""What the rules and a word's own look say about it, worked out once for each distinct word."""

import re
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from tagger.cache import Memo
from tagger.rulebook.book import Rulebook
from tagger.tagging.kinds import MOST_KINDS_KEPT, Kind, shared_set
from tagger.tagging.word_groups import WordGroups
from tagger.text.scripts import script_of
from tagger.text.tokens import PLACINGS, word_shapes
from tagger.text.wordlists import list_key

_MOST_WORDS_KEPT = 60_000
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_BOUND_ENDS = "-‐‑'’ʼ"


class Description(NamedTuple):
    key: str
    """The word as the lists hold it."""
    kind: Kind
    accent: int
    """The code of its first letter with an accent."""
    opens_phrase: bool


class Vocabulary:
    """Its caches are bounded, and safe to share between threads."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.describe = Memo(self._describe, _MOST_WORDS_KEPT).__getitem__
        self.kind = lru_cache(MOST_KINDS_KEPT)(partial(Kind, book))

    @cached_property
    def groups(self) -> WordGroups:
        return WordGroups(self.book.word_lists)

    def placed(self, kind: Kind, placing: int) -> Kind:
        """The kind of such a word under one of the `PLACINGS`."""
        (before, case), shapes, look = PLACINGS[placing], set(kind.shapes), kind.look
        if case != "written" and "lower" in shapes:
            shapes.remove("lower")
            look += " small"
        if before != " ":
            shapes.add("comma" if before else "joined")
        return self.kind(frozenset(shapes), look + " marked" * (case == "marked"), kind.lists, False)

    def _describe(self, text: str) -> Description:
        key, lists = list_key(text), self.book.word_lists
        accent = None if text.isascii() else _NOT_ASCII.search(text.lower())
        is_simple = len(text) > 3 and text.isalpha() and text.istitle()
        shapes, look = ((script_of(text),), "") if is_simple else (word_shapes(text), _look(text))
        kind = self.kind(shared_set(shapes), look, lists.of_word(text, key), False)
        return Description(key, kind, ord(accent[0]) if accent else 0, key in lists.first_words)


def _look(text: str) -> str:
    return (
        " stop" * ("." in text)
        + " bound" * (text[-1] in _BOUND_ENDS and len(text) <= 4)
        + " capitals" * (text.isupper() and len(text) > 2)
        + " digit" * text[0].isdigit()
        + " slash" * ("/" in text)
    )
