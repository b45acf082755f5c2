from tagger import locations
from tagger.catalogue.corpus import read_corpus
from tagger.evaluation import neural
from tagger.evaluation.comparison import compare, compare_on_folds, comparison_table
from tagger.evaluation.cross_validation import assign_folds
from tagger.scoring.outcomes import Outcome


def test_each_method_is_judged_on_the_whole_heading_and_on_its_start():
    heading = "García Márquez, Gabriel"
    outcomes = [
        Outcome("Gabriel García Márquez", heading, heading, True, 1, "ES", "ES", ""),
        Outcome("Dr. Ann Lisle", "Lisle, Ann", "Ann, Lisle", False, 1, "GB", "GB-english", ""),
    ]
    right = comparison_table(compare(outcomes))["right"]
    assert right[:, "Whole heading"].to_dict() == {"Last word first": 0, "nameparser": 2, "CRF": 1}
    assert right["Last word first", "Up to the first comma"] == 1


def test_the_neural_tagger_gets_the_same_folds_and_the_same_assembler(monkeypatch):
    examples, trained_on = read_corpus(locations.CORPORA / "PT.yaml"), []

    def perfect(taught, tried, epochs, seed):
        trained_on.append({example.place for example in taught})
        return [example.labelled.labels for example in tried]

    monkeypatch.setattr(neural, "neural_labels", perfect)
    outcomes = [
        Outcome(e.name, e.heading, e.heading, True, 1, "PT", "PT", e.place, labels=e.labelled.labels)
        for e in examples
        if not e.needs
    ]
    found = compare_on_folds(examples, outcomes, 3, seed=4)
    folds = list(zip(examples, assign_folds(examples, 3, seed=4), strict=True))
    assert trained_on == [{e.place for e, own in folds if own != fold} for fold in range(3)]
    assert found["spaCy's neural tagger"] == found["CRF"]
    assert all(outcome.is_right for outcome in found["CRF"])
    assert "Sena, Jorge de" in [outcome.expected for outcome in found["CRF"]]
