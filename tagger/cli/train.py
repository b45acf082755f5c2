"""`tagger train`."""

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


def train(
    files: HeadingFiles,
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The folder for the new model.")],
    country: FileCountry = None,
    style: FileStyle = None,
    model: Annotated[
        Path | None, Option("--model", metavar="DIR", help="The model to start from, if not the shipped one.")
    ] = None,
    from_scratch: Annotated[
        bool, Option("--from-scratch", help="Start from no model, and train on the corpora and the files.")
    ] = False,
    rules: options.Rules = None,
    column: NameColumn = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    input_format: InputFormat = None,
    as_json: JsonReport = False,
) -> None:
    """Train a model on a library's own headings."""
    from tagger.cli.reporting import print_report, stage_bar
    from tagger.retraining import api

    with stage_bar() as progress:
        report = api.train(
            files,
            output,
            country=country,
            style=style,
            model=model,
            rules=rules,
            from_scratch=from_scratch,
            column=column,
            encoding=encoding,
            sheet=sheet,
            input_format=input_format,
            progress=progress,
        )
    print_report(report, as_json)
