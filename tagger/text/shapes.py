"""What a word looks like, as the conditions that rules can ask about."""

import re

from tagger.text.scripts import SCRIPTS, script_of
from tagger.text.tokens import Token

SHAPES = ("lower", "initial", "letters", "hyphenated", "comma", "joined", *SCRIPTS)
_INITIALS = re.compile(r"['‘’ʻʼʿ]?(?:[^\W\d_](?:\.-?|-))*[^\W\d_]\.?")
_INNER_HYPHEN = re.compile(r".[-‐‑].")
_APOSTROPHES = "'‘’ʻʼʿʾ`"


def word_shapes(word: str) -> tuple[str, ...]:
    """The shapes that the word has wherever it stands."""
    shapes = [script_of(word)]
    if word.lstrip(_APOSTROPHES)[:1].islower():
        shapes.append("lower")
    if word.isalpha() and len(word) > 1:
        if len(word) <= 3 and word.isupper():
            shapes.append("letters")
    elif _INITIALS.fullmatch(word) and (word[-1] == "." or word.isupper()):
        shapes.append("initial")
    elif _INNER_HYPHEN.search(word):
        shapes.append("hyphenated")
    return tuple(shapes)


def token_shapes(token: Token) -> frozenset[str]:
    """The word's shapes, and how it follows the word before."""
    shapes = set(word_shapes(token.text))
    if token.case != "written":
        shapes.discard("lower")
    if token.before != " ":
        shapes.add("comma" if token.before else "joined")
    return frozenset(shapes)
