"""The country that a record's place names point to."""

import re
from collections.abc import Sequence
from functools import lru_cache

from tagger.errors import UnknownCountryError
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages

_LARGER_PLACE = re.compile(r"([^,():]+?)\)?$")
_LONGEST_ABBREVIATION = 6


def country_among(places: Sequence[str], book: Rulebook) -> str:
    """For "Portugal", "PT" or "Lisbon (Portugal)". Empty if none of them names a country."""
    for place in places:
        larger = _LARGER_PLACE.search(place[-100:])
        text = larger[1].strip() if larger else ""
        # "Ind." and "Col." are states, not India and Colombia.
        is_abbreviation = text.endswith(".") and len(text) <= _LONGEST_ABBREVIATION
        if text and not is_abbreviation and not country_problem(text, book):
            return choose_usages(book, text).country
    return ""


@lru_cache(maxsize=20_000)
def country_problem(country: str, book: Rulebook) -> str:
    try:
        choose_usages(book, country)
    except UnknownCountryError as error:
        return str(error)
    return ""
