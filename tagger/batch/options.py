"""What a run is asked to do, and the files that it will write, checked before any work is done."""

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from tagger.errors import OptionError
from tagger.formats.choice import BY_EXTENSION, output_format
from tagger.formats.columns import ColumnChoices
from tagger.formats.destination import is_same_file
from tagger.formats.names import TABLE_FORMATS

_BINARY_FORMATS = ("xlsx", "marc", "unimarc")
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


class Target(NamedTuple):
    path: Path | None
    """None is standard output."""
    kind: str


def plan_targets(options: BatchOptions) -> list[Target]:
    """The output, and then the review file if one is asked for."""
    output = Target(options.output, output_format(options.output, options.output_format))
    if not output.path and output.kind in _BINARY_FORMATS and sys.stdout.isatty():
        raise OptionError(f"{output.kind} cannot be shown on a terminal; name a file with -o")
    if options.agency is not None and not output.kind.endswith(("marc", "marcxml", "mrk")):
        raise OptionError(f"--agency is for MARC records, not {output.kind}; write a .mrc, .xml or .mrk file")
    targets = [output, *_review_target(options, output)]
    for path in filter(None, (target.path for target in targets)):
        if any(is_same_file(read, path) for read in (options.source, *options.protected)):
            raise OptionError(f"{path} is an input of this run and would be lost; write to another file")
    return targets


def _review_target(options: BatchOptions, output: Target) -> list[Target]:
    path = options.review_file
    if options.review_below is None:
        if path:
            raise OptionError("--review-file needs a threshold; add one such as --review-below 0.9")
        return []
    if not 0 <= options.review_below <= 1:
        raise OptionError(f"--review-below {options.review_below:g} is no probability; give one from 0 to 1")
    if not path:
        if not output.path:
            raise OptionError("--review-below needs a place for its file; give -o or --review-file")
        kind = output.kind if output.kind in TABLE_FORMATS else "csv"
        return [Target(output.path.with_name(f"{output.path.stem}.review.{kind}"), kind)]
    kind = BY_EXTENSION.get(path.suffix.lower(), "")
    if kind not in TABLE_FORMATS:
        raise OptionError(f"--review-file {path} must be a table; end it in .csv, .tsv, .xlsx or .jsonl")
    if output.path and is_same_file(output.path, path):
        raise OptionError(f"--review-file {path} is also the output; give it another name")
    return [Target(path, kind)]
