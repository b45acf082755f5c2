from types import SimpleNamespace

import numpy as np
import pytest

from tagger.engine.ranking import Candidates, rank

# The last two give one heading.
PLANS = [SimpleNamespace(plausibility=1.0, heading=SimpleNamespace(identity=n)) for n in (9, 8, 7, 7)]


def ranked(*candidates):
    return rank(Candidates(*map(np.array, zip(*candidates, strict=True)), PLANS))


def test_candidates_with_one_heading_add_up_under_the_likeliest_plan():
    found = ranked((1, 0.4, 0), (0, 0.9, 1), (1, 0.2, 2), (1, 0.3, 3))
    assert (found.starts.tolist(), found.plan_of.tolist()) == ([0, 1], [1, 3, 0])
    assert found.mass == pytest.approx([0.9, 0.5, 0.4])


@pytest.mark.parametrize("towards", [0, 1])
def test_a_rounding_error_does_not_settle_a_tie(towards):
    assert ranked((0, 0.3, 0), (0, np.nextafter(0.3, towards), 1)).plan_of.tolist() == [0, 1]
