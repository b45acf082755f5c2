"""Applying a usage's rules to labelled words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tagger.assembly.changes import apply_change
from tagger.assembly.matching import Match, match
from tagger.assembly.pieces import Piece, fill
from tagger.assembly.words import Word, set_aside
from tagger.rulebook.template import parse_template
from tagger.rulebook.usage import Rule, Usage

AS_WRITTEN = Rule(
    id="as-written",
    says="Words that no rule orders are left as they stand.",
    owner="base",
    file="",
    when="name=any",
    heading="<name>",
)


class Form(NamedTuple):
    """A heading, an alternative or a reference, and the rule that gave it."""

    rule: Rule
    pieces: list[Piece]


class Ordering(NamedTuple):
    heading: Form
    alternatives: list[Form]
    references: list[Form]
    changes: list[Rule]
    warnings: list[Rule]


def order(words: Sequence[Word], usage: Usage) -> Ordering:
    """Word rules run first, in turn; then the first heading rule that fits is applied."""
    edited, changes = words, []
    present = _present(words)
    for rule in usage.rules:
        if rule.change and _could_match(rule, present) and (changed := apply_change(rule, edited)):
            edited, present = changed, present | _present(changed)
            changes.append(rule)
    rules = [rule for rule in usage.rules if not rule.change and _could_match(rule, present)]
    headings = _forms([rule for rule in rules if rule.heading], edited)
    alternatives = list(_forms([rule for rule in rules if rule.alternatives], edited))
    if chosen := {word.position for word in words if "chosen" in word.marks}:
        headings = _entered_under(chosen, list(headings), alternatives)
        alternatives = []
    heading = next(headings, None) or as_written(edited)
    warnings = [
        rule
        for rule in (*changes, *rules)
        if rule.warning
        and (rule.change or rule is heading.rule or (not rule.heading and _match(rule, edited)))
    ]
    references = list(_forms([rule for rule in rules if rule.references], words))
    return Ordering(heading, alternatives, references, changes, warnings)


def as_written(words: Sequence[Word]) -> Form:
    return Form(AS_WRITTEN, fill(parse_template(AS_WRITTEN.heading), {"name": words}))


def _entered_under(chosen: set[int], headings: list[Form], alternatives: list[Form]) -> Iterator[Form]:
    """The forms with just that entry element: the usual one, a person's own, then the base's."""
    for form in (*headings[:1], *alternatives, *headings[1:]):
        if chosen == {piece.word.position for piece in form.pieces if piece.in_entry and piece.word}:
            yield form


def _forms(rules: Sequence[Rule], words: Sequence[Word]) -> Iterator[Form]:
    for rule in rules:
        if matched := _match(rule, words):
            found, aside = matched
            for template in rule.references or rule.alternatives or (rule.heading,):
                pieces = fill(parse_template(template), found, () if rule.references else aside)
                if pieces and pieces[0].in_entry:
                    yield Form(rule, pieces)


def _match(rule: Rule, words: Sequence[Word]) -> tuple[Match, list[Word]] | None:
    visible, aside = set_aside(words, rule.pattern.hidden)
    found = match(rule.pattern, visible)
    return (found[0], aside) if found else None


def _present(words: Sequence[Word]) -> set[str]:
    return {word.label for word in words}.union(*[word.marks for word in words])


def _could_match(rule: Rule, present: set[str]) -> bool:
    return not any(map(present.isdisjoint, rule.pattern.needs))
