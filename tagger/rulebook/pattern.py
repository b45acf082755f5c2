"""The `when` and `find` patterns of a rule."""

import re
from functools import lru_cache
from typing import NamedTuple

from tagger import labels

UNBOUNDED = 1_000_000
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


class Pattern(NamedTuple):
    terms: tuple[Term, ...]
    at_start: bool
    at_end: bool
    hidden: frozenset[str]
    """The labels that are set aside, because no term names them."""
    needs: tuple[frozenset[str], ...]
    """A name can match only if it has a label or a mark from each of these sets."""

    @property
    def conditions(self) -> set[str]:
        return {c for term in self.terms for group in (*term.required, term.forbidden) for c in group}


@lru_cache(maxsize=4096)
def parse_pattern(text: str, whole: bool) -> Pattern:
    """Raises `ValueError` on bad syntax. A `whole` pattern must cover the name."""
    parts = text.split()
    terms = tuple(_parse_term(part) for part in parts if part not in ("^", "$"))
    if not terms:
        raise ValueError("the pattern is empty")
    named = {label for part in parts if (m := _TERM.fullmatch(part)) for label in m["labels"].split("|")}
    needs = tuple(group for term in terms if term.least for group in (*term.required, term.labels))
    return Pattern(terms, whole or parts[0] == "^", whole or parts[-1] == "$", SET_ASIDE - named, needs)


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
