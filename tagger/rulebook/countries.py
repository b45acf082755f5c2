"""From what a user calls a country or a usage to the usages that it stands for."""

from functools import lru_cache
from typing import NamedTuple

from tagger.errors import UnknownCountryError
from tagger.rulebook.book import Rulebook
from tagger.text.scripts import naco

_LONGEST_NAME = 100


class UsageChoice(NamedTuple):
    usages: tuple[str, ...]
    country: str = ""
    """The ISO 3166 code, or what stands for one; empty if the usage is to be guessed."""
    warning: str = ""


def country_of(usage_id: str) -> str:
    return usage_id.partition("-")[0]


@lru_cache(maxsize=2048)
def choose_usages(book: Rulebook, country: str) -> UsageChoice:
    """`country` is a usage id, an ISO 3166 code or a country's name, in any case; or empty for all."""
    wanted = country.strip().casefold()
    if not wanted:
        return UsageChoice(book.ids)
    if choice := _by_code(book, wanted):
        return choice
    for usage_id in book.ids:
        if usage_id.casefold() == wanted:
            return UsageChoice((usage_id,), country_of(usage_id))
    names = _country_names(book)
    key = _name_key(country[:_LONGEST_NAME])
    if key in names and (choice := _by_code(book, names[key][0].casefold())):
        return choice
    raise UnknownCountryError(
        f"unknown country or usage {country[:_LONGEST_NAME]!r}; {_suggestion(book, key)}"
    )


def _by_code(book: Rulebook, wanted: str) -> UsageChoice | None:
    if own := tuple(usage for usage in book.ids if country_of(usage).casefold() == wanted):
        return UsageChoice(own, country_of(own[0]))
    if nearest := book.fallbacks.get(code := wanted.upper()):
        warning = f"IFLA has no entry for {code}, so the nearest usage was applied ({' or '.join(nearest)})"
        return UsageChoice(tuple(nearest), code, warning)
    return None


def _name_key(name: str) -> str:
    return naco(name.replace(",", " ").replace("&", "and")).removeprefix("the ")


@lru_cache(maxsize=4)
def _country_names(book: Rulebook) -> dict[str, tuple[str, str]]:
    """Each known name, with its code and the name to show."""
    import pycountry

    names = {
        _name_key(name): (country.alpha_2, getattr(country, "common_name", country.name))
        for country in pycountry.countries
        for field in ("alpha_3", "numeric", "name", "official_name", "common_name")
        if (name := getattr(country, field, ""))
    }
    return names | {_name_key(name): (code, name) for code, others in book.aliases.items() for name in others}


def _suggestion(book: Rulebook, key: str) -> str:
    from difflib import get_close_matches

    shown = {name: f"{label} ({code})" for name, (code, label) in _country_names(book).items()}
    shown |= {_name_key(usage): usage for usage in book.ids}
    close = [name for name in shown if len(key) > 3 and key in name][:3] + get_close_matches(
        key, shown, 4, 0.5
    )
    nearest = list(dict.fromkeys(shown[name] for name in close))[:3]
    return (f"did you mean {' or '.join(nearest)}? " if nearest else "") + "`tagger usages` lists them"
