"""The tables behind the plots."""

from collections import Counter
from collections.abc import Mapping, Sequence

import pandas as pd

from tagger.catalogue.collection import Data
from tagger.evaluation.api import evaluate
from tagger.labels import LEARNED
from tagger.retraining.api import train
from tagger.scoring.outcomes import Outcome
from tagger.scoring.report import accuracy_of
from tagger.tagging.model import Model


def review_curve(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    """For each threshold: the share of names below it, and the accuracy of the others."""
    table = pd.DataFrame([(o.confidence, o.is_right) for o in outcomes], columns=["threshold", "right"])
    # No threshold can part names of equal confidence, so they go for review together.
    kept = table.groupby("threshold")["right"].agg(["size", "sum"]).iloc[::-1].cumsum().iloc[::-1]
    return pd.DataFrame({"reviewed": 1 - kept["size"] / len(table), "accuracy": kept["sum"] / kept["size"]})


def confusion_matrix(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    """Words by their true label (rows) and the one given (columns). Empty if no name is labelled."""
    counts = Counter(pair for o in outcomes for pair in zip(o.expected_labels, o.labels, strict=True))
    used = [label for label in LEARNED if any(label in pair for pair in counts)]
    return pd.DataFrame([[counts[true, given] for given in used] for true in used], used, used)


def error_table(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    """The wrong headings, the most confident first."""
    columns = ["name", "usage", "expected", "heading", "confidence"]
    misses = sorted((o for o in outcomes if not o.is_right), key=lambda o: -o.confidence)
    return pd.DataFrame([[getattr(o, column) for column in columns] for o in misses], columns=columns)


def learning_curve(
    headings: pd.DataFrame, new_names: pd.DataFrame, sizes: Sequence[int], style: str | None = None
) -> pd.DataFrame:
    """Accuracy on `new_names` after training on the first so many `headings`. Size 0 is the shipped model.

    `put_right` and `made_wrong` count the names on which a model differs from the shipped one.
    """
    rows, shipped = {}, evaluate(new_names, style=style).outcomes
    for size in sorted({min(size, len(headings)) for size in sizes}):
        model = train(headings.head(size), style=style, hold_out=False).model if size else None
        outcomes = evaluate(new_names, model, style=style).outcomes if model else shipped
        changes = Counter(new.is_right - old.is_right for old, new in zip(shipped, outcomes, strict=True))
        rows[size] = accuracy_of(outcomes)._asdict() | {"put_right": changes[1], "made_wrong": changes[-1]}
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("headings")


def accuracy_table(
    groups: Mapping[str, Data], models: Mapping[str, Model | None], style: str | None = None
) -> pd.DataFrame:
    """Each model's accuracy on each group of names. None stands for the shipped model."""
    rows = [
        {"group": group, "model": title, **accuracy_of(evaluate(data, model, style=style).outcomes)._asdict()}
        for group, data in groups.items()
        for title, model in models.items()
    ]
    return pd.DataFrame(rows).set_index(["group", "model"])
