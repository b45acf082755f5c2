"""Gathering the cases of several files: each once, with corrections applied, and within a limit."""

import heapq
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from os import PathLike
from pathlib import Path
from typing import Any

from tagger.catalogue.cases import UNDECIDED, Case, cases_of, in_style
from tagger.catalogue.entry import Entry, Skipped
from tagger.catalogue.forms import find_running_form, heading_key, parts_of, without_brackets
from tagger.catalogue.reading import Advance, FileOptions, marking_undecided, memory_entries, read_entries
from tagger.errors import FileError, OptionError
from tagger.rulebook.book import Rulebook

Data = str | PathLike[str] | Iterable[Any]
"""A file, several files, a DataFrame, or rows as `memory_entries` takes them."""

_MOST_REASONS_SHOWN = 3
_READ_AT_ONCE = 5000


@dataclass
class Collection:
    cases: list[Case] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    repeated: int = 0
    left_out: int = 0
    """Distinct cases beyond the limit."""
    notes: list[str] = field(default_factory=list)
    fingerprints: list[int] = field(default_factory=list)
    """A checksum of each file's cases."""

    def remarks(self) -> Iterator[str]:
        """What the user should know of the cases."""
        yield from self.notes
        if undecided := sum(row.reason == UNDECIDED for row in self.skipped):
            yield f"only the checked rows are used: {undecided:,} undecided rows passed over"
        if self.repeated:
            yield f"repeated headings are counted once: {self.repeated:,} left out"
        if self.left_out:
            yield f"the files are large, so an even sample was taken: {self.left_out:,} headings left out"
        if turned := sum(case.is_turned for case in self.cases):
            yield f"names made by turning the heading round: {turned:,}"
        if len({case.style for case in self.cases}) > 1:
            yield "the files differ in style, and each was read in its own"


def split_data(data: Data) -> tuple[list[Path], Iterable[Any] | None]:
    """The files, or else the rows."""
    if isinstance(data, str | PathLike):
        return [Path(data)], None
    if hasattr(data, "columns") and hasattr(data, "to_dict"):
        return [], data.to_dict("records")
    if not isinstance(data, Iterable):
        raise OptionError(f"cannot read headings from {type(data).__name__}; give files, or rows")
    items = iter(data)
    first = next(items, None)
    if not isinstance(first, str | PathLike):
        return [], () if first is None else chain([first], items)
    paths = [first, *items]
    if not all(isinstance(path, str | PathLike) for path in paths):
        raise OptionError("give either files or rows, not both")
    return list(map(Path, paths)), None


def collect(
    data: tuple[list[Path], Iterable[Any] | None],
    book: Rulebook,
    country: str,
    style_of: Callable[[list[Case]], str],
    options: FileOptions,
    most: int | None = None,
    reached: Advance = bool,
) -> Collection:
    """Each file has a style of its own. Of more than `most` cases, an even sample is kept."""
    paths, rows = data
    found = Collection()
    sources = [marking_undecided(memory_entries(rows))] if rows is not None else []
    for number, path in enumerate(paths):
        share = _share_of(reached, number, len(paths))
        sources.append(read_entries(path, options, found.notes, share))
    sampler = Sampler(len(sources), most)
    for number, entries in enumerate(sources):
        for case in _cases(entries, book, country, found.skipped):
            sampler.add(case, number)
    found.repeated, found.left_out, found.fingerprints = (
        sampler.repeated,
        sampler.left_out,
        sampler.fingerprints,
    )
    corrections = Corrections([case for number in range(len(sources)) for case in sampler.kept(number)])
    for number in range(len(sources)):
        cases = []
        for case in sampler.kept(number):
            if corrections.overrule(case):
                found.skipped.append(case.skipped("a checked row corrects this heading"))
            elif sampler.is_corrected_later(case, number):
                found.skipped.append(case.skipped("a later file gives this name another heading"))
            else:
                cases.append(corrections.with_running_form(case))
        style = style_of(cases) if cases else ""
        for styled in (in_style(case, style, book) for case in cases):
            if isinstance(styled, Case):
                found.cases.append(styled)
            else:
                found.skipped.append(styled)
    return found


