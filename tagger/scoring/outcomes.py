"""Trying a model on cases."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tagger.catalogue.cases import Case
from tagger.catalogue.forms import heading_key
from tagger.catalogue.reading import Advance
from tagger.engine.pipeline import Pipeline, Query
from tagger.result import Heading
from tagger.rulebook.book import STYLES, Rulebook
from tagger.tagging.model import Model

_PART = 10_000


class Outcome(NamedTuple):
    """What a model made of one name."""

    name: str
    expected: str
    heading: str
    is_right: bool
    """Case, accents and punctuation do not count, but the place of the first comma does."""
    confidence: float
    country: str
    usage: str
    """The name's own if it is labelled, and otherwise the one that the model chose."""
    place: str
    words: tuple[str, ...] = ()
    """Empty, like the labels, unless the name is labelled."""
    expected_labels: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    invented: bool = False
    fold: int | None = None


def try_cases(model: Model, book: Rulebook, cases: Sequence[Case], reached: Advance = bool) -> list[Outcome]:
    """An outcome for each case, in order."""
    pipelines = {
        style: Pipeline(model, book, style) for style in STYLES if any(c.style == style for c in cases)
    }
    outcomes: list[Outcome] = []
    for start in range(0, len(cases), _PART):
        part = cases[start : start + _PART]
        answers = {
            style: _headings(pipeline, [case for case in part if case.style == style])
            for style, pipeline in pipelines.items()
        }
        outcomes += [_outcome(case, next(answers[case.style])) for case in part]
        reached(len(outcomes) / len(cases))
    return outcomes


def _headings(pipeline: Pipeline, cases: Sequence[Case]) -> Iterator[Heading]:
    query = Query(
        [c.name for c in cases], [c.country for c in cases], [c.edition for c in cases], [""] * len(cases)
    )
    return iter(pipeline.run(query))


def _outcome(case: Case, found: Heading) -> Outcome:
    is_right = heading_key(found.heading) == heading_key(case.heading)
    outcome = Outcome(
        case.name,
        case.heading,
        found.heading,
        is_right,
        found.confidence,
        case.country,
        found.usage,
        case.place,
    )
    if not case.example:
        return outcome
    name, expected = case.example.labelled
    elements = found.elements
    return outcome._replace(
        usage=case.example.usage,
        words=tuple(word.text for word in name.words),
        expected_labels=tuple(expected),
        labels=tuple(next((e.label for e in elements if e.start <= w.start < e.end), "") for w in name.words),
        invented=case.example.invented,
    )
