"""The `when` and `find` patterns of a rule."""

import re
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Literal, NamedTuple

from tagger import labels
from tagger.cache import Memo

UNBOUNDED = 1_000_000
_MOST_TERMS = 64
_MOST_KINDS_KEPT = 1000
SET_ASIDE = frozenset(("title", "kinship", *labels.ASIDES))
_TERM = re.compile(
    r"(?:(?P<name>\w+)=)?(?P<labels>\w+(?:\|\w+)*)(?P<conditions>(?::!?[\w|-]+)*)"
    r"(?:(?P<optional>\?)|\{(?P<least>\d+)(?P<range>,(?P<most>\d*))?\})?"
)


class Term(NamedTuple):
    """A run of `least` to `most` words that have one of the labels and meet the conditions."""

    name: str
    labels: frozenset[str]
    required: tuple[frozenset[str], ...]
    forbidden: frozenset[str]
    least: int
    most: int


@dataclass(frozen=True, eq=False)
class Extent:
    """All that matching needs to know of a pattern, once it is known which words meet which terms."""

    counts: tuple[tuple[int, int], ...]
    at_start: bool
    at_end: bool


# Equal ones are one object, which a cache finds quickly.
_shared_extent = lru_cache(maxsize=4096)(Extent)


def _terms_met(terms: tuple[Term, ...], marks: frozenset[str]) -> int:
    """For a word's label and marks, a bit for each term that the word meets."""
    met = 0
    for number, (_, wanted, required, forbidden, _, _) in enumerate(terms):
        if not wanted.isdisjoint(marks) and forbidden.isdisjoint(marks):
            met |= (not any(map(marks.isdisjoint, required))) << number
    return met


class Pattern:
    def __init__(self, terms: tuple[Term, ...], at_start: bool, at_end: bool, named: set[str]) -> None:
        self.terms = terms
        self.extent = _shared_extent(tuple((term.least, term.most) for term in terms), at_start, at_end)
        self.terms_met = Memo(partial(_terms_met, terms), _MOST_KINDS_KEPT)
        self.hidden = SET_ASIDE - named
        """The labels that are set aside, because no term names them."""
        self.conditions = {c for term in terms for group in (*term.required, term.forbidden) for c in group}
        self.needs = {group for term in terms if term.least for group in (*term.required, term.labels)}
        """A name can match only if it has one of the labels or marks of each."""


@lru_cache(maxsize=4096)
def parse_pattern(text: str, whole: bool) -> Pattern:
    """Raises `ValueError` on bad syntax. A `whole` pattern must cover the name."""
    parts = text.split()
    terms = tuple(_parse_term(part) for part in parts if part not in ("^", "$"))
    if not 0 < len(terms) <= _MOST_TERMS:
        raise ValueError(f"a pattern has from 1 to {_MOST_TERMS} terms")
    named = {label for part in parts if (m := _TERM.fullmatch(part)) for label in m["labels"].split("|")}
    return Pattern(terms, whole or parts[0] == "^", whole or parts[-1] == "$", named)


@lru_cache(maxsize=4096)
def _parse_term(text: str) -> Term:
    found = _TERM.fullmatch(text)
    if not found:
        raise ValueError(f"cannot read {text!r}; a term is written name=label:condition{{count}}")
    wanted = found["labels"].split("|")
    for label in wanted:
        if label != "any" and label not in labels.IN_RULES:
            raise ValueError(f"{label!r} is no label; use any, {', '.join(labels.IN_RULES)}")
    conditions = found["conditions"].split(":")[1:]
    least, most = (0 if found["optional"] else 1), UNBOUNDED
    if found["least"]:
        least = int(found["least"])
        most = int(found["most"] or UNBOUNDED) if found["range"] else least
    return Term(
        name=found["name"] or found["labels"],
        labels=frozenset(labels.IN_RULES if "any" in wanted else wanted),
        required=tuple(frozenset(c.split("|")) for c in conditions if not c.startswith("!")),
        forbidden=frozenset(one for c in conditions if c.startswith("!") for one in c[1:].split("|")),
        least=least,
        most=most,
    )


FILTERS = (
    *("asis", "capitals", "capitalised", "lower"),
    *("head", "tail", "figures", "initials", "spaced", "apart", "closed-up"),
)
_PART = re.compile(r"\s*(?:(?P<mark>[<>,;()~])|'(?P<literal>[^']*)'|(?P<term>\w+(?:\|[\w-]+)*))")


class Part(NamedTuple):
    kind: Literal["mark", "literal", "term"]
    text: str
    filters: tuple[str, ...] = ()


Template = tuple[Part, ...]


@lru_cache(maxsize=4096)
def parse_template(text: str) -> Template:
    """Raises `ValueError` on bad syntax."""
    parts: list[Part] = []
    position, text = 0, text.strip()
    while position < len(text):
        found = _PART.match(text, position)
        if not found:
            raise ValueError(f"cannot read {text[position:]!r}; put fixed words in single quotes")
        if found["term"]:
            name, *filters = found["term"].split("|")
            parts.append(Part("term", name, tuple(filters)))
        else:
            parts.append(Part("mark", found["mark"]) if found["mark"] else Part("literal", found["literal"]))
        position = found.end()
    angles = "".join(part.text for part in parts if part.kind == "mark" and part.text in "<>")
    if angles != "<>" or not text.startswith("<"):
        raise ValueError(f"{text!r} must begin with its one entry element, in <angle brackets>")
    return tuple(parts)
