"""Letters that were damaged on the way: by a wrong encoding, by a PDF, or by being lost."""

import re
import unicodedata
from contextlib import suppress

from tagger.text.steps import Draft, Holding, Step
from tagger.text.wordlists import SharedLists, key

LOST = "\ufffd"
_WITH_A_LOST_LETTER = 0.5
_WITH_A_GUESSED_ACCENT = 0.8

# What UTF-8's first and later bytes look like in the Windows and Mac code pages.
_LATER_BYTE = "[\x80-\xbfŒœŠšŸŽžƒˆ˜ˇ˘˛˝–—‘-„†-•…‰‹›€™ŁłĄąĽľŚśŤťŹź]"
_MISREAD = re.compile(f"[Â-ßà-ïĂĹ]{_LATER_BYTE}|[√≈][^ ]|[РС][^\\0-\x7fА-я]|[a-z]Ã(?: |$)")
_SURELY_MISREAD = re.compile(f"[Ã-Å]{_LATER_BYTE}|á[º»]|[a-z]Ã$")
_LATIN_THEN_HAN = re.compile("[a-z][\u3400-\ud7a3]")
_WHOLE, _WORD = re.compile(".+"), re.compile("[^ ]+")
_LOST_LETTER = re.compile(rf"{LOST}|(?<=[^\W\d_])\?(?=[^\W\d_])")

_ACCENTS = {
    "¨": "\u0308", "´": "\u0301", "`": "\u0300", "ˆ": "\u0302", "˜": "\u0303", "¸": "\u0327", "ˇ": "\u030c",
    "˘": "\u0306", "˙": "\u0307", "˚": "\u030a", "˝": "\u030b", "¯": "\u0304", "˛": "\u0328",
}  # fmt: skip
_BEARERS = {
    "¨": "aeiouy", "´": "aeiouycnsz", "`": "aeiou", "ˆ": "aeiou", "˜": "anoe", "¸": "cst", "ˇ": "cdenrstz",
    "˘": "ag", "˙": "ezi", "˚": "au", "˝": "ou", "¯": "aeiou", "˛": "ae",
}  # fmt: skip
_ANY_ACCENT = f"[{''.join(_ACCENTS)}]"
_DETACHED = re.compile(rf"([A-Za-zı]?)( ?)({_ANY_ACCENT})( ?)([A-Za-zı]?)")
# These two also stand for an apostrophe or ʻayn, as in O´Brien, d´Arcy, Sa´id and Ja`far.
_APOSTROPHE = re.compile(
    r"\b[A-Z][´`][A-Z]|\b[dl][´`]|[a-z][´`][A-Z]|[aeiou][´`][ia]\w|`(?!e|[aıou]\b)|\B[´`][a-z]"
)
_ACUTE_ON_CONSONANT = re.compile(r"c\b|ns|nc|s[cnlm]|z[dn]")


def _mend_encoding(draft: Draft) -> None:
    if not _MISREAD.search(draft.rest):
        return
    # The whole string gives ftfy more to go on, and single words serve where only some were misread.
    draft.replace(_WHOLE, _decoded)
    draft.replace(_WORD, _decoded)


def _decoded(found: re.Match[str]) -> str:
    from ftfy import fix_encoding

    text = fix_encoding(found[0])
    # ftfy is wary of short texts, but no name has these pairs. The second byte of à seldom survives.
    for _ in range(2):
        with suppress(UnicodeError):
            if _SURELY_MISREAD.search(text):
                text = re.sub("Ã$", "Ã\xa0", text).encode("sloppy-windows-1252").decode()
    return found[0] if _LATIN_THEN_HAN.search(text) else text


def _attach_accents(draft: Draft) -> None:
    def attached(found: re.Match[str]) -> str:
        before, gap, accent, later_gap, after = found.groups()
        if accent in "´`" and _is_apostrophe(found, draft.lists):
            return found[0]
        fits_before, fits_after = (_fits(accent, letter) for letter in (before, after))
        if after.isupper() and not before.isupper() and not later_gap:
            # It opens a word: Jean ´Emile.
            return f"{before}{gap}{_with(accent, after)}" if fits_after else found[0]
        if fits_after and fits_before and not (gap or later_gap):
            draft.certainty = _WITH_A_GUESSED_ACCENT
            is_vowel = after.lower() in "aeiouyı"
            fits_after = (
                is_vowel or accent != "´" or bool(_ACUTE_ON_CONSONANT.match(found.string, found.start(5)))
            )
        if fits_after and not (later_gap and (fits_before or after.isupper())):
            return before + _with(accent, after)
        if fits_before:
            return _with(accent, before) + later_gap * (not after.islower() or not gap) + after
        return found[0]

    draft.replace(_DETACHED, attached)


def _is_apostrophe(found: re.Match[str], lists: SharedLists) -> bool:
    at = found.start(3)
    if not found.string[at + 1 : at + 2].isalpha():
        return key(found.string[:at].rpartition(" ")[2]) in lists.keys("before_an_apostrophe")
    return any(
        (mark := _APOSTROPHE.match(found.string, start)) and mark.end() > at for start in {max(at - 1, 0), at}
    )


def _fits(accent: str, letter: str) -> bool:
    return bool(letter) and letter.lower().replace("ı", "i") in _BEARERS[accent]


def _with(accent: str, letter: str) -> str:
    return unicodedata.normalize("NFC", letter.replace("ı", "i") + _ACCENTS[accent])


def _warn_of_lost_letters(draft: Draft) -> None:
    if words := [word.text for word in draft.words if _LOST_LETTER.search(word.text)]:
        draft.warnings.append(
            f"a character of {' and '.join(words)} was lost in a wrong encoding; restore it"
        )
        draft.certainty *= _WITH_A_LOST_LETTER


ENCODING = Step(_mend_encoding, Holding(_MISREAD.pattern))
ACCENTS = Step(_attach_accents, Holding(_ANY_ACCENT))
LOST_LETTERS = Step(_warn_of_lost_letters, Holding(f"[{LOST}?]"))
