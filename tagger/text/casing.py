"""Which words of a name are recased, and whether their capitals marked them."""

import re
from collections.abc import Sequence
from functools import cache

from tagger.text.asides import PARTICLES
from tagger.text.cleaning import is_caseless, is_initials, is_numeral, is_pronounceable, is_small, lacks_vowel
from tagger.text.tokens import Case, Token, tokenize
from tagger.text.vocabulary import entries, key, listed

_PARTS = re.compile(r"[-‐‑–./]")
_NO_NAMES = (*PARTICLES, "abbreviations", "forms_of_address", "kinship")


def recase(words: Sequence[Token]) -> list[Token]:
    """The words in their usual case, each with the `case` that says why it was changed."""
    cased = [word.text for word in words if word.text.lower() != word.text.upper()]
    if cased and all(map(is_small, cased)):
        # Small letters beside a script without case are no sign of careless typing.
        return list(words) if any(is_caseless(word.text) for word in words) else _in_one_case(words)
    if not any(map(has_capitals, cased)):
        return list(words)
    names = [word for word in words if _is_full_name(word.text)]
    if all(_is_in_capitals(word.text) for word in names) and not _is_surname_with_initials(words, names):
        only_capitals = all(map(_is_in_capitals, cased))
        if only_capitals or sum(len(word.text) > 3 or _is_word(words, word) for word in names) > 1:
            return _in_one_case(words, keep_small=not only_capitals)
    turkish = is_turkish("".join(cased))
    return [_marked(words, at, turkish) if has_capitals(w.text) else w for at, w in enumerate(words)]


def recase_aside(text: str, in_small_letters: bool) -> str:
    """An aside of a recased name, if it is in the same case as the name was."""
    if not (is_small(text) if in_small_letters else text.isupper()):
        return text
    inner = text.strip("()\"“”„«»'‘’")
    start = text.index(inner)
    for word in reversed(_in_one_case(tokenize(text, start, start + len(inner)))):
        text = text[: word.start] + word.text + text[word.end :]
    return text


def has_capitals(word: str) -> bool:
    """Whether the word, or a part of it, ends in two capitals or more, and may not be a numeral."""
    if word[1:].islower() or (is_numeral(word) and word not in ("XI", "VI")):
        return False
    parts = _PARTS.split(word)
    return any(sum(map(str.isupper, part[capitals_start(part) :])) > 1 for part in parts)


def _is_in_capitals(word: str) -> bool:
    letters = word.replace("ß", "").removeprefix("Mc").removeprefix("Mac").removesuffix("º")
    return letters.isupper()


def _is_full_name(word: str) -> bool:
    if word.lower() == word.upper() or is_initials(word) or is_numeral(word) or word[0].isdecimal():
        return False
    is_degree = key(word) in listed("degrees") and key(word) not in listed("short_surnames")
    return not is_degree and key(word).rstrip("-'") not in listed(*_NO_NAMES) and word[-1] not in "'’"


def _is_surname_with_initials(words: Sequence[Token], names: Sequence[Token]) -> bool:
    """In "J. SMITH" and "SMITH, J." the capitals mark the surname."""
    return len(names) == 1 and any(
        is_initials(word.text) and "." in word.text and (word.start < names[0].start or word.before == ",")
        for word in words
    )


def _in_one_case(words: Sequence[Token], keep_small: bool = False) -> list[Token]:
    turkish = is_turkish("".join(word.text for word in words))
    return [
        word
        if is_caseless(word.text) or (keep_small and not has_capitals(word.text))
        else word._replace(text=_spelling(words, at, turkish), case="recased")
        for at, word in enumerate(words)
    ]


def _spelling(words: Sequence[Token], at: int, turkish: bool) -> str:
    text, word = words[at].text, key(words[at].text)
    if _is_small_word(words, at):
        return text.lower()
    if _is_numeral_here(words, at):
        return text.upper()
    if _is_degree(words, at):
        return degree(text)
    is_abbreviation = word in listed("abbreviations") and (
        len(words) > 2 or word in listed("forms_of_address")
    )
    if text.isalpha() and not is_abbreviation and not _is_word(words, words[at], one_case=True):
        return capitals(text, turkish)
    return capitalised(text, turkish)


