"""Listing the likely labellings of many sequences under the CRF of crf.py.

The arrays here have a line for each label and a column for each word, and the words that stand at one
position are side by side. So each step along the sequences works on whole lines of one slice.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.tagging.hashing import Floats, Indices


class Paths(NamedTuple):
    """Labellings of sequences that have one length."""

    sequence: Indices
    labels: NDArray[np.int8]
    probability: Floats


class Steps:
    """An order for the words: all the first ones, then all the second ones, the longest sequence leading."""

    def __init__(self, lengths: Indices) -> None:
        self.sequences = np.argsort(-lengths.astype(np.int16), kind="stable")
        sizes = np.cumsum(np.bincount(lengths)[::-1])[-2::-1].tolist()
        starts = (np.cumsum(lengths) - lengths)[self.sequences]
        self.rows_by_position = [starts[:size] + position for position, size in enumerate(sizes)]
        """Where each word stood, with the sequences one after the other."""
        self.rows = np.concatenate(self.rows_by_position)
        self._slices = [slice(*bounds) for bounds in pairwise([0, *np.cumsum(sizes).tolist()])]

    def split(self, values: Floats) -> list[Floats]:
        """A view of the columns of each position."""
        return [values[:, own] for own in self._slices]


def likely_paths(odds: Floats, transitions: Floats, steps: Steps, least: Floats) -> list[Paths]:
    """Every labelling at least as probable as its sequence's `least`, and one in any case.

    Spoils `odds`, the exponentials of the scores in the order of `steps`. A zero there rules a label out.
    """
    weights, ahead, change = np.exp(transitions), steps.split(odds[:-1]), steps.split(odds[-1:])
    stay = weights.diagonal()
    move = weights - np.diag(stay)
    _run_backward(ahead, change, stay, move)

    least = least[steps.sequences]
    column = np.arange(len(least))
    labels = np.zeros((0, len(column)), np.int8)
    chances, is_greedy = ahead[0], np.ones(len(column), bool)
    finished = []
    for following in range(1, len(ahead) + 1):
        label, parent, is_greedy = _likely_labels(chances, least[column], is_greedy)
        column, probability = column[parent], chances[label, parent]
        labels = np.vstack([labels.take(parent, axis=1), label.astype(np.int8)])
        goes_on = column < (ahead[following].shape[1] if following < len(ahead) else 0)
        if len(ended := np.flatnonzero(~goes_on)):
            finished.append(Paths(steps.sequences[column[ended]], labels.T[ended], probability[ended]))
            column, label, labels = column[goes_on], label[goes_on], labels.compress(goes_on, axis=1)
            probability, is_greedy = probability[goes_on], is_greedy[goes_on]
        if len(column):
            chances = move.T.take(label, axis=1)
            chances *= change[following][0, column]
            chances[label, np.arange(len(label))] = stay[label]
            chances *= ahead[following][:, column]
            chances *= probability / chances.sum(axis=0)
    return finished


def _run_backward(ahead: list[Floats], change: list[Floats], stay: Floats, move: Floats) -> None:
    """Turns the odds of each label into the scaled weight of all that follows from the word having it."""
    for position in reversed(range(len(ahead))):
        own = ahead[position]
        own *= 1 / own.sum(axis=0)
        if position:
            message = move @ own
            message *= change[position]
            message += own * stay[:, None]
            ahead[position - 1][:, : own.shape[1]] *= message


def _likely_labels(
    chances: Floats, least: Floats, is_greedy: NDArray[np.bool_]
) -> tuple[Indices, Indices, NDArray[np.bool_]]:
    """The labels to follow, the path that each extends, and whether that has always taken the best label."""
    kept, best = chances >= least, chances.max(axis=0)
    stranded = np.flatnonzero(is_greedy & (best < least))
    kept[chances[:, stranded].argmax(axis=0), stranded] = True
    label, parent = np.divmod(np.flatnonzero(kept), len(least))
    return label, parent, is_greedy[parent] & (chances[label, parent] == best[parent])
