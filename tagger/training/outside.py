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
from tagger.text.letters import is_numeral
from tagger.text.unspaced import in_katakana, is_kana
from tagger.text.wordlists import key
from tagger.training.composing import compose
from tagger.training.corpus import read_vocabulary
from tagger.training.samples import Known, Seen, read_person

Row = dict[str, str]

_COLLECTIONS = ("names", "catalogues", "world", "more")
_MOST_OF_A_COUNTRY, _MOST_WITHOUT_COUNTRY = 4500, 10_000
_WEIGHT_WITHOUT_COUNTRY = 0.6
_IN_KATAKANA = 0.2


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
    """The names of the files, and more that are composed from their words."""
    data = DataFolder(folder, share, seed)
    people = _people(data, book, Random(seed))
    names = [*_headings(data, book), *_national_headings(data, book), *_titled_headings(data), *people.names]
    composed = compose([*_words(data, book), *people.words], read_vocabulary(), names, seed)
    return Outside([*names, *composed.names], composed.words)


def _country(row: Row, book: Rulebook) -> str:
    try:
        return choose_usages(book, row["country"]).country
    except TaggerError:
        return ""


def _headings(data: DataFolder, book: Rulebook) -> Iterator[Known]:
    for row in data.rows("headings.tsv", "name", "heading"):
        if name := read_person(row["name"] or running_form(row["heading"])):
            source, _, how = row["source"].partition("/")
            is_real = bool(row["name"]) and not how
            likely = book.languages.get(row["lang"] or source, ())
            yield Known(
                name,
                _with_address_last(row["heading"], book),
                country=_country(row, book),
                hints=tuple(usage for usage in likely if usage in book.ids),
                weight=1.5 if is_real else 0.6,
                order_is_real=is_real,
                source=source,
            )


def _with_address_last(heading: str, book: Rulebook) -> str:
    """A museum's "Lisle, Mrs. Hugh" would teach that Mrs. is a forename."""
    entry, _, rest = heading.partition(", ")
    opening, _, forenames = rest.partition(" ")
    is_address = key(opening) in book.shared.keys("forms_of_address")
    return f"{entry}, {forenames}, {opening}" if is_address and forenames else heading


def _national_headings(data: DataFolder, book: Rulebook) -> Iterator[Known]:
    for row in data.rows("national.tsv", "name", "heading", "country"):
        if (name := read_person(row["name"])) and (country := _country(row, book)):
            source, _, how = row["source"].partition("/")
            yield Known(
                name, row["heading"], country=country, style="ifla", order_is_real=not how, source=source
            )


def _titled_headings(data: DataFolder) -> Iterator[Known]:
    """A heading with neither a comma nor a numeral rests on knowing the person, and teaches nothing."""
    for table, weight in (("titled.tsv", 1.5), ("established.tsv", 0.5)):
        for row in data.rows(table, "name", "heading", "kind"):
            heading, direct = row["heading"].replace("،", ","), row["kind"].startswith("forename")
            if ("," in heading or any(map(is_numeral, heading.split()))) and (
                name := read_person(row["name"])
            ):
                yield Known(name, heading, weight=weight, source=row["source"], under_forename=direct)


def _people(data: DataFolder, book: Rulebook, random: Random) -> Outside:
    """Of a long list whose names have parts, only a sample is learned from. The rest is counted as words."""
    rows = [*data.rows("people.tsv", "name", "country"), *data.rows("authors.tsv", "name", "family")]
    random.shuffle(rows)
    people, sizes = Outside([], []), Counter[tuple[str, str]]()
    for row in rows:
        country = _country(row, book)
        # Authors who fill in a form often give only the last of their surnames, which no usage explains.
        if not country and (row["country"] or len(row["name"].split()) > 2):
            continue
        sizes[row["source"], country] += bool(row["given"] and row["family"])
        if sizes[row["source"], country] > (_MOST_OF_A_COUNTRY if country else _MOST_WITHOUT_COUNTRY):
            people.words.extend(Seen(row[role], role, country) for role in ("given", "family") if row[role])
            continue
        parts = [row["name"], row["given"], row["family"]]
        if random.random() < _IN_KATAKANA and is_kana(row["given"] + row["family"]):
            parts = list(map(in_katakana, parts))
        text, given, family = parts
        if (country or family) and (name := read_person(text)):
            weight = 1.0 if country else _WEIGHT_WITHOUT_COUNTRY
            known = Known(name, entry=family, given=given, country=country, source=row["source"])
            people.names.append(known._replace(weight=weight, order_is_real=False))
    return people


def _words(data: DataFolder, book: Rulebook) -> Iterator[Seen]:
    """A source that gives one list for several countries of one usage counts once."""
    taken = set()
    for row in data.rows("words.tsv", "word", "role"):
        word, country = row["word"], _country(row, book)
        if row["role"] not in ("given", "family"):
            raise FileError(f"words.tsv: the role of {word!r} must be given or family, not {row['role']!r}")
        entry = (
            word,
            row["role"],
            row["source"],
            row["count"],
            country and choose_usages(book, country).usages,
        )
        if entry not in taken:
            taken.add(entry)
            yield Seen(word, row["role"], country, weight=1 + math.log10(1 + _count(row)))


def _count(row: Row) -> float:
    if not (row["count"] or "0").isdecimal():
        raise FileError(f"words.tsv: the count of {row['word']!r} is no whole number: {row['count']!r}")
    return float(row["count"] or 0)
