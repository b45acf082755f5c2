"""Choosing a legacy code page by whether it spells names as some language would.

General detectors weigh running text in one language. A list of names is short and mixes languages,
so each word is judged alone, by the spellings in rules/encodings/.
"""

import re
import unicodedata
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from tagger import locations
from tagger.errors import FileError, RuleError
from tagger.yamlfile import read_yaml

_SPELLING = read_yaml(locations.RULES / "encodings" / "code_pages.yaml", RuleError)
_CODE_PAGES = {encoding: float(prior) for encoding, prior in _SPELLING["code_pages"].items()}
_COMMON_CHARACTERS = _SPELLING["common_characters"]
_LATIN_ALPHABETS = [frozenset(letters) for letters in _SPELLING["latin_alphabets"].values()]
_ODD_LATIN = re.compile("|".join(_SPELLING["odd_latin"]))
_DOUBTFUL_LATIN = re.compile("|".join(_SPELLING["doubtful_latin"]))
_OTHER_SCRIPTS = [re.compile(pattern) for pattern in _SPELLING["other_scripts"].values()]
_BEFORE_A_CAPITAL = re.compile(_SPELLING["before_a_capital"])
_IDEOGRAPHIC = re.compile(r"[ぁ-ヿ一-鿿々]+|[가-힣]+")
_QUOTES_AND_DASHES = re.compile(
    r"^[‘“„«]|[’”“»…]$|(?<=^[A-Za-z])[’´]|’(?=[a-z])|^[–—]$|(?<=[a-z])[–—](?=[A-Z])"
)
_LEAST_FIT = 0.5
_LEAST_LEAD = 0.015
_CANDIDATES = 5
_WORD = re.compile(r"[^\0-@\[-`{-\x7f\xa0\u3000،]+")


class _Reading(NamedTuple):
    encoding: str
    lines: list[str]
    words: dict[str, float]
    """The fit of each word that is not ASCII."""

    def fit(self) -> float:
        return fmean(self.words.values() or [1.0])

    def score(self, rival: "_Reading | None" = None) -> float:
        """Against a rival, only the words that the two read differently count."""
        fits = [fit for word, fit in self.words.items() if not rival or word not in rival.words]
        return fmean(fits or [1.0]) * _CODE_PAGES[self.encoding]

    def lead(self, rival: "_Reading") -> float:
        return self.score(rival) - rival.score(self)

    def example(self, rival: "_Reading") -> str:
        """A word from the first line that the two read differently."""
        line, other = next(pair for pair in zip(self.lines, rival.lines, strict=True) if pair[0] != pair[1])
        return next((word[0] for word in _WORD.finditer(line) if word[0] not in other), line)[:40]


def choose_code_page(lines: Sequence[bytes], name: str, notes: list[str]) -> str:
    """The code page that reads the lines best. The choice is noted, and a toss-up is refused."""
    readings = _likeliest_readings(lines)
    best = max(readings, key=lambda one: min(one.lead(other) for other in readings if other is not one))
    rival = min((other for other in readings if other is not best), key=best.lead)
    ours, theirs = best.example(rival), rival.example(best)
    if best.fit() < _LEAST_FIT or best.lead(rival) < _LEAST_LEAD:
        raise FileError(
            f"{name}: is not UTF-8, and its encoding is unclear; give --encoding {best.encoding} if {ours!r} "
            f"is right, --encoding {rival.encoding} if {theirs!r} is, or else the one that it was saved in"
        )
    mend = f"--encoding {rival.encoding} gives {theirs!r}" if rival.fit() >= best.fit() else "see --encoding"
    notes.append(f"{name} is not UTF-8 and was read as {best.encoding}, as in {ours!r} ({mend})")
    return best.encoding


def _likeliest_readings(lines: Sequence[bytes]) -> list[_Reading]:
    """There are always two, since the DOS and Mac pages read any byte."""
    readings = []
    for encoding in _CODE_PAGES:
        try:
            decoded = [line.decode(encoding) for line in lines]
        except UnicodeDecodeError:
            continue
        words = {word for line in decoded for word in _WORD.findall(line) if not word.isascii()}
        readings.append(_Reading(encoding, decoded, {word: _word_fit(word, encoding) for word in words}))
    distinct: list[_Reading] = []
    for reading in sorted(readings, key=_Reading.score, reverse=True):
        if all(reading.lines != other.lines for other in distinct):
            distinct.append(reading)
    return distinct[:_CANDIDATES]


def _word_fit(word: str, encoding: str) -> float:
    """From 0 for a word that no language would have, to 1 for one that looks like a name."""
    if encoding in _COMMON_CHARACTERS and _IDEOGRAPHIC.fullmatch(word):
        is_common = word.encode(_COMMON_CHARACTERS[encoding], "ignore") == word.encode(encoding)
        return 1.0 if is_common and (encoding != "cp949" or word >= "가") else 0.3
    parts = _QUOTES_AND_DASHES.sub(" ", word).split()
    return min((_letters_fit(part) for part in parts if not part.isascii()), default=1.0)


def _letters_fit(word: str) -> float:
    stem = _BEFORE_A_CAPITAL.sub("", word)
    if stem[1:] != stem[1:].lower() and not stem.replace("ß", "").isupper():
        return 0.0
    lower = word.replace("İ", "ı").lower()
    case_fit = 0.8 if word[0].islower() or (word.isupper() and len(word) > 1) else 1.0
    if any(script.fullmatch(lower) for script in _OTHER_SCRIPTS):
        return case_fit
    if word.isupper() and all(unicodedata.name(letter, "").startswith("GREEK") for letter in word):
        return case_fit * 0.9
    accented = [letter for letter in lower if not letter.isascii()]
    if len(accented) == len(lower) > 2 or not any(known.issuperset(accented) for known in _LATIN_ALPHABETS):
        return 0.0
    return case_fit * (0.6 if _ODD_LATIN.search(lower) else 0.9 if _DOUBTFUL_LATIN.search(lower) else 1.0)
