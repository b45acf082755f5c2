"""Filling many stencils at once: `Stencil.write` for a whole batch."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, count
from operator import call
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tagger.assembly.filters import capitals
from tagger.assembly.stencils import FIXED, Stencil
from tagger.tagging.batch import spans
from tagger.tagging.hashing import Indices

_BREAK = "\x1f"
_END, _EMPTY = (FIXED, _BREAK), ((FIXED, ""),)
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
        # Most stencils of one column are a single word, which needs no joining and so no break after it.
        rows = [(*own, _END) if len(own := stencil.segments) > 1 else own or _EMPTY for stencil in numbers]
        positions, hows = zip(*chain.from_iterable(rows), strict=True)
        all_sizes = np.fromiter(map(len, rows), np.intp, len(rows))
        sizes = all_sizes[stencil_of]
        segment = spans((np.cumsum(all_sizes) - all_sizes)[stencil_of], sizes)

        ways = np.fromiter(hows, object, len(hows))
        position = np.array(positions)[segment]
        texts: NDArray[Any] = ways.take(segment)
        is_word = position != FIXED
        texts[is_word] = self._words.take((np.repeat(self._starts[name_of], sizes) + position)[is_word])
        # Capitals are by far the commonest filter, and can be applied to many words in one text.
        capitalised = np.flatnonzero((ways == capitals)[segment])
        if len(capitalised):
            together = capitals(_BREAK.join(texts.take(capitalised).tolist())).split(_BREAK)
            texts[capitalised] = np.fromiter(together, object, len(together))
        filtered = np.flatnonzero(np.array([callable(how) and how is not capitals for how in hows])[segment])
        filters = ways.take(segment[filtered]).tolist()
        texts[filtered] = np.fromiter(map(call, filters, texts.take(filtered).tolist()), object, len(filters))

        is_joined = sizes > 1
        joined = "".join(texts[np.repeat(is_joined, sizes)].tolist()).split(_BREAK)[:-1]
        if is_joined.all():
            return joined
        written = texts.take(np.cumsum(sizes) - sizes)
        written[is_joined] = np.fromiter(joined, object, len(joined))
        return written.tolist()  # type: ignore[no-any-return]

    def write_each(
        self, groups: Sequence[Sequence[Stencil]], group_of: Indices
    ) -> tuple[list[str], Indices, Indices]:
        """Every stencil of each name's group; with the name of each text, and each name's count."""
        sizes = np.fromiter(map(len, groups), np.intp, len(groups))
        counts = sizes[group_of]
        name_of = np.repeat(np.arange(len(counts)), counts)
        stencil_of = spans((np.cumsum(sizes) - sizes)[group_of], counts)
        return self.write(list(chain.from_iterable(groups)), stencil_of, name_of), name_of, counts
