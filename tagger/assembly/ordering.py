"""Applying a usage's rules to labelled words."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from tagger.assembly.changes import apply_change
from tagger.assembly.matching import Bounds, find_matches
from tagger.assembly.pieces import Arrangement, fill
from tagger.assembly.words import Slot, Views, Word
from tagger.rulebook.pattern import Pattern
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
    arrangement: Arrangement


class Ordering:
    """Word rules run first, in turn; then the first heading rule that fits is applied."""

    def __init__(self, words: Sequence[Word], usage: Usage) -> None:
        self.usage = usage
        self._original = self._edited = Views(words)
        self.changes: list[Rule] = []
        for rule, needs in usage.rules_by_job["change"]:
            if needs.isdisjoint(self._edited.present):
                continue
            slots, marks, _ = self._edited[rule.pattern.hidden]
            if matches := find_matches(rule.pattern, marks):
                changed = apply_change(rule, self._edited.words, slots, matches)
                if changed != list(self._edited.words):
                    self._edited = Views(changed)
                    self.changes.append(rule)
        headings = self._forms("heading", self._edited)
        if "chosen" in self._edited.present:
            headings = self._entered_as_chosen(list(headings))
        self.heading = next(headings, None) or self._as_written()

    def alternatives(self) -> list[Form]:
        return [] if "chosen" in self._edited.present else list(self._forms("alternatives", self._edited))

    def references(self) -> list[Form]:
        return list(self._forms("references", self._original))

    def warnings(self) -> list[Rule]:
        fitting = [
            rule
            for rule, _ in self.usage.rules_by_job["warning"]
            if not (rule.change or rule.heading)
            and find_matches(rule.pattern, self._edited[rule.pattern.hidden].marks)
        ]
        return [rule for rule in (*self.changes, self.heading.rule) if rule.warning] + fitting

    def _forms(self, job: str, views: Views) -> Iterator[Form]:
        for rule, needs in self.usage.rules_by_job[job]:
            if needs.isdisjoint(views.present):
                continue
            slots, marks, aside = views[rule.pattern.hidden]
            for bounds in find_matches(rule.pattern, marks):
                for template in rule.references or rule.alternatives or (rule.heading,):
                    arrangement = _arrange(
                        template, rule.pattern, bounds, slots, () if rule.references else aside
                    )
                    if arrangement.entry_size:
                        yield Form(rule, arrangement)

    def _entered_as_chosen(self, headings: list[Form]) -> Iterator[Form]:
        """The forms with just that entry element: the usual one, a person's own, then the base's."""
        chosen = {slot.position for slot, marks in self._edited.words if "chosen" in marks}
        for form in (*headings[:1], *self._forms("alternatives", self._edited), *headings[1:]):
            if chosen == set(form.arrangement.entry_positions):
                yield form

    def _as_written(self) -> Form:
        slots = tuple(word.slot for word in self._edited.words)
        return Form(AS_WRITTEN, _arrange(AS_WRITTEN.heading, AS_WRITTEN.pattern, (0, len(slots)), slots, ()))


@lru_cache(maxsize=10_000)
def _arrange(
    template: str, pattern: Pattern, bounds: Bounds, slots: tuple[Slot, ...], aside: tuple[Slot, ...]
) -> Arrangement:
    found = {
        term.name: slots[start:end]
        for term, (start, end) in zip(pattern.terms, pairwise(bounds), strict=True)
    }
    return fill(parse_template(template), found, aside)
