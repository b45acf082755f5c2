"""A word of a name as the matcher compares it, and what rules/matching/ says of words."""

import re
import unicodedata
from functools import cache
from typing import Any, NamedTuple

from tagger import locations
from tagger.cache import Memo, cached
from tagger.errors import RuleError
from tagger.text.scripts import character_table, fold, script_of
from tagger.text.wordlists import split_entries
from tagger.yamlfile import read_yaml

RULES_FILE = locations.RULES / "matching" / "words.yaml"
_MOST_WORDS_KEPT = 100_000
_DOUBLED = re.compile(r"(.)\1+")
_NO_LETTER = re.compile("[^a-z]")


class Word(NamedTuple):
    letters: str
    """Without case or accents, and in Latin letters if its alphabet is one that is transliterated."""
    spelling: str
    """The same for most romanisations of the word."""
    skeleton: str
    """The first letter of `spelling`, and its consonants."""
    is_initial: bool
    is_transliterated: bool


@cache
def matching_rules() -> dict[str, Any]:
    rules: dict[str, Any] = cached("matching", [RULES_FILE], lambda: read_yaml(RULES_FILE, RuleError))
    return rules


@cache
def listed(name: str) -> frozenset[str]:
    """The `letters` of the words in one of the lists."""
    return frozenset(map(letters_of, split_entries(matching_rules()[name])))


def _compared_character(character: str) -> str:
    rules = matching_rules()
    alphabet = unicodedata.name(character, "").partition(" ")[0]
    if alphabet != "LATIN" and alphabet not in split_entries(rules["transliterated"]):
        return "".join(c for c in fold(character) if unicodedata.category(c)[0] in "LMN")
    if (folded := rules["letters"].get(character.lower(), fold(character))).isascii():
        return _NO_LETTER.sub("", folded)
    from anyascii import anyascii

    return _NO_LETTER.sub("", anyascii(character).lower())


_COMPARED = character_table(_compared_character)


def letters_of(text: str) -> str:
    return text.translate(_COMPARED)


@cache
def _respellings() -> tuple[re.Pattern[str], dict[str, str], dict[int, Any]]:
    rules = matching_rules()
    spellings = {old: new for new, olds in rules["spellings"].items() for old in split_entries(olds)}
    pattern = re.compile("|".join(sorted(spellings, key=len, reverse=True)))
    consonants = str.maketrans(rules["like_consonants"] | dict.fromkeys(split_entries(rules["vowels"])))
    return pattern, spellings, consonants


def _read_word(text: str) -> Word | None:
    if not (letters := letters_of(text)):
        return None
    pattern, spellings, consonants = _respellings()
    spelling = _DOUBLED.sub(r"\1", pattern.sub(lambda match: spellings[match[0]], letters))
    is_latin = text.isascii() or script_of(text) == "latin"
    is_transliterated = not is_latin and letters.isascii()
    is_initial = len(fold(text) if is_transliterated else letters) == 1 and not is_unspaced(text)
    if is_initial:
        letters, spelling = letters[0], spelling[0]
    first = "a" if spelling[0] != "h" and not spelling[0].translate(consonants) else spelling[0]
    skeleton = _DOUBLED.sub(r"\1", first + spelling[1:].translate(consonants))
    return Word(letters, spelling, skeleton, is_initial, is_transliterated)


WORDS: Memo[str, Word | None] = Memo(_read_word, _MOST_WORDS_KEPT)
"""The word for a text, or None if it has no letters."""


def is_unspaced(text: str) -> bool:
    return not text.isascii() and script_of(text) in ("han", "hangul")


def differ_in_gender(one: Word, other: Word) -> bool:
    """Whether two like forenames may be a man's and a woman's, as Paul and Paula or Mario and Maria."""
    shorter, longer = sorted((one.spelling, other.spelling), key=len)
    endings = listed("feminine_endings")
    if len(shorter) < len(longer):
        return longer.startswith(shorter) and longer.removeprefix(shorter) in endings
    return (
        shorter != longer
        and shorter[:-1] == longer[:-1]
        and not endings.isdisjoint((shorter[-1], longer[-1]))
    )


def seem_two_names(one: Word, other: Word) -> bool:
    """Whether two like forenames differ as romanisations do not: in a consonant, or in a syllable."""
    shorter, longer = sorted((one.skeleton, other.skeleton), key=len)
    consonants = iter(longer)
    return not all(consonant in consonants for consonant in shorter) or any(
        pattern.fullmatch(one.letters) and pattern.fullmatch(other.letters)
        for pattern in _syllabic_forenames()
    )


@cache
def _syllabic_forenames() -> list[re.Pattern[str]]:
    return list(map(re.compile, matching_rules()["syllabic_forenames"].values()))


@cache
def other_forenames() -> dict[str, frozenset[str]]:
    """For the `letters` of a forename, those of the others that the same person may bear."""
    others: dict[str, frozenset[str]] = {}
    for line in matching_rules()["forenames"]:
        forenames = frozenset(map(letters_of, split_entries(line)))
        for forename in forenames:
            others[forename] = others.get(forename, frozenset()) | forenames - {forename}
    return others
