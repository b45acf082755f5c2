import pytest

from tagger.assembly.ordering import find_matches
from tagger.rulebook.pattern import parse_pattern


def matches(pattern, name, whole=True):
    return find_matches(parse_pattern(pattern, whole), [frozenset(word.split(":")) for word in name.split()])


@pytest.mark.parametrize(
    ("pattern", "name", "bounds"),
    [
        ("given prefix? family", "given given family", (0, 2, 2, 3)),
        ("rest=any last=family{1}", "given family family", (0, 2, 3)),
        ("a=any:!lower b=prefix:lower|article", "given prefix prefix:lower", (0, 2, 3)),
    ],
)
def test_terms_take_as_many_words_as_they_can(pattern, name, bounds):
    assert matches(pattern, name) == (bounds,)


def test_a_whole_pattern_must_cover_the_name():
    assert matches("given family", "given family given") == ()


def test_find_gives_each_match_and_obeys_anchors():
    name = "prefix family prefix family"
    assert matches("prefix family", name, whole=False) == ((0, 1, 2), (2, 3, 4))
    assert matches("prefix family $", name, whole=False) == ((2, 3, 4),)


def test_a_hopeless_match_ends():
    assert matches(" ".join(f"t{n}=any?" for n in range(12)) + " family", "given " * 64) == ()
