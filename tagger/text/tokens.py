"""Splitting a string into words, with their offsets."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple

from tagger.text.scripts import SCRIPTS, script_of

Case = Literal["written", "recased", "marked"]


class Token(NamedTuple):
    """A word as a heading would write it, and where it stands in the input."""

    text: str
    start: int
    end: int
    before: str = " "
    """What parts it from the word before: a space, a comma, or "" (as in d'Auteuil)."""
    case: Case = "written"
    """`recased` if the input was all in one case; `marked` if capitals set this word apart."""


_GAP = r"\s\x00-\x1f\x7f-\x9f\u200b\u2060\ufeff"
_COMMAS = ",،，、"
_CHUNK = re.compile(f"([{_COMMAS}])|[^{_GAP}{_COMMAS}]+")
_BOUND_PREFIX = re.compile(
    r"(?:(?i:[dl]|dell|dall|degl|nell)['’ʼ]|p['’ʼ]|[ʼʾ]?(?i:[ae]l)[-‐‑]|[ae](?:[dnrstz]|sh|th|dh|ch)[-‐‑])"
    r"(?=['‘’]?[^\W\d_])"
)
# "J.Smith" and "Prof.Dr." part after the stop; "Ph.D.", "B.Sc." and "J.R.R." do not.
_ABBREVIATION_BEFORE_WORD = re.compile(r"[^\W\d_]{4,}\.(?=[^\W\d_]{2})|.*\.(?=[^\W\d_]{3}[^.]*$)")
_SYLLABLE = "[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003134f々\uac00-\ud7a3]"
_JAMO = "[\u1100-\u115f][\u1160-\u11ff]+"
_UNSPACED_UNIT = re.compile(f"{_SYLLABLE}|{_JAMO}|[\u3041-\u309f]+|[\u30a1-\u30fc\u3099\u309a]+")
_LONGEST_UNSPACED_NAME = 12


def tokenize(text: str, start: int = 0, end: int | None = None) -> list[Token]:
    """The words of `text[start:end]`, in NFC. Hyphenated words, initials and a/l stay whole."""
    tokens: list[Token] = []
    before = " "
    for chunk in _CHUNK.finditer(text, start, len(text) if end is None else end):
        if chunk[1]:
            before = "," if tokens else " "
            continue
        position = chunk.start()
        for part in split_word(chunk[0]):
            tokens.append(Token(unicodedata.normalize("NFC", part), position, position + len(part), before))
            position += len(part)
            before = ""
        before = " "
    return tokens


def split_word(word: str) -> Iterator[str]:
    """The parts of a run of characters without spaces."""
    if _UNSPACED_UNIT.match(word):
        units = _UNSPACED_UNIT.findall(word)
        if len(units) <= _LONGEST_UNSPACED_NAME and "".join(units) == word:
            yield from units
            return
    if "." in word and (abbreviation := _abbreviation_length(word)):
        yield word[:abbreviation]
        word = word[abbreviation:]
    if prefix := _BOUND_PREFIX.match(word):
        yield prefix[0]
        word = word[prefix.end() :]
    yield word


def _abbreviation_length(word: str) -> int:
    composed = unicodedata.normalize("NFC", word)
    found = _ABBREVIATION_BEFORE_WORD.match(composed)
    # Counting stops finds the same place whether or not the accents are composed.
    return len(".".join(word.split(".")[: found[0].count(".")])) + 1 if found else 0


class Aside(NamedTuple):
    """A span whose label its punctuation or a marker word settles."""

    token: Token
    label: str


class Name(NamedTuple):
    """`words` go to the model, and there is at least one. `asides` are already labelled."""

    text: str
    words: tuple[Token, ...]
    asides: tuple[Aside, ...] = ()
    dates: str = ""
    warnings: tuple[str, ...] = ()
    is_one_person: bool = True


class Draft:
    """What is taken out turns into spaces, so that offsets stay as they are."""

    def __init__(self, text: str) -> None:
        self.whole = text
        self.asides: list[Aside] = []
        self._characters = list(text)

    def rest(self) -> str:
        return "".join(self._characters)

    def blank(self, start: int, end: int) -> None:
        self._characters[start:end] = " " * (end - start)

    def take(self, start: int, end: int, label: str, text: str = "") -> None:
        """Set a span aside, under its own text unless another is given."""
        span = self.whole[start:end]
        first, last = end - len(span.lstrip()), start + len(span.rstrip())
        self.asides.append(Aside(Token(" ".join((text or span).split()), first, last), label))
        self.blank(start, end)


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
