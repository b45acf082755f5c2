"""From what a user calls a country or a usage to the usages that it stands for."""

import re
from functools import lru_cache
from typing import NamedTuple

from tagger.errors import UnknownCountryError
from tagger.rulebook.book import Rulebook
from tagger.rulebook.country_names import code_of, english_names, name_key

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
    if choice := find_usages(book, country):
        return choice
    shown = country[:_LONGEST_NAME]
    raise UnknownCountryError(f"unknown country or usage {shown!r}; {_suggestion(book, name_key(shown))}")


def country_in_cell(book: Rulebook, cell: str) -> str:
    """What `choose_usages` takes for a cell such as "U.K.", "Porto, Portugal" or "DE - Germany"; or empty."""
    if find_usages(book, cell):
        return cell
    # Two letters beside a place are as often a state's, as in "Fresno, CA".
    pieces = [piece for piece in _BETWEEN_PLACES.split(cell[:_LONGEST_NAME]) if piece.strip()]
    codes = {code_of(book, piece) for piece in pieces} - {""}
    return code if len(codes) == 1 and _by_code(book, (code := codes.pop()).casefold()) else ""


def find_usages(book: Rulebook, country: str) -> UsageChoice | None:
    wanted = country.strip().casefold()
    if not wanted:
        return UsageChoice(book.ids)
    if choice := _by_code(book, wanted):
        return choice
    for usage_id in book.ids:
        if usage_id.casefold() == wanted:
            return UsageChoice((usage_id,), country_of(usage_id))
    code = code_of(book, country[:_LONGEST_NAME])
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

    shown = {name: f"{label} ({code})" for name, (code, label) in english_names(book).items()}
    shown |= {name_key(usage): usage for usage in book.ids}
    close = [name for name in shown if len(key) > 3 and key in name][:3] + get_close_matches(
        key, shown, 4, 0.5
    )
    nearest = list(dict.fromkeys(shown[name] for name in close))[:3]
    return (f"did you mean {' or '.join(nearest)}? " if nearest else "") + "`tagger usages` lists them"
