import pytest

import tagger


def filed(names, country):
    return [
        found.name for found in sorted(tagger.Tagger().headings(names, country), key=lambda h: h.sort_key)
    ]


@pytest.mark.parametrize(
    ("country", "names"),
    [
        ("IN-north", ["Ramdas Gupta", "Ram Das Gupta", "Ram-Das Gupta"]),
        ("BD-hindu", ["Kaliranjan Bose", "Kali Ranjan Bose"]),
    ],
)
def test_a_forename_files_alike_as_one_word_or_two(country, names):
    assert len({tagger.heading(name, country).sort_key for name in names}) == 1


def test_indian_names_are_filed_letter_by_letter():
    names = ["Ramanand Gupta", "Ram Das Gupta", "Ramesh Gupta", "Ram Nath Gupta", "Anil Guptan"]
    assert filed(names[::-1], "IN-north") == names


def test_an_icelandic_second_forename_only_breaks_a_tie():
    names = ["Snorri Þór Egilsson", "Snorri Helgason", "Snorri Ari Helgason", "Snorri Páll Helgason"]
    assert filed(names[::-1], "IS") == names


@pytest.mark.parametrize(
    ("name", "nominative"),
    [
        ("А.С. Пушкина", "ПУШКИН, А.С."),
        ("Михаила Сорокина", "СОРОКИН, Михаил"),
        ("Н. В. Гоголя", "ГОГОЛЬ, Н. В."),
        ("Льва Заславского", "ЗАСЛАВСКИЙ, Лев"),
    ],
)
def test_a_russian_genitive_gets_a_warning_and_its_nominative(name, nominative):
    found = tagger.heading(name, "RU")
    assert "nominative" in found.warning
    assert found.confidence < 0.9
    assert nominative in map(str, found.alternatives)


def test_a_russian_womans_name_gets_no_warning():
    assert tagger.heading("Александра Сорокина", "RU").warning == ""
