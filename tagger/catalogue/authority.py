"""Looking names up in a file of established headings."""

import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tagger.assembly.parts import divide_established
from tagger.catalogue.entry import Entry
from tagger.catalogue.forms import Parts, in_usual_case, parts_of, running_form, without_brackets
from tagger.catalogue.reading import FileOptions, read_entries
from tagger.errors import FileError
from tagger.labels import LEARNED
from tagger.result import Element, Heading
from tagger.text.scripts import filing_key, naco

_BREAK = "\x1f"


class Established(NamedTuple):
    heading: str
    dates: str
    parts: Parts
    surname_first: bool
    name: str
    references: tuple[str, ...]

    def forms(self) -> Iterator[tuple[str, bool]]:
        """The key of each way to write the name, and whether it is a heading without its comma."""
        titles = self.parts.additions.split(", ") if not self.parts.rest else ()
        for text in (self.heading, *self.references):
            for variant in {text, without_brackets(text)}:
                parts = parts_of(variant, titles)
                for additions in {parts.additions, ""}:
                    yield name_key(f"{running_form(parts.core)} {additions}"), False
                    if parts.rest:
                        yield name_key(f"{parts.core} {additions}"), True
        if self.name:
            yield name_key(self.name), "," in self.name


def name_key(text: str) -> str:
    """The NACO form, without its comma."""
    return naco(text).replace(",", "")


class HeadingIndex:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._texts, self._ends = bytearray(), array("Q", [0])
        hashes, numbers = array("q"), array("I")
        for number, entry in enumerate(entries):
            parts = parts_of(entry.heading, entry.titles)
            inverted = bool(parts.rest) if entry.surname_first is None else entry.surname_first
            found = Established(
                entry.heading, entry.dates, parts, inverted, entry.name, tuple(entry.references)
            )
            fields = (entry.heading, entry.dates, *parts, "1" * inverted, entry.name, *entry.references)
            self._texts += _BREAK.join(f.replace(_BREAK, " ") for f in fields).encode("utf-8", "replace")
            self._ends.append(len(self._texts))
            keys = {hash(key) for key, _ in found.forms()}
            hashes.extend(keys)
            numbers.extend([number] * len(keys))
        order = np.argsort(hashes, kind="stable")
        self._hashes, self._numbers = np.asarray(hashes)[order], np.asarray(numbers)[order]

    def __len__(self) -> int:
        return len(self._ends) - 1

    def find(self, key: str) -> list[Established]:
        """In the order of the file."""
        start, end = self._hashes.searchsorted(hash(key)), self._hashes.searchsorted(hash(key), "right")
        found = map(self._established, self._numbers[start:end].tolist())
        return [one for one in found if any(form == key for form, _ in one.forms())]

    def _established(self, number: int) -> Established:
        text = self._texts[self._ends[number] : self._ends[number + 1]].decode()
        heading, dates, entry, rest, additions, inverted, name, *references = text.split(_BREAK)
        return Established(
            heading, dates, Parts(entry, rest, additions), bool(inverted), name, tuple(references)
        )


LOOKED_UP = "looked-up"
_YEAR = re.compile(r"\d{3,4}")
_MOST_LISTED = 10
_LABELS_KEPT = (
    {*LEARNED, "bracketed"},
    {*LEARNED},
    {*LEARNED} - {"title"},
    {*LEARNED} - {"title", "particle"},
)


class AuthorityFile:
    def __init__(self, path: Path) -> None:
        notes: list[str] = []
        entries = read_entries(path, FileOptions(), notes)
        self._index = HeadingIndex(entry for entry in entries if isinstance(entry, Entry) and entry.heading)
        if not len(self._index):
            why = f" ({'; '.join(notes)})" if notes else ""
            raise FileError(
                f"{path}: has no established personal heading{why}; give MARC records or a table of headings"
            )

    def look_up(self, found: Heading) -> Heading:
        """The established heading if just one fits. Otherwise `found`, with a warning if any came close."""
        if found.error:
            return found
        for text in _ways_to_write(found):
            if matches := self._matches(text):
                fitting = _with_dates(matches, found.dates)
                if len(fitting) == 1:
                    return _established(found, fitting[0], _doubt(text, found, fitting[0]))
                problem = "several headings that match" if fitting else "this name only with other dates"
                warning = f"the authority file has {problem}: {_listed(fitting or matches)}"
                return replace(found, warning="; ".join(filter(None, (found.warning, warning))))
        return found

    def _matches(self, text: str) -> list[Established]:
        matches = self._index.find(name_key(text))
        if parts_of(text).rest:
            # Its comma tells the order, so "Martin, Thomas" is not "Thomas, Martin".
            running = name_key(running_form(text))
            matches = [m for m in matches if naco(text) in map(naco, (m.heading, m.name, *m.references))]
            matches += [match for match in self._index.find(running) if (running, False) in match.forms()]
        distinct: dict[tuple[str, str], Established] = {}
        for match in matches:
            distinct.setdefault((naco(match.heading), naco(match.dates)), match)
        return list(distinct.values())


def _ways_to_write(found: Heading) -> Iterable[str]:
    """The name without its dates and notes, from the fullest form to the barest."""
    if not (elements := found.elements):
        return [found.name]
    fullest, plain, untitled, barest = (_text_of(found.name, elements, labels) for labels in _LABELS_KEPT)
    return filter(None, dict.fromkeys((fullest, plain, found.natural, untitled, barest)))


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
    is_in_order = (
        "," in text
        or (key, False) in match.forms()
        or naco(found.entry) == naco(without_brackets(match.parts.entry))
    )
    return "" if is_in_order else "the name matches the authority file only if its surname comes first"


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
        warning=doubt,
        natural=natural,
        surname_first=match.surname_first,
        word_rules=(),
    )
    return divide_established(established)


def _listed(matches: Sequence[Established]) -> str:
    shown = [", ".join(filter(None, (match.heading, match.dates))) for match in matches[:_MOST_LISTED]]
    more = len(matches) - len(shown)
    return " | ".join(shown) + (f" | and {more:,} more" if more else "")
