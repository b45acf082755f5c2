"""Writing a word of a name in its usual case."""

import re
from functools import cache

from tagger.text.letters import is_initials
from tagger.text.vocabulary import entries, key, listed

_PART = re.compile(r"[^-‐‑–./ ()\"“”«»]+")
_FIRST_LETTER = re.compile(r"[^\W\d_ʻʼʿʾʹ]")
_BEFORE_A_CAPITAL = re.compile(r"mc(?=[^\W\d_]{2})|[odlnm]['’ʼ](?=[^\W\d_]{2})")
_DUTCH_IJ = re.compile("ij(?=[^aeiou])")
_TURKISH_LETTERS = re.compile("[İıĞğ]")


def is_turkish(name: str) -> bool:
    """Whether the name shows that I and İ are two letters in it."""
    return bool(_TURKISH_LETTERS.search(name))


def small(word: str, turkish: bool = False) -> str:
    return (word.replace("I", "ı") if turkish else word).replace("İ", "i").lower()


def capitals(word: str, turkish: bool = False) -> str:
    return (word.replace("i", "İ") if turkish else word).upper()


def capitalised(word: str, turkish: bool = False) -> str:
    """Each part with a capital: McDonald, O'Brien, Jean-Luc, Abd-al-Rahman. Mixed parts keep their start."""

    def recase(part: re.Match[str]) -> str:
        inside = part.start() > 0 and word[part.end() : part.end() + 1] == "-" and len(part[0]) > 1
        if inside and key(part[0]) in listed("small_words", "articles"):
            return part[0].lower()
        return _capitalised_part(part[0], turkish)

    return capitals(word, turkish) if is_initials(word) else _PART.sub(recase, word)


def degree(word: str) -> str:
    """A degree as it is written, with the word's own full stops; "" if it is none."""
    letters = list(_spellings("degrees").get(key(word), ""))
    if len(letters) != len(word.replace(".", "")):
        return ""
    return "".join(character if character == "." else letters.pop(0) for character in word)


def capitals_start(part: str) -> int:
    """Where the capitals of KUROSAWA or McDONALD begin; the length if it does not end in capitals."""
    start = len(part)
    while start and (part[start - 1] == "ß" or not part[start - 1].islower()):
        start -= 1
    return start if part[start:].replace("ß", "").isupper() else len(part)


def _capitalised_part(part: str, turkish: bool) -> str:
    if start := capitals_start(part) if not part.islower() else 0:
        return part[:start] + (_with_capital(small(part[start:], turkish), turkish) if part[start:] else "")
    lowered = small(part, turkish)
    if lowered in _spellings("mac_names"):
        return _spellings("mac_names")[lowered]
    if prefix := _BEFORE_A_CAPITAL.match(lowered):
        return prefix[0].capitalize() + _with_capital(lowered[prefix.end() :], turkish)
    return "IJ" + lowered[2:] if _DUTCH_IJ.match(lowered) else _with_capital(lowered, turkish)


def _with_capital(lowered: str, turkish: bool) -> str:
    first = _FIRST_LETTER.search(lowered)
    if not first or lowered[0].isdecimal():
        return lowered
    capital = "İ" if turkish and first[0] == "i" else first[0].title()
    return lowered[: first.start()] + capital + lowered[first.end() :]


@cache
def _spellings(name: str) -> dict[str, str]:
    return {key(entry): entry for entry in entries(name)}
