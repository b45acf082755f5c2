"""`tagger audit`."""

import sys
from typing import Annotated

import typer

from tagger.cli import options
from tagger.errors import OptionError

Source = Annotated[
    str | None,
    typer.Argument(
        metavar="FILE", help="MARC records, or a table or list of headings. Standard input if - or left out."
    ),
]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", metavar="TITLE", help="The column of headings, if not 'heading' or 'name'."),
]
Split = Annotated[bool, typer.Option("--split", help="Judge each heading of a cell that holds several.")]
Sort = Annotated[bool, typer.Option("--sort", help="Put the rows in filing order, not the surest first.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 if a row or record cannot be read.")]


def audit(
    source: Source = None,
    output: options.Output = None,
    country: options.Country = None,
    style: options.Style = "ifla",
    edition: options.Edition = None,
    order: options.Order = None,
    capitals: options.Capitals = True,
    split: Split = False,
    model: options.Model = None,
    rules: options.Rules = None,
    authority: options.Authority = None,
    column: Columns = None,
    has_header: options.Header = None,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    input_format: options.InputFormat = None,
    output_format: options.OutputFormat = None,
    sort: Sort = False,
    review_below: options.ReviewBelow = None,
    review_file: options.ReviewFile = None,
    jobs: options.Jobs = 1,
    strict: Strict = False,
) -> None:
    """List the headings of a catalogue that look wrong, with a proposal and the reason.

    Examples:
        tagger audit catalogue.mrc --style rda -o suspects.csv
        tagger audit catalogue.mrc --style rda --authority authorities.mrc -o suspects.xlsx
        tagger audit headings.txt --country NL
    """
    from tagger.batch.audit import audit as audit_file
    from tagger.cli.reporting import print_summary, progress_bar

    if source is None and sys.stdin.isatty():
        raise OptionError("name a file of headings: tagger audit catalogue.mrc -o suspects.csv")
    with progress_bar(prints_meanwhile=not output) as show:
        report = audit_file(
            source or "-",
            output,
            country=country,
            style=style,
            edition=edition,
            order=order,
            capitals=capitals,
            split=split,
            model=model,
            rules=rules,
            authority=authority,
            column=column,
            has_header=has_header,
            encoding=encoding,
            sheet=sheet,
            input_format=input_format,
            output_format=output_format,
            sort=sort,
            review_below=review_below,
            review_file=review_file,
            jobs=jobs,
            progress=show and (lambda headings, share: show(f"{headings:,} headings", share)),
        )
    print_summary(report.lines())
    if strict and report.errors:
        raise typer.Exit(1)
