"""What `train` and `evaluate` share: their options, checked and loaded, and the style of a file."""

from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from tagger import locations
from tagger.catalogue.cases import Case
from tagger.catalogue.reading import Advance
from tagger.rulebook.book import STYLES, Rulebook, check_style_and_edition, load_rulebook
from tagger.rulebook.countries import choose_usages
from tagger.scoring.outcomes import try_cases
from tagger.tagging.model import Model
from tagger.tagging.store import load_model

_MOST_TRIED = 2000
_CLEAR_LEAD = 0.02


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
