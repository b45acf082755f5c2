"""Words that need no reading, so that most names can skip it."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from tagger.text.bodies import POSSESSIVE
from tagger.text.casing import has_capitals
from tagger.text.cleaning import has_letter, has_stray_stop, is_clean, is_initials, is_small, may_close, trim
from tagger.text.scripts import mend_lookalikes
from tagger.text.tokens import split_word
from tagger.text.vocabulary import endings, key, last_words, listed

# Letters of one alphabet that are the same in NFC: Latin, Cyrillic, Greek, Arabic or Hebrew.
ORDINARY_LETTERS = ("[A-Za-zÀ-ÖØ-öø-įĲ-ǃǍ-ǰǴ-ɏḀ-ỹʻʼ]", "[Ѐ-ҁҊ-ԯ]", "[ΆΈ-ΊΌΎ-ΡΣ-ώ]", "[ء-غف-يٱ-ۓ]", "[א-ת]")
_ORDINARY = re.compile("|".join(f"{letters}+" for letters in ORDINARY_LETTERS))
_SHORT_INITIALS = re.compile(r"[A-Z]|(?:[A-Z]\.){1,4}")
_COMPOUND = re.compile("(?:Mc|Mac|O')[A-Z][a-z]+|(?![AE]l-)[A-Z][a-z]+-[A-Za-z][a-z]+")
ARTICLES = ("al-", "el-")
_PREFIX, _SYLLABLE = "[AaEe]l-|[DdLl]['’]", "[\u4e00-\u9fff\uac00-\ud7a3]"
_PREFIXED = re.compile(f"({_PREFIX})(.+)")
_UNSPACED = re.compile(_SYLLABLE + "{1,12}")
IN_PARTS = f"(?:{_PREFIX}|{_SYLLABLE})"
"""How a word begins if `simple_parts` may part it."""
_SMALL_WORD = re.compile(r"[^\W\d_]+\.?|[a-z]/[a-z]")
_MARKED_PARTICLES = ("b.", "bt.", "bte.", "'t", "d'", "de'", "al-")
_UNUSUAL = re.compile(
    r"""[\s\d,;|()\[\]<>"“”„«»「」『』‚‹›@:]|''|\w\.[^\W\d_]{3}|(?i:www)\.|\.['’‘]|['’‘]\."""
)
_ALWAYS_READ = (
    "roles", "and_others", "birth_markers", "and", "and_in_other_languages", "placeholders", "nobody",
    "centuries", "contributions", "families", "bodies", "body_adjectives", "body_links", "body_articles",
)  # fmt: skip

YEARS = "1[0-9]{3}-(?:[12][0-9]{3})?"
PLAIN, SHOWS_CASE, MAY_BE_SURNAME, MAY_BE_ROLE, ENDS_CLEARLY = 1, 2, 4, 8, 16


def plainness(word: str) -> int:
    """What skimming asks about a word, as the sum of those flags."""
    if word == "@":
        return PLAIN
    if not is_plain(word):
        return MAY_BE_SURNAME * (word.lower() in ARTICLES)
    return (
        PLAIN
        + SHOWS_CASE * (not word.isupper() and not word.islower())
        + MAY_BE_SURNAME * may_be_surname(word)
        + MAY_BE_ROLE * (key(word) in role_words())
        + ENDS_CLEARLY * ends_clearly(word)
    )


def may_be_surname(word: str) -> bool:
    """A surname has no initials, so words with them before a comma may be the first of two people."""
    return len(word) > 1 and "." not in word and not word.isupper() and not is_initials(word)


def ends_clearly(word: str) -> bool:
    """Whether years or a bracket after this plain word would leave it as the end of the name."""
    is_whole = not word.islower() if word.isalpha() else word.isupper() and is_initials(word)
    return is_whole and key(word) not in date_words()


def is_plain(word: str) -> bool:
    """Whether `read_name` is sure to take this run of non-spaces as one word, just as it stands.

    That holds in a name within the limits whose words are all plain, if one of them has both a capital and
    a small letter or is in a script without case.
    """
    is_capitalised = word.istitle() and (len(word) < 3 or word[2:].islower())
    if (is_capitalised or "\u05d0" <= word[:1] <= "\u06d3") and _ORDINARY.fullmatch(word):
        lowered = word.lower()
        return lowered not in telling_words() and not (len(word) > 5 and lowered.endswith(telling_endings()))
    if _SHORT_INITIALS.fullmatch(word):
        return len(word) <= 2 or key(word) not in telling_words()
    if _COMPOUND.fullmatch(word):
        lowered = word.lower()
        return lowered not in telling_words() and not lowered.endswith(telling_endings())
    return len(list(split_word(word))) == 1 and _is_inert(word)


@lru_cache(maxsize=20_000)
def simple_parts(word: str) -> Sequence[str]:
    """The words of a run of non-spaces, or () if it needs reading."""
    if found := _PREFIXED.fullmatch(word):
        name = found[2]
        is_capitalised = name.replace("ʻ", "").replace("ʼ", "").istitle()
        return found.groups() if is_capitalised and _ORDINARY.fullmatch(name) and is_plain(name) else ()
    if word >= "\u4e00" and _UNSPACED.fullmatch(word):
        return () if word in telling_words() or word.endswith(telling_endings()) else word
    return (word,) if word == "@" or is_plain(word) else ()


def _is_inert(word: str) -> bool:
    listed_as = key(word)
    if listed_as in telling_words() and not (is_initials(word) and word.isupper() and len(listed_as) == 1):
        return False
    if is_small(word):
        if word in _MARKED_PARTICLES:
            return True
        if len(listed_as) == 1 or listed_as in _telling_when_small() or not _SMALL_WORD.fullmatch(word):
            return False
    if is_initials(word) and word.isascii() and word[0].isalpha():
        return word.isupper()
    if _UNUSUAL.search(word) or not has_letter(word) or trim(word) != (0, len(word)) or not is_clean(word):
        return False
    if word[-1] in "'’‘" and may_close(word[:-1]):
        return False
    if word.endswith(POSSESSIVE) or listed_as.endswith(telling_endings()) or has_stray_stop(word):
        return False
    return not has_capitals(word) and mend_lookalikes(word) == word


@cache
def role_words() -> frozenset[str]:
    """At the end of a name with a comma, these may be no part of it."""
    return last_words("roles_like_names")


@cache
def date_words() -> frozenset[str]:
    return last_words("months", "eras", "qualifiers")


@cache
def telling_endings() -> tuple[str, ...]:
    return endings("body_endings")


@cache
def telling_words() -> frozenset[str]:
    """Words without which no note, conjunction or body is found. Of a phrase, one word is enough."""
    phrases = [phrase.split() for phrase in listed(*_ALWAYS_READ, "birth_markers_like_names")]
    words = {phrase[0] for phrase in phrases if len(phrase) == 1} | {"by"}
    return frozenset(words | {max(phrase, key=len) for phrase in phrases if words.isdisjoint(phrase)})


@cache
def _telling_when_small() -> frozenset[str]:
    return listed("and_like_names", "and_in_surnames", "agents", "fillers") | role_words()
