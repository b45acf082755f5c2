import pycountry
import pytest

from tagger import UnknownCountryError
from tagger.rulebook.book import load_rulebook
from tagger.rulebook.countries import choose_usages, country_in_cell


def choose(country):
    return choose_usages(load_rulebook(), country)


@pytest.mark.parametrize("country", ["PT", "pt", " Portugal ", "PRT", "620", "portuguese republic"])
def test_codes_and_names_in_any_case(country):
    assert choose(country) == (("PT",), "PT", "")


@pytest.mark.parametrize(
    ("name", "code"), [("UK", "GB"), ("Russia", "RU"), ("Cote d'Ivoire", "CI"), ("NA", "NA")]
)
def test_everyday_names(name, code):
    assert choose(name).country == code


def test_a_country_gives_all_its_usages_and_an_id_gives_one():
    assert len(choose("Malaysia").usages) == 9
    assert choose("my-IBAN").usages == ("MY-iban",)


def test_every_iso_country_has_a_usage():
    assert all(choose(country.alpha_2).usages for country in pycountry.countries)


@pytest.mark.parametrize(
    ("country", "usage"), [("CL", "ES"), ("China", "HK-chinese"), ("EG", "arabic-modern")]
)
def test_a_country_without_an_entry_falls_back_with_a_warning(country, usage):
    assert choose(country).usages[0] == usage
    assert "IFLA has no entry" in choose(country).warning


@pytest.mark.parametrize(("typed", "meant"), [("Portugl", r"Portugal \(PT\)"), ("MY-malai", "MY-malay")])
def test_an_unknown_country_gets_the_nearest_matches(typed, meant):
    with pytest.raises(UnknownCountryError, match=f"did you mean {meant}"):
        choose(typed)


@pytest.mark.parametrize(
    ("cell", "code"),
    [("U.K.", "GB"), ("U. S. A.", "US"), ("EE.UU.", "US"), ("Deutschland", "DE"), ("Pays-Bas", "NL"),
     ("osterreich", "AT"), ("Россия", "RU"), ("日本", "JP"), ("Malaysian", "MY"), ("FRANÇAISE", "FR"),
     ("Porto, Portugal", "PT"), ("DE - Germany", "DE"), ("Schweiz / Suisse", "CH"), ("Niger", "NE")],
)  # fmt: skip
def test_a_cell_as_people_type_it(cell, code):
    assert choose(country_in_cell(load_rulebook(), cell)).country == code


@pytest.mark.parametrize("cell", ["n/a", "N.A.", "-", "none", "nan", "Ruritania", "UK/USA", "Fresno, CA"])
def test_a_cell_that_names_no_one_country(cell):
    assert country_in_cell(load_rulebook(), cell) == ""


def test_no_nationality_is_given_to_two_countries():
    book = load_rulebook()
    listed = [(word, code) for code, words in book.nationalities.items() for word in words]
    assert [(word, code) for word, code in listed if choose(word).country != code] == []
