"""Filling many stencils at once: `Stencil.write` for a whole batch."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tagger.assembly.stencils import FIXED, Stencil
from tagger.tagging.batch import spans
from tagger.tagging.hashing import Indices

_BREAK = "\x1f"
_FEWEST_WORTH_ARRAYS = 50


class Press:
    def __init__(self, names: Sequence[Sequence[str]]) -> None:
        self._names = names
        lengths = np.fromiter(map(len, names), np.intp, len(names))
        self._starts = np.cumsum(lengths) - lengths
        self._words = np.fromiter(chain.from_iterable(names), object, lengths.sum())

    def write(self, stencils: Sequence[Stencil], stencil_of: Indices, name_of: Indices) -> list[str]:
        """A text for each pair of a stencil and a name."""
        if len(name_of) < _FEWEST_WORTH_ARRAYS:
            return [
                stencils[s].write(self._names[n])
                for s, n in zip(stencil_of.tolist(), name_of.tolist(), strict=True)
            ]
        numbers = defaultdict[Stencil, int](count().__next__)
        stencil_of = np.fromiter(map(numbers.__getitem__, stencils), np.intp, len(stencils))[stencil_of]
        positions, hows = zip(
            *[one for stencil in numbers for one in (*stencil.segments, (FIXED, _BREAK))], strict=True
        )
        sizes = np.array([len(stencil.segments) + 1 for stencil in numbers])
        segment = spans((np.cumsum(sizes) - sizes)[stencil_of], sizes[stencil_of])

        ways = np.fromiter(hows, object, len(hows))
        position = np.array(positions)[segment]
        word = np.repeat(self._starts[name_of], sizes[stencil_of]) + position
        texts: NDArray[Any] = np.concatenate([self._words, ways]).take(
            np.where(position == FIXED, len(self._words) + segment, word)
        )
        filtered = np.flatnonzero(np.fromiter(map(callable, hows), bool, len(hows))[segment])
        texts[filtered] = [
            how(text)
            for how, text in zip(ways[segment[filtered]].tolist(), texts[filtered].tolist(), strict=True)
        ]
        return "".join(texts.tolist()).split(_BREAK)[:-1]

    def write_each(
        self, groups: Sequence[Sequence[Stencil]], group_of: Indices
    ) -> tuple[list[str], Indices, Indices]:
        """Every stencil of each name's group; with the name of each text, and each name's count."""
        sizes = np.fromiter(map(len, groups), np.intp, len(groups))
        counts = sizes[group_of]
        name_of = np.repeat(np.arange(len(counts)), counts)
        stencil_of = spans((np.cumsum(sizes) - sizes)[group_of], counts)
        return self.write(list(chain.from_iterable(groups)), stencil_of, name_of), name_of, counts
