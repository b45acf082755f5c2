"""Matching a pattern against labelled words."""

from collections.abc import Sequence

from tagger.assembly.words import Word
from tagger.rulebook.pattern import Pattern, Term

Match = dict[str, Sequence[Word]]


def match(pattern: Pattern, words: Sequence[Word], start: int = 0) -> tuple[Match, int] | None:
    """The words of each term and where the match ends. Earlier terms take as many as they can."""
    terms = pattern.terms
    dead_ends: set[tuple[int, int]] = set()

    def extend(number: int, at: int) -> list[int] | None:
        if number == len(terms):
            return [at] if at == len(words) or not pattern.at_end else None
        if (number, at) in dead_ends:
            return None
        term, end = terms[number], at
        limit = min(len(words), at + term.most)
        while end < limit and words[end].label in term.labels and _meets(term, words[end]):
            end += 1
        for stop in range(end, at + term.least - 1, -1):
            if bounds := extend(number + 1, stop):
                return [at, *bounds]
        dead_ends.add((number, at))
        return None

    bounds = extend(0, start)
    if not bounds:
        return None
    return {term.name: words[bounds[n] : bounds[n + 1]] for n, term in enumerate(terms)}, bounds[-1]


def find_all(pattern: Pattern, words: Sequence[Word]) -> list[Match]:
    """Each match from left to right, none overlapping."""
    matches, start = [], 0
    while start < (1 if pattern.at_start else len(words)):
        found = match(pattern, words, start)
        if found:
            matches.append(found[0])
        start = max(start + 1, found[1] if found else 0)
    return matches


def _meets(term: Term, word: Word) -> bool:
    if term.forbidden and (word.label in term.forbidden or not term.forbidden.isdisjoint(word.marks)):
        return False
    for group in term.required:  # noqa: SIM110 - a generator here slows a batch by a tenth
        if word.label not in group and group.isdisjoint(word.marks):
            return False
    return True
