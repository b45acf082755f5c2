"""`tagger batch`."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Annotated

import typer

from tagger.cli import options
from tagger.errors import OptionError
from tagger.formats.files import INPUT_FORMATS, OUTPUT_FORMATS

Source = Annotated[
    str | None,
    typer.Argument(
        metavar="FILE", help="Text, CSV, TSV, xlsx, JSON Lines or MARC. Standard input if - or left out."
    ),
]
Column = Annotated[
    str | None, typer.Option(metavar="TITLE", help="The column of names, by title or number, if not 'name'.")
]
Sheet = Annotated[
    str | None, typer.Option(metavar="NAME", help="The sheet of a workbook, by name or number.")
]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The input's encoding, such as cp1250, if it is misread.")
]
InputFormat = Annotated[
    str | None, typer.Option(metavar="FORMAT", help=f"If it is misread, one of {', '.join(INPUT_FORMATS)}.")
]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="The file to write, in place of standard output."),
]
OutputFormat = Annotated[
    str | None,
    typer.Option(
        "--format", metavar="FORMAT", help=f"If not the extension's, one of {', '.join(OUTPUT_FORMATS)}."
    ),
]
Sort = Annotated[bool, typer.Option("--sort", help="Put the rows in filing order.")]
ReviewBelow = Annotated[
    float | None,
    typer.Option(
        metavar="P", help="Also write rows with errors, or a confidence below P, to a file of their own."
    ),
]
ReviewFile = Annotated[
    Path | None, typer.Option(metavar="FILE", help="That file, if not NAME.review.csv beside the output.")
]
Jobs = Annotated[
    int, typer.Option("--jobs", "-j", metavar="N", help="Tag in N processes. The output is the same.")
]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 if any row has an error.")]


def batch(
    source: Source = None,
    output: Output = None,
    country: options.Country = None,
    style: options.Style = "ifla",
    edition: options.Edition = None,
    enter_under: options.EnterUnder = None,
    capitals: options.Capitals = True,
    split: options.Split = False,
    model: options.Model = None,
    rules: options.Rules = None,
    authority: options.Authority = None,
    column: Column = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    input_format: InputFormat = None,
    output_format: OutputFormat = None,
    sort: Sort = False,
    review_below: ReviewBelow = None,
    review_file: ReviewFile = None,
    jobs: Jobs = 1,
    strict: Strict = False,
) -> None:
    """Make a heading for every name in a file."""
    from tagger import Tagger
    from tagger.batch.options import BatchOptions
    from tagger.batch.run import run_batch
    from tagger.formats.destination import printable

    if source is None and sys.stdin.isatty():
        raise OptionError("name a file of names, or pipe them in: tagger batch authors.csv -o headings.csv")
    asked = BatchOptions(
        source=source or "-",
        output=None if str(output) == "-" else output,
        output_format=output_format,
        input_format=input_format,
        column=column,
        encoding=encoding,
        sheet=sheet,
        enter_under=enter_under,
        split=split,
        sort=sort,
        review_below=review_below,
        review_file=review_file,
        jobs=jobs,
        protected=(Path(authority),) if authority else (),
    )
    tagger = Tagger(
        model=model,
        rules=rules,
        authority=authority,
        country=country,
        style=style,
        edition=edition,
        capitals=capitals,
    )
    with _cleaning_up_when_killed(), ExitStack() as stack:
        progress = None
        if sys.stderr.isatty() and (asked.output or not sys.stdout.isatty()):
            from tagger.batch.progress import progress_bar

            progress = stack.enter_context(progress_bar())
        summary = run_batch(tagger, asked, progress)
    for line in summary.lines():
        print(printable(line), file=sys.stderr)
    if strict and summary.errors:
        raise typer.Exit(1)


@contextmanager
def _cleaning_up_when_killed() -> Iterator[None]:
    """Python would otherwise end on SIGTERM without removing the unfinished output."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
