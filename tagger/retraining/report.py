"""The result of training, for programs and for people."""

import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tagger.catalogue.entry import Skipped
from tagger.evaluation.figures import accuracy_of
from tagger.evaluation.report import Evaluation, count_reasons, skipped_lines
from tagger.retraining.advice import changes
from tagger.tagging.model import Model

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
