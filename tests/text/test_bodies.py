import pytest

from tagger.text.reading import read_name


@pytest.mark.parametrize(
    "text",
    [
        "University of Malaya Press", "Church of England", "World Bank", "King's College", "Lisle & Sons",
        "Orme Ltd.", "Springer-Verlag", "The Beatles", "UNESCO", "International Conference on Names",
        "Université de Lyon", "北京大学出版社", "Anonymous", "Anon.", "Various authors", "Unknown", "n/a",
        "Medici family", "ann@example.org", "https://example.org/a,b",
    ],
)  # fmt: skip
def test_what_is_no_person_is_left_as_it_stands(written, text):
    name = read_name(text)
    assert not name.is_one_person
    assert "not a person" in name.warnings[0]
    assert written(text) == text


def test_a_qualifier_shows_a_body():
    assert not read_name("Lisle (Musical group)").is_one_person


@pytest.mark.parametrize(
    "text",
    [
        "Ann Church", "Bob Press", "Ann Bank", "Ann College", "Park Chan-wook", "Hall, Ann",
        "Joseph Hall of Norwich", "Ann Hospital", "Juan Familia", "Anon Srisuk", "The Rev. Bob Hall", "S.N.",
    ],
)  # fmt: skip
def test_a_surname_is_no_body(text):
    assert read_name(text)[4:6] == ((), True)