def _marked(words: Sequence[Token], at: int, turkish: bool) -> Token:
    word = words[at]
    if _is_numeral_here(words, at) or _is_degree(words, at) or "/" in word.text:
        return word
    case: Case = "marked"
    opens_a_whole_name = not at and len(words) > 2 and words[1].before == " "
    if word.text.endswith(".") or (opens_a_whole_name and key(word.text) in listed("forms_of_address")):
        if key(word.text) not in listed("abbreviations", "forms_of_address") and len(word.text) < 5:
            return word
        case = "recased"
    elif key(word.text) in listed(*PARTICLES) and key(word.text) not in listed("short_surnames"):
        beside = [other for other in words[max(0, at - 1) : at + 2] if other is not word]
        if len(word.text) < 3 and not any(has_capitals(other.text) for other in beside):
            return word
    elif not _is_word(words, word):
        return word
    text = word.text.lower() if _is_small_word(words, at) else capitalised(word.text, turkish)
    return word._replace(text=text, case=case)


def _is_word(words: Sequence[Token], token: Token, one_case: bool = False) -> bool:
    """Whether capitals spell a word, not initials."""
    word = key(token.text)
    if not token.text.isalpha():
        return any(len(part) > 2 and not lacks_vowel(part) for part in _PARTS.split(token.text)) or all(
            is_pronounceable(part) or part in listed("short_surnames") for part in _PARTS.split(word)
        )
    is_last = token is words[-1]
    if word in listed("short_surnames") or token.before == "":
        return one_case or not (is_last and token.before == "," and len(word) == 2)
    if lacks_vowel(word):
        return len(word) > 4
    if len(word) != 2:
        return len(word) > 3 or is_pronounceable(word) or (one_case and len(word) == 3 and not is_last)
    if not one_case:
        return not word.isascii() and is_pronounceable(word) and word[0].isascii()
    is_listed = word in listed("short_forenames", *PARTICLES)
    return is_listed or (is_pronounceable(word) and not (is_last and len(words) == 2))


def _is_numeral_here(words: Sequence[Token], at: int) -> bool:
    """Xi and Vi are names at the start, after a comma, and in the middle of three words."""
    text = words[at].text.upper()
    if text in ("XI", "VI"):
        ends_a_part = at == len(words) - 1 or words[at + 1].before == ","
        return at > 0 and words[at].before != "," and (ends_a_part or len(words) > 3)
    return is_numeral(text)


def _is_degree(words: Sequence[Token], at: int) -> bool:
    """A degree that spells a name (MA, DO) must follow a whole name, or a surname as initials would."""
    text = words[at].text
    if not degree(text):
        return False
    if "." in text[:-1] or key(text) not in listed("short_surnames", "abbreviations"):
        return at > 0 or lacks_vowel(text) or len(text) > 3 or "." in text
    if len(words) == 2 and at and words[0].text.istitle():
        return key(words[0].text) not in listed("forenames") and "-" not in words[0].text
    is_final = at == len(words) - 1 or words[at + 1].before == "," or bool(degree(words[at + 1].text))
    return is_final and at > 1 and (words[at].before == "," or all(w.before != "," for w in words[:at]))


def _is_small_word(words: Sequence[Token], at: int) -> bool:
    text, word = words[at].text, key(words[at].text)
    if word[-1:] in ("-", "‐", "‑"):
        return word[:-1] in listed("articles")
    if not at or words[at].before == "," or is_initials(text) != (text.isalpha() and len(text) == 1):
        return word in ("of", "the", "'t") and at < len(words) - 1 and at > 0
    if key(words[at - 1].text) in listed("no_small_words_after"):
        return False
    inverted = any(other.before == "," for other in words[:at])
    if at == len(words) - 1 or words[at + 1].before == ",":
        return inverted and word in listed("small_at_the_end")
    if word in listed("small_after_small"):
        return key(words[at - 1].text) in listed("small_words")
    if word in listed("small_between_surnames"):
        surnames_first = any(other.before == "," for other in words[at:])
        return not inverted and (at > 1 or surnames_first) and len(words[at - 1].text) > 2
    return word in listed("small_words")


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
