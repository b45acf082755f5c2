import pytest

from tagger import OptionError
from tagger.evaluation.invented import invented_authority_file


def test_people_are_distinct_and_the_same_for_a_seed():
    people = invented_authority_file(300)
    assert people["name"].nunique() == 300
    assert people.equals(invented_authority_file(300))
    assert not people.equals(invented_authority_file(300, seed=1))


def test_a_local_word_is_always_entered_the_same_way():
    people = invented_authority_file(1000).query("kind != 'one surname'")
    middle = people["name"].str.split().str[1]
    is_entry = people["heading"].str.split().str[0] == middle
    assert is_entry.equals(people["kind"] == "local double surname")
    assert is_entry.groupby(middle).nunique().max() == 1


def test_more_people_than_it_can_invent_are_refused():
    with pytest.raises(OptionError):
        invented_authority_file(10**9)
