"""Filling many stencils at once: `Format.write` for a whole batch."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tagger.arrays import Indices, distinct, numbered, objects, rows_of_runs
from tagger.assembly.filters import CAPITALS, Filter, capitals
from tagger.assembly.layout import FIXED, Format, Segment
from tagger.text.bulk import translated
from tagger.text.scripts import BREAK

_FEWEST_WORTH_ARRAYS = 50


class Press:
    def __init__(self, words: Sequence[str], numbers: Indices, starts: Indices, lengths: Indices) -> None:
        """Each name is the span of `numbers` that its start and length give, and they count in `words`."""
        self._words, self._numbers = objects(words, len(words)), numbers
        self._starts, self._lengths = starts, lengths

    def write(self, stencils: Sequence[Format], stencil_of: Indices, name_of: Indices) -> list[str]:
        """A text for each pair of a stencil and a name."""
        if len(name_of) < _FEWEST_WORTH_ARRAYS:
            pairs = zip(stencil_of.tolist(), name_of.tolist(), strict=True)
            return [stencils[stencil].write(self._words_of(name)) for stencil, name in pairs]
        stencils, numbers = numbered(stencils)
        stencil_of = numbers[stencil_of]
        rows = [stencil.segments or ((FIXED, ""),) for stencil in stencils]
        all_sizes = np.fromiter(map(len, rows), np.intp, len(rows))
        sizes, segment_of = all_sizes[stencil_of], rows_of_runs(all_sizes, stencil_of)
        pieces = self._pieces(
            [*chain.from_iterable(rows)], segment_of, np.repeat(self._starts[name_of], sizes)
        )
        return _joined(*pieces, sizes)

    def write_each(
        self, groups: Sequence[Sequence[Format]], group_of: Indices
    ) -> tuple[list[str], Indices, Indices]:
        """Every stencil of each name's group; with the name of each text, and each name's count."""
        sizes = np.fromiter(map(len, groups), np.intp, len(groups))
        counts = sizes[group_of]
        name_of = np.repeat(np.arange(len(counts)), counts)
        stencil_of = rows_of_runs(sizes, group_of)
        return self.write(list(chain.from_iterable(groups)), stencil_of, name_of), name_of, counts

    def words(self) -> Iterable[list[str]]:
        """Those of each name."""
        texts = self._words[self._numbers].tolist()
        return map(
            texts.__getitem__, map(slice, self._starts.tolist(), (self._starts + self._lengths).tolist())
        )

    def _words_of(self, name: int) -> list[str]:
        start = self._starts[name]
        return self._words[self._numbers[start : start + self._lengths[name]]].tolist()  # type: ignore[no-any-return]

    def _pieces(
        self, segments: Sequence[Segment], segment_of: Indices, starts: Indices
    ) -> tuple[NDArray[Any], Indices]:
        """Some texts, and which of them each use of a segment gives."""
        positions, hows = zip(*segments, strict=True)
        ways, way_of = numbered(hows)
        way_of, position = way_of[segment_of], np.array(positions)[segment_of]
        piece_of = np.where(position == FIXED, len(self._words) + way_of, self._numbers[starts + position])
        pieces = [self._words, objects(ways, len(ways))]
        for way, how in enumerate(ways):
            if callable(how):
                uses = np.flatnonzero(way_of == way)
                numbers, number_of = distinct(piece_of[uses], len(self._words))
                piece_of[uses] = sum(map(len, pieces)) + number_of
                pieces.append(objects(_filtered(self._words.take(numbers).tolist(), how), len(numbers)))
        return np.concatenate(pieces), piece_of


def _filtered(words: list[str], how: Filter) -> Iterable[str]:
    # Capitals are by far the commonest filter, and can be applied to many words in one text.
    return translated(BREAK.join(words), CAPITALS).split(BREAK) if how is capitals else map(how, words)


def _joined(pieces: NDArray[Any], piece_of: Indices, sizes: Indices) -> list[str]:
    """The texts that runs of so many pieces make."""
    starts = np.cumsum(sizes) - sizes
    texts = pieces.take(piece_of[starts])
    for size in (np.flatnonzero(np.bincount(sizes)[2:]) + 2).tolist():
        own = np.flatnonzero(sizes == size)
        lines = pieces.take(piece_of[starts[own] + np.arange(size)[:, None]]).tolist()
        texts[own] = objects(map("".join, zip(*lines, strict=True)), len(own))
    return texts.tolist()  # type: ignore[no-any-return]
