from tagger.retraining.fitting import recalibrated
from tagger.scoring.outcomes import Outcome

BASE = {"constant": 0.1, "mass": 0.7}


def overconfident(count, country):
    return [Outcome("", "", "", n % 4 > 0, 0.95, country, "GB", "") for n in range(count)]


def test_overconfidence_is_lowered_only_for_the_kind_of_name_that_showed_it():
    found = recalibrated(BASE, overconfident(400, ""))
    assert found["guessed"] < -1
    assert found["constant"] == 0.1


def test_a_few_names_change_nothing():
    assert recalibrated(BASE, overconfident(50, "GB")) == BASE
