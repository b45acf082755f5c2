"""What a run of letters is likely to be: initials, a numeral, an abbreviation or a word."""

import re

from tagger.text.scripts import character_table, fold, script_of, script_of_letter
from tagger.text.tokens import INITIALS
from tagger.text.wordlists import SharedLists, key

ORDINARY_LETTERS = ("[A-Za-zÀ-ÂÆ-ÖØ-öø-įĲ-ƿǍ-ǰǴ-ɏḀ-ỹ]", "[Ѐ-ҁҊ-ԯ]", "[ΆΈ-ΊΌΎ-ΡΣ-ώ]", "[ء-غف-يٱ-ۓ]", "[א-ת]")
"""Latin, Cyrillic, Greek, Arabic and Hebrew letters that NFC keeps, without those that open mojibake."""
PART_BREAK = re.compile(r"[-‐‑–./]")

_VOWELS = "aeiouyəаеиоуыэюяієъαεηιουω"
_has_plain_vowel = re.compile("[AEIOUaeiou]").search
_NUMERAL = re.compile(r"(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})\.?")
_CONSONANT_PAIR_FIRST = re.compile(r"[bcfgkp][lr]|[dt]r|[cgkpstwz]h|s[klmnptvw]|t[sz]|ng|.[^a-z]")
_CONSONANT_PAIR_LAST = re.compile(r"(.)\1|[lr][bdfkmnpst]|n[dgkst]|s[hkpt]|ck|ch|.[^a-z]")
_SOUNDS = character_table(lambda c: "".join("v" if base in _VOWELS else "c" for base in fold(c)[:1]))


def has_letter(text: str) -> bool:
    """Modifier letters such as ʻ do not count."""
    return "A" <= text[:1] <= "Z" or any(map(script_of_letter, text))


def is_caseless(word: str) -> bool:
    """Georgian counts: it has capitals in Unicode, but names do not begin with one."""
    return word.lower() == word == word.title() and has_letter(word)


def is_small(word: str) -> bool:
    return word.islower() and word != word.title()


def has_capitals(word: str) -> bool:
    """Whether the word, or a part of it, ends in two capitals or more."""
    if word[1:].islower() or (word.isascii() and word.istitle()):
        return False
    if word[-2:-1].isupper() and word[-1].isupper():
        return True
    return any(sum(map(str.isupper, part[capitals_start(part) :])) > 1 for part in PART_BREAK.split(word))


def capitals_start(part: str) -> int:
    """Where the capitals of KUROSAWA or McDONALD begin; the length if it does not end in capitals."""
    if part.isupper():
        return 0
    start = len(part)
    while start and (part[start - 1] == "ß" or not part[start - 1].islower()):
        start -= 1
    return start if part[start:].replace("ß", "").isupper() else len(part)


def is_numeral(word: str) -> bool:
    return bool(_NUMERAL.fullmatch(word))


def is_initials(word: str) -> bool:
    """J, J., J.R.R. or J.-P."""
    return bool(INITIALS.fullmatch(word)) and ("." in word or not is_caseless(word))


def lacks_vowel(word: str) -> bool:
    if _has_plain_vowel(word):
        return False
    return "v" not in word.translate(_SOUNDS) and script_of(word) in ("latin", "cyrillic", "greek")


def is_pronounceable(word: str) -> bool:
    """For a word of two or three letters."""
    sounds, letters = word.translate(_SOUNDS), fold(word)
    if sounds == "ccv":
        return letters[1:2] == "y" or bool(_CONSONANT_PAIR_FIRST.match(letters))
    if sounds == "vcc":
        return bool(_CONSONANT_PAIR_LAST.match(letters, 1))
    return sounds in ("cv", "cvc", "cvv", "vcv", "vvc")


def is_abbreviation(word: str, lists: SharedLists) -> bool:
    """Whether a full stop at the end of the word belongs to it."""
    stem = word.removesuffix(".")
    last = key(stem.rpartition("-")[2])
    if "." in stem or last in lists.keys("abbreviations"):
        return True
    if last in lists.keys("short_surnames") and last not in lists.keys("degrees"):
        return False
    if last in lists.keys("degrees") and not stem.istitle():
        return True
    if last.endswith(lists.endings("abbreviation_endings")):
        return not last.endswith(lists.endings("not_abbreviation_endings"))
    return len(fold(last)) <= 2 or lacks_vowel(last) or is_numeral(stem) or not stem[-1:].isalpha()
