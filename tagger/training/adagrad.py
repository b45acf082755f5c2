"""AdaGrad steps on the few rows of a large table that a minibatch touches."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from tagger.tagging.hashing import Indices

Weights = NDArray[np.float32]


class Parameters:
    def __init__(self, values: NDArray[Any], rate: float, damping: float = 0.1) -> None:
        """The larger `damping`, the less a parameter moves on its first few examples."""
        self.values: Weights = values.astype(np.float32)
        self.rate = rate
        self._squares = np.full_like(self.values, damping)

    def step(self, gradient: NDArray[Any], rows: Indices | slice = slice(None)) -> None:
        squares = self._squares[rows] + gradient * gradient
        self._squares[rows] = squares
        self.values[rows] -= self.rate * gradient / np.sqrt(squares)


def design_matrix(
    features: NDArray[Any], size: int, dropout: float, random: np.random.Generator
) -> tuple[Any, Indices]:
    """A sparse matrix with the rows of `features`, and the table rows that its columns stand for."""
    touched = np.zeros(size, bool)
    touched[features] = True
    rows = np.flatnonzero(touched)
    column_of = np.empty(size, np.int32)
    column_of[rows] = np.arange(len(rows))
    kept = (random.random(features.size, np.float32) >= dropout) * np.float32(1 / (1 - dropout))
    starts = np.arange(0, features.size + 1, features.shape[1], dtype=np.int32)
    return csr_array((kept, column_of.take(features.ravel()), starts), (len(features), len(rows))), rows
