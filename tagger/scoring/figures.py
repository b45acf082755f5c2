"""Accuracy with its interval, precision and recall by label, and calibration."""

import math
from collections import Counter
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from tagger.labels import LEARNED
from tagger.scoring.outcomes import Outcome

_Z_95 = 1.959964
_BINS = 10


class Accuracy(NamedTuple):
    """The share right, with Wilson's 95% interval."""

    names: int
    right: int
    accuracy: float
    low: float
    high: float

    def __str__(self) -> str:
        return f"{self.accuracy:.1%} ({self.low:.1%} to {self.high:.1%})"


class LabelScore(NamedTuple):
    words: int
    precision: float | None
    """None if the label was never given, as `recall` is if it never should have been."""
    recall: float | None


class ConfidenceBin(NamedTuple):
    low: float
    high: float
    names: int
    confidence: float
    accuracy: float


def accuracy_of(outcomes: Sequence[Outcome]) -> Accuracy:
    count, right = len(outcomes), sum(outcome.is_right for outcome in outcomes)
    if not count:
        return Accuracy(0, 0, 0.0, 0.0, 1.0)
    widened = count + _Z_95**2
    middle = (right + _Z_95**2 / 2) / widened
    reach = _Z_95 * math.sqrt(right * (count - right) / count + _Z_95**2 / 4) / widened
    return Accuracy(count, right, right / count, max(0.0, middle - reach), min(1.0, middle + reach))


def accuracy_by_usage(outcomes: Sequence[Outcome]) -> dict[str, Accuracy]:
    groups: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        groups.setdefault(outcome.usage, []).append(outcome)
    return {usage: accuracy_of(groups[usage]) for usage in sorted(groups, key=lambda u: (-len(groups[u]), u))}


def label_scores(outcomes: Sequence[Outcome]) -> dict[str, LabelScore]:
    expected = Counter(label for outcome in outcomes for label in outcome.expected_labels)
    given = Counter(label for outcome in outcomes for label in outcome.labels)
    right = Counter(a for o in outcomes for a, b in zip(o.expected_labels, o.labels, strict=True) if a == b)
    return {
        label: LabelScore(
            expected[label],
            right[label] / given[label] if given[label] else None,
            right[label] / expected[label] if expected[label] else None,
        )
        for label in LEARNED
        if expected[label] or given[label]
    }


def confidence_bins(outcomes: Sequence[Outcome]) -> list[ConfidenceBin]:
    bins: dict[int, list[Outcome]] = {}
    for outcome in outcomes:
        bins.setdefault(min(int(outcome.confidence * _BINS), _BINS - 1), []).append(outcome)
    return [
        ConfidenceBin(
            number / _BINS,
            (number + 1) / _BINS,
            len(members),
            fmean(outcome.confidence for outcome in members),
            fmean(outcome.is_right for outcome in members),
        )
        for number, members in sorted(bins.items())
    ]
