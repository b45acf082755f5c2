"""Holding some people out, to measure on."""

import zlib
from collections.abc import Sequence

from tagger.catalogue.cases import Case
from tagger.catalogue.forms import parts_of, without_brackets
from tagger.training.samples import person_number

FEWEST_HELD_OUT = 10
_SHARE = 0.2
_ENOUGH = 5000


def held_out_cases(cases: Sequence[Case]) -> list[Case]:
    """About a fifth, or none if that is too few to tell anything. A person is never on both sides."""
    limit = min(_SHARE, _ENOUGH / len(cases)) * 2**32
    chosen = {person for person in map(_person, cases) if zlib.crc32(f"held {person}".encode()) < limit}
    names = {person_number(case.name) for case in cases if _person(case) in chosen}
    held = [case for case in cases if _person(case) in chosen or person_number(case.name) in names]
    return held if FEWEST_HELD_OUT <= len(held) < len(cases) else []


def _person(case: Case) -> int:
    """By the heading, which is the same however the name was written."""
    return person_number(parts_of(without_brackets(case.heading)).core)
