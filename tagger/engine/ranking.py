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
    plausibility = np.array([plan.plausibility for plan in plans])[plan_of]
    if plausibility.min() < 1:
        weighed = probability * plausibility
        probability = weighed * (np.bincount(name, probability) / np.bincount(name, weighed))[name]
    _, identity = np.unique(np.array([plan.heading.identity for plan in plans]), return_inverse=True)
    heading = name * len(plans) + identity[plan_of]
    order = np.lexsort((-probability, heading))
    firsts = np.flatnonzero(np.diff(heading[order], prepend=-1))
    mass, best = np.add.reduceat(probability[order], firsts), order[firsts]
    ranked = np.lexsort((best, -mass, name[best]))
    starts = np.flatnonzero(np.diff(name[best[ranked]], prepend=-1))
    return Ranking(starts, mass[ranked], plan_of[best[ranked]], plans, np.add.reduceat(mass[ranked], starts))
