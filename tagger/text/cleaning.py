"""The input without what cannot be seen or printed, and the way back to its offsets."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tagger.text.scripts import character_table, fold, script_of, script_of_letter
from tagger.text.tokens import Token
from tagger.text.vocabulary import endings, key, listed

_DELETED = "\0"
_REPLACED = {
    "（": "(", "）": ")", "［": "[", "］": "]", "【": "[", "】": "]", "〔": "[", "〕": "]",
    "；": ";", "؛": ";", "\u037e": ";", "＆": "&",
    "：": ":", "，": ",", "،": ",", "、": ",", "。": " ", "_": " ", "✝": "†",
    "\u200b": " ", "\u2060": " ", "\ufeff": " ", "{": _DELETED, "}": _DELETED,
    "\ufe0e": _DELETED, "\ufe0f": _DELETED, "\u20e3": _DELETED,
}  # fmt: skip
_JOINERS = "\u200c\u200d"
_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
# J[ohn], [J]ohn and Ann(e), but neither Lisle[1] nor Lisle(ed.).
_SUPPLIED_LETTERS = re.compile(
    rf"(?<={_LETTER})(?:\[{_LETTER}{{1,30}}\]|\([a-z]\))|\[{_LETTER}{{1,30}}\](?={_LETTER})"
)
_IDLE_JOINERS = re.compile(f"(?<![^ ,;])[{_JOINERS}]+|[{_JOINERS}](?![^ ,;])")


def _clean_character(character: str) -> str:
    if character in _REPLACED:
        return _REPLACED[character]
    category = unicodedata.category(character)
    if category == "Cf":
        return character if character in _JOINERS else _DELETED
    return " " if category[0] in "CZ" or category in ("So", "Sc") else character


_CLEANED = character_table(_clean_character)


class Cleaned(NamedTuple):
    """`text` is in NFC, and its only whitespace is the space."""

    text: str
    places: Sequence[int] | None
    """The input's offset for each character and for the end; None if they are the same."""

    def locate(self, token: Token) -> Token:
        """The token with offsets into the input."""
        if self.places is None:
            return token
        return token._replace(start=self.places[token.start], end=self.places[token.end])


def clean(text: str) -> Cleaned:
    """Controls and emoji become spaces. Bidi marks, braces and brackets inside a word go."""
    text = text.translate(_CLEANED)
    if not text.isprintable():
        text = _IDLE_JOINERS.sub(lambda found: _DELETED * len(found[0]), text)
    if "[" in text or "(" in text:
        text = _SUPPLIED_LETTERS.sub(lambda found: f"{_DELETED}{found[0][1:-1]}{_DELETED}", text)
    if _DELETED not in text and unicodedata.is_normalized("NFC", text):
        return Cleaned(text, None)
    clusters: list[tuple[int, list[str]]] = []
    for place, character in enumerate(text):
        if character == _DELETED:
            continue
        if clusters and _extends_a_letter(character) and clusters[-1][1] != [" "]:
            clusters[-1][1].append(character)
        else:
            clusters.append((place, [character]))
    composed = [(place, unicodedata.normalize("NFC", "".join(cluster))) for place, cluster in clusters]
    places = [place for place, cluster in composed for _ in cluster]
    return Cleaned("".join(cluster for _, cluster in composed), [*places, len(text)])


def is_clean(word: str) -> bool:
    """Whether `clean` leaves the word alone."""
    return clean(word) == (word, None)


def _extends_a_letter(character: str) -> bool:
    return unicodedata.category(character)[0] == "M" or "\u1160" <= character <= "\u11ff"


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


_DOUBLE = re.compile(r"""(?<!\w)(?:["“”„«»「『]|'')[^"“”„«»「」『』]{1,200}?(?:["“”«»」』]|'')(?!\w)""")
_SINGLE = re.compile(r"(?<![^ ,(\[])['‘‚‹](\w(?:(?! ['‘]).){0,200}?)['’‘›](?=[ ,;.)\]]|$)")
# A macron or a dot below shows a romanisation, whose apostrophes are letters.
_ROMANISED = re.compile("[\u0304\u0323]")


def find_quotations(text: str) -> Iterator[tuple[int, int]]:
    """The spans in double quotes, then those in single quotes. The two kinds may overlap."""
    for found in _DOUBLE.finditer(text):
        yield found.span()
    for found in _SINGLE.finditer(text):
        words = found[1].split()
        if may_open(words[0]) and may_close(words[-1]):
            yield found.span()


def may_open(word: str) -> bool:
    """Whether an apostrophe before the word may be a quotation mark, unlike that of 'Abd or 't."""
    stem, letters = key(word).partition("-")[0].strip("',"), listed("after_an_apostrophe")
    return not (stem in letters or f"{stem[:3]}*" in letters or f"{stem[:5]}*" in letters or _romanised(word))


def may_close(word: str) -> bool:
    """Whether an apostrophe after the word may be a quotation mark, unlike that of Dato'."""
    return key(word) not in listed("before_an_apostrophe") and not _romanised(word)


def _romanised(word: str) -> bool:
    return bool(_ROMANISED.search(unicodedata.normalize("NFD", word)))
