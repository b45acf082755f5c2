import tagger
from tagger.evaluation.curves import (
    accuracy_table,
    confusion_matrix,
    error_table,
    learning_curve,
    review_curve,
)
from tagger.evaluation.invented import invented_authority_file
from tagger.scoring.outcomes import Outcome


def outcome(is_right=True, confidence=1.0, **fields):
    return Outcome("name", "expected", "heading", is_right, confidence, "", "GB", "", **fields)


def test_names_of_equal_confidence_are_reviewed_together():
    curve = review_curve([outcome(True, 0.9), outcome(False, 0.2), outcome(True, 0.5), outcome(False, 0.5)])
    assert list(curve.itertuples()) == [(0.2, 0, 0.5), (0.5, 0.25, 2 / 3), (0.9, 0.75, 1)]


def test_the_confusion_matrix_has_true_labels_in_rows():
    labelled = outcome(expected_labels=("given", "family", "family"), labels=("given", "given", "family"))
    assert confusion_matrix([labelled]).to_dict("index") == {
        "given": {"given": 1, "family": 0},
        "family": {"given": 1, "family": 1},
    }


def test_errors_come_most_confident_first():
    table = error_table([outcome(False, 0.3), outcome(True, 0.9), outcome(False, 0.8)])
    assert table["confidence"].tolist() == [0.8, 0.3]


def test_a_learning_curve_starts_at_the_shipped_model_and_stops_at_the_files_size():
    people = invented_authority_file(400)
    curve = learning_curve(people.head(200), people.tail(200), [5000, 0], "rda")
    assert curve.index.tolist() == [0, 200]
    before, after = curve.itertuples()
    assert after.accuracy > before.accuracy == tagger.evaluate(people.tail(200), style="rda").accuracy
    assert after.right - before.right == after.put_right - after.made_wrong


def test_each_group_gets_its_own_accuracy():
    groups = {"usual": [("Ann Smith", "Smith, Ann")], "odd": [("Ann Smith", "Ann, Smith")]}
    table = accuracy_table(groups, {"shipped": None}, "rda")
    assert table["accuracy"].to_dict() == {("usual", "shipped"): 1, ("odd", "shipped"): 0}
