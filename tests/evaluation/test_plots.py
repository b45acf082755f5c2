import io

import pandas as pd
import pytest

from tagger.evaluation import plots
from tagger.scoring.outcomes import Outcome

UNLABELLED = Outcome("Ann", "Ann", "Ann", True, 0.9, "", "GB", "")
OUTCOMES = [
    UNLABELLED._replace(expected_labels=("given",), labels=("given",)),
    UNLABELLED._replace(
        is_right=False, confidence=0.4, usage="PT", expected_labels=("given",), labels=("family",)
    ),
]
TABLE = pd.DataFrame({"accuracy": [0.5, 1], "low": [0.4, 0.9], "high": [0.6, 1]})


@pytest.mark.parametrize(
    "plot", [plots.plot_usages, plots.plot_confusion, plots.plot_calibration, plots.plot_review]
)
@pytest.mark.parametrize("count", [1, 2])
def test_a_plot_of_few_names_is_drawn_and_labelled(plot, count):
    figure = plot(OUTCOMES[:count])
    figure.savefig(io.BytesIO())
    axes = figure.axes[0]
    assert all((axes.get_title(), axes.get_xlabel(), axes.get_ylabel()))


def test_unlabelled_names_have_no_confusion_plot():
    assert plots.plot_confusion([UNLABELLED]) is None


def test_bars_stand_beside_their_groups():
    table = TABLE.set_axis(pd.MultiIndex.from_tuples([("z", "model"), ("a", "model")]))
    [axes] = plots.plot_accuracies(table, "Title").axes
    bars = zip(axes.get_yticklabels(), axes.patches, strict=True)
    assert [(label.get_text(), bar.get_width()) for label, bar in bars] == [("z", 0.5), ("a", 1)]


def test_the_learning_curve_is_drawn_against_the_sizes():
    [axes] = plots.plot_learning_curve(TABLE.set_axis([0, 100])).axes
    assert axes.lines[0].get_xydata().tolist() == [[0, 0.5], [100, 1]]


def test_the_learning_curves_of_several_libraries_share_a_scale():
    low, high = plots.plot_learning_curves({"low": TABLE / 2, "high": TABLE}).axes
    assert low.get_ylim() == high.get_ylim()
    assert low.get_ylim()[0] < 0.2 and low.get_ylim()[1] > 1
