"""Looking names up in a file of established headings."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from tagger.assembly.parts import divide_established
from tagger.catalogue.entry import Entry
from tagger.catalogue.forms import (
    Parts,
    columns_of,
    in_usual_case,
    is_inverted,
    name_key,
    name_words,
    parts_of,
    without_brackets,
)
from tagger.catalogue.index import Established, HeadingIndex, cached_index
from tagger.catalogue.reading import FileOptions, read_entries
from tagger.errors import FileError
from tagger.labels import LEARNED
from tagger.result import DIGITS, LOOKED_UP, NOT_ONE_PERSON, Alternative, Element, Heading
from tagger.text.scripts import filing_key, naco

_YEAR = re.compile(r"\d{3,4}")
_MOST_LISTED = 10
_MOST_ALTERNATIVES = 5
_SHARE_OF_INITIALS = 0.5
_LABELS_KEPT = (
    {*LEARNED, "bracketed", "note"},
    {*LEARNED, "bracketed"},
    {*LEARNED},
    {*LEARNED} - {"title"},
    {*LEARNED} - {"title", "particle"},
)


class AuthorityFile:
    def __init__(self, path: Path) -> None:
        self._index = cached_index(path, lambda: _read_index(path))

    def look_up(self, found: Heading) -> Heading:
        """The established heading if just one fits. Otherwise `found`, with a warning if any came close."""
        text, matches = self._by_name(found)
        fitting = _with_dates(_distinct(matches), found.dates)
        if len(fitting) == 1:
            return _established(found, *_identified(fitting[0], matches, _doubt(text, found, fitting[0])))
        if matches:
            problem = "several headings that match" if fitting else "this name only with other dates"
            return _warned(found, f"the authority file has {problem}: {_listed(fitting or matches)}")
        near = self._by_initials(found)
        return _with_alternatives(found, near) if near else found

    def candidates(self, found: Heading) -> list[Heading]:
        """Every record that comes close: namesakes, also with other dates, or else matches by initials.

        Those whose dates fit come first, and share the confidence.
        """
        matches = self._by_name(found)[1]
        fitting = _with_dates(matches, found.dates) if matches else self._by_initials(found)
        share = round((1 if matches else _SHARE_OF_INITIALS) / max(1, len(fitting)), DIGITS)
        doubt = "" if matches else "the name matches only by initials"
        others = [match for match in matches if match not in fitting]
        return [replace(_established(found, match, doubt), confidence=share) for match in fitting] + [
            replace(_established(found, match, "the dates differ"), confidence=0.0) for match in others
        ]

    def by_id(self, record_id: str) -> Heading | None:
        matches = self._index.by_id(record_id)
        return _established(Heading(matches[0].heading), matches[0], "") if matches else None

    def establishes(self, heading: str, dates: str) -> bool:
        """Whether the file has this very heading, for a person whose dates fit."""
        matches = self._index.by_name(_key_of_heading(heading))
        return bool(_with_dates([one for one in matches if naco(one.heading) == naco(heading)], dates))

    def referred_from(self, heading: str, dates: str) -> list[Heading]:
        """The established headings that have this one as a see-reference."""
        matches = self._index.by_name(_key_of_heading(heading))
        referring = _distinct([one for one in matches if naco(heading) in map(naco, one.references)])
        return [_established(Heading(heading), one, "") for one in _with_dates(referring, dates)]

    def _by_name(self, found: Heading) -> tuple[str, list[Established]]:
        """The fullest form of the name that the file has, and its matches."""
        for text, inverted in () if found.error else _ways_to_write(found):
            matches = self._index.by_name(name_key(text))
            if inverted:
                # Its comma tells the order, so "Martin, Thomas" is not "Thomas, Martin".
                running = name_key(inverted.running())
                matches = [m for m in matches if naco(text) in map(naco, (m.heading, m.name, *m.references))]
                matches += [m for m in self._index.by_name(running) if (running, False) in m.forms()]
            if matches:
                return text, list(dict.fromkeys(matches))
        return "", []

    def _by_initials(self, found: Heading) -> list[Established]:
        if found.error or found.rule == NOT_ONE_PERSON:
            return []
        parts = found.parts
        inverted = Parts(parts.text("entry_prefix", "entry"), parts.text("forenames", "prefix"), "")
        return _with_dates(self._index.by_initials(inverted), found.dates)


def _read_index(path: Path) -> HeadingIndex:
    notes: list[str] = []
    entries = read_entries(path, FileOptions(), notes)
    # An audit's proposal that nobody accepted is not even the catalogue's heading.
    index = HeadingIndex.of(
        entry
        for entry in entries
        if isinstance(entry, Entry) and entry.heading and not (entry.is_undecided and entry.replaces)
    )
    if index.is_empty:
        why = f" ({'; '.join(notes)})" if notes else ""
        raise FileError(
            f"{path}: has no established personal heading{why}; give MARC records or a table of headings"
        )
    return index


def _key_of_heading(heading: str) -> str:
    parts = parts_of(heading)
    return name_key(f"{parts.core} {parts.additions}")


def _identity(match: Established) -> tuple[str, str]:
    return naco(match.heading), naco(match.dates)


def _distinct(matches: Iterable[Established]) -> list[Established]:
    """Each heading once, from a row that was checked if there is one."""
    distinct: dict[tuple[str, str], Established] = {}
    for match in matches:
        if (known := distinct.get(_identity(match))) is None or known.is_undecided > match.is_undecided:
            distinct[_identity(match)] = match
    return list(distinct.values())


def _identified(match: Established, matches: Sequence[Established], doubt: str) -> tuple[Established, str]:
    """Where several records have one heading, the heading is certain but the record is not."""
    ids = list(dict.fromkeys(one.id for one in matches if one.id and _identity(one) == _identity(match)))
    if len(ids) < 2:
        return match._replace(id="".join(ids)), doubt
    problem = f"several records of the authority file have this heading: {', '.join(ids[:_MOST_LISTED])}"
    return match._replace(id=""), _joined(doubt, problem)


def _with_alternatives(found: Heading, near: Sequence[Established]) -> Heading:
    """Initials are too little to take the heading, but it is then as likely as the model's."""
    headings = {naco(match.heading): match.heading for match in near}
    if len(headings) > 1:
        headings.pop(naco(found.heading), None)
    share, left = round(_SHARE_OF_INITIALS / len(headings), DIGITS), 1 - _SHARE_OF_INITIALS
    established = [Alternative(heading, share) for heading in list(headings.values())[:_MOST_ALTERNATIVES]]
    others = [
        Alternative(heading, round(probability * left, DIGITS))
        for heading, probability in found.alternatives
        if naco(heading) not in headings
    ]
    doubted = replace(
        found, confidence=round(found.confidence * left, DIGITS), alternatives=(*established, *others)
    )
    return _warned(doubted, f"the name matches the authority file only by initials: {_listed(near)}")


