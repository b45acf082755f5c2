"""`tagger heading`."""

import json
import sys
from typing import Annotated

from typer import Argument, Option

from tagger.cli import options
from tagger.errors import OptionError

_DOUBTFUL = 0.7


def heading(
    names: Annotated[list[str], Argument(metavar="NAME...", help="One or more names, each in quotes.")],
    country: options.Country = None,
    style: options.Style = "ifla",
    edition: options.Edition = None,
    enter_under: options.EnterUnder = None,
    capitals: options.Capitals = True,
    split: options.Split = False,
    model: options.Model = None,
    rules: options.Rules = None,
    authority: options.Authority = None,
    as_json: Annotated[bool, Option("--json", help="Print one JSON object a name.")] = False,
    explain: Annotated[
        bool, Option("--explain", help="Show the labels, rule, source and alternatives.")
    ] = False,
    output_format: Annotated[
        str, Option("--format", help="text, json, or marc for MARC 21 fields.")
    ] = "text",
) -> None:
    """Print the heading of a name."""
    from tagger.api import Tagger

    if output_format not in ("text", "json", "marc"):
        raise OptionError(f"unknown format {output_format!r}; use text, json or marc")
    if len({output_format, "json" if as_json else "text", "explain" if explain else "text"} - {"text"}) > 1:
        raise OptionError("give only one of --json, --explain and --format")
    tagger = Tagger(
        model, rules, authority=authority, country=country, style=style, edition=edition, capitals=capitals
    )
    if split:
        from tagger.text.statements import split_people

        names = [person for name in names for person in split_people(name)]
    for number, found in enumerate([tagger.heading(name, enter_under=enter_under) for name in names]):
        if as_json or output_format == "json":
            print(json.dumps(found.to_dict(), ensure_ascii=False))
            continue
        if explain:
            from tagger.cli.explain import explanation

            print("\n" * bool(number) + explanation(found, rules, style.lower(), edition))
            continue
        if output_format == "marc":
            from tagger.formats.marc_fields import marc_fields

            print(marc_fields(found))
        else:
            print(found.heading)
        if found.warning:
            print(f"warning: {found.warning}", file=sys.stderr)
        elif found.confidence < _DOUBTFUL:
            print(
                f"warning: the confidence is only {found.confidence:.2f}; --explain shows why",
                file=sys.stderr,
            )
