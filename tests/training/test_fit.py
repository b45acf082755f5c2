import numpy as np
import pytest

from tagger.training.encoding import FEATURES, Encoded
from tagger.training.fit import Schedule, fit_crf, gradients
from tagger.training.samples import BIT


def test_gradients_match_finite_differences_on_partial_labels():
    random = np.random.default_rng(1)
    lengths, weights = np.array([3, 1, 2]), np.array([1.0, 0.5, 2.0])
    scores, transitions = random.normal(size=(6, 4)), random.normal(size=(3, 3))
    allowed = np.array([[1, 0, 0], [1, 1, 0], [0, 0, 1], [0, 1, 1], [1, 1, 1], [0, 1, 0]], bool)
    loss, by_score, by_transition = gradients(scores, transitions, lengths, allowed, weights)
    for values, derivative in ((scores, by_score), (transitions, by_transition)):
        for index in np.ndindex(values.shape):
            values[index] += 1e-6
            moved = gradients(scores, transitions, lengths, allowed, weights)[0]
            values[index] -= 1e-6
            assert derivative[index] == pytest.approx((moved - loss) / 1e-6, abs=1e-4)


def test_the_features_that_are_kept_take_over_the_work_of_those_that_are_not():
    twins = 20
    features = np.tile(np.arange(1, twins + 1, dtype=np.uint32), (300, 1))
    data = Encoded(features, np.full(300, BIT["family"], np.uint16), np.ones(300, np.intp), np.ones(300))

    def weight_of_first(most):
        schedule = Schedule(batch=20, dropout=0, most_features=most)
        crf = fit_crf(data._replace(features=features.copy()), FEATURES, schedule, seed=0)
        assert len(crf.keys) == most
        return np.abs(crf.levels).max()

    assert weight_of_first(1) > 1.2 * weight_of_first(twins)
