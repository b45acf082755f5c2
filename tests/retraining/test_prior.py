from itertools import product

import pytest

from tagger import locations
from tagger.catalogue.cases import Case
from tagger.retraining.prior import with_local_prior
from tagger.rulebook.book import load_rulebook
from tagger.tagging.store import load_model

# Each could be Spanish or Portuguese.
NAMES = list(
    product(("Ana", "Teresa", "Carlos", "Pedro"), ("Costa", "Ramos", "Castro"), ("Silva", "Rocha", "Pinto"))
)


def shifts(heading, country=""):
    book, model = load_rulebook(), load_model(locations.MODEL)
    cases = [Case(" ".join(name), heading.format(*name), country, "", "", style="rda") for name in NAMES]
    shift = with_local_prior(model, cases, book).bias - model.origin.fitted_to(book).bias
    return dict(zip(book.ids, shift, strict=True))


@pytest.mark.parametrize(("heading", "sign"), [("{1} {2}, {0}", 1), ("{2}, {0} {1}", -1)])
def test_the_usage_that_explains_the_headings_gains_on_its_rival(heading, sign):
    found = shifts(heading)
    assert sign * (found["ES"] - found["PT"]) > 0.5
    assert abs(found["JP"]) < 0.1


def test_a_stated_country_gains_on_another_that_gives_the_same_headings():
    found = shifts("{2}, {0} {1}", "BR")
    assert found["BR"] > found["PT"] + 0.5
