import numpy as np
import pytest

from tagger.tagging.origin import best_usages, likely_usages

# Ten cultures, of which the first has three usages.
CULTURES = np.array([0, 0, 0, *range(1, 10)], np.uint32)


def guessed(*chances):
    scores = np.log(np.array([[*row, *[1e-9] * (len(CULTURES) - len(row))] for row in chances], np.float32))
    rows, usages, weights = likely_usages(scores, CULTURES)
    return [*zip(rows.tolist(), usages.tolist(), strict=True)], weights.tolist()


def test_a_culture_counts_all_its_usages_and_is_stood_for_by_the_best():
    pairs, weights = guessed([0.1, 0.3, 0.2, 0.4])
    assert pairs == [(0, 1), (0, 3)]
    assert weights == pytest.approx([0.6, 0.4])


def test_each_name_gets_three_cultures_and_two_usages_of_one_at_most():
    pairs, _ = guessed([1e-9, 1e-9, 1e-9, 0.2, 0.3, 0.24, 0.26], [0.32, 0.35, 0.33])
    assert pairs == [(0, 4), (0, 6), (0, 5), (1, 1), (1, 2)]


def test_the_best_usage_is_the_first_of_equals():
    assert best_usages(np.array([[-3, -1, -1], [2, 0, 2], [0, 1, 5]], np.float32)).tolist() == [1, 0, 2]


@pytest.mark.parametrize(
    ("chances", "under_forename"),
    [
        # The best single usage is outweighed by the many that enter under the surname.
        ([0.2, 0.16, 0.16, 0.16, 0.32], 0.32),
        # A side that is not read still takes its share away.
        ([0.87, 0.01, 0.01, 0.01, 0.1], 0),
    ],
)
def test_entry_under_forename_and_under_surname_each_get_their_whole_probability(chances, under_forename):
    scores, cultures = np.log(np.array([chances], np.float32)), np.array([1, 2, 3, 4, 5], np.uint32)
    _, columns, weights = likely_usages(scores, cultures, np.arange(5) == 4)
    assert weights[columns != 4].sum() == pytest.approx(sum(chances[:4]))
    assert weights[columns == 4].sum() == pytest.approx(under_forename)
