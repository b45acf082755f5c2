"""How to write any name that has one ordering. Names with the same labels and marks share a layout."""

from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import NamedTuple

from tagger.assembly.ordering import Ordering
from tagger.assembly.stencils import Stencil, heading_stencil, part_stencils, skeleton
from tagger.result import DIGITS, Alternative
from tagger.text.folding import filing_key, naco


class Written(NamedTuple):
    heading: str
    natural: str
    entry: str
    rest: str
    additions: str
    sort_key: str
    references: tuple[str, ...]
    alternatives: Sequence[str]


class Account(NamedTuple):
    """The fields of a `Heading` that do not depend on the words."""

    usage: str
    rule: str
    surname_first: bool
    word_rules: tuple[str, ...]
    warning: str


def entry_case(style: str, capitals: bool) -> str:
    return "capitalised" if style == "rda" else "capitals" if capitals else ""


def heading_only(ordering: Ordering, case: str) -> Stencil:
    return heading_stencil(ordering.heading.arrangement, case, ordering.usage.lettering)


class Layout:
    __slots__ = ("_natural", "account", "alternatives", "heading", "parts", "references", "shares")

    def __init__(self, ordering: Ordering, case: str) -> None:
        lettering, (rule, arrangement) = ordering.usage.lettering, ordering.heading
        self.heading = heading_only(ordering, case)
        self.parts = part_stencils(arrangement, lettering)
        self._natural = (arrangement, "" if case == "capitals" else case, lettering)
        others = ordering.alternatives()
        self.alternatives = [heading_stencil(other.arrangement, case, lettering) for other in others]
        self.shares = [other.rule.share / len(other.rule.alternatives) for other in others]
        self.references: list[Stencil] = []
        if forms := ordering.references():
            distinct = {skeleton(arrangement): arrangement}
            for form in forms:
                distinct.setdefault(skeleton(form.arrangement), form.arrangement)
            self.references = [
                heading_stencil(other, "capitalised", lettering) for other in list(distinct.values())[1:]
            ]
        changes, warnings = (
            [rule.id for rule in ordering.changes],
            [rule.warning for rule in ordering.warnings()],
        )
        self.account = Account(
            ordering.usage.id, rule.id, arrangement.surname_first, tuple(changes), "; ".join(warnings)
        )

    def natural(self) -> Stencil:
        """Made on demand, as no table shows it."""
        return heading_stencil(*self._natural)

    def write(self, words: Sequence[str]) -> Written:
        heading, entry, rest, additions, filed = (
            stencil.write(words) for stencil in (self.heading, *self.parts)
        )
        natural = self.natural().write(words)
        references = distinct_references(heading, [stencil.write(words) for stencil in self.references])
        alternatives = [stencil.write(words) for stencil in self.alternatives]
        return Written(heading, natural, entry, rest, additions, filing_key(filed), references, alternatives)


def distinct_references(heading: str, references: Iterable[str]) -> tuple[str, ...]:
    """Those that differ from the heading, and from one another, under NACO normalisation."""
    distinct: dict[str, str] = {}
    for text in (heading, *references):
        distinct.setdefault(naco(text), text)
    return tuple(distinct.values())[1:]


def weigh_alternatives(
    heading: str, sure: float, by_rule: Iterable[tuple[str, float]], rivals: Iterable[tuple[str, float]] = ()
) -> tuple[float, list[tuple[str, float]]]:
    """The rules' alternatives take their shares from the heading; a rival that reads the same adds to it."""
    chances = {heading: sure}
    for text, share in by_rule:
        taken = min(sure * share, chances[heading])
        chances[heading] -= taken
        chances[text] = chances.get(text, 0.0) + taken
    for text, chance in rivals:
        chances[text] = chances.get(text, 0.0) + chance
    if (left := chances.pop(heading)) != sure:
        sure = round(left, DIGITS)
    return sure, sorted(chances.items(), key=itemgetter(1), reverse=True)


def as_alternatives(chances: Iterable[tuple[str, float]]) -> tuple[Alternative, ...]:
    return tuple([Alternative(text, round(chance, DIGITS)) for text, chance in chances])
