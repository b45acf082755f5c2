"""Runs of characters between spaces, and the stray punctuation around them."""

import re
import unicodedata
from collections.abc import Sequence

from tagger.text.letters import has_letter, is_abbreviation
from tagger.text.tokens import Token

APOSTROPHES = "'‘’`´"
_CHUNK = re.compile(r"([,;]|(?<!\S)[/|=](?!\S)|\|)|[^\s,;|()\[\]<>]+")
_SIGNS_THAT_ARE_WORDS = ("&", "+", "@")
_KEPT_AT_THE_END = APOSTROPHES + ".-‐‑׳"
_FOOTNOTE = re.compile(r"(?<=[^\W\d_]{2})\.?\d{1,2}$")


def chunks(text: str) -> list[Token]:
    """The runs that hold a letter or a digit, trimmed. `before` is a space, a comma, ";" or "/"."""
    found: list[Token] = []
    before = " "
    for chunk in _CHUNK.finditer(text):
        if chunk[1]:
            before = ";" if ";" in (before, chunk[1]) else "," if chunk[1] == "," else "/"
        elif token := _trimmed(chunk[0], chunk.start(), before if found else " "):
            found.append(token)
            before = " "
    return found


def trim(word: str) -> tuple[int, int]:
    """Where the word begins and ends without stray punctuation."""
    start, end = 0, len(word)
    while start < end and not _is_letter_or_digit(word[start]):
        start += 1
    while end > start and not (_is_letter_or_digit(word[end - 1]) or _is_mark(word[end - 1])):
        end -= 1
    if start == end:
        return 0, 0
    start -= start > 0 and word[start - 1] in APOSTROPHES
    if end < len(word) and word[end] in _KEPT_AT_THE_END:
        end += 2 if word[end : end + 2] in (".-", "'.", "’.") else 1
    return start, end


def without_footnotes(words: Sequence[Token]) -> list[Token]:
    """The digits of "Ann Lisle1,2" go. "Louis 14", "50 Cent" and a single word keep theirs."""
    kept = list(words)
    if sum(has_letter(word.text) for word in words) < 2:
        return kept
    while kept[-1].text.isdecimal() and len(kept[-1].text) <= 2:
        kept.pop()
    return [_cut(word, mark.start()) if (mark := _FOOTNOTE.search(word.text)) else word for word in kept]


def without_final_stop(word: Token) -> Token:
    return _cut(word, len(word.text) - 1) if has_stray_stop(word.text) else word


def has_stray_stop(word: str) -> bool:
    return word.endswith(".") and not is_abbreviation(word)


def _trimmed(word: str, position: int, before: str) -> Token | None:
    start, end = (0, len(word)) if word.isalpha() or word in _SIGNS_THAT_ARE_WORDS else trim(word)
    return Token(word[start:end], position + start, position + end, before) if end else None


def _cut(word: Token, length: int) -> Token:
    return word._replace(text=word.text[:length], end=word.start + length)


def _is_letter_or_digit(character: str) -> bool:
    return character.isalpha() or character.isdecimal() or unicodedata.category(character) == "Nl"


def _is_mark(character: str) -> bool:
    return unicodedata.category(character)[0] == "M"
