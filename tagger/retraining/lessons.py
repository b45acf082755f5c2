"""Cases with the labellings that give their headings."""

from collections.abc import Sequence
from typing import NamedTuple

from tagger.catalogue.cases import Case
from tagger.catalogue.entry import Skipped
from tagger.catalogue.reading import Advance
from tagger.rulebook.book import Rulebook
from tagger.tagging.origin import OriginModel
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.folding import naco
from tagger.text.reading import read_name
from tagger.training.assigning import Assigned, Assigner
from tagger.training.from_corpus import corpus_sample
from tagger.training.samples import Known

_PART = 1000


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
        derived = assigner.assign([_known(case) for case in part if not case.example], origin)
        for case in part:
            if case.example:
                assigned = Assigned(
                    _known(case), corpus_sample(case.example), None, (case.example.usage,), True
                )
            else:
                assigned = next(derived)
            if assigned.told or assigned.guessed:
                lessons.append(Lesson(case, assigned))
            else:
                skipped.append(_why_not(case))
        reached((start + len(part)) / len(cases))
    return lessons, skipped


def _known(case: Case) -> Known:
    return Known(
        read_name(case.name),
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
