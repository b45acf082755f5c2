"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Option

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
