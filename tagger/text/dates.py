"""Dates of birth, death and activity."""

import re
from collections.abc import Iterator
from functools import cache

from tagger.text.cleaning import is_caseless
from tagger.text.vocabulary import entries

_MAY_HOLD_A_DATE = re.compile(r"\d|\b[IVX]+(?:e|ème)?\b")
_NUMBER = re.compile(r"\d+")
_FIRST_WORD = re.compile(r"[^\W\d_]+\.?")
_NO_LETTER_NEXT = r"(?![^\W\d_])"
_DASH = "[-‐‑‒–—−~～]"
_LATEST_YEAR = 2600  # The Buddhist era is at 25xx.
_CONTEXT = 80


def find_dates(text: str) -> Iterator[tuple[int, int]]:
    """The spans of the dates in a text whose brackets are already dealt with."""
    position = 0
    while (position or _MAY_HOLD_A_DATE.search(text)) and (found := _pattern().search(text, position)):
        position = found.end()
        if word := _opening_name(text, found):
            position = word.end()
        elif _is_more_than_a_number(found):
            yield found.span()


def is_date(text: str) -> bool:
    """Whether the whole text, such as that of a bracket, is a date."""
    found = _MAY_HOLD_A_DATE.search(text) and _pattern().fullmatch(text.strip())
    return bool(found and _is_more_than_a_number(found))


def _is_more_than_a_number(found: re.Match[str]) -> bool:
    """Neither "50 Cent", "Louis 14" nor "André 3000" holds a date."""
    numbers = _NUMBER.findall(found[0])
    if found[0].isdecimal():
        return len(found[0]) > 2 and int(found[0]) <= _LATEST_YEAR
    return any(len(number) > 2 for number in numbers) or bool(re.search(r"[^\W\d_]|\d-\d\d|\d\.\.", found[0]))


def _opening_name(text: str, found: re.Match[str]) -> re.Match[str] | None:
    """The first word of the match if it belongs to the name, as in "Max Born 1882" or "Lisle, B. 1950-"."""
    word = _FIRST_WORD.match(text, found.start())
    before = text[max(0, found.start() - _CONTEXT) : found.start()].rstrip()
    if not word or not before or is_caseless(word[0]) or _MAY_HOLD_A_DATE.match(word[0]):
        return None
    follows_a_whole_name = len(before.replace(",", " ").split()) > 1
    if word[0].islower():
        return None if follows_a_whole_name or not before.islower() else word
    return None if follows_a_whole_name and before.endswith(",") else word


def _any_of(name: str) -> str:
    words = sorted(entries(name), key=len, reverse=True)
    patterns = (re.escape(word).replace(r"\.", r"\.?").replace(r"\ ", " ?") for word in words)
    return f"(?:{'|'.join(patterns)}){_NO_LETTER_NEXT}"


@cache
def _pattern() -> re.Pattern[str]:
    month, era, century = _any_of("months"), _any_of("eras"), _any_of("centuries")
    ordinal = r"\d\d?(?:st|nd|rd|th|e|ème|de|\.)"
    roman = rf"(?-i:[IVX]{{1,5}}(?:e|ème)?){_NO_LETTER_NEXT}"
    year = (
        r"(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d{2,3}(?:\.{1,2}(?=-)|\.\.|\?\?|xx|uu)|\d{1,4}s?)(?!\d)"
    )
    point = (
        rf"(?:(?:{_any_of('qualifiers')}|[*†])[ -]?){{0,3}}"
        rf"(?:{ordinal}(?: ?[-/] ?{ordinal})?[ -]?{century}"
        rf"|{roman}(?:[-/]{roman})? (?-i:{century})(?<!\b\w)|(?-i:{century}) {roman}(?:[-/]{roman})?"
        rf"|(?:\d\d?\.? {month} |{month} \d\d?, )?{year}\??(?: {month} \d\d?(?!\d))?)"
        rf"(?: ?{era})?"
    )
    link = rf"(?: ?{_DASH}{{1,2}} ?| ?[/=] ?| {_any_of('alternatives')} |,? (?=[*†]|d\. |died |gest\. ))"
    # One copy of `point` in a loop keeps the pattern quick to compile.
    return re.compile(
        rf"(?<![\w'‘’`´])(?<!\w[^\s.,;])(?:\??{_DASH} ?)?(?:{point}(?:{link}(?=\S))?){{1,6}}"
        rf"(?: ?{_DASH})?(?:(?<={_DASH})(?: ?\?|\.{{2,4}}))?(?<![ ,/=])(?!\w|\.?[ºª°])",
        re.IGNORECASE,
    )
