"""A short cut through the reader, for the forms in which most names are written."""

import re

from tagger.text.plain import YEARS, ends_clearly, is_plain, may_be_surname, role_words, simple_parts
from tagger.text.tokens import Aside, Name, Token
from tagger.text.vocabulary import key, last_words

_TAIL = re.compile(rf",? (?P<dates>{YEARS})$| \((?:(?P<dates_in_brackets>{YEARS})|[^()]+)\)$")
_OF_A_NOTE = ("roles_like_names", "corrections", "body_qualifiers")
_new = tuple.__new__  # Twice as quick as calling Token.


def read_simply(text: str) -> Name | None:
    """Plain words, bound prefixes, Han characters and one comma, and then perhaps years or a bracket."""
    tail = _TAIL.search(text) if text[-1:] in "0123456789-)" else None
    words = _read_words(text[: tail.start()] if tail else text)
    if not words:
        return None
    if not tail:
        return Name(text, words)
    if not ends_clearly(words[-1].text):
        return None
    if tail.lastgroup:
        years = tail[tail.lastgroup]
        return Name(text, words, (Aside(Token(years, *tail.span(tail.lastgroup)), "dates"),), years)
    bracket = Token(tail[0][1:], tail.start() + 1, tail.end())
    return Name(text, words, (Aside(bracket, "bracketed"),)) if _is_a_name(bracket.text[1:-1]) else None


def _is_a_name(bracketed: str) -> bool:
    words = bracketed.split(" ")
    if not all(word.istitle() and word.isalpha() and len(word) > 1 and is_plain(word) for word in words):
        return False
    return last_words(*_OF_A_NOTE).isdisjoint(map(key, words))


def _read_words(text: str) -> tuple[Token, ...]:
    tokens: list[Token] = []
    position, before, has_comma, has_mixed_word = 0, " ", False, False
    for word in text.split(" "):
        start, position = position, position + len(word) + 1
        if ends_a_part := word[-1:] == ",":
            word = word[:-1]
            if has_comma or (tokens and not all(map(may_be_surname, text[: position - 2].split()))):
                return ()
            has_comma = True
        parts = simple_parts(word)
        if not parts:
            return ()
        for part in parts:
            tokens.append(_new(Token, (part, start, start + len(part), before, "written")))
            start, before = start + len(part), ""
        has_mixed_word = has_mixed_word or not (word.islower() or word.isupper() or word == "@")
        before = "," if ends_a_part else " "
    if not has_mixed_word or before == "," or (has_comma and len(word) > 1 and key(word) in role_words()):
        return ()
    return tuple(tokens)
