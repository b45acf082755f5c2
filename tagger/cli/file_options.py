"""The options of `train` and `evaluate`, which read files of headings."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

HeadingFiles = Annotated[
    list[Path],
    Argument(metavar="FILE...", help="MARC records, tables with a heading column, corpus or DocBin files."),
]
FileCountry = Annotated[
    str | None, Option("--country", "-c", help="The country or usage of the headings that state none.")
]
FileStyle = Annotated[
    str | None, Option("--style", help="The style of the headings, ifla or rda. Detected if not given.")
]
NameColumn = Annotated[
    str | None, Option("--column", metavar="TITLE", help="The column of names, if not 'name'.")
]
Sheet = Annotated[str | None, Option("--sheet", metavar="NAME", help="The sheet of a workbook.")]
Encoding = Annotated[
    str | None, Option("--encoding", metavar="NAME", help="The files' encoding, if it is misread.")
]
InputFormat = Annotated[
    str | None, Option("--input-format", metavar="FORMAT", help="The files' format, if it is misread.")
]
JsonReport = Annotated[bool, Option("--json", help="Print the report as a JSON object.")]
