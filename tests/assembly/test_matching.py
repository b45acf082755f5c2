import pytest

from tagger.assembly.matching import find_all, match
from tagger.assembly.words import Word
from tagger.rulebook.pattern import parse_pattern


def words(text):
    parts = [part.split(":") for part in text.split()]
    return [Word(position, label, frozenset(marks)) for position, (label, *marks) in enumerate(parts)]


def positions(found):
    return {name: [word.position for word in matched] for name, matched in found.items()}


@pytest.mark.parametrize(
    ("pattern", "name", "expected"),
    [
        ("given prefix? family", "given given family", {"given": [0, 1], "prefix": [], "family": [2]}),
        ("rest=any last=family{1}", "given family family", {"rest": [0, 1], "last": [2]}),
        ("a=any:!lower b=prefix:lower|article", "given prefix prefix:lower", {"a": [0, 1], "b": [2]}),
    ],
)
def test_terms_take_as_many_words_as_they_can(pattern, name, expected):
    assert positions(match(parse_pattern(pattern, True), words(name))[0]) == expected


def test_a_whole_pattern_must_cover_the_name():
    assert match(parse_pattern("given family", True), words("given family given")) is None


def test_find_gives_each_match_and_obeys_anchors():
    name = words("prefix family prefix family")
    assert len(find_all(parse_pattern("prefix family", False), name)) == 2
    assert [positions(m)["prefix"] for m in find_all(parse_pattern("prefix family $", False), name)] == [[2]]


def test_a_hopeless_match_ends():
    pattern = parse_pattern(" ".join(f"t{n}=any?" for n in range(12)) + " family", True)
    assert match(pattern, words("given " * 64)) is None
