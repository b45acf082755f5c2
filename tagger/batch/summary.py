"""What a run did, for standard error."""

from dataclasses import dataclass, field
from pathlib import Path

from tagger.batch.work import MOST_ERRORS_SHOWN, Done


@dataclass
class Summary:
    output: Path | None
    review_file: Path | None
    keeps_error_rows: bool
    rows: int = 0
    errors: int = 0
    to_review: int = 0
    first_errors: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, done: Done) -> None:
        self.rows += done.rows
        self.errors += done.errors
        self.to_review += sum(review.size for review in done.outputs[1:])
        self.first_errors = (self.first_errors + done.first_errors)[:MOST_ERRORS_SHOWN]

    def lines(self) -> list[str]:
        lines = [*self.notes, *self.first_errors]
        count = f"{_rows(self.rows)}, {self.errors:,} with {'an error' if self.errors == 1 else 'errors'}"
        if self.errors and not self.keeps_error_rows:
            count += " and so left out"
        lines.append(f"{count}; wrote {self.output}" if self.output else count)
        if self.review_file:
            lines.append(f"{_rows(self.to_review)} to review in {self.review_file}")
        return lines


def _rows(count: int) -> str:
    return f"{count:,} row{'' if count == 1 else 's'}"
