"""Trying a model on cases."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from tagger import locations
from tagger.catalogue.cases import Case
from tagger.catalogue.forms import heading_key
from tagger.catalogue.reading import Advance
from tagger.engine.pipeline import Pipeline, Query
from tagger.result import Heading
from tagger.rulebook.book import STYLES, Rulebook, check_style_and_edition, load_rulebook
from tagger.rulebook.countries import choose_usages
from tagger.tagging.model import Model
from tagger.tagging.store import load_model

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


_MOST_TRIED = 2000
_CLEAR_LEAD = 0.02


def detect_style(cases: Sequence[Case], model: Model, book: Rulebook) -> str:
    """Capitals on the entry element mean `ifla`. Without them it is `rda`, or the style of a
    retrained model, unless the other gets clearly more right.
    """
    sample = cases[:: -(-len(cases) // _MOST_TRIED)]
    if any(case.example for case in sample) or 2 * sum(map(_shows_capitals, sample)) > len(sample):
        return "ifla"
    right = {
        style: sum(o.is_right for o in try_cases(model, book, [c._replace(style=style) for c in sample]))
        for style in STYLES
    }
    expected = model.about.get("style", "rda")
    return max(STYLES, key=lambda style: right[style] + (style == expected) * _CLEAR_LEAD * len(sample))


def _shows_capitals(case: Case) -> bool:
    first = case.heading.split()[0]
    return len(first.strip(",.")) > 1 and first.isupper() and not case.heading.isupper()


Progress = Callable[[str, float], Any]
"""Is told the stage of the work, and the share of the whole that is done."""


class Setting(NamedTuple):
    model: Model
    book: Rulebook
    country: str
    style: str

    def style_of(self, cases: list[Case]) -> str:
        return self.style or detect_style(cases, self.model, self.book)


def load_setting(
    model: str | Path | Model | None, rules: str | Path | None, country: str | None, style: str | None
) -> Setting:
    book, country, style = load_rulebook(rules), (country or "").strip(), (style or "").strip().lower()
    choose_usages(book, country)
    check_style_and_edition(style or "ifla", "current")
    loaded = model if isinstance(model, Model) else load_model(locations.MODEL if model is None else model)
    return Setting(loaded, book, country, style)


def main_style(cases: Sequence[Case]) -> str:
    return Counter(case.style for case in cases).most_common(1)[0][0]


def stage(progress: Progress | None, title: str, start: float, end: float) -> Advance:
    """What to tell how far one stage has got."""
    if progress is None:
        return bool
    progress(title, start)
    return lambda share: progress(title, start + (end - start) * min(share, 1.0))
