"""`tagger evaluate`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from tagger.cli import options


def evaluate(
    files: options.HeadingFiles,
    model: options.Model = None,
    country: options.FileCountry = None,
    style: options.FileStyle = None,
    rules: options.Rules = None,
    misses: Annotated[
        Path | None, Option("--misses", metavar="FILE", help="Write the wrong rows to this CSV or TSV file.")
    ] = None,
    column: options.Column = None,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    input_format: options.InputFormat = None,
    as_json: options.JsonReport = False,
) -> None:
    """Measure a model on headings that are known to be right.

    Examples:
        tagger evaluate authorities.mrc
        tagger evaluate checked.csv --model our-model --misses wrong.csv
    """
    from tagger.cli.reporting import print_report, progress_bar
    from tagger.evaluation import api

    with progress_bar() as progress:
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
