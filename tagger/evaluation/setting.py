"""The options that `train` and `evaluate` share, checked and loaded."""

from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from tagger import locations
from tagger.catalogue.cases import Case
from tagger.catalogue.reading import Advance
from tagger.evaluation.styles import detect_style
from tagger.rulebook.book import Rulebook, check_style_and_edition, load_rulebook
from tagger.rulebook.countries import choose_usages
from tagger.tagging.model import Model
from tagger.tagging.store import load_model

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
