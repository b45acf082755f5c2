"""Real catalogues to retrain on, each divided into headings to learn from and other people to measure on."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from tagger.catalogue.forms import name_key
from tagger.errors import FileError
from tagger.evaluation.api import evaluate
from tagger.evaluation.gold import GoldRow, GoldSet, same_heading
from tagger.evaluation.trials import TURNED_ROUND, read_test_data

FEWEST_HEADINGS = 1000


class Library(NamedTuple):
    headings: pd.DataFrame
    new_names: pd.DataFrame
    style: str


def read_libraries(
    data: str | Path, style: str | None = None, fewest: int = FEWEST_HEADINGS
) -> dict[str, Library]:
    """A file is one library. In a folder, so is each test set of whole headings with `fewest` rows or more.

    Where several of a set's sources are that large, the one that the shipped model does worst on is added,
    as it has the most to gain.
    """
    sets = [gold for gold in read_test_data(data, style=style) if gold.judge is same_heading]
    if not Path(data).expanduser().is_dir():
        rows = [row._replace(name="") if g.title == TURNED_ROUND else row for g in sets for row in g.rows]
        return {"Your file": _halved(rows, sets[0].style)}
    libraries = {}
    for gold in sets:
        if len(gold.rows) >= fewest:
            libraries[gold.title] = _halved(gold.rows, gold.style)
            libraries.update(_weakest_source(gold, fewest))
    if not libraries:
        raise FileError(
            f"{data} has no test set with the columns name and heading and {fewest:,} rows or more; "
            "give one file instead of the folder"
        )
    return libraries


def _weakest_source(gold: GoldSet, fewest: int) -> Iterator[tuple[str, Library]]:
    sources: dict[str, list[GoldRow]] = {}
    for row in gold.rows:
        sources.setdefault(row.source, []).append(row)
    large = {name: _halved(rows, gold.style) for name, rows in sources.items() if len(rows) >= fewest}
    if len(large) > 1:
        # It is chosen on the half that is not measured, or chance would lower the start of its curve.
        name = min(large, key=lambda name: evaluate(large[name].headings, style=gold.style).accuracy)
        yield f"{gold.title}: {name}", large[name]


def _halved(rows: Sequence[GoldRow], style: str) -> Library:
    """Headings with the same words count as one person, who must not be in both halves."""
    people = {" ".join(sorted(name_key(row.expected).split())): row[:4] for row in rows}
    if len(people) < 2:
        raise FileError("a learning curve needs the headings of several people")
    table = pd.DataFrame(people.values(), columns=["name", "heading", "country", "edition"]).sample(
        frac=1, random_state=0
    )
    half = len(table) // 2
    return Library(table.iloc[:half], table.iloc[half:], style)
