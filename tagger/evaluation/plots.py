"""The notebooks' plots. Each returns a matplotlib figure, which Jupyter shows."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from tagger.evaluation.curves import confusion_matrix, review_curve
from tagger.scoring.figures import accuracy_by_usage, accuracy_of, confidence_bins
from tagger.scoring.outcomes import Outcome

_INTERVAL = "with 95% interval"


def plot_accuracies(table: pd.DataFrame, title: str) -> Figure:
    """Bars from a table of `accuracy`, `low` and `high`, whose index has a group and a series."""
    groups, series = (table.index.unique(level) for level in (0, 1))
    figure, axes = _figure(title, f"Headings right, {_INTERVAL}", "", height=1.6 + 0.3 * len(table))
    thickness = 0.8 / len(series)
    for number, name in enumerate(series):
        rows = table.xs(name, level=1).reindex(groups)
        places = np.arange(len(groups)) + (number + 0.5) * thickness - 0.4
        bars = axes.barh(places, rows["accuracy"], thickness, xerr=_reaches(rows), label=name)
        axes.bar_label(bars, [f"{share:.1%}" for share in rows["accuracy"]], padding=3, fontsize=9)
    axes.set_yticks(range(len(groups)), groups)
    axes.set(xlim=(0, 1.12), xticks=np.linspace(0, 1, 6))
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    axes.invert_yaxis()
    figure.legend(loc="outside lower center", ncols=len(series), frameon=False)
    return figure


def plot_usages(outcomes: Sequence[Outcome], most: int = 25, fewest_names: int = 10) -> Figure:
    """The usages with the lowest accuracy, among those with enough names if any have."""
    table = pd.DataFrame.from_dict({u: a._asdict() for u, a in accuracy_by_usage(outcomes).items()}, "index")
    enough = table["names"] >= fewest_names
    rows = (table[enough] if enough.any() else table).nsmallest(most, "accuracy")
    title = f"Accuracy by usage: the lowest {len(rows)} of {len(table)}"
    figure, axes = _figure(title, f"Headings right, {_INTERVAL}", "Usage (names)", 1.6 + 0.2 * len(rows))
    names = [f"{usage or 'none'} ({count:,})" for usage, count in rows["names"].items()]
    axes.errorbar(rows["accuracy"], names, xerr=_reaches(rows), fmt="o")
    axes.axvline(accuracy_of(outcomes).accuracy, color="grey", linestyle="--", label="All names")
    axes.xaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    axes.invert_yaxis()
    axes.legend(loc="lower left")
    return figure


def plot_confusion(outcomes: Sequence[Outcome]) -> Figure | None:
    """None if no name is labelled."""
    counts = confusion_matrix(outcomes)
    if counts.empty:
        return None
    figure, axes = _figure("Words by true and predicted label", "Predicted label", "True label", height=5.6)
    shares = counts.div(counts.sum(axis=1).clip(lower=1), axis=0).to_numpy()
    image = axes.imshow(shares, cmap="Blues", vmin=0, vmax=1, aspect="auto")
    for (row, column), count in np.ndenumerate(counts.to_numpy()):
        colour = "white" if shares[row, column] > 0.5 else "black"
        axes.text(column, row, str(count or ""), ha="center", va="center", color=colour, fontsize=8)
    axes.set_xticks(range(len(counts)), counts.columns, rotation=45, ha="right")
    axes.set_yticks(range(len(counts)), counts.index)
    figure.colorbar(image, label="Share of the true label's words", format=PercentFormatter(1))
    return figure


def plot_calibration(outcomes: Sequence[Outcome]) -> Figure:
    figure, axes = _figure("Calibration", "Mean confidence in the bin", "Headings right")
    bins = confidence_bins(outcomes)
    axes.plot([0, 1], [0, 1], "--", color="grey", label="Perfect calibration")
    axes.plot(
        [b.confidence for b in bins],
        [b.accuracy for b in bins],
        "o-",
        label="Bins, each with its number of names",
    )
    for row in bins:
        point = (row.confidence, row.accuracy)
        axes.annotate(f"{row.names:,}", point, (0, 7), textcoords="offset points", ha="center", fontsize=9)
    axes.set(ylim=(-0.04, 1.1), yticks=np.linspace(0, 1, 6))
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.legend(loc="lower right")
    return figure


def plot_review(outcomes: Sequence[Outcome]) -> Figure:
    figure, axes = _figure("What review buys", "Share of names sent for review", "Right among the others")
    curve = review_curve(outcomes)
    axes.plot(curve["reviewed"], curve["accuracy"], label="The least confident are sent")
    axes.axhline(accuracy_of(outcomes).accuracy, color="grey", linestyle="--", label="Sent at random")
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.legend(loc="center right")
    axes.grid(alpha=0.3)
    return figure


def plot_learning_curve(curve: pd.DataFrame) -> Figure:
    across = "Local headings trained on (0 is the shipped model)"
    figure, axes = _figure("Learning curve", across, f"New names right, {_INTERVAL}")
    axes.errorbar(curve.index, curve["accuracy"], _reaches(curve), fmt="o-", capsize=3)
    axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    axes.grid(alpha=0.3)
    return figure


def _figure(title: str, across: str, up: str, height: float = 4.2) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(7.5, height), layout="constrained")
    axes = figure.add_subplot(title=title, xlabel=across, ylabel=up)
    axes.spines[["top", "right"]].set_visible(False)
    return figure, axes


def _reaches(rows: pd.DataFrame | pd.Series) -> np.ndarray:
    return np.abs([rows["accuracy"] - rows["low"], rows["high"] - rows["accuracy"]])
