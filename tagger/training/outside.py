"""Reading the outside training data, whose files models/README.md describes."""

import csv
import math
from collections import Counter, defaultdict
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

Row = dict[str, str]

_COLLECTIONS = ("names", "catalogues", "world")
_MOST_COMPOSED = 1200
_MOST_OF_A_LIST = 5000


class Outside(NamedTuple):
    names: list[Known]
    words: list[Seen]


class DataFolder:
    """The tables in a folder itself, and in the `train` folders of its collections."""

    def __init__(self, folder: Path, share: float = 1.0, seed: int = 0) -> None:
        """Only about `share` of each table's rows are read."""
        if folder.resolve().name == "eval":
            raise FileError(f"{folder} is for measuring; train on the folder that holds the collections")
        self._folders = [folder, *(folder / collection / "train" for collection in _COLLECTIONS)]
        self._share, self._seed = share, seed
        if not any(map(self._paths, ("headings.tsv", "people.tsv", "words.tsv"))):
            raise FileError(
                f"{folder} holds no headings.tsv, people.tsv or words.tsv, nor do its "
                f"{', '.join(f'{name}/train' for name in _COLLECTIONS)}; see models/README.md"
            )

    def rows(self, table: str, *columns: str) -> Iterator[Row]:
        """The rows of every file of that name, which must have these columns. Any other reads as empty."""
        random = Random(f"{self._seed} {table}")
        for path in self._paths(table):
            try:
                with path.open(encoding="utf-8-sig", newline="") as file:
                    rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE, restval="")
                    if lacking := [column for column in columns if column not in (rows.fieldnames or ())]:
                        raise FileError(f"{path} lacks the column {lacking[0]!r}; see models/README.md")
                    yield from (defaultdict(str, row) for row in rows if random.random() < self._share)
            except OSError as cause:
                raise FileError(f"cannot read {path}: {cause.strerror}") from cause
            except (UnicodeDecodeError, csv.Error) as cause:
                raise FileError(f"{path} is no tab-separated text in UTF-8: {cause}") from cause

    def _paths(self, table: str) -> list[Path]:
        return [folder / table for folder in self._folders if (folder / table).exists()]


def read_outside(folder: Path, book: Rulebook, seed: int, share: float = 1.0) -> Outside:
    data = DataFolder(folder, share, seed)
    names = [*_headings(data, book), *_national_headings(data, book), *_people(data, book)]
    words = [
        Seen(
            row["word"], row["role"], _country(row, book), weight=1 + math.log10(1 + float(row["count"] or 0))
        )
        for row in data.rows("words.tsv", "word", "role")
    ]
    return Outside([*names, *_composed(words, Random(seed))], words)


def _country(row: Row, book: Rulebook) -> str:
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


def _headings(data: DataFolder, book: Rulebook) -> Iterator[Known]:
    for row in data.rows("headings.tsv", "name", "heading"):
        if name := _person(row["name"] or running_form(row["heading"])):
            yield Known(
                name,
                row["heading"],
                country=_country(row, book),
                hints=tuple(usage for usage in book.languages.get(row["lang"], ()) if usage in book.ids),
                weight=1.5 if row["name"] else 0.6,
                order_is_real=bool(row["name"]),
                source=row["source"],
            )


def _national_headings(data: DataFolder, book: Rulebook) -> Iterator[Known]:
    for row in data.rows("national.tsv", "name", "heading", "country"):
        if (name := _person(row["name"])) and (country := _country(row, book)):
            source, _, how = row["source"].partition("/")
            yield Known(
                name, row["heading"], country=country, style="ifla", order_is_real=not how, source=source
            )


def _people(data: DataFolder, book: Rulebook) -> Iterator[Known]:
    sizes = Counter[tuple[str, str]]()
    for row in data.rows("people.tsv", "name", "country"):
        sizes[row["source"], row["country"]] += bool(row["family"])
        if sizes[row["source"], row["country"]] > _MOST_OF_A_LIST:
            continue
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
