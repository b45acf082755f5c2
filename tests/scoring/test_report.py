import pytest

from tagger.scoring.outcomes import Outcome
from tagger.scoring.report import Evaluation, accuracy_of, label_scores


def outcome(is_right=True, confidence=1.0, usage="GB", **more):
    return Outcome("", "", "", is_right, confidence, "", usage, "", **more)


def test_the_interval_is_wilsons():
    found = accuracy_of([outcome()] * 8 + [outcome(False)] * 2)
    assert (found.accuracy, found.low, found.high) == pytest.approx((0.8, 0.4902, 0.9433), abs=1e-4)


def test_precision_and_recall_count_words():
    tried = outcome(expected_labels=("title", "family", "family"), labels=("given", "given", "family"))
    assert label_scores([tried]) == {
        "given": (0, 0.0, None),
        "family": (2, 1.0, 0.5),
        "title": (1, None, 0.0),
    }


def test_the_calibration_error_weighs_bins_by_their_names():
    outcomes = [outcome(True, 1.0)] * 3 + [outcome(False, 0.6)]
    assert Evaluation(outcomes, "rda").calibration_error == pytest.approx(0.15)


def test_usages_come_commonest_first():
    by_usage = Evaluation(
        [outcome(usage="PT"), outcome(usage="ES"), outcome(False, usage="ES")], "rda"
    ).by_usage
    assert [(usage, row.accuracy) for usage, row in by_usage.items()] == [("ES", 0.5), ("PT", 1.0)]
