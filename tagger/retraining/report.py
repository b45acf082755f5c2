"""The result of training, for programs and for people."""

import math
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tagger.catalogue.cases import Case
from tagger.catalogue.entry import Skipped
from tagger.scoring.report import Evaluation, accuracy_of, count_reasons, skipped_lines
from tagger.tagging.model import Model

_MOST_UNFITTING = 0.25
SKIPPED_FILE = "skipped.csv"


@dataclass(frozen=True)
class Training:
    """`str()` gives the text that `tagger train` prints, and `to_dict()` its JSON."""

    model: Model = field(repr=False)
    """Trained on every heading used, the held-out ones too."""
    output: Path | None
    style: str
    used: int
    skipped: Sequence[Skipped] = field(repr=False)
    before: Evaluation | None = field(repr=False)
    """The starting model on the held-out names; None, like `after`, if none were held out."""
    after: Evaluation | None = field(repr=False)
    """On the same names, a model trained without them."""
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "output": self.output and str(self.output),
            "style": self.style,
            "used": self.used,
            "skipped": count_reasons(self.skipped),
            "before": self.before and accuracy_of(self.before.outcomes)._asdict(),
            "after": self.after and accuracy_of(self.after.outcomes)._asdict(),
            "notes": list(self.notes),
            "warnings": list(self.warnings),
        }

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        yield f"Headings used: {self.used:,}, in the {self.style} style"
        where = f", listed in {self.output / SKIPPED_FILE}" if self.output and self.skipped else ""
        yield from skipped_lines(self.skipped, where)
        if self.before and self.after:
            mended, broken = changes(self.before, self.after)
            yield f"Right among {len(self.before.outcomes):,} held-out names (95% interval):"
            yield f"  before  {accuracy_of(self.before.outcomes)}"
            change = f"with {mended:,} put right and {broken:,} made wrong"
            yield f"  after   {accuracy_of(self.after.outcomes)}, {change}"
            yield "The model was then trained again, on the held-out names too."
        yield from (f"Note: {note}" for note in self.notes)
        if self.output:
            style = f" --style {self.style}" * (self.style != "ifla")
            yield f"Use it with: tagger batch FILE --model {shlex.quote(str(self.output))}{style}"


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
