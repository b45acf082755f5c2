"""The CRF's states: the labels, and a twin each for a surname before any forename and a forename after one.

A chain sees only neighbours. The twins let it know the order of the whole name, so that it does not find
a surname at both ends, or none at all.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tagger.labels import LEARNED

STATES = (*LEARNED, "later given", "leading family")
_GIVEN, _FAMILY = LEARNED.index("given"), LEARNED.index("family")
_LATER_GIVEN, _LEADING_FAMILY = len(LEARNED), len(LEARNED) + 1
LABEL_OF_STATE = np.array([*range(len(LEARNED)), _GIVEN, _FAMILY], np.int8)


def share_with_twins(scores: NDArray[Any]) -> None:
    """A twin's score is its own weights added to those of its label."""
    scores[:, _LATER_GIVEN] += scores[:, _GIVEN]
    scores[:, _LEADING_FAMILY] += scores[:, _FAMILY]


def gather_from_twins(derivatives: NDArray[Any]) -> None:
    """The reverse of `share_with_twins`, for a gradient."""
    derivatives[:, _GIVEN] += derivatives[:, _LATER_GIVEN]
    derivatives[:, _FAMILY] += derivatives[:, _LEADING_FAMILY]


def allowed_states(allowed_labels: Sequence[int]) -> list[int]:
    """From a bit for each label that each word of a name may have, a bit for each state."""
    given, family = 1 << _GIVEN, 1 << _FAMILY
    states, opened_by = [], 0
    for labels in allowed_labels:
        # `opened_by` holds the labels that the first forename or surname may have had.
        opened_by = opened_by or labels & (given | family)
        own = labels if opened_by & given else labels & ~(given | family)
        if opened_by & family:
            own |= bool(labels & given) << _LATER_GIVEN | bool(labels & family) << _LEADING_FAMILY
        states.append(own)
    return states
