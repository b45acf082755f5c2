"""A linear-chain CRF over many sequences at once, and what training needs of it.

Each word has a score for each label, and one more that counts whenever its label differs from the
label before. That one lets a word such as "Abd" bind the next word to it, whichever label they share.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.tagging.decoding import Steps
from tagger.tagging.hashing import Floats, Indices

_WIDEST_GAP = 60.0


class Expectations(NamedTuple):
    log_total: Floats
    """For each sequence, the log of the summed weights of its labellings."""
    scores: Floats
    """The derivative of that by each score: the labels' marginals, and the chance of a change."""
    transitions: Floats


class Chains:
    """`scores` has a row for each word of each sequence; `allowed` rules labels out."""

    def __init__(
        self, scores: Floats, transitions: Floats, lengths: Indices, allowed: NDArray[np.bool_] | None = None
    ) -> None:
        self._starts = np.cumsum(lengths) - lengths
        emissions = scores[:, :-1] if allowed is None else np.where(allowed, scores[:, :-1], -np.inf)
        self._peaks = emissions[np.arange(len(emissions)), emissions.argmax(axis=1)]
        self._emit = emissions - self._peaks[:, None]
        np.exp(np.maximum(self._emit, -_WIDEST_GAP, out=self._emit), out=self._emit)
        if allowed is not None:
            self._emit *= allowed
        self._change = np.exp(np.clip(scores[:, -1:], -_WIDEST_GAP, _WIDEST_GAP))
        weights = np.exp(transitions)
        self._stay = weights.diagonal().copy()
        self._move = weights - np.diag(self._stay)
        self._steps = Steps(lengths).rows_by_position[1:]
        self._run_backward()

    def _run_backward(self) -> None:
        """Leaves in `_ahead` the scaled weight of all that follows from a word having each label."""
        self._ahead = self._emit
        self._scale = np.ones(len(self._emit))
        for rows in (*reversed(self._steps), self._starts):
            ahead = self._ahead.take(rows, axis=0)
            self._scale[rows] = scale = np.einsum("ij->i", ahead)
            self._ahead[rows] = ahead = ahead / scale[:, None]
            if rows is not self._starts:
                self._ahead[rows - 1] *= (ahead @ self._move.T) * self._change[rows] + ahead * self._stay

    def expectations(self, weights: Floats) -> Expectations:
        """The derivatives are multiplied by each sequence's weight."""
        marginals = np.zeros((len(self._ahead), len(self._stay) + 1))
        marginals[self._starts, :-1] = self._ahead[self._starts] * weights[:, None]
        transitions = np.zeros_like(self._move)
        for rows in self._steps:
            ahead = self._ahead[rows]
            moved, stayed = ahead * self._change[rows], ahead * self._stay
            behind = marginals[rows - 1, :-1] / (moved @ self._move.T + stayed)
            by_moving, by_staying = (behind @ self._move) * moved, behind * stayed
            marginals[rows, :-1] = by_moving + by_staying
            marginals[rows, -1] = by_moving.sum(axis=1)
            transitions += (behind.T @ moved) * self._move + np.diag(by_staying.sum(axis=0))
        return Expectations(
            np.add.reduceat(np.log(self._scale) + self._peaks, self._starts), marginals, transitions
        )
