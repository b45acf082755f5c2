import numpy as np
import pytest

from tagger.training.fit import gradients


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
