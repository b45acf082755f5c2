import pickle

import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.exceptions import NotFittedError
from sklearn.model_selection import GridSearchCV, cross_val_score

import tagger
from tagger.evaluation.invented import invented_authority_file
from tagger.sklearn import HeadingEstimator

NAMES = ["Jorge de Sena", "Ana Faria", "Rui da Mota", "Eva Pinto"]
HEADINGS = ["SENA, Jorge de", "FARIA, Ana", "MOTA, Rui da", "PINTO, Eva"]


@pytest.fixture(scope="module")
def fitted():
    return HeadingEstimator(country="PT").fit(NAMES, HEADINGS)


def test_it_predicts_in_the_style_of_its_headings(fitted):
    assert fitted.predict(NAMES).tolist() == HEADINGS


def test_fitting_learns_a_local_habit():
    people = invented_authority_file(600)
    taught, new = people.head(400), people.tail(200)
    score = HeadingEstimator().fit(taught["name"], taught["heading"]).score(new["name"], new["heading"])
    assert score > tagger.evaluate(new, style="rda").accuracy + 0.1


@pytest.mark.parametrize("kind", [np.array, pd.Series, pd.DataFrame, tuple])
def test_names_may_come_in_any_container(fitted, kind):
    assert fitted.predict(kind(NAMES)).tolist() == HEADINGS


def test_a_second_column_gives_countries(fitted):
    rows = pd.DataFrame([("Zaharah binti Nawawi", "MY"), (NAMES[0], pd.NA), (None, "PT")])
    assert fitted.predict(rows).tolist() == ["ZAHARAH Nawawi", HEADINGS[0], ""]


def test_the_score_ignores_case_and_dates_but_not_order(fitted):
    wanted = ["Sena, Jorge de, 1919-1978", "Ana, Faria"]
    assert fitted.score(NAMES[:2], wanted) == 0.5
    assert fitted.score(NAMES[:2], wanted, sample_weight=[3, 1]) == 0.75


def test_a_clone_has_the_options_and_is_not_fitted(fitted):
    assert clone(fitted).get_params() == fitted.get_params()
    with pytest.raises(NotFittedError):
        clone(fitted).predict(NAMES)


def test_a_pickle_keeps_what_was_learned(fitted):
    copy = pickle.loads(pickle.dumps(fitted))
    assert copy.tagger_.headings(NAMES) == fitted.tagger_.headings(NAMES)


def test_cross_val_score():
    assert cross_val_score(HeadingEstimator("PT"), NAMES, HEADINGS, cv=2).tolist() == [1, 1]


def test_grid_search():
    names, headings = [f"Dr. {name}" for name in NAMES], [heading.title() for heading in HEADINGS]
    search = GridSearchCV(HeadingEstimator("PT"), {"style": ["ifla", "rda"]}, cv=2, error_score="raise")
    search.fit(names, headings)
    assert search.best_score_ == 1
    assert search.predict(names[:1])[0].casefold() == "sena, jorge de"


@pytest.mark.parametrize(
    ("names", "headings"), [(NAMES, HEADINGS[:1]), (NAMES[0], HEADINGS[0]), (NAMES, None)]
)
def test_data_of_the_wrong_shape_is_refused(names, headings):
    with pytest.raises(tagger.OptionError):
        HeadingEstimator().fit(names, headings)
