"""`tagger evaluate`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from tagger.cli import file_options, options


def evaluate(
    files: file_options.HeadingFiles,
    model: options.Model = None,
    country: file_options.FileCountry = None,
    style: file_options.FileStyle = None,
    rules: options.Rules = None,
    misses: Annotated[
        Path | None, Option("--misses", metavar="FILE", help="Write the wrong rows to this CSV or TSV file.")
    ] = None,
    column: file_options.NameColumn = None,
    sheet: file_options.Sheet = None,
    encoding: file_options.Encoding = None,
    input_format: file_options.InputFormat = None,
    as_json: file_options.JsonReport = False,
) -> None:
    """Measure a model on headings that are known to be right."""
    from tagger.cli.reporting import print_report, stage_bar
    from tagger.evaluation import api

    with stage_bar() as progress:
        report = api.evaluate(
            files,
            model,
            country=country,
            style=style,
            rules=rules,
            misses=misses,
            column=column,
            encoding=encoding,
            sheet=sheet,
            input_format=input_format,
            progress=progress,
        )
    print_report(report, as_json)
