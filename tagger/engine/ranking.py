"""Summing the candidates that give one heading, and ranking each name's headings."""

from typing import NamedTuple

import numpy as np

from tagger.engine.plans import Candidates, Plan
from tagger.tagging.hashing import Floats, Indices


class Ranking(NamedTuple):
    """Each name's headings stand together, the likeliest first."""

    starts: Indices
    mass: Floats
    plan_of: Indices
    """The likeliest of the plans that give the heading."""
    plans: list[Plan]
    found: Floats
    """For each name, the summed mass of its headings."""


def rank(candidates: Candidates) -> Ranking:
    name, probability, plan_of, plans = candidates
    # Equal chances differ in their last bits from one batch to another, which must not settle their order.
    fraction, exponent = np.frexp(probability)
    probability = np.ldexp(fraction.round(10), exponent)
    plausibility = np.array([plan.plausibility for plan in plans])[plan_of]
    if plausibility.min() < 1:
        weighed = probability * plausibility
        probability = weighed * (np.bincount(name, probability) / np.bincount(name, weighed))[name]
    _, identity = np.unique(np.array([plan.heading.identity for plan in plans]), return_inverse=True)
    heading = name * len(plans) + identity[plan_of]
    order = _largest_first(np.argsort(heading, kind="stable"), heading, probability)
    firsts = np.flatnonzero(np.diff(heading[order], prepend=-1))
    mass, best = np.add.reduceat(probability[order], firsts), order[firsts]
    ranked = _largest_first(np.argsort(name[best] * len(name) + best, kind="stable"), name[best], mass)
    starts = np.flatnonzero(np.diff(name[best[ranked]], prepend=-1))
    return Ranking(starts, mass[ranked], plan_of[best[ranked]], plans, np.add.reduceat(mass[ranked], starts))


def _largest_first(order: Indices, groups: Indices, values: Floats) -> Indices:
    """Sorts within the groups that `order` has brought together. Most hold one value, and are left alone."""
    is_repeat = np.diff(groups[order]) == 0
    shared = np.append(is_repeat, False) | np.append(False, is_repeat)
    rows = order[shared]
    order[shared] = rows[np.lexsort((-values[rows], groups[rows]))]
    return order
