"""What the tagger is compared with: "last word first", and nameparser. Neither writes capitals."""

import re
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import dropwhile, takewhile
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from pydantic import BaseModel

from tagger.errors import FileError, OptionError
from tagger.result import NOT_ONE_PERSON, Heading
from tagger.rulebook.book import load_rulebook
from tagger.rulebook.countries import choose_usages
from tagger.yamlfile import read_yaml

if TYPE_CHECKING:
    from nameparser import ParsedName, Parser

Countries = str | Sequence[str] | None
Baseline = Callable[[Iterable[str], Countries, str], list[Heading]]
_BETWEEN_NAMES = re.compile(r"[,،;:/&()\[\]]|\.\.\.")
_FINAL_STOP = re.compile(r"(?<=\w{3})\.$")
_ARABIC_ARTICLE = re.compile(r"^al-(?=\w)")


class _Setting(BaseModel, frozen=True, extra="forbid"):
    """One entry of baselines.yaml."""

    entry: Literal["family", "base", "last", "direct", "first", "whole"]
    ifla_entry: Literal["last_given"] | None = None
    packs: tuple[str, ...] = ()
    strict: bool = False
    family_first: bool = False


def last_word_first(names: Iterable[str], countries: Countries = None, style: str = "rda") -> list[Heading]:
    """The last word, a comma, and the rest. Its other arguments are only there to match nameparser's."""
    return [_heading(name, " ".join(name.split()[-1:]), " ".join(name.split()[:-1])) for name in names]


def nameparser_headings(
    names: Iterable[str], countries: Countries = None, style: str = "rda"
) -> list[Heading]:
    """nameparser's reading of each name, with the locale packs and name order of its country, if any.

    The names of one country (or of none) are first shown to `Parser.suggest`, which adapts the parser
    to how that list is written. So a name's heading can depend on the others. nameparser does not tell
    persons from bodies, so a string counts as a person unless it has a conjunction or only one of the
    given and family names.
    """
    names = list(names)
    if countries is None or isinstance(countries, str):
        countries = [countries or ""] * len(names)
    if len(countries) != len(names):
        raise OptionError(f"there are {len(countries)} countries for {len(names)} names; give one for each")
    lists = defaultdict(list)
    for name, country in zip(names, countries, strict=True):
        lists[country].append(name)
    with warnings.catch_warnings():
        # Japanese without spaces stays undivided, as that takes a further package, namedivider-python.
        warnings.filterwarnings("ignore", "Policy.segment_scripts activates")
        parsers = {country: _parser(_setting(country)).suggest(own).parser for country, own in lists.items()}
    headings = []
    for name, country in zip(names, countries, strict=True):
        parsed = parsers[country].parse(name)
        setting = _setting(country)
        found = _from_fields(name, parsed, (style == "ifla" and setting.ifla_entry) or setting.entry)
        has_conjunction = any("conjunction" in token.tags for token in parsed.tokens)
        is_person = parsed.given and parsed.family and not has_conjunction
        headings.append(found if is_person else replace(found, rule=NOT_ONE_PERSON))
    return headings


LAST_WORD_FIRST = "Last word first"
BASELINES: dict[str, Baseline] = {LAST_WORD_FIRST: last_word_first, "nameparser": nameparser_headings}


def people_in(
    statements: Sequence[str], countries: Sequence[str], style: str, baseline: Baseline
) -> list[list[Heading]]:
    """The baseline's headings for each statement. Neither can find names, so `cut_statement` does that."""
    pieces = [(row, name) for row, statement in enumerate(statements) for name in cut_statement(statement)]
    found = baseline([name for _, name in pieces], [countries[row] for row, _ in pieces], style)
    people: list[list[Heading]] = [[] for _ in statements]
    for (row, _), heading in zip(pieces, found, strict=True):
        people[row].append(heading)
    return people


def cut_statement(statement: str) -> list[str]:
    """The likely names, by the rule that a user of nameparser might write: see baselines.yaml."""
    names = []
    for piece in _wording("and").sub(";", _BETWEEN_NAMES.sub(" ; ", statement)).split(";"):
        words = _wording("by").split(piece)[-1].split()
        words = list(dropwhile(str.islower, reversed(list(dropwhile(str.islower, reversed(words))))))
        if len(words) > 1:
            names.append(_FINAL_STOP.sub("", " ".join(words)))
    return names


@lru_cache(maxsize=2)
def _wording(kind: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\S)(?:{'|'.join(_table()['wording'][kind].split())})(?!\S)", re.IGNORECASE)


def _from_fields(name: str, parsed: "ParsedName", entry: str) -> Heading:
    given, family = parsed.given_names, parsed.family
    if parsed.order and parsed.order[0].value == "family":
        given = " ".join(token.text for token in parsed.tokens if token.role.value in ("given", "middle"))
    if entry in ("direct", "first", "whole") or not (given and family):
        words = [token.text for token in parsed.tokens if token.role.value in ("given", "middle", "family")]
        whole = " ".join(words) or name.strip()
        first = whole.removesuffix(parsed.patronymic).strip() if parsed.patronymic else given
        start = {"first": whole.partition(" ")[0], "whole": whole}.get(entry, first)
        return Heading(name, whole, start or whole)
    if entry == "last_given":
        *others, last = given.split()
        return _heading(name, last, " ".join([family, *others]))
    words = family.split()
    particles = parsed.family_particles.split()
    moved = (
        0 if entry == "family" else len([*takewhile(lambda w: w in particles and w.islower(), words[:-1])])
    )
    given, family = " ".join([given, *words[:moved]]), _ARABIC_ARTICLE.sub("", " ".join(words[moved:]))
    if entry == "last":
        return _heading(name, f"{family} {parsed.generation}".strip(), given)
    titles = [title for title in parsed.title.split() if title in _table()["kept_titles"]]
    return _heading(name, family, given, ", ".join(filter(None, [*titles, parsed.generation])))


def _heading(name: str, entry: str, rest: str, additions: str = "") -> Heading:
    return Heading(name, ", ".join(filter(None, (entry, rest, additions))), entry, rest, additions)


@lru_cache(maxsize=1024)
def _setting(country: str) -> _Setting:
    choice = choose_usages(load_rulebook(), country)
    table = _table()
    fields = dict(table["default"])
    for key in (choice.country, *(choice.usages if len(choice.usages) == 1 and not choice.warning else ())):
        for keys, own in table["countries"].items():
            fields |= own if key in keys.split() else {}
    return _Setting(**fields)


@lru_cache(maxsize=1)
def _table() -> Any:
    return read_yaml(Path(__file__).with_suffix(".yaml"), FileError)


@lru_cache(maxsize=64)
def _parser(setting: _Setting) -> "Parser":
    try:
        from nameparser import FAMILY_FIRST, GIVEN_FIRST, Parser, Policy, locales, parser_for
    except ImportError:
        raise ImportError("this baseline needs nameparser: run pip install nameparser==3.2.2") from None

    policy = Policy(name_order=FAMILY_FIRST if setting.family_first else GIVEN_FIRST, capitals_as_family=True)
    base = Parser(policy=policy)
    if not setting.packs:
        return base
    return parser_for(*map(locales.get, setting.packs), base=base, strict=setting.strict)
