"""`tagger apply` and `tagger export`, which act on a corrected table."""

from pathlib import Path
from typing import Annotated

import typer

from tagger.cli import options

Table = Annotated[
    str, typer.Argument(metavar="TABLE", help="A table that batch or audit wrote, with your corrections.")
]
Records = Annotated[
    Path, typer.Option("--to", metavar="RECORDS", help="The MARC file that the table was made from.")
]
Copy = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="The copy to write, in the records' own format."),
]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what would change, and write nothing.")]
RecordEncoding = Annotated[
    str | None, typer.Option("--encoding", metavar="NAME", help="The records' encoding, if it is misread.")
]
TableEncoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The table's encoding, if it is misread.")
]
StrictAboutSkips = Annotated[bool, typer.Option("--strict", help="Exit with 1 if any row is skipped.")]


def apply(
    table: Table,
    to: Records,
    output: Copy = None,
    dry_run: DryRun = False,
    encoding: RecordEncoding = None,
    table_encoding: TableEncoding = None,
    sheet: options.Sheet = None,
    model: options.Model = None,
    rules: options.Rules = None,
    strict: StrictAboutSkips = False,
) -> None:
    """Write checked headings into a copy of your MARC records.

    Examples:
        tagger apply suspects.csv --to catalogue.mrc --dry-run
        tagger apply suspects.csv --to catalogue.mrc -o mended.mrc
    """
    from tagger.batch.apply import apply as apply_table
    from tagger.cli.reporting import print_summary, progress_bar
    from tagger.formats.destination import printable

    with progress_bar() as show:
        applied = apply_table(
            table,
            to,
            output,
            dry_run=dry_run,
            encoding=encoding,
            table_encoding=table_encoding,
            sheet=sheet,
            model=model,
            rules=rules,
            progress=show,
        )
    for change in applied.changes:
        print(printable(str(change)))
    print_summary(applied.lines())
    if strict and applied.skipped:
        raise typer.Exit(1)


def export(
    table: Table,
    output: options.Output = None,
    output_format: options.OutputFormat = None,
    agency: options.Agency = None,
    sort: options.Sort = False,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    input_format: options.InputFormat = None,
    model: options.Model = None,
    rules: options.Rules = None,
    strict: options.Strict = False,
) -> None:
    """Write a corrected table in any format, keeping its headings.

    Examples:
        tagger export headings.csv -o authorities.mrc --agency DE-101
        tagger export headings.xlsx -o authors.bib
    """
    from tagger.batch.export import export as export_table
    from tagger.cli.reporting import print_summary, progress_bar

    with progress_bar(prints_meanwhile=not output) as show:
        summary = export_table(
            table,
            output,
            output_format=output_format,
            agency=agency,
            sort=sort,
            encoding=encoding,
            sheet=sheet,
            input_format=input_format,
            model=model,
            rules=rules,
            progress=show and (lambda rows, share: show(f"{rows:,} rows", share)),
        )
    print_summary(summary.lines())
    if strict and summary.errors:
        raise typer.Exit(1)