def _warned(found: Heading, warning: str) -> Heading:
    return replace(found, warning=_joined(found.warning, warning))


def _joined(*warnings: str) -> str:
    return "; ".join(filter(None, warnings))


def _ways_to_write(found: Heading) -> Iterator[tuple[str, Parts | None]]:
    """The name without its dates, the fullest form first, and its parts if it is inverted."""
    texts = [found.name]
    if elements := found.elements:
        texts = [_text_of(found.name, elements, labels) for labels in _LABELS_KEPT]
    written = texts.copy()
    texts[3:3] = [found.natural] if elements else []
    for text in filter(None, dict.fromkeys(texts)):
        if text in written:
            yield text, parts if (parts := parts_of(text)).rest else None
        else:
            yield text, columns_of(found.parts) if is_inverted(found.parts) else None


def _text_of(name: str, elements: Sequence[Element], labels: set[str]) -> str:
    text, end = "", 0
    for element in elements:
        if element.label in labels:
            gap = name[end : element.start] if text else ""
            text += (", " if "," in gap or "،" in gap else " " * bool(gap)) + element.text
        end = element.end
    return text


def _with_dates(matches: list[Established], dates: str) -> list[Established]:
    """Those whose years agree with the name's; failing any, those that have none."""
    if not (years := _years(dates)):
        return matches
    own = [_years(match.dates) for match in matches]
    agreeing = [
        m for m, known in zip(matches, own, strict=True) if known and (known <= years or years <= known)
    ]
    return agreeing or [match for match, known in zip(matches, own, strict=True) if not known]


def _years(dates: str) -> set[int]:
    return set(map(int, _YEAR.findall(dates)))


def _doubt(text: str, found: Heading, match: Established) -> str:
    key = name_key(text)
    titles = (name_key(element.text) for element in found.elements if element.label == "title")
    if any(f" {title} " not in f" {key} " for title in titles):
        return "the name matches the authority file only without its title"
    # "Jo Kell" may be the father of "Kell, Jo, Jr.", unless dates settle it.
    additions, is_dated = match.parts.additions, found.dates and match.dates
    if match.parts.rest and additions and not is_dated and name_words(additions).isdisjoint(key.split()):
        return f"the authority file has this name only with the addition {additions!r}"
    if "(" in match.heading and (other := _unmatched_brackets(found, match)):
        return f"the name matches the authority file only without {other!r}"
    is_in_order = (
        "," in text
        or (key, False) in match.forms()
        or naco(found.entry) == naco(without_brackets(match.parts.entry))
    )
    return "" if is_in_order else "the name matches the authority file only if its surname comes first"


def _unmatched_brackets(found: Heading, match: Established) -> str:
    """ "Penn, Di (Painter)" is hardly "Penn, Di (Poet)"."""
    known = name_words(" ".join((match.heading, *match.references)))
    asides = (
        element.text.strip("()") for element in found.elements if element.label in ("bracketed", "note")
    )
    return next((text for text in asides if f"({text})" in found.name and not name_words(text) & known), "")


def _established(found: Heading, match: Established, doubt: str) -> Heading:
    natural = in_usual_case(match.heading)
    entry, rest, additions = match.parts
    established = replace(
        found,
        heading=match.heading,
        entry=natural[: len(entry)] if len(natural) == len(match.heading) else entry,
        rest=rest,
        additions=additions,
        dates=match.dates or found.dates,
        rule=LOOKED_UP,
        confidence=1.0,
        alternatives=(),
        references=match.references,
        sort_key=filing_key(match.heading),
        warning=_joined(doubt, "its row in the authority file is not checked" * match.is_undecided),
        natural=natural,
        surname_first=match.surname_first,
        word_rules=(),
        authority_id=match.id,
    )
    return divide_established(established)


def _listed(matches: Sequence[Established]) -> str:
    matches = _distinct(matches)
    shown = [", ".join(filter(None, (match.heading, match.dates))) for match in matches[:_MOST_LISTED]]
    more = len(matches) - len(shown)
    return " | ".join(shown) + (f" | and {more:,} more" if more else "")
