import pytest

from tagger import OptionError, UnknownCountryError
from tagger.evaluation.baselines import last_word_first, nameparser_headings
from tagger.rulebook.book import load_rulebook


def test_last_word_first():
    found = last_word_first(["Jorge de Sena", "Homer", ""])
    assert [(h.heading, h.entry) for h in found] == [("Sena, Jorge de", "Sena"), ("Homer", "Homer"), ("", "")]


@pytest.mark.parametrize(
    ("name", "country", "heading", "entry"),
    [
        ("Dr. Ludwig van Beethoven", "", "Beethoven, Ludwig van", "Beethoven"),
        ("Sir John Smith Jr.", "GB", "Smith, John, Sir, Jr.", "Smith"),
        ("Daphne du Maurier", "GB", "du Maurier, Daphne", "du Maurier"),
        ("Gabriel García Márquez", "", "Márquez, Gabriel García", "Márquez"),
        ("Gabriel García Márquez", "Chile", "García Márquez, Gabriel", "García Márquez"),
        ("Ana Souza Lima Filho", "BR", "Lima Filho, Ana Souza", "Lima Filho"),
        ("Nguyễn Văn Thiệu", "VN", "Nguyễn, Văn Thiệu", "Nguyễn"),
        ("Lee Chong Wei", "MY-chinese", "Lee, Chong Wei", "Lee"),
        ("Puan Siti Aminah binti Ahmad", "MY", "Siti Aminah binti Ahmad", "Siti Aminah"),
        ("Tawfiq al-Hakim", "", "Hakim, Tawfiq", "Hakim"),
        ("Akira KUROSAWA", "JP", "KUROSAWA, Akira", "KUROSAWA"),
    ],
)
def test_nameparser_gets_the_settings_of_the_country(name, country, heading, entry):
    [found] = nameparser_headings([name], [country])
    assert (found.heading, found.entry) == (heading, entry)


def test_nameparser_adapts_to_the_list():
    names = ["Taylor Morgan", "Kim Minjun", "Wang Xiaoming", "Nguyen Anh", "Garcia Emily"]
    assert nameparser_headings(names)[0].entry == "Taylor"


def test_every_usage_has_a_working_setting():
    usages = load_rulebook().ids
    assert all(found.entry for found in nameparser_headings(["Ana Lisle"] * len(usages), usages))


def test_bad_countries_are_refused():
    with pytest.raises(OptionError, match="one for each"):
        nameparser_headings(["Ann Lisle"], ["GB", "US"])
    with pytest.raises(UnknownCountryError):
        nameparser_headings(["Ann Lisle"], "Atlantis")
