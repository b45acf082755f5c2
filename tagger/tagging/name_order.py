"""The states that a word cannot have, where the user knows whether surnames are written first or last."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.errors import OptionError
from tagger.tagging.batch import NameBatch
from tagger.tagging.crf import STATES

GIVEN_FIRST, FAMILY_FIRST = ORDERS = ("given-first", "family-first")


class _Chain(NamedTuple):
    """The states of the first and the last part of a name that is written in one order."""

    opening: int
    closing: int


_GIVEN_FIRST = _Chain(STATES.index("given"), STATES.index("family"))
_FAMILY_FIRST = _Chain(STATES.index("leading family"), STATES.index("later given"))
_FATHER = STATES.index("father")


def check_order(order: str) -> None:
    if order and order not in ORDERS:
        raise OptionError(f"unknown name order {order[:60]!r}; use {' or '.join(ORDERS)}")


def allowed_by_order(
    batch: NameBatch, orders: NDArray[np.str_]
) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """The allowed states of each word: under a usage without surnames, and under one with them.

    What shows its own order is left alone: the part after a comma, a name with initials at the wrong end, and
    one that is written without spaces.
    """
    after_comma, is_light, is_title = (
        batch.facts[key] > 0 for key in ("is_after_comma", "is_light", "is_title")
    )
    is_initial, is_joined = (
        np.array([not kind.shapes.isdisjoint(shapes) for kind in batch.kinds])[batch.kind_of]
        for shapes in ({"initial"}, {"joined"})
    )
    rows, starts = np.arange(len(after_comma)), batch.starts
    ends = np.minimum.reduceat(np.where(after_comma, rows, len(rows)), starts)
    lasts = np.maximum(np.minimum(ends, starts + batch.lengths) - 1, starts)
    is_unspaced = np.add.reduceat(~is_joined & (rows != starts[batch.name_of]), starts, dtype=np.intp) == 0
    # Or the other order would pass as one long forename or surname.
    is_name = ~(is_light | is_title)
    has_both_parts = (lasts > starts) & (ends == len(rows)) & is_name[lasts] & is_name[lasts - 1]

    loose = np.ones((len(rows), len(STATES)), bool)
    strict = loose.copy()
    for order, own, other, surname_end in (
        (GIVEN_FIRST, _GIVEN_FIRST, _FAMILY_FIRST, lasts),
        (FAMILY_FIRST, _FAMILY_FIRST, _GIVEN_FIRST, starts),
    ):
        named = (orders == order) & ~is_initial[surname_end] & ~is_unspaced
        loose[named[batch.name_of] & (rows <= lasts[batch.name_of]), other.closing] = False
        strict[(named & has_both_parts)[batch.name_of], other.opening] = False
        strict[lasts[named & has_both_parts]] &= np.isin(range(len(STATES)), (own.closing, _FATHER))
    return loose, loose & strict
