import pytest

from tagger import OptionError, UnknownCountryError
from tagger.evaluation.baselines import cut_statement, last_word_first, nameparser_headings, people_in
from tagger.result import NOT_ONE_PERSON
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


@pytest.mark.parametrize(
    ("name", "country", "entry"),
    [
        ("Phạm Hữu Khoát", "VN", "Khoát"),
        ("Sólrún Ylfa Hrafnsdóttir", "IS", "Sólrún"),
        ("Mulugeta Dinberu", "ET", "Mulugeta Dinberu"),
        ("U Thaw Zin Oo", "MM", "Thaw Zin Oo"),
    ],
)
def test_nameparser_is_not_marked_down_for_our_choice_of_entry_element(name, country, entry):
    assert nameparser_headings([name], country, "ifla")[0].entry == entry


def test_nameparser_takes_a_lone_word_or_a_conjunction_for_no_person():
    found = nameparser_headings(["Ann Lisle", "Ormsbyprint", "Museum of Locks and Weirs"])
    assert [one.rule for one in found] == ["", NOT_ONE_PERSON, NOT_ONE_PERSON]


@pytest.mark.parametrize(
    ("statement", "names"),
    [
        ("Edited by Ann Lisle and T.S. Orme ; with a map.", ["Ann Lisle", "T.S. Orme"]),
        ("[von Jürgen von Ahrenfeld].", ["Jürgen von Ahrenfeld"]),
        ("by Kate Penn, author of other works ...", ["Kate Penn"]),
        ("Kate Penn.", ["Kate Penn"]),
        ("", []),
    ],
)
def test_a_statement_is_cut_into_names(statement, names):
    assert cut_statement(statement) == names


def test_each_statement_keeps_its_own_people():
    people = people_in(["Ann Lisle & Kate Penn", "anon.", "by Edwin Orme"], [""] * 3, "rda", last_word_first)
    assert [[one.entry for one in own] for own in people] == [["Lisle", "Penn"], [], ["Orme"]]
