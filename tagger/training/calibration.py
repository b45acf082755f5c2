"""Fitting the confidence to names that the model has not seen."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from random import Random
from typing import NamedTuple

import numpy as np

from tagger.catalogue.corpus import Example
from tagger.catalogue.forms import heading_key
from tagger.engine.pipeline import Pipeline, Query
from tagger.result import Heading
from tagger.rulebook.book import STYLES, Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.tagging.confidence import COEFFICIENTS
from tagger.tagging.model import Model
from tagger.text.scripts import script_of
from tagger.training.composing import COMPOSED
from tagger.training.samples import Known, fold_of, main_usage
from tagger.training.source_labels import enters_under_forename, entry_element, labels_by_parts

HELD_OUT = 0
"""The fold on which the confidence is fitted."""

# Each country counts alike in each of its scripts, however long its lists are.
_WEIGHT_OF_A_COUNTRY, _MOST_WEIGHT_OF_A_NAME = 120, 4.0
_WEIGHT_OF_COMPOSED_NAMES = 0.5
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
        if heading_key(self.entry) == heading_key(found.entry):
            return True
        # Lists of people disagree on whether a prefix belongs to the family name.
        small = {
            heading_key(w) for e in found.elements if e.label in ("prefix", "kinship") for w in e.text.split()
        }
        wanted, given = (
            "".join(w for w in map(heading_key, text.split()) if w not in small)
            for text in (self.entry, found.entry)
        )
        return wanted == given


def is_held_out(name: str) -> bool:
    return fold_of(name) == HELD_OUT


def held_out_trials(examples: Sequence[Example], names: Sequence[Known], book: Rulebook) -> Iterator[Trial]:
    """The held-out names whose answer is known: headings in their own style, and people in every style."""
    for example in examples:
        if is_held_out(example.name) and not example.needs:
            yield Trial(example.name, example.usage, "ifla", example.heading, edition=example.edition)
    lists: dict[tuple[str, str, bool], list[tuple[str, str]]] = defaultdict(list)
    for known in names:
        if not is_held_out(text := known.name.text):
            continue
        if known.heading and known.order_is_real:
            yield Trial(text, "", known.style, known.heading)
        elif known.country and not known.heading and (written := _written_with_entry(known, book)):
            lists[known.country, script_of(text), known.source == COMPOSED].append(written)
    for (country, script, is_composed), people in lists.items():
        if is_composed and (script == "latin" or (country, script, False) in lists):
            continue
        weight = min(_WEIGHT_OF_A_COUNTRY / len(people), _MOST_WEIGHT_OF_A_NAME)
        weight *= _WEIGHT_OF_COMPOSED_NAMES if is_composed else 1
        for (text, entry), style, told in product(people, STYLES, (country, "")):
            yield Trial(text, told, style, entry=entry, weight=weight if told else weight / 2)


def _written_with_entry(known: Known, book: Rulebook) -> tuple[str, str] | None:
    """The name as it might be written, and its entry element. None if the source does not settle that."""
    usage, text = book.usage(main_usage(book, known.country)), known.name.text
    if (
        known.source == COMPOSED
        and usage.other_order_by_script.get(script_of(text), 0) > Random(text).random()
    ):
        text = " ".join(filter(None, (known.entry, known.given, known.father)))
    if not enters_under_forename(usage, book):
        return (text, known.entry) if known.entry else None
    if known.entry and len(choose_usages(book, known.country).usages) > 1:
        return None
    allowed = labels_by_parts(known, usage, book)
    return (text, entry_element(known.name, allowed, usage, book)) if allowed else None


def fit_calibration(model: Model, book: Rulebook, trials: Sequence[Trial]) -> dict[str, float]:
    """A logistic regression of being right on the model's signals, in which each style may differ."""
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
            values.append(np.hstack([signals, *(signals * (style == other) for other in STYLES)]))
            right += [part[row].is_met_by(found[row]) for row in rows]
            weights += [part[row].weight for row in rows]
    if min(right.count(False), right.count(True)) < _FEWEST_MISSES:
        return _UNCALIBRATED
    regression = LogisticRegression(fit_intercept=False, solver="newton-cholesky")
    [coefficients] = regression.fit(np.concatenate(values), right, weights).coef_
    return {name: round(float(value), 4) for name, value in zip(COEFFICIENTS, coefficients, strict=True)}
