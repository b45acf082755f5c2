from random import Random

import pytest

from tagger.catalogue.corpus import read_corpora
from tagger.engine.skimming import skim
from tagger.rulebook.book import load_rulebook
from tagger.tagging.kinds import PLACINGS
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_table import WordTable
from tagger.text.plain import date_words, role_words, telling_words
from tagger.text.reading import read_in_full


def skimmed(names):
    """For each name its words as (text, before, case) and its dates, or None if it is left to the reader."""
    table = WordTable(Vocabulary(load_rulebook()))
    (numbers, placings, lengths), dates, is_read = skim(names, table)
    words = ((table.texts[n], *PLACINGS[placing]) for n, placing in zip(numbers, placings, strict=True))
    found = [([next(words) for _ in range(size)], dates.get(row, "")) for row, size in enumerate(lengths)]
    return [own if read else None for own, read in zip(found, is_read, strict=True)]


@pytest.mark.parametrize(
    "name",
    [
        "Ann Lisle",
        " Ann \t Lisle",
        "Lisle, Ann",
        "Lisle Orme, A. B.",
        "al-Hakim, Amin",
        "王小明",
        "Ali @ Abu",
    ],
)
def test_common_forms_need_no_reading(name):
    assert skimmed([name]) != [None]


@pytest.mark.parametrize(
    "name",
    [
        *("", " ", ",", "ANN LISLE", "ann lisle", ", Ann", "Lisle,", "1950-", "Ann1950-", None, 7),
        *("Lisle, Ann, Bob", "A. Lisle, Bob Orme", "Lisle, Ann editor", "Ann Lisle Born 1950-"),
        *("Ann\0Lisle", "Ann \1 Lisle", "Ann \2 Lisle", "Ann \3 Lisle"),
        *("Ann " * 65, "Ann " * 64 + "1950-", "A" + "n" * 1000),
    ],
)
def test_a_name_left_to_the_reader_does_not_disturb_its_neighbours(name):
    before, own, after = skimmed(["Lisle, Ann, 1901-1984", name, "Bob d'Orme"])
    assert own is None
    assert before == ([("Lisle", " ", "written"), ("Ann", ",", "written")], "1901-1984")
    assert after == ([("Bob", " ", "written"), ("d'", " ", "written"), ("Orme", "", "written")], "")


def test_skimming_agrees_with_the_full_reading():
    random = Random(0)
    names = [example.name for example in read_corpora()]
    listed = sorted(role_words() | date_words() | telling_words())
    pools = [
        [word for name in names for word in name.split()],
        ["Ann", "Lisle", "J.", "J", "van", "al-Hakim", "al-ʻAlī", "al-", "d'Arcy", "D'A", "山田", "@", ","],
        [*listed, *map(str.title, listed)],
    ]
    gaps = [" "] * 8 + [", ", ", ", ",", " , ", "  ", "\xa0", "\t", "\n", "\x1f", ",\xa0"]
    tails = [""] * 6 + [" 1901-1984", ", 1950-", ",  1950-", " , 1950-", "1950-", " 2 1950-", " 1950- 1950-"]
    for _ in range(50_000):
        last, *words = [random.choice(*random.choices(pools, (5, 5, 1))) for _ in range(random.randint(1, 4))]
        names.append("".join(word + random.choice(gaps) for word in words) + last + random.choice(tails))
    read = {name: words for name, words in zip(names, skimmed(names), strict=True) if words}
    for name, (words, dates) in read.items():
        full = read_in_full(name)
        assert [(word.text, word.before, word.case) for word in full.words] == words, name
        assert [label for _, label in full.asides] == ["dates"] * bool(dates), name
        assert full[3:] == (dates, (), True), name
    assert len(read) > 10_000
    assert sum("," in name for name in read) > 1000
    assert sum(bool(dates) for _, dates in read.values()) > 1000