def nothing_usable(paths: list[Path], found: Collection) -> FileError:
    names = ", ".join(map(str, paths)) or "the data"
    by_reason: dict[str, list[Skipped]] = {}
    for skipped in found.skipped:
        by_reason.setdefault(skipped.reason, []).append(skipped)
    reasons = [
        f"{reason} ({len(rows):,}, the first at {rows[0].place}{': ' * bool(rows[0].detail)}{rows[0].detail})"
        for reason, rows in sorted(by_reason.items(), key=lambda item: -len(item[1]))[:_MOST_REASONS_SHOWN]
    ]
    why = "; ".join(reasons or found.notes) or "there are no rows"
    return FileError(
        f"{names}: no personal heading can be used: {why}; see docs/retraining.md for what is read"
    )


def _share_of(reached: Advance, number: int, count: int) -> Advance:
    return lambda share: reached((number + share) / count)


def _cases(
    entries: Iterator[Entry | Skipped], book: Rulebook, country: str, skipped: list[Skipped]
) -> Iterator[Case]:
    entries = iter(entries)
    while part := list(islice(entries, _READ_AT_ONCE)):
        for case in cases_of(part, book, country):
            if isinstance(case, Skipped):
                skipped.append(case)
            else:
                yield case


class Sampler:
    """Of more than `most` distinct cases it keeps those with the highest checksums, an even sample.

    A case that a person checked is kept before any other.
    """

    def __init__(self, files: int, most: int | None) -> None:
        self._most = most
        self._seen: set[int] = set()
        self._kept: list[tuple[int, int, int, Case]] = []
        self._last_heading: dict[tuple[str, str], tuple[int, str]] = {}
        self.repeated = 0
        self.fingerprints = [0] * files
        """A checksum of each file's cases, whatever their order."""

    @property
    def left_out(self) -> int:
        return len(self._seen) - len(self._kept)

    def add(self, case: Case, file: int) -> None:
        text = "\t".join(
            (case.name, case.heading, case.country, case.edition, *filter(None, [case.replaces]))
        )
        checksum = zlib.crc32(text.encode("utf-8", "replace"))
        self.fingerprints[file] = (self.fingerprints[file] + checksum) % 2**32
        if file and not (case.is_turned or case.example or case.replaces):
            self._last_heading[case.name, case.country] = file, heading_key(case.heading)
        if hash(text) in self._seen:
            self.repeated += 1
            return
        self._seen.add(hash(text))
        is_full = self._most is not None and len(self._kept) >= self._most
        (heapq.heappushpop if is_full else heapq.heappush)(
            self._kept, (checksum + 2**32 * case.is_checked, len(self._seen), file, case)
        )

    def kept(self, file: int) -> Iterator[Case]:
        """In the order in which they came."""
        items = sorted((item for item in self._kept if item[2] == file), key=lambda item: item[1])
        return (case for *_, case in items)

    def is_corrected_later(self, case: Case, file: int) -> bool:
        later, heading = self._last_heading.get((case.name, case.country), (0, ""))
        return later > file and heading != heading_key(case.heading)


class Corrections:
    """What the checked rows of an audit say of the catalogue's own cases, in whichever file those stand."""

    def __init__(self, cases: list[Case]) -> None:
        self._checked = {_name_in(case.replaces): _name_in(case.heading) for case in cases if case.replaces}
        self._replaced = {
            _name_in(case.heading): case
            for case in sorted(cases if self._checked else (), key=lambda case: not case.is_turned)
            if self.overrule(case)
        }

    def overrule(self, case: Case) -> bool:
        if case.is_checked or not self._checked:
            return False
        existing = _name_in(case.heading)
        return self._checked.get(existing, existing) != existing

    def with_running_form(self, case: Case) -> Case:
        """A correction takes the running form and the country that the catalogue's record gave."""
        if not (old := case.replaces and self._replaced.get(_name_in(case.replaces))):
            return case
        name = "" if old.is_turned else find_running_form([old.name], case.heading)
        case = case._replace(country=case.country or old.country)
        return case._replace(name=name, is_turned=False) if name else case


def _name_in(heading: str) -> str:
    return heading_key(parts_of(without_brackets(heading)).core)
