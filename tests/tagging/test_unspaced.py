import numpy as np

from tagger.rulebook.book import load_rulebook
from tagger.tagging.batch import NameBatch
from tagger.tagging.lexicon import Lexicon
from tagger.tagging.unspaced import element_keys, find_divisions, unspaced_rows
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.reading import read_name

FAMILY, GIVEN = [0, 0, 5, 0], [5, 0, 0, 0]
LEXICON = Lexicon.from_counts(element_keys(["山田", "やまだ", "太郎"]), np.array([FAMILY, FAMILY, GIVEN]))


def divisions(*texts):
    batch = NameBatch.of([read_name(text).words for text in texts], Vocabulary(load_rulebook()))
    rows = unspaced_rows(batch)
    return rows, find_divisions(batch, rows, LEXICON)


def known(buckets):
    return np.flatnonzero(buckets).tolist()


def test_only_the_right_place_has_a_surname_before_it_and_a_forename_after():
    rows, found = divisions("Ann Lisle", "山田太郎")
    assert rows.tolist() == [2, 3, 4, 5]
    assert known(found.head_family) == known(found.tail_given) == [2]
    assert (found.head_size.tolist(), found.tail_size.tolist()) == ([0, 1, 2, 3], [4, 3, 2, 1])


def test_a_space_ends_a_tail_and_the_next_word_has_the_run_before_it_as_its_head():
    _, found = divisions("太郎 山田")
    assert known(found.tail_given) == [0]
    assert known(found.head_given) == known(found.tail_family) == [2]


def test_a_head_does_not_reach_into_the_name_before():
    assert known(divisions("山田", "太郎")[1].head_family) == []


def test_a_closing_title_is_no_part_of_the_tail():
    assert known(divisions("山田太郎先生")[1].tail_given) == [2]


def test_katakana_finds_what_hiragana_taught():
    assert known(divisions("ヤマダタロウ")[1].head_family) == [3]
