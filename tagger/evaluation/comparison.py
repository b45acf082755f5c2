"""The tagger beside its baselines, on the same names."""

from collections.abc import Sequence

import pandas as pd

from tagger.catalogue.corpus import Example, assemble_example
from tagger.catalogue.forms import heading_key
from tagger.evaluation.baselines import BASELINES
from tagger.evaluation.cross_validation import assign_folds
from tagger.labels import LEARNED
from tagger.rulebook.book import load_rulebook
from tagger.scoring.outcomes import Outcome
from tagger.scoring.report import accuracy_of

Comparison = dict[str, list[Outcome]]
"""For each method, its outcomes on the same names in the same order."""


def compare(outcomes: Sequence[Outcome]) -> Comparison:
    """The tagger's outcomes, and those of the baselines that need no training."""
    names, countries = [o.name for o in outcomes], [o.country for o in outcomes]
    return {
        title: [
            _with(o, found.heading)
            for o, found in zip(outcomes, method(names, countries, "rda"), strict=True)
        ]
        for title, method in BASELINES.items()
    } | {"CRF": list(outcomes)}


def compare_on_folds(
    examples: Sequence[Example], outcomes: Sequence[Outcome], folds: int, *, seed: int = 0, epochs: int = 10
) -> Comparison:
    """Also spaCy's neural tagger. `outcomes` are those of `cross_validate` with the same arguments.

    All is put in the `rda` style, since the other baselines know no other.
    """
    from tagger.evaluation.neural import neural_labels

    fold_of = assign_folds(examples, folds, seed=seed)
    labels: dict[str, tuple[str, ...]] = {}
    for fold in range(folds):
        taught = [example for example, own in zip(examples, fold_of, strict=True) if own != fold]
        tried = [example for example, own in zip(examples, fold_of, strict=True) if own == fold]
        labels.update(zip((e.place for e in tried), neural_labels(taught, tried, epochs, seed), strict=True))
    at = {example.place: example for example in examples}
    crf = [_relabelled(o, at[o.place], o.labels) for o in outcomes]
    neural = [_relabelled(o, at[o.place], labels[o.place]) for o in outcomes]
    comparison = compare(crf)
    del comparison["CRF"]
    return comparison | {"spaCy's neural tagger": neural, "CRF": crf}


def comparison_table(comparison: Comparison) -> pd.DataFrame:
    """Each method's accuracy with its 95% interval, on the whole heading and on its start."""
    rows = []
    for method, outcomes in comparison.items():
        starts = [o._replace(is_right=_start(o.heading) == _start(o.expected)) for o in outcomes]
        for measure, judged in (("Whole heading", outcomes), ("Up to the first comma", starts)):
            rows.append({"method": method, "measure": measure, **accuracy_of(judged)._asdict()})
    return pd.DataFrame(rows).set_index(["method", "measure"])


def _relabelled(outcome: Outcome, example: Example, labels: tuple[str, ...]) -> Outcome:
    book = load_rulebook()
    expected = example.rda or assemble_example(example, book, "rda")[1].heading
    # A string that the tagger took for no person's name has no labels, and stands as it was written.
    heading = outcome.heading
    if set(labels) <= set(LEARNED):
        guess = example._replace(labelled=example.labelled._replace(labels=labels), enter_under="")
        heading = assemble_example(guess, book, "rda")[1].heading
    return _with(outcome._replace(expected=expected), heading)._replace(labels=labels)


def _with(outcome: Outcome, heading: str) -> Outcome:
    return outcome._replace(heading=heading, is_right=heading_key(heading) == heading_key(outcome.expected))


def _start(heading: str) -> str:
    return heading_key(heading).partition(",")[0]
