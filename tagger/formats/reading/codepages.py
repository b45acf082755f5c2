"""Choosing a legacy code page by whether it spells names as some language would.

General detectors weigh running text in one language. A list of names is short and mixes languages,
so each word is judged alone.
"""

import re
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from tagger.errors import FileError
from tagger.formats.reading.spelling import word_fit

# With how likely each is before the file is seen. Only a better reading overcomes that.
_CODE_PAGES = {
    "cp1252": 1.0, "cp1250": 0.97, "cp1251": 0.97, "cp1253": 1.0, "cp1254": 0.97, "cp1255": 0.97,
    "cp1256": 0.93, "cp1257": 0.95, "cp874": 0.88, "iso8859-2": 0.93, "iso8859-7": 0.93, "koi8-u": 0.9,
    "cp850": 0.9, "cp437": 0.86, "cp852": 0.86, "cp866": 0.9, "mac-roman": 0.9, "cp932": 0.9,
    "cp949": 1.0, "gbk": 0.9, "cp950": 0.85,
}  # fmt: skip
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
        readings.append(_Reading(encoding, decoded, {word: word_fit(word, encoding) for word in words}))
    distinct: list[_Reading] = []
    for reading in sorted(readings, key=_Reading.score, reverse=True):
        if all(reading.lines != other.lines for other in distinct):
            distinct.append(reading)
    return distinct[:_CANDIDATES]
