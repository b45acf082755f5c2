import pytest

from tagger.catalogue.cases import country_among
from tagger.rulebook.book import load_rulebook


@pytest.mark.parametrize(
    ("places", "country"),
    [
        (["PT"], "PT"),
        (["Lisbon (Portugal)"], "PT"),
        (["XX", "Madrid, Spain"], "ES"),
        (["Gary (Ind.)"], ""),
        ([], ""),
    ],
)
def test_the_first_place_that_names_a_country_gives_it(places, country):
    assert country_among(places, load_rulebook()) == country
