import pytest

from tagger import heading


@pytest.mark.parametrize(
    "text",
    [
        "University of Malaya Press", "Church of England", "World Bank", "King's College", "Lisle & Sons",
        "Orme Ltd.", "Springer-Verlag", "The Beatles", "UNESCO", "International Conference on Names",
        "Université de Lyon", "北京大学出版社", "Anonymous", "Anon.", "Various authors", "Unknown", "n/a",
        "Medici family", "ann@example.org", "https://example.org/a,b", "Lisle (Musical group)",
        "Penguin Books", "Beacon Press", "Éditions du Verger", "Nakladatelství Orlík", "Norsk kystmuseum",
        "Издательство Заря", "Third Workshop on Tidal Rivers", "Human Voice Project", "No author given",
        "Autor desconocido", "Guest Contributor", "Landesamt für Gewässerkunde", "مطبعة الفجر الجديد",
    ],
)  # fmt: skip
def test_what_is_no_person_is_left_as_it_stands(text):
    found = heading(text)
    assert (found.heading, found.rule, found.confidence) == (text, "not-one-person", 0)
    assert "not a person" in found.warning


@pytest.mark.parametrize(
    ("text", "what"),
    [("Anonymous", "a placeholder"), ("Medici family", "a family"), ("Kelby University", "a corporate body")],
)
def test_the_warning_says_what_it_seems_to_be(text, what):
    assert f"seems to be {what}" in heading(text).warning


def test_an_entry_element_overrules_the_classifier():
    assert heading("Beacon Press", enter_under="Press", style="rda").heading == "Press, Beacon"


def test_a_country_keeps_a_doubtful_name_but_not_a_plain_body():
    assert heading("Yellow Horse", "CA").rule != "not-one-person"
    assert heading("Kelby University Press", "CA").rule == "not-one-person"


def test_the_doubt_lowers_the_confidence():
    assert heading("Bob Press").confidence < heading("Bob Preston").confidence - 0.01


@pytest.mark.parametrize(
    "text",
    [
        "Ann Church", "Bob Press", "Ann Bank", "Ann College", "Park Chan-wook", "Hall, Ann",
        "Joseph Hall of Norwich", "Ann Hospital", "Juan Familia", "Anon Srisuk", "The Rev. Bob Hall", "S.N.",
        "Julian of Norwich", "Peter I, Emperor of Russia", "Precious Banda", "Blessing Gift Moyo",
        "Aung Kyaw Moe",
        "Нино Беридзе", "ნინო ბერიძე", "Γιώργος Λιάπης", "सुनील वर्मा", "สมชาย ใจดี", "דוד לוי", "佐藤花子",
    ],
)  # fmt: skip
def test_a_surname_is_no_body(text):
    assert heading(text).rule != "not-one-person"
