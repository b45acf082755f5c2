"""What a run is asked to do."""

from dataclasses import dataclass
from pathlib import Path

from tagger.errors import OptionError
from tagger.formats.columns import ColumnChoices

_MOST_JOBS = 61  # The most that Windows can wait on.


@dataclass(frozen=True)
class BatchOptions:
    source: str | Path
    """The input file, or "-" for standard input."""
    output: Path | None = None
    output_format: str | None = None
    input_format: str | None = None
    column: ColumnChoices = None
    has_header: bool | None = None
    encoding: str | None = None
    sheet: str | None = None
    enter_under: str | None = None
    split: bool = False
    sort: bool = False
    surest_first: bool = False
    """Whether to sort by confidence, as an audit does."""
    review_below: float | None = None
    review_file: Path | None = None
    agency: str | None = None
    jobs: int = 1
    protected: tuple[Path, ...] = ()
    """Other files that the run reads, and so must not write over."""

    def __post_init__(self) -> None:
        if not 1 <= self.jobs <= _MOST_JOBS:
            raise OptionError(f"--jobs {self.jobs} is out of range; give a number from 1 to {_MOST_JOBS}")
