"""What a user should know before trusting a newly trained model."""

import math
from collections.abc import Iterator, Sequence

from tagger.catalogue.cases import Case
from tagger.evaluation.report import Evaluation

_MOST_UNFITTING = 0.25


def notes_on_measuring(was_asked: bool, was_done: bool, base_is_retrained: bool) -> Iterator[str]:
    if was_asked and not was_done:
        yield "there are too few headings to hold some out, so the gain was not measured"
    if was_done and base_is_retrained:
        yield "the starting model was retrained; if it saw the held-out names, both figures are too high"


def warnings_about(
    cases: Sequence[Case], unfitting: int, before: Evaluation | None, after: Evaluation | None
) -> Iterator[str]:
    if before and after and after.accuracy < before.accuracy:
        mended, broken = changes(before, after)
        is_slight = broken - mended < 2 * math.sqrt(broken + mended)
        advice = "so small a loss may be chance" if is_slight else "check the headings, or keep the old model"
        figures = f"{after.accuracy:.1%} against {before.accuracy:.1%}"
        yield f"the new model is worse on the held-out names ({figures}); {advice}"
    if unfitting > _MOST_UNFITTING * len(cases):
        yield f"no rule gives {unfitting / len(cases):.0%} of the headings; check --style and --country"
    in_direct_order = sum(case.is_turned and case.name == case.heading for case in cases)
    if before and before.accuracy < 0.5 < in_direct_order / len(cases):
        yield "most headings are in direct order; check that the file holds headings, not names"


def changes(before: Evaluation, after: Evaluation) -> tuple[int, int]:
    """How many names were put right, and how many made wrong."""
    pairs = [(old.is_right, new.is_right) for old, new in zip(before.outcomes, after.outcomes, strict=True)]
    return pairs.count((False, True)), pairs.count((True, False))
