"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

Country = Annotated[
    str | None,
    Option("--country", "-c", help="An ISO 3166 code, a country's name or a usage id. Guessed if not given."),
]
Style = Annotated[str, Option("--style", help="ifla (the national usage) or rda (Anglo-American practice).")]
Edition = Annotated[
    str | None, Option("--edition", help="1996 for the book's rules where a national entry replaced them.")
]
EnterUnder = Annotated[
    str | None, Option("--enter-under", metavar="TEXT", help="The words that form the entry element.")
]
Model = Annotated[Path | None, Option("--model", metavar="DIR", help="A model made by `tagger train`.")]
Rules = Annotated[
    Path | None, Option("--rules", metavar="DIR", help="Rule files that add to or override the shipped ones.")
]
Authority = Annotated[
    Path | None, Option("--authority", metavar="FILE", help="Established headings to look each name up in.")
]
Capitals = Annotated[
    bool, Option("--capitals/--no-capitals", help="Put the entry element in capitals, in the ifla style.")
]
Split = Annotated[bool, Option("--split", help="Give a heading for each person in a list or a statement.")]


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
