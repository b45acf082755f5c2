"""An invented library's authority file, with a habit that the shipped model cannot know."""

from random import Random

import pandas as pd

from tagger.errors import OptionError
from tagger.training.corpus import read_vocabulary

_MOST_PEOPLE = 100_000
_LOCAL_WORDS = 80
_KINDS = {"one surname": 0.3, "local middle name": 0.3, "local double surname": 0.4}


def invented_authority_file(people: int, seed: int = 0) -> pd.DataFrame:
    """Distinct people, with `name`, `heading` (in the `rda` style) and `kind`.

    The middle word of a name is a local forename, or a local surname under which the name is entered.
    Both are made alike, so only the catalogue can tell them apart. A few are common and most are rare.
    """
    if not 0 <= people <= _MOST_PEOPLE:
        raise OptionError(f"cannot invent {people:,} people; ask for up to {_MOST_PEOPLE:,}")
    random = Random(seed)
    english = [seen for seen in read_vocabulary() if seen.country == "GB-english" and seen.text.isalpha()]
    forenames, surnames = ([s.text for s in english if s.label == label] for label in ("given", "family"))
    local = _local_words(2 * _LOCAL_WORDS, random)
    frequencies = [1 / rank for rank in range(1, _LOCAL_WORDS + 1)]
    rows: dict[str, tuple[str, str, str]] = {}
    while len(rows) < people:
        [kind] = random.choices(list(_KINDS), list(_KINDS.values()))
        given, family = random.choice(forenames), random.choice(surnames)
        if kind == "local middle name":
            given = f"{given} {random.choices(local[:_LOCAL_WORDS], frequencies)[0]}"
        elif kind == "local double surname":
            family = f"{random.choices(local[_LOCAL_WORDS:], frequencies)[0]} {family}"
        rows[f"{given} {family}"] = (f"{given} {family}", f"{family}, {given}", kind)
    return pd.DataFrame(list(rows.values()), columns=["name", "heading", "kind"])


def _local_words(count: int, random: Random) -> list[str]:
    starts = (
        "Bren",
        "Cal",
        "Dor",
        "Fen",
        "Gal",
        "Hav",
        "Jor",
        "Kel",
        "Lor",
        "Mar",
        "Ner",
        "Pel",
        "Tor",
        "Wen",
    )
    ends = ("dak", "eth", "ick", "ith", "mon", "ock", "ric", "sey", "thy", "ven", "wen", "vor", "zel")
    return random.sample([start + end for start in starts for end in ends], count)
