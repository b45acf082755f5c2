"""Cases with the labellings that give their headings."""

import zlib
from collections.abc import Sequence
from typing import NamedTuple

from tagger.catalogue.cases import Case
from tagger.catalogue.entry import Skipped
from tagger.catalogue.forms import parts_of, without_brackets
from tagger.catalogue.reading import Advance
from tagger.engine.persons import shipped_finder
from tagger.engine.requests import read_persons
from tagger.result import Heading
from tagger.rulebook.book import Rulebook
from tagger.tagging.origin import OriginModel
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.reading import read_name
from tagger.text.scripts import naco
from tagger.text.tokens import Name
from tagger.training.assign import Assigned, Assigner
from tagger.training.corpus import corpus_sample
from tagger.training.samples import Known, person_number

_PART = 1000
FEWEST_HELD_OUT = 10
_SHARE_HELD_OUT = 0.2
_MOST_HELD_OUT = 5000


class Lesson(NamedTuple):
    case: Case
    assigned: Assigned


def derive_lessons(
    cases: Sequence[Case], origin: OriginModel, book: Rulebook, reached: Advance = bool
) -> tuple[list[Lesson], list[Skipped]]:
    assigner = Assigner(book, Vocabulary(book), seed=0, exact_only=True)
    lessons, skipped = [], []
    for start in range(0, len(cases), _PART):
        part = cases[start : start + _PART]
        names = read_persons([case.name for case in part], shipped_finder(book))
        known = list(map(_known, part, names))
        derived = assigner.assign(
            [own for case, own in zip(part, known, strict=True) if not case.example], origin
        )
        for case, own in zip(part, known, strict=True):
            if case.example:
                assigned = Assigned(own, corpus_sample(case.example), None, (case.example.usage,), True)
            else:
                assigned = next(derived)
            if assigned.told or assigned.guessed:
                lessons.append(Lesson(case, assigned))
            else:
                skipped.append(_why_not(case))
        reached((start + len(part)) / len(cases))
    return lessons, skipped


def _known(case: Case, name: Name | Heading) -> Known:
    return Known(
        name if isinstance(name, Name) else read_name(case.name),
        case.heading,
        country=case.country,
        style=case.style,
        order_is_real=not case.is_turned,
        source="local",
    )


def _why_not(case: Case) -> Skipped:
    letters = naco(case.name).replace(" ", "")
    if foreign := [word for word in naco(case.heading).replace(",", "").split() if word not in letters]:
        return case.skipped("the heading has words that the name lacks", ", ".join(foreign))
    usages = f"{case.country} or the likeliest usages" if case.country else "the likeliest usages"
    return case.skipped("no rule gives this heading", f"tried {usages}, in the {case.style} style")


def held_out_cases(cases: Sequence[Case]) -> list[Case]:
    """About a fifth, or none if that is too few to tell anything. A person is never on both sides."""
    limit = min(_SHARE_HELD_OUT, _MOST_HELD_OUT / len(cases)) * 2**32
    chosen = {person for person in map(_person, cases) if zlib.crc32(f"held {person}".encode()) < limit}
    names = {person_number(case.name) for case in cases if _person(case) in chosen}
    held = [case for case in cases if _person(case) in chosen or person_number(case.name) in names]
    return held if FEWEST_HELD_OUT <= len(held) < len(cases) else []


def _person(case: Case) -> int:
    """By the heading, which is the same however the name was written."""
    return person_number(parts_of(without_brackets(case.heading)).core)
