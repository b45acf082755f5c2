"""What a run of letters is likely to be: initials, a numeral, an abbreviation or a word."""

import re

from tagger.text.folding import character_table, fold
from tagger.text.scripts import script_of, script_of_letter
from tagger.text.vocabulary import endings, key, listed

_VOWELS = "aeiouyəаеиоуыэюяієъαεηιουω"
_NUMERAL = re.compile(r"(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})\.?")
_INITIALS = re.compile(r"['‘’ʻʼʿ]?(?:[^\W\d_](?:\.-?|-))*[^\W\d_]\.?")
_CONSONANT_PAIR_FIRST = re.compile(r"[bcfgkp][lr]|[dt]r|[cgkpstwz]h|s[klmnptvw]|t[sz]|ng|.[^a-z]")
_CONSONANT_PAIR_LAST = re.compile(r"(.)\1|[lr][bdfkmnpst]|n[dgkst]|s[hkpt]|ck|ch|.[^a-z]")
_SOUNDS = character_table(lambda c: "".join("v" if base in _VOWELS else "c" for base in fold(c)[:1]))


def has_letter(text: str) -> bool:
    """Modifier letters such as ʻ do not count."""
    return any(map(script_of_letter, text))


def is_caseless(word: str) -> bool:
    """Georgian counts: it has capitals in Unicode, but names do not begin with one."""
    return word.lower() == word == word.title() and has_letter(word)


def is_small(word: str) -> bool:
    return word.islower() and word != word.title()


def is_numeral(word: str) -> bool:
    return bool(_NUMERAL.fullmatch(word))


def is_initials(word: str) -> bool:
    """J, J., J.R.R. or J.-P."""
    return bool(_INITIALS.fullmatch(word)) and ("." in word or not is_caseless(word))


def lacks_vowel(word: str) -> bool:
    return "v" not in word.translate(_SOUNDS) and script_of(word) in ("latin", "cyrillic", "greek")


def is_pronounceable(word: str) -> bool:
    """For a word of two or three letters."""
    sounds, letters = word.translate(_SOUNDS), fold(word)
    if sounds == "ccv":
        return letters[1:2] == "y" or bool(_CONSONANT_PAIR_FIRST.match(letters))
    if sounds == "vcc":
        return bool(_CONSONANT_PAIR_LAST.match(letters, 1))
    return sounds in ("cv", "cvc", "cvv", "vcv", "vvc")


def is_abbreviation(word: str) -> bool:
    """Whether a full stop at the end of the word belongs to it."""
    stem = word.removesuffix(".")
    last = key(stem.rpartition("-")[2])
    if "." in stem or last in listed("abbreviations"):
        return True
    if last in listed("short_surnames") and last not in listed("degrees"):
        return False
    if last in listed("degrees") and not stem.istitle():
        return True
    if last.endswith(endings("abbreviation_endings")):
        return not last.endswith(endings("not_abbreviation_endings"))
    return len(fold(last)) <= 2 or lacks_vowel(last) or is_numeral(stem) or not stem[-1:].isalpha()
