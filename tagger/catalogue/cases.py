"""Entries as cases to learn from or to test on: a running name, and the heading that it should get."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from tagger.catalogue.corpus import Example, assemble_example
from tagger.catalogue.entry import Entry, Skipped
from tagger.catalogue.forms import name_and_heading
from tagger.engine.persons import shipped_finder
from tagger.engine.requests import read_persons
from tagger.errors import UnknownCountryError
from tagger.result import Heading
from tagger.rulebook.book import EDITIONS, Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.text.reading import MOST_CHARACTERS

_LARGER_PLACE = re.compile(r"([^,():]+?)\)?$")
_LONGEST_ABBREVIATION = 6
UNDECIDED = "the row is undecided: its `checked` is empty"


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
    is_checked: bool = False
    replaces: str = ""
    """The catalogue's heading that a person checked, and kept or corrected."""

    def skipped(self, reason: str, detail: str = "") -> Skipped:
        return Skipped(self.place, self.heading, "" if self.is_turned else self.name, reason, detail)


def cases_of(entries: Sequence[Entry | Skipped], book: Rulebook, country: str) -> list[Case | Skipped]:
    """`country` is for an entry that has none of its own."""
    names = _not_persons([entry.name for entry in entries if isinstance(entry, Entry)], book)
    cases = [
        _case_of(entry, book, country, entry.name not in names or bool(names[entry.name].error))
        if isinstance(entry, Entry)
        else entry
        for entry in entries
    ]
    refused = _not_persons([case.name for case in cases if isinstance(case, Case)], book)
    for number, (entry, case) in enumerate(zip(entries, cases, strict=True)):
        if isinstance(case, Case) and not case.example and (answer := refused.get(case.name)):
            reason = "it cannot be a name" if answer.error else "it is not the name of one person"
            cases[number] = Skipped(
                entry.place, entry.heading, entry.name, reason, answer.error or answer.warning
            )
    return cases


def _not_persons(names: Iterable[str], book: Rulebook) -> dict[str, Heading]:
    texts = list(dict.fromkeys(names))
    read = zip(texts, read_persons(texts, shipped_finder(book)), strict=True)
    return {text: answer for text, answer in read if isinstance(answer, Heading)}


def _case_of(entry: Entry, book: Rulebook, country: str, names_one_person: bool) -> Case | Skipped:
    if entry.is_undecided:
        return Skipped(entry.place, entry.heading, entry.name or entry.replaces, UNDECIDED)
    country = entry.country or country_among(entry.places, book) or country
    problem = _problem_with_options(entry, book, country)
    if not problem and entry.example:
        return Case(entry.name, entry.heading, country, entry.edition, entry.place, example=entry.example)
    if not problem:
        name, heading, is_turned = name_and_heading(entry, names_one_person)
        case = Case(name, heading, country, entry.edition, entry.place, is_turned)
        return case._replace(is_checked=entry.is_checked, replaces=entry.replaces)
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


def country_among(places: Sequence[str], book: Rulebook) -> str:
    """For "Portugal", "PT" or "Lisbon (Portugal)". Empty if none of them names a country."""
    for place in places:
        larger = _LARGER_PLACE.search(place[-100:])
        text = larger[1].strip() if larger else ""
        # "Ind." and "Col." are states, not India and Colombia.
        is_abbreviation = text.endswith(".") and len(text) <= _LONGEST_ABBREVIATION
        if text and not is_abbreviation and not country_problem(text, book):
            return choose_usages(book, text).country
    return ""


@lru_cache(maxsize=20_000)
def country_problem(country: str, book: Rulebook) -> str:
    try:
        choose_usages(book, country)
    except UnknownCountryError as error:
        return str(error)
    return ""
