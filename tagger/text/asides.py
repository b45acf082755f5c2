"""Taking out what punctuation sets apart: addresses, brackets, quotations and dates."""

import re
from collections.abc import Iterator

from tagger.text.dates import find_dates, is_date
from tagger.text.draft import Draft
from tagger.text.letters import has_letter
from tagger.text.notes import birth_marker_length, is_note
from tagger.text.punctuation import chunks
from tagger.text.quotes import find_quotations
from tagger.text.vocabulary import listed, phrase_length

_ADDRESS = re.compile(
    r"(?<![^ ,;(\[<])(?:(?:e-?mail|orcid(?: id)?|isni):? ?)?"
    r"(?:[\w.+:'-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})*\.[a-z]{2,}"
    r"|(?:https?://|www\.|orcid\.org/)[^ <>()\[\]]*[^ ,;<>()\[\]]"
    r"|[\w-]{2,63}\.(?:com|org|net|edu|gov)(?:/[^ ,;<>()\[\]]*)?(?![^ ,;>)\]])|(?:\d{4}[- ]){3}\d{3}[\dX])",
    re.IGNORECASE,
)
_MAY_HOLD_AN_ADDRESS = re.compile(r"\w@\w|://|\.[a-zA-Z]{3}|www\.|\d{4}[- ]\d{4}[- ]")
_BRACKET = re.compile(r"[()\[\]]")
_QUOTE = re.compile("[\"“”„«»「『'‘‚‹]")
_QUOTATION_MARKS = "\"“”„«»「」『』'‘’‚‹› "
_PART = re.compile("[^,;]+")


def take_addresses(draft: Draft) -> bool:
    """Set e-mail addresses, URLs and ORCIDs aside as notes. Returns whether one of them has a letter."""
    if not _MAY_HOLD_AN_ADDRESS.search(draft.whole):
        return False
    addresses = list(_ADDRESS.finditer(draft.whole))
    for address in addresses:
        draft.take(*address.span(), "note")
    return any(has_letter(address[0]) for address in addresses)


def take_asides(draft: Draft, unwrap: bool = False) -> None:
    """With `unwrap`, names in brackets or quotes stay in the draft, since there is no other name."""
    _blank_wrapping(draft)
    text = draft.rest()
    for start, end in list(_outer_brackets(text)):
        _take_bracket(draft, text, start, end, unwrap)
    if _QUOTE.search(text):
        _take_quotations(draft, unwrap)
    text = draft.rest()
    for start, end in find_dates(text):
        draft.take(start, end, "dates", text[start:end])


def _blank_wrapping(draft: Draft) -> None:
    """Quotes or brackets round the whole string set nothing apart."""
    text = draft.rest()
    start, end = len(text) - len(text.lstrip()), len(text.rstrip(" .,;"))
    if end - start < 3 or text[start].isalnum():
        return
    if (start, end) in (*_outer_brackets(text), *find_quotations(text)):
        draft.blank(start, start + 1)
        draft.blank(end - (text[end - 1] in _QUOTATION_MARKS + ")]"), end)


def _outer_brackets(text: str) -> Iterator[tuple[int, int]]:
    """A round bracket that is never closed runs to the end."""
    depth = start = 0
    for bracket in _BRACKET.finditer(text):
        if bracket[0] in "([":
            start = start if depth else bracket.start()
            depth += 1
        elif depth:
            depth -= 1
            if not depth:
                yield start, bracket.end()
    if depth and text[start] == "(":
        yield start, len(text.rstrip())


def _take_bracket(draft: Draft, text: str, start: int, end: int, unwrap: bool) -> None:
    inner_end = end - (text[end - 1] in ")]" and end - start > 1)
    inner = text[start + 1 : inner_end]
    parts = [(start + 1, inner_end)]
    if not is_date(inner):
        parts = [part.span() for part in _PART.finditer(text, start + 1, inner_end)]
    # "(Thomas Stearns, 1888-1965)" and "(née Orme; ed.)" hold two asides each.
    while parts and _take_known_part(draft, text, *parts[-1], unwrap):
        parts.pop()
    name = text[start + 1 : parts[-1][1]].strip() if parts else ""
    if not any(map(str.isalpha, name)):
        draft.blank(start, end)
    elif unwrap or (text[start] == "[" and _is_supplied(text, start, end)):
        draft.blank(start, start + 1)
    else:
        draft.take(start, end if parts[-1][1] == inner_end else parts[-1][1], "bracketed", f"({name})")
        draft.blank(start, end)


def _take_known_part(draft: Draft, text: str, start: int, end: int, unwrap: bool) -> bool:
    part = text[start:end]
    words = chunks(part)
    if is_date(part):
        draft.take(start, end, "dates", part)
    elif is_note(words) or (len(words) > 1 and phrase_length(words, 0, listed("corrections"))):
        draft.take(start, end, "note", part)
    elif unwrap:
        return False
    elif (marker := birth_marker_length(words, 0, set_off=True)) and has_letter(words[marker].text):
        draft.take(start + words[0].start, start + words[marker - 1].end, "note")
        name = part[words[marker].start : words[-1].end]
        draft.take(start + words[marker].start, start + words[-1].end, "birthname", name)
    elif words and (0, len(part.strip())) in find_quotations(part.strip()):
        draft.take(start, end, "nickname", part)
    else:
        return not words
    return True


def _is_supplied(text: str, start: int, end: int) -> bool:
    """Square brackets hold words of the name, unless they follow a whole name or spell out an initial."""
    before = chunks(text[max(0, start - 80) : start])
    if before and before[-1].text == f"{text[start + 1 : start + 2]}.":
        return False
    goes_on = text[end : end + 80].lstrip()[:1].isalpha() or text[start - 2 : start] == ", "
    return goes_on or sum(not word.text.islower() for word in before) < 2


def _take_quotations(draft: Draft, unwrap: bool) -> None:
    text = draft.rest()
    taken: set[int] = set()
    for start, end in find_quotations(text):
        if not taken.isdisjoint(range(start, end)):
            continue
        if unwrap or not has_letter(text[start:end].strip(_QUOTATION_MARKS)):
            width = 2 if text.startswith("''", start) else 1
            draft.blank(start, start + width)
            draft.blank(end - width, end)
            continue
        taken.update(range(start, end))
        draft.take(start, end, "nickname", text[start:end])
        # Robert, "Bob", Lisle is not inverted.
        before = text[max(0, start - 2) : start]
        if "," in before and text[end : end + 1] == "," and "," not in text[max(0, start - 80) : start - 2]:
            draft.blank(start - len(before) + before.index(","), end + 1)
