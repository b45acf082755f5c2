"""Countries as people write them: ISO's names and their translations, everyday names, and nationalities."""

import re
from functools import cache, lru_cache
from pathlib import Path

from tagger.cache import cached
from tagger.rulebook.book import Rulebook
from tagger.text.scripts import naco

_NAME_FIELDS = ("name", "official_name", "common_name")
_INITIALS = re.compile(r"(?:[^\W\d_]{1,2}\. ?)+[^\W\d_]{0,2}")
_SHORTEST_TRANSLATION = 4


def name_key(name: str) -> str:
    """The same for "U.S.A." and "usa", and for "The Gambia" and "Gambia"."""
    if _INITIALS.fullmatch(name.strip()):
        name = name.replace(".", "").replace(" ", "")
    return naco(name.replace(",", " ").replace("&", "and")).removeprefix("the ")


def code_of(book: Rulebook, name: str) -> str:
    """The ISO 3166 code, or empty for a name that is not known."""
    key = name_key(name)
    if key in (names := english_names(book)):
        return names[key][0]
    return _nationalities(book).get(key) or _translations().get(key, "")


@lru_cache(maxsize=4)
def english_names(book: Rulebook) -> dict[str, tuple[str, str]]:
    """ISO's names and the rules' aliases, each with its code and the name to show."""
    import pycountry

    names = {
        name_key(name): (country.alpha_2, getattr(country, "common_name", country.name))
        for country in pycountry.countries
        for field in ("alpha_3", "numeric", *_NAME_FIELDS)
        if (name := getattr(country, field, ""))
    }
    return names | {name_key(name): (code, name) for code, others in book.aliases.items() for name in others}


@lru_cache(maxsize=4)
def _nationalities(book: Rulebook) -> dict[str, str]:
    return {name_key(word): code for code, words in book.nationalities.items() for word in words}


@cache
def _translations() -> dict[str, str]:
    import pycountry

    stamp = [Path(pycountry.DATABASE_DIR, "iso3166-1.json"), Path(__file__)]
    translations: dict[str, str] = cached("countries", stamp, _read_translations)
    return translations


def _read_translations() -> dict[str, str]:
    """A name that stands for several countries goes to the one that most languages mean by it, if any."""
    import gettext
    from collections import Counter, defaultdict

    import pycountry

    english = {
        name: country.alpha_2
        for country in pycountry.countries
        for field in _NAME_FIELDS
        if (name := getattr(country, field, ""))
    }
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for path in Path(pycountry.LOCALES_DIR).glob("*/LC_MESSAGES/iso3166-1.mo"):
        with path.open("rb") as file:
            translate = gettext.GNUTranslations(file).gettext
        for name, code in english.items():
            if (translated := translate(name)) != name:
                votes[name_key(translated)][code] += 1
    return {
        key: code
        for key, counts in votes.items()
        for code, count in counts.most_common(1)
        if 2 * count > counts.total() and (len(key) >= _SHORTEST_TRANSLATION or not key.isascii())
    }
