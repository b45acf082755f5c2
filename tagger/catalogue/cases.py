"""Entries as cases to learn from or to test on: a running name, and the heading that it should get."""

import heapq
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from tagger.catalogue.corpus import Example, assemble_example
from tagger.catalogue.entry import Entry, Skipped
from tagger.catalogue.forms import heading_key, name_and_heading
from tagger.catalogue.reading import (
    Advance,
    FileOptions,
    country_among,
    country_problem,
    memory_entries,
    read_entries,
)
from tagger.errors import FileError, InvalidNameError, OptionError
from tagger.rulebook.book import EDITIONS, Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.text.reading import MOST_CHARACTERS, read_name


class Case(NamedTuple):
    name: str
    heading: str
    country: str
    edition: str
    place: str
    is_turned: bool = False
    """Whether the name is only the heading turned round."""
    style: str = ""
    example: Example | None = None

    def skipped(self, reason: str, detail: str = "") -> Skipped:
        return Skipped(self.place, self.heading, "" if self.is_turned else self.name, reason, detail)


def case_of(entry: Entry, book: Rulebook, country: str) -> Case | Skipped:
    """`country` is for an entry that has none of its own."""
    country = entry.country or country_among(entry.places, book) or country
    problem = _problem_with_options(entry, book, country)
    if not problem and entry.example:
        return Case(entry.name, entry.heading, country, entry.edition, entry.place, example=entry.example)
    if not problem:
        name, heading, is_turned = name_and_heading(entry)
        if not (problem := _problem_with_name(name)):
            return Case(name, heading, country, entry.edition, entry.place, is_turned)
    return Skipped(entry.place, entry.heading[:MOST_CHARACTERS], entry.name[:MOST_CHARACTERS], *problem)


def in_style(case: Case, style: str, book: Rulebook) -> Case | Skipped:
    """The case with its style. A labelled name gets its usage, and the heading that its labels give."""
    if not (example := case.example):
        return case._replace(style=style)
    stated = example.rda if style == "rda" else example.heading
    usages = (case.country,) if case.country in book.ids else choose_usages(book, case.country).usages
    if len(usages) > 1 and not example.heading:
        return case.skipped("a labelled name needs a heading or one usage", "give `usage`, or --country")
    for usage in sorted(usages, key=lambda usage: -book.usage(usage).weight):
        placed = example._replace(usage=usage)
        if len(usages) == 1 or assemble_example(placed, book)[1].heading == example.heading:
            heading = stated or assemble_example(placed, book, style)[1].heading
            return case._replace(heading=heading, style=style, example=placed)
    return case.skipped("no usage gives this heading from these labels")


def _problem_with_options(entry: Entry, book: Rulebook, country: str) -> tuple[str, str] | None:
    if problem := country_problem(country, book):
        return "the country is unknown", problem
    if entry.edition and entry.edition not in EDITIONS:
        return "the edition is unknown", f"use {' or '.join(EDITIONS)}"
    if max(len(entry.heading), len(entry.name)) > MOST_CHARACTERS:
        return "it cannot be a name", f"it has over {MOST_CHARACTERS:,} characters"
    return None


def _problem_with_name(text: str) -> tuple[str, str] | None:
    try:
        name = read_name(text)
    except InvalidNameError as error:
        return "it cannot be a name", str(error)
    return None if name.is_one_person else ("it is not the name of one person", "; ".join(name.warnings))


class Sampler:
    """Of more than `most` distinct cases it keeps those with the highest checksums, an even sample."""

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
        text = "\t".join((case.name, case.heading, case.country, case.edition))
        checksum = zlib.crc32(text.encode("utf-8", "replace"))
        self.fingerprints[file] = (self.fingerprints[file] + checksum) % 2**32
        if file and not case.is_turned and not case.example:
            self._last_heading[case.name, case.country] = file, heading_key(case.heading)
        if hash(text) in self._seen:
            self.repeated += 1
            return
        self._seen.add(hash(text))
        is_full = self._most is not None and len(self._kept) >= self._most
        (heapq.heappushpop if is_full else heapq.heappush)(
            self._kept, (checksum, len(self._seen), file, case)
        )

    def kept(self, file: int) -> Iterator[Case]:
        """In the order in which they came."""
        items = sorted((item for item in self._kept if item[2] == file), key=lambda item: item[1])
        return (case for *_, case in items)

    def is_corrected_later(self, case: Case, file: int) -> bool:
        later, heading = self._last_heading.get((case.name, case.country), (0, ""))
        return later > file and heading != heading_key(case.heading)


Data = str | PathLike[str] | Iterable[Any]
"""A file, several files, a DataFrame, or rows as `memory_entries` takes them."""

_MOST_REASONS_SHOWN = 3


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
    sources = [memory_entries(rows)] if rows is not None else []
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
    for number in range(len(sources)):
        cases = []
        for case in sampler.kept(number):
            if sampler.is_corrected_later(case, number):
                found.skipped.append(case.skipped("a later file gives this name another heading"))
            else:
                cases.append(case)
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
    for entry in entries:
        case = entry if isinstance(entry, Skipped) else case_of(entry, book, country)
        if isinstance(case, Skipped):
            skipped.append(case)
        else:
            yield case
