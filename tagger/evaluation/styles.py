"""Telling which style a file's headings follow."""

from collections.abc import Sequence

from tagger.catalogue.cases import Case
from tagger.evaluation.outcomes import try_cases
from tagger.rulebook.book import STYLES, Rulebook
from tagger.tagging.model import Model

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
