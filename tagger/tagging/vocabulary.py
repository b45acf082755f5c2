"""What the rules and a word's own look say about it, worked out once for each distinct word."""

import re
from functools import cached_property, lru_cache, partial
from itertools import product
from typing import NamedTuple, get_args

import numpy as np

from tagger.labels import LEARNED
from tagger.memo import Memo
from tagger.rulebook.book import Rulebook
from tagger.rulebook.usage import Usage
from tagger.rulebook.wordlists import list_key
from tagger.tagging.alike import AlikeWords
from tagger.tagging.hashing import hash_text
from tagger.text.plain import plainness
from tagger.text.scripts import script_of
from tagger.text.shapes import word_shapes
from tagger.text.tokens import Case

PLACINGS = tuple(product((" ", ",", ""), get_args(Case)))
"""Each `before` and `case` that a token can have, the usual ones first."""

_MOST_WORDS_KEPT = 60_000
_MOST_KINDS_KEPT = 30_000
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_BOUND_ENDS = "-‐‑'’ʼ"
_OUTER_LABELS = frozenset(("title", "kinship", "numeral"))
_SHAPES_IN_WRITING = frozenset(("comma", "joined", "arabic"))
_NAME_LABELS = frozenset(("given", "family", "any"))
_shared_set = lru_cache(maxsize=4096)(frozenset[str])


class KindFacts(NamedTuple):
    shape: int
    listed: int
    """The labels under which any usage lists the word."""
    origin_list: int
    is_light: int
    """Whether it is a small word, which does not count in finding the first or last name."""
    is_title: int
    is_surely_title: int
    is_after_comma: int


class UsageFacts(NamedTuple):
    list_labels: int
    first_list: int
    last_list: int


class Kind:
    """All that the rules can tell about a word. Many words share one kind."""

    __slots__ = ("facts", "in_phrase", "lists", "look", "shapes")

    def __init__(
        self, book: Rulebook, shapes: frozenset[str], look: str, lists: frozenset[int], in_phrase: bool
    ) -> None:
        self.shapes, self.look, self.lists, self.in_phrase = shapes, look, lists, in_phrase
        labels = {book.lists[number].label for number in lists}
        is_title = not labels.isdisjoint(_OUTER_LABELS) and "initial" not in shapes
        self.facts = KindFacts(
            shape=hash_text(" ".join(sorted(shapes)) + look),
            listed=hash_text(" ".join(sorted(labels - _NAME_LABELS)) + "+" * in_phrase),
            origin_list=hash_text(" ".join(sorted({book.lists[number].name for number in lists}))),
            is_light="lower" in shapes or "bound" in look or "small" in look,
            is_title=is_title,
            is_surely_title=is_title and (in_phrase or "stop" in look),
            is_after_comma="comma" in shapes,
        )


class Description(NamedTuple):
    key: str
    """The word as the lists hold it."""
    kind: Kind
    accent: int
    """The code of its first letter with an accent."""
    opens_phrase: bool
    plainness: int


class Vocabulary:
    """Its caches are bounded, and safe to share between threads."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.describe = Memo(self._describe, _MOST_WORDS_KEPT).__getitem__
        self.kind = lru_cache(_MOST_KINDS_KEPT)(partial(Kind, book))

    @cached_property
    def alike(self) -> AlikeWords:
        return AlikeWords(self.book.word_lists)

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
        kind = self.kind(_shared_set(shapes), look, lists.of_word(text, key), False)
        return Description(
            key, kind, ord(accent[0]) if accent else 0, key in lists.first_words, plainness(text)
        )


class KindInUsage:
    """All that one usage can tell about a word. `own` are those of its lists that hold the word."""

    __slots__ = ("facts", "marks", "marks_hashes")

    def __init__(self, usage: Usage, shapes: frozenset[str], own: frozenset[int], in_phrase: bool) -> None:
        lists = sorted({usage.lists[number] for number in own})
        labels = sorted({word_list.label for word_list in lists})
        self.facts = UsageFacts(
            list_labels=hash_text(" ".join(labels) + "+" * in_phrase),
            first_list=hash_text(" ".join(lists[0])) if lists else 0,
            last_list=hash_text(" ".join(lists[-1])) if lists else 0,
        )
        marks, always = shapes & usage.conditions | usage.list_names(own), shapes & _SHAPES_IN_WRITING
        self.marks = (
            [_shared_set(marks & usage.conditions_by_label[label] | always) for label in LEARNED]
            if marks - always
            else [_shared_set(always)] * len(LEARNED)
        )
        """Under each label, those that can bear on the heading. The fewer, the more names share a plan."""
        self.marks_hashes = np.fromiter(map(hash, self.marks), np.int64, len(LEARNED))


kind_in_usage = lru_cache(maxsize=_MOST_KINDS_KEPT)(KindInUsage)


def _look(text: str) -> str:
    return (
        " stop" * ("." in text)
        + " bound" * (text[-1] in _BOUND_ENDS and len(text) <= 4)
        + " capitals" * (text.isupper() and len(text) > 2)
        + " digit" * text[0].isdigit()
        + " slash" * ("/" in text)
    )
