"""From what a user calls a country or a usage to the usages that it stands for.

A country is known by ISO's names and their translations, by its everyday names, and by its nationality.
"""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from tagger.cache import cached
from tagger.errors import UnknownCountryError
from tagger.rulebook.book import Rulebook
from tagger.text.scripts import naco

_NAME_FIELDS = ("name", "official_name", "common_name")
_INITIALS = re.compile(r"(?:[^\W\d_]{1,2}\. ?)+[^\W\d_]{0,2}")
_SHORTEST_TRANSLATION = 4
_LONGEST_NAME = 100
_BETWEEN_PLACES = re.compile(r"[,;/|()]| [-–] ")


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
    if choice := _find_usages(book, country):
        return choice
    shown = country[:_LONGEST_NAME]
    raise UnknownCountryError(f"unknown country or usage {shown!r}; {_suggestion(book, _name_key(shown))}")


def country_in_cell(book: Rulebook, cell: str) -> str:
    """What `choose_usages` takes for a cell such as "U.K.", "Porto, Portugal" or "DE - Germany"; or empty."""
    if _find_usages(book, cell):
        return cell
    # Two letters beside a place are as often a state's, as in "Fresno, CA".
    pieces = [piece for piece in _BETWEEN_PLACES.split(cell[:_LONGEST_NAME]) if piece.strip()]
    codes = {_code_of(book, piece) for piece in pieces} - {""}
    return code if len(codes) == 1 and _by_code(book, (code := codes.pop()).casefold()) else ""


def _find_usages(book: Rulebook, country: str) -> UsageChoice | None:
    wanted = country.strip().casefold()
    if not wanted:
        return UsageChoice(book.ids)
    if choice := _by_code(book, wanted):
        return choice
    for usage_id in book.ids:
        if usage_id.casefold() == wanted:
            return UsageChoice((usage_id,), country_of(usage_id))
    code = _code_of(book, country[:_LONGEST_NAME])
    return _by_code(book, code.casefold()) if code else None


def _by_code(book: Rulebook, wanted: str) -> UsageChoice | None:
    if own := tuple(usage for usage in book.ids if country_of(usage).casefold() == wanted):
        return UsageChoice(own, country_of(own[0]))
    if nearest := book.fallbacks.get(code := wanted.upper()):
        warning = f"IFLA has no entry for {code}, so the nearest usage was applied ({' or '.join(nearest)})"
        return UsageChoice(tuple(nearest), code, warning)
    return None


def _suggestion(book: Rulebook, key: str) -> str:
    from difflib import get_close_matches

    shown = {name: f"{label} ({code})" for name, (code, label) in _english_names(book).items()}
    shown |= {_name_key(usage): usage for usage in book.ids}
    close = [name for name in shown if len(key) > 3 and key in name][:3] + get_close_matches(
        key, shown, 4, 0.5
    )
    nearest = list(dict.fromkeys(shown[name] for name in close))[:3]
    return (f"did you mean {' or '.join(nearest)}? " if nearest else "") + "`tagger usages` lists them"


def _name_key(name: str) -> str:
    """The same for "U.S.A." and "usa", and for "The Gambia" and "Gambia"."""
    if _INITIALS.fullmatch(name.strip()):
        name = name.replace(".", "").replace(" ", "")
    return naco(name.replace(",", " ").replace("&", "and")).removeprefix("the ")


def _code_of(book: Rulebook, name: str) -> str:
    """The ISO 3166 code, or empty for a name that is not known."""
    key = _name_key(name)
    if key in (names := _english_names(book)):
        return names[key][0]
    return _nationalities(book).get(key) or _translations().get(key, "")


@lru_cache(maxsize=4)
def _english_names(book: Rulebook) -> dict[str, tuple[str, str]]:
    """ISO's names and the rules' aliases, each with its code and the name to show."""
    import pycountry

    names = {
        _name_key(name): (country.alpha_2, getattr(country, "common_name", country.name))
        for country in pycountry.countries
        for field in ("alpha_3", "numeric", *_NAME_FIELDS)
        if (name := getattr(country, field, ""))
    }
    return names | {_name_key(name): (code, name) for code, others in book.aliases.items() for name in others}


@lru_cache(maxsize=4)
def _nationalities(book: Rulebook) -> dict[str, str]:
    return {_name_key(word): code for code, words in book.nationalities.items() for word in words}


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
                votes[_name_key(translated)][code] += 1
    return {
        key: code
        for key, counts in votes.items()
        for code, count in counts.most_common(1)
        if 2 * count > counts.total() and (len(key) >= _SHORTEST_TRANSLATION or not key.isascii())
    }
