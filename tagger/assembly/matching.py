"""Matching a rule's pattern against the labels and marks of a name's words."""

from collections.abc import Sequence
from functools import lru_cache

from tagger.rulebook.pattern import Extent, Pattern

Bounds = tuple[int, ...]
"""Where each term starts, and where the last one ends."""


def find_matches(pattern: Pattern, marks: Sequence[frozenset[str]]) -> tuple[Bounds, ...]:
    """Each match from left to right, none overlapping. Earlier terms take as many words as they can."""
    return _find_matches(pattern.extent, *map(pattern.terms_met.__getitem__, marks))


@lru_cache(maxsize=30_000)
def _find_matches(extent: Extent, *terms_met: int) -> tuple[Bounds, ...]:
    matches, start = [], 0
    dead_ends: set[tuple[int, int]] = set()
    first_is_optional = not extent.counts[0][0]
    while start < (1 if extent.at_start else len(terms_met)):
        may_open = first_is_optional or (terms_met and terms_met[start] & 1)
        if may_open and (bounds := _extend(extent, terms_met, 0, start, dead_ends)):
            matches.append(bounds)
            start = max(start, bounds[-1] - 1)
        start += 1
    return tuple(matches)


def _extend(
    extent: Extent, terms_met: tuple[int, ...], term: int, at: int, dead_ends: set[tuple[int, int]]
) -> Bounds:
    if term == len(extent.counts):
        return (at,) if at == len(terms_met) or not extent.at_end else ()
    if (term, at) not in dead_ends:
        least, most = extent.counts[term]
        end, limit = at, min(len(terms_met), at + most)
        while end < limit and terms_met[end] >> term & 1:
            end += 1
        for stop in range(end, at + least - 1, -1):
            if bounds := _extend(extent, terms_met, term + 1, stop, dead_ends):
                return at, *bounds
        dead_ends.add((term, at))
    return ()
