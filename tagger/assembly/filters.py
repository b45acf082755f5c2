"""The ways in which a rule can rewrite one word."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import lru_cache, partial, reduce

from tagger.rulebook.usage import Usage
from tagger.text.folding import CharacterTable, fold

Filter = Callable[[str], str]
_HYPHEN = re.compile("(?<=.)[-‐‑](?=.)")
_ROMAN = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}


def _capital(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GEORGIAN"):
        return character
    if name.startswith("GREEK"):
        letters = unicodedata.normalize("NFD", character)
        character = "".join(c for c in letters if c == "\u0308" or not unicodedata.combining(c))
    return unicodedata.normalize("NFC", character.upper())


_CAPITALS = CharacterTable(_capital)


def capitals(word: str) -> str:
    """Greek capitals take no accents, and Georgian has no capitals."""
    return word.upper() if word.isascii() else word.translate(_CAPITALS)


def capitalised(word: str, upper: Filter = capitals) -> str:
    if not word[:1].islower():
        return word
    return upper(word[0]) + word[1:]


def figures(word: str) -> str:
    letters = re.sub(r"(er|re|\.)$", "", word)
    if not letters or not set(letters) <= _ROMAN.keys():
        return word
    values = [_ROMAN[letter] for letter in letters]
    return str(sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True)))


def respell(table: Mapping[str, str], word: str) -> str:
    """Apply the first entry that fits: a whole word, `start*`, `*ending` or `*middle*`."""
    for old, new in table.items():
        if "*" not in old:
            if fold(old) == fold(word):
                return new
            continue
        opening, closing = ("" if old.startswith("*") else "^"), ("" if old.endswith("*") else "$")
        pattern = re.compile(opening + re.escape(old.strip("*")) + closing, re.IGNORECASE)
        changed, count = pattern.subn(partial(_in_the_case_of, new.strip("*")), word)
        if count and changed:
            return changed
    return word


def _in_the_case_of(new: str, old: re.Match[str]) -> str:
    return capitalised(new) if old[0][:1].isupper() else new


_SIMPLE: dict[str, Filter] = {
    "lower": str.lower,
    "head": lambda word: _HYPHEN.split(word, 1)[0],
    "tail": lambda word: _HYPHEN.split(word, 1)[-1],
    "figures": figures,
    "initials": lambda word: " ".join(f"{letter}." for letter in word) if word.isalpha() else word,
}


@lru_cache(maxsize=4096)
def build_filter(names: tuple[str, ...], usage: Usage) -> Filter:
    """One function that applies the named filters in turn."""
    steps = [_named_filter(name, usage) for name in names]
    return steps[0] if len(steps) == 1 else lambda word: reduce(lambda text, step: step(text), steps, word)


def _named_filter(name: str, usage: Usage) -> Filter:
    special = str.maketrans(dict(usage.capitals))
    upper: Filter = (lambda word: capitals(word.translate(special))) if special else capitals
    if name == "capitals":
        return upper
    if name == "capitalised":
        return partial(capitalised, upper=upper)
    return _SIMPLE.get(name) or partial(respell, usage.spellings[name])
