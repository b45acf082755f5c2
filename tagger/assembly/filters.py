"""The filters through which a rule can rewrite one word, such as `capitals` or a table of spellings."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache, partial, reduce

from tagger.rulebook.usage import Lettering
from tagger.text.scripts import character_table, fold
from tagger.text.wordlists import shared_lists

Filter = Callable[[str], str]
_HYPHEN = re.compile("(?<=.)[-‐‑](?=.)")
_GREEK_OR_GEORGIAN = re.compile("[\u0370-\u03ff\u1f00-\u1fff\u10a0-\u10ff\u2d00-\u2d2f]").search
_STOP_BEFORE_LETTER = re.compile(r"\.(?=[^\W\d_])")
_ROMAN = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}


def _capital(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GEORGIAN"):
        return character
    if name.startswith("GREEK"):
        letters = unicodedata.normalize("NFD", character)
        character = "".join(c for c in letters if c == "\u0308" or not unicodedata.combining(c))
    return unicodedata.normalize("NFC", character.upper())


CAPITALS = character_table(_capital)


def capitals(word: str) -> str:
    """Greek capitals take no accents, and Georgian has no capitals."""
    return word.translate(CAPITALS) if _GREEK_OR_GEORGIAN(word) else word.upper()


def capitalised(word: str, upper: Filter = capitals) -> str:
    if not word[:1].islower():
        return word
    return upper(word[0]) + word[1:]


def figures(word: str) -> str:
    letters = re.sub(rf"({shared_lists().pattern('numeral_endings')}|\.)$", "", word)
    if not letters or not set(letters) <= _ROMAN.keys():
        return word
    values = [_ROMAN[letter] for letter in letters]
    return str(sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True)))


@lru_cache(maxsize=1024)
def _respelling(table: tuple[tuple[str, str], ...]) -> Filter:
    """Applies the first entry that fits: a whole word, `start*`, `*ending` or `*middle*`."""
    entries = [(_part_of_word(old) if "*" in old else fold(old), new.strip("*")) for old, new in table]

    def respell(word: str) -> str:
        key = fold(word)
        for old, new in entries:
            if isinstance(old, str):
                if old == key:
                    return new
            elif old.search(word) and (changed := old.sub(partial(_in_the_case_of, new), word)):
                return changed
        return word

    return respell


def _part_of_word(entry: str) -> re.Pattern[str]:
    opening, closing = ("" if entry.startswith("*") else "^"), ("" if entry.endswith("*") else "$")
    return re.compile(opening + re.escape(entry.strip("*")) + closing, re.IGNORECASE)


def _in_the_case_of(new: str, old: re.Match[str]) -> str:
    return capitalised(new) if old[0][:1].isupper() else new


_BUILT_IN: dict[str, Filter] = {
    "capitals": capitals,
    "capitalised": capitalised,
    "lower": str.lower,
    "head": lambda word: _HYPHEN.split(word, 1)[0],
    "tail": lambda word: _HYPHEN.split(word, 1)[-1],
    "figures": figures,
    "initials": lambda word: " ".join(f"{letter}." for letter in word) if word.isalpha() else word,
    "closed-up": partial(re.compile("[-‐‑. ]").sub, ""),
    "spaced": lambda word: _STOP_BEFORE_LETTER.sub(". ", word),
}


@lru_cache(maxsize=4096)
def build_filter(names: tuple[str, ...], lettering: Lettering) -> Filter:
    """One function that applies the named filters in turn: the same one for usages that agree on them."""
    return _in_turn(*[_named_filter(name, lettering) for name in names])


@lru_cache(maxsize=4096)
def _in_turn(*steps: Filter) -> Filter:
    return steps[0] if len(steps) == 1 else lambda word: reduce(lambda text, step: step(text), steps, word)


def _named_filter(name: str, lettering: Lettering) -> Filter:
    if name not in _BUILT_IN:
        return _respelling(tuple(lettering.spellings[name].items()))
    if name.startswith("capital") and lettering.capitals:
        special = str.maketrans(dict(lettering.capitals))
        upper: Filter = lambda word: capitals(word.translate(special))  # noqa: E731
        return upper if name == "capitals" else partial(capitalised, upper=upper)
    return _BUILT_IN[name]
