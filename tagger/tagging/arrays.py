"""Moving between lists and flat arrays, and numbering what the arrays hold."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from tagger.tagging.hashing import Indices


def spans(starts: Indices, lengths: Indices) -> Indices:
    """The ranges `start .. start + length`, one after the other."""
    ends = np.cumsum(lengths)
    rows: Indices = np.arange(ends[-1]) + np.repeat(starts - (ends - lengths), lengths)
    return rows


def table_of(rows: Sequence[Sequence[int]], dtype: DTypeLike) -> NDArray[Any]:
    """A line for each field of the rows."""
    return np.fromiter(chain.from_iterable(rows), dtype).reshape(len(rows), -1).T.copy()


def objects(values: Iterable[object], size: int) -> NDArray[Any]:
    """An array with one value in each cell, even if the values are tuples."""
    return np.fromiter(values, object, size)


def distinct(numbers: Indices, limit: int) -> tuple[Indices, Indices]:
    """`np.unique` with its inverse, without sorting, for numbers below a modest limit."""
    is_present = np.zeros(limit, bool)
    is_present[numbers] = True
    present, places = np.flatnonzero(is_present), np.empty(limit, np.intp)
    places[present] = np.arange(len(present))
    return present, places[numbers]
