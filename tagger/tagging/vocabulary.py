"""What the rules and a word's own look say about it, worked out once for each distinct word."""

import re
from functools import lru_cache
from typing import NamedTuple

from tagger.rulebook.book import Rulebook
from tagger.rulebook.usage import Usage
from tagger.rulebook.wordlists import list_key
from tagger.tagging.hashing import hash_text
from tagger.text.shapes import word_shapes
from tagger.text.tokens import Token

Spelling = str | tuple[str, str, str]
"""A word's text; with its `before` and `case` if they are not the usual ones."""

_MOST_KEPT = 120_000
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_BOUND_ENDS = "-‐‑'’ʼ"
_OUTER_LABELS = frozenset(("title", "kinship", "numeral"))
_NAME_LABELS = frozenset(("given", "family", "any"))


class Kind(NamedTuple):
    """All that the rules can tell about a word. Many words are of one kind."""

    shapes: frozenset[str]
    look: str
    lists: frozenset[int]
    in_phrase: bool = False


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
    marks: int
    list_labels: int
    first_list: int
    last_list: int


def spelling_of(token: Token) -> Spelling:
    usual = token.before == " " and token.case == "written"
    return token.text if usual else (token.text, token.before, token.case)


class Vocabulary:
    """Its caches are bounded, and safe to share between threads."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.describe = lru_cache(_MOST_KEPT)(self._describe)
        self.facts = lru_cache(_MOST_KEPT // 4)(self._facts)
        self.usage_facts = lru_cache(_MOST_KEPT // 2)(self._usage_facts)
        self._kind = lru_cache(_MOST_KEPT // 4)(_kind)

    def _describe(self, spelling: Spelling) -> tuple[str, Kind, int]:
        """The word's key in the lists, its kind, and its first letter with an accent."""
        text, before, case = (spelling, " ", "written") if isinstance(spelling, str) else spelling
        key = list_key(text)
        lists = self.book.word_lists.of_word(text, key)
        look = "" if text.istitle() and text.isalpha() else _look(text)
        accent = None if text.isascii() else _NOT_ASCII.search(text.lower())
        return key, self._kind(word_shapes(text), look, lists, before, case), ord(accent[0]) if accent else 0

    def _facts(self, kind: Kind) -> KindFacts:
        lists = [self.book.lists[number] for number in sorted(kind.lists)]
        labels = {word_list.label for word_list in lists}
        is_title = not labels.isdisjoint(_OUTER_LABELS) and "initial" not in kind.shapes
        return KindFacts(
            shape=hash_text(" ".join(sorted(kind.shapes)) + kind.look),
            listed=hash_text(" ".join(sorted(labels - _NAME_LABELS)) + "+" * kind.in_phrase),
            origin_list=hash_text(" ".join(sorted({word_list.name for word_list in lists}))),
            is_light="lower" in kind.shapes or "bound" in kind.look or "small" in kind.look,
            is_title=is_title,
            is_surely_title=is_title and (kind.in_phrase or "stop" in kind.look),
            is_after_comma="comma" in kind.shapes,
        )

    def _usage_facts(self, kind: Kind, usage: Usage) -> UsageFacts:
        lists = sorted({usage.lists[number] for number in kind.lists if number in usage.lists})
        marks = (kind.shapes & usage.conditions) | usage.list_names(kind.lists)
        return UsageFacts(
            marks=hash(marks | (kind.shapes & {"comma", "joined", "arabic"})),
            list_labels=hash_text(
                " ".join(sorted({word_list.label for word_list in lists})) + "+" * kind.in_phrase
            ),
            first_list=hash_text(" ".join(lists[0])) if lists else 0,
            last_list=hash_text(" ".join(lists[-1])) if lists else 0,
        )


def _kind(shapes: tuple[str, ...], look: str, lists: frozenset[int], before: str, case: str) -> Kind:
    marks = set(shapes)
    if case != "written" and "lower" in marks:
        marks.remove("lower")
        look += " small"
    if before != " ":
        marks.add("comma" if before else "joined")
    return Kind(frozenset(marks), look + " marked" * (case == "marked"), lists)


def _look(text: str) -> str:
    return (
        " stop" * ("." in text)
        + " bound" * (text[-1] in _BOUND_ENDS and len(text) <= 4)
        + " capitals" * (text.isupper() and len(text) > 2)
        + " digit" * text[0].isdigit()
        + " slash" * ("/" in text)
    )
