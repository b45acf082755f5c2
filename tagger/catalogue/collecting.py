"""Gathering the distinct cases of several files, within a limit."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import Any

from tagger.catalogue.cases import Case, case_of, in_style
from tagger.catalogue.entry import Entry, Skipped
from tagger.catalogue.reading import Advance, FileOptions, read_entries
from tagger.catalogue.sampling import Sampler
from tagger.catalogue.tables import memory_entries
from tagger.errors import FileError, OptionError
from tagger.rulebook.book import Rulebook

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
