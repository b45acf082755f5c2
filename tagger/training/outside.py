"""The outside training data: headings.tsv, people.tsv and words.tsv, as models/README.md describes them."""

import csv
import math
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from tagger.catalogue.forms import running_form
from tagger.errors import FileError, TaggerError
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.text.reading import read_name
from tagger.text.scripts import script_of
from tagger.text.tokens import Name
from tagger.training.samples import Known, Seen, fold_of

_MOST_COMPOSED = 1200


class Outside(NamedTuple):
    names: list[Known]
    words: list[Seen]


def read_outside(folder: Path, book: Rulebook, seed: int) -> Outside:
    names = [*_headings(folder / "headings.tsv", book), *_people(folder / "people.tsv", book)]
    words = [
        Seen(
            row["word"], row["role"], _country(row, book), weight=1 + math.log10(1 + float(row["count"] or 0))
        )
        for row in _rows(folder / "words.tsv")
    ]
    return Outside([*names, *_composed(words, Random(seed))], words)


def _rows(path: Path) -> Iterator[dict[str, str]]:
    try:
        with path.open(encoding="utf-8", newline="") as file:
            yield from csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
    except OSError as cause:
        raise FileError(f"cannot read {path}: {cause.strerror}") from cause


def _country(row: dict[str, str], book: Rulebook) -> str:
    try:
        return choose_usages(book, row["country"]).country
    except TaggerError:
        return ""


def _person(text: str) -> Name | None:
    try:
        name = read_name(text)
    except TaggerError:
        return None
    return name if name.is_one_person else None


def _headings(path: Path, book: Rulebook) -> Iterator[Known]:
    for row in _rows(path):
        if name := _person(row["name"] or running_form(row["heading"])):
            hints = tuple(usage for usage in book.languages.get(row["lang"], ()) if usage in book.ids)
            weight = 1.5 if row["name"] else 0.6
            yield Known(
                name,
                row["heading"],
                "",
                _country(row, book),
                hints,
                "rda",
                weight,
                bool(row["name"]),
                row["source"],
            )


def _people(path: Path, book: Rulebook) -> Iterator[Known]:
    for row in _rows(path):
        if (name := _person(row["name"])) and (country := _country(row, book)):
            yield Known(name, entry=row["family"], country=country, order_is_real=False, source=row["source"])


def _composed(words: list[Seen], random: Random) -> Iterator[Known]:
    """Names put together from the lists, so that the model learns the look of each country's words.

    The words that are used are moved to the fold of their name, where the lexicon cannot see them.
    """
    pools: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: {"given": [], "family": []})
    for number, seen in enumerate(words):
        if seen.country and " " not in seen.text:
            pools[seen.country, script_of(seen.text)][seen.label].append(number)
    for (country, script), pool in pools.items():
        for _ in range(min(_MOST_COMPOSED, min(map(len, pool.values())) // 2)):
            numbers = [random.choice(pool[label]) for label in ("given", "family")]
            given, family = (words[number].text for number in numbers)
            unspaced = script in ("han", "hangul")
            text = family + random.choice(("", "", " ")) + given if unspaced else f"{given} {family}"
            for number in numbers:
                words[number] = words[number]._replace(fold=fold_of(text))
            if name := _person(text):
                yield Known(
                    name, entry=family, country=country, weight=0.5, order_is_real=False, source="composed"
                )
