from tagger.catalogue.cases import Case
from tagger.retraining.report import warnings_about
from tagger.scoring.outcomes import Outcome
from tagger.scoring.report import Evaluation

CASES = [Case("Ann Lisle", "Lisle, Ann", "", "", "")] * 10


def scoring(right):
    return Evaluation([Outcome("", "", "", n < right, 1.0, "", "GB", "") for n in range(100)], "rda")


def test_a_worse_model_gets_a_warning():
    [warning] = warnings_about(CASES, 0, scoring(90), scoring(80))
    assert "worse on the held-out names (80.0% against 90.0%); check" in warning


def test_a_slight_loss_is_said_to_be_slight():
    [warning] = warnings_about(CASES, 0, scoring(90), scoring(89))
    assert "may be chance" in warning


def test_an_equal_model_gets_none():
    assert not list(warnings_about(CASES, 0, scoring(90), scoring(90)))


def test_many_unfitting_headings_point_to_the_options():
    assert "check --style" in next(warnings_about(CASES, 5, None, None))


def test_names_given_as_headings_are_noticed():
    names = [Case("Ann Lisle", "Ann Lisle", "", "", "", is_turned=True)]
    assert "headings, not names" in next(warnings_about(names, 0, scoring(5), scoring(90)))
