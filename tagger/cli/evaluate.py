"""`tagger evaluate`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from tagger.cli import options
from tagger.cli.options import (
    Encoding,
    FileCountry,
    FileStyle,
    HeadingFiles,
    InputFormat,
    JsonReport,
    NameColumn,
    Sheet,
)


def evaluate(
    files: HeadingFiles,
    model: options.Model = None,
    country: FileCountry = None,
    style: FileStyle = None,
    rules: options.Rules = None,
    misses: Annotated[
        Path | None, Option("--misses", metavar="FILE", help="Write the wrong rows to this CSV or TSV file.")
    ] = None,
    column: NameColumn = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    input_format: InputFormat = None,
    as_json: JsonReport = False,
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
