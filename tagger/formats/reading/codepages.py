"""Choosing a legacy code page by whether it spells names as some language would.

General detectors weigh running text in one language. A list of names is short and mixes languages,
so each word is judged alone.
"""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from tagger.errors import FileError

# With how likely each is before the file is seen. Only a clearly better reading overcomes that.
_CODE_PAGES = {
    "cp1252": 1.0, "cp1250": 0.97, "cp1251": 0.97, "cp1253": 1.0, "cp1254": 0.95, "cp1255": 0.97,
    "cp1256": 0.93, "cp1257": 0.93, "cp874": 0.88, "iso8859-2": 0.93, "iso8859-7": 0.93, "koi8-u": 0.9,
    "cp850": 0.9, "cp437": 0.86, "cp852": 0.86, "cp866": 0.9, "mac-roman": 0.9, "cp932": 0.9,
    "cp949": 1.0, "gbk": 0.9, "cp950": 0.85,
}  # fmt: skip
_LEAST_FIT = 0.6
_LEAST_LEAD = 0.015

# The letters beyond a to z of each language, or of several that no code page confuses.
_LATIN_ALPHABETS = [
    frozenset(letters)
    for letters in (
        "áéíóúüñïªº", "áàâãçéêíóôõúü", "àâæçéèêëîïôœùûüÿ", "àèéìíòóù", "àçèéíïòóúü", "äöüßé", "åäöéü",
        "æøåéü", "áðéíóúýþæö", "äöõüšž", "áčďéěíňóřšťúůýžüö", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż",
        "áéíóöőúüű", "čćđšž", "ăâîşţ", "âçğıîöşûü", "ąčęėįšųūž", "āčēģīķļņšūž",
    )
]  # fmt: skip
# Letters of those alphabets where their languages do not put them.
_ODD_LATIN = re.compile(
    r"ã(?![oe]|s?$)|õ$|ăo$|[ìù]\B|à\B|ò\B|^[ðńňęěůğßèêì]|[aeiouáíé][èìæ]|è[aeiouáí]|iè$|.[ií]æ|æ$|ø[íáií]|"
    r"[^aeiouáéíóúy]ñ|ñ(?![aeiouáéíóú])|ń[aeiou]|[^aeiouáéíóúyæörg]ð|ð[ýü]|þ(?![aeiouáéíóúýæörv])|\Bþ[^ó]|"
    r"[aeo]ý|ý[zlmr]\B|ê$|ŕ$|ďs$"
)
_CONSONANTS = "бвгджзклмнпрстфхцчшщ"
_OTHER_SCRIPTS = [
    re.compile(pattern)
    for pattern in (
        rf"(?!.*[{_CONSONANTS}]й|[ъыь]|.*[аеиоуыэюя][ъыь])(?=.*[аеёиоуыэюяіїєър]|.$)"
        r"(?:[а-яё]+|[а-щьюяіїєґ]+|[а-яёіў]+|[а-ик-шђјљњћџѓќѕ]+)",
        r"(?!.*ς.|.*σ$)(?:[α-ωϊϋ]*[άέήίόύώΐΰ][α-ωϊϋ]*|[α-ω]{1,3})",
        r"(?!.*[ךםןףץ].|.+[כמנצ]$)[א-ת]+",
        r"(?!.*ة.)[ء-يپچژگک]+",
        r"(?![ะ-ฺๅ-๎]|.*[เ-ไ](?![ก-ฮ])|.*[ฃฅฦๅ])[ก-ฺเ-์]+",
    )
]
_COMMON_IDEOGRAPHS = {"cp932": "shift_jis", "cp949": "euc_kr", "gbk": "gb2312", "cp950": "big5"}
_IDEOGRAPHIC = re.compile(r"[ぁ-ヿ一-鿿々]{2,}|[가-힣]+")
_WORD = re.compile(r"[^\0-@\[-`{-\x7f\xa0\u3000،]+")
_QUOTES_AND_DASHES = re.compile(r"^[‘“„«]|[’”“»…]$|(?<=^[A-Za-z])[’´]|’(?=[a-z])|^[–—]$")


class _Reading(NamedTuple):
    score: float
    fit: float
    encoding: str
    lines: tuple[str, ...]


def choose_code_page(lines: Sequence[bytes], name: str, notes: list[str]) -> str:
    """The code page that reads the lines best. The choice is noted, and a toss-up is refused."""
    readings: dict[tuple[str, ...], _Reading] = {}
    for reading in sorted(filter(None, (_read(lines, page) for page in _CODE_PAGES)), reverse=True):
        readings.setdefault(reading.lines, reading)
    best, rival, *_ = readings.values()
    place = next(n for n, line in enumerate(best.lines) if line != rival.lines[n])
    ours, theirs = (
        _example(one.lines[place], other.lines[place]) for one, other in [(best, rival), (rival, best)]
    )
    if best.fit < _LEAST_FIT or best.score - rival.score < _LEAST_LEAD:
        raise FileError(
            f"{name}: is not UTF-8, and its encoding is unclear; give --encoding {best.encoding} if {ours!r} "
            f"is right, --encoding {rival.encoding} if {theirs!r} is, or else the one that it was saved in"
        )
    mend = f"{rival.encoding} gives {theirs!r}; " if rival.fit >= best.fit else ""
    notes.append(
        f"{name} is not UTF-8 and was read as {best.encoding}, as in {ours!r} ({mend}see --encoding)"
    )
    return best.encoding


def _read(lines: Sequence[bytes], encoding: str) -> _Reading | None:
    try:
        decoded = tuple(line.decode(encoding) for line in lines)
    except UnicodeDecodeError:
        return None
    words = {word for line in decoded for word in _WORD.findall(line) if not word.isascii()}
    fit = sum(_fit(word, encoding) for word in words) / len(words) if words else 1.0
    return _Reading(fit * _CODE_PAGES[encoding], fit, encoding, decoded)


def _fit(word: str, encoding: str) -> float:
    """From 0 for a word that no language would have, to 1 for one that looks like a name."""
    if encoding in _COMMON_IDEOGRAPHS and _IDEOGRAPHIC.fullmatch(word):
        is_common = word.encode(_COMMON_IDEOGRAPHS[encoding], "ignore") == word.encode(encoding)
        return 1.0 if is_common and (encoding != "cp949" or word >= "가") else 0.3
    parts = _QUOTES_AND_DASHES.sub(" ", word).split()
    return min((_letters_fit(part) for part in parts if not part.isascii()), default=1.0)


def _letters_fit(word: str) -> float:
    stem = re.sub(r"^Ma?c(?=[A-Z])", "", word)
    if stem[1:] != stem[1:].lower() and not stem.replace("ß", "").isupper():
        return 0.0
    lower = word.replace("İ", "Iı").lower()
    case_fit = 0.8 if word[0].islower() or (word.isupper() and len(word) > 1) else 1.0
    if any(script.fullmatch(lower) for script in _OTHER_SCRIPTS):
        return case_fit
    if word.isupper() and all(unicodedata.name(letter, "").startswith("GREEK") for letter in word):
        return case_fit
    accented = [letter for letter in lower if not letter.isascii()]
    if len(accented) == len(lower) > 2 or not any(known.issuperset(accented) for known in _LATIN_ALPHABETS):
        return 0.0
    return case_fit * (0.5 if _ODD_LATIN.search(lower) else 1.0)


def _example(line: str, other_reading: str) -> str:
    words: list[str] = _WORD.findall(line)
    return next((word for word in words if word not in other_reading), line)[:40]
