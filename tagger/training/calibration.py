"""Fitting the confidence to names that the model has not seen."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tagger.catalogue.forms import heading_key, letters
from tagger.engine.pipeline import Pipeline, Query
from tagger.result import Heading
from tagger.rulebook.book import STYLES, Rulebook
from tagger.tagging.confidence import SIGNALS
from tagger.tagging.model import Model

_FEWEST_MISSES = 20
_UNCALIBRATED = {"mass": 1.0}


class Trial(NamedTuple):
    """A name to try, and its heading or else its entry element."""

    name: str
    country: str
    style: str
    heading: str = ""
    entry: str = ""
    edition: str = ""
    weight: float = 1.0

    def is_met_by(self, found: Heading) -> bool:
        if self.heading:
            return heading_key(found.heading) == heading_key(self.heading)
        # Lists of people disagree on whether a prefix belongs to the family name.
        small = {
            letters(w) for e in found.elements if e.label in ("prefix", "kinship") for w in e.text.split()
        }
        wanted, given = (
            "".join(w for w in map(letters, text.split()) if w not in small)
            for text in (self.entry, found.entry)
        )
        return wanted == given or letters(self.entry) == letters(found.entry)


def fit_calibration(model: Model, book: Rulebook, trials: Sequence[Trial]) -> dict[str, float]:
    """A logistic regression of being right on the model's signals."""
    from sklearn.linear_model import LogisticRegression

    values, right, weights = [], [], []
    for style in STYLES:
        part = [trial for trial in trials if trial.style == style]
        query = Query(
            [t.name for t in part], [t.country for t in part], [t.edition for t in part], [""] * len(part)
        )
        table, evidence = Pipeline(model, book, style).run_with_signals(query)
        found = list(table)
        for rows, signals in evidence:
            values.append(signals)
            right += [part[row].is_met_by(found[row]) for row in rows]
            weights += [part[row].weight for row in rows]
    if min(right.count(False), right.count(True)) < _FEWEST_MISSES:
        return _UNCALIBRATED
    regression = LogisticRegression(fit_intercept=False, max_iter=1000).fit(
        np.concatenate(values), right, weights
    )
    return {name: round(float(value), 4) for name, value in zip(SIGNALS, regression.coef_[0], strict=True)}
