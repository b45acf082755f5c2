import numpy as np
import pytest

from tagger.arrays import distinct, distinct_hashes


@pytest.mark.parametrize("limit", [50, 10**9])
def test_distinct_numbers_are_those_of_numpy(limit):
    numbers = np.random.default_rng(0).integers(50, size=80)
    np.testing.assert_equal(distinct(numbers, limit), np.unique(numbers, return_inverse=True))


def test_distinct_hashes_are_those_of_numpy():
    hashes = np.array([2**32 - 1, 0, 7, 2**31, 7, 2**32 - 1], np.uint32)
    np.testing.assert_equal(distinct_hashes(hashes), np.unique(hashes, return_inverse=True))
