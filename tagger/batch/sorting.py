"""A stable merge sort on disk, so that sorting takes no more memory for a larger file."""

import heapq
import marshal
import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from operator import itemgetter
from typing import IO

Keyed = tuple[str, bytes]

MOST_RUNS_MERGED = 128
_BLOCK_ROWS = 64
_LENGTH_BYTES = 8


class DiskSort:
    """Takes sorted runs, and gives back their merge. Equal keys keep the order in which they came."""

    def __init__(self, scratch: IO[bytes]) -> None:
        self._scratch = scratch
        self._runs: list[tuple[int, int]] = []

    def add(self, run: Iterable[Keyed]) -> None:
        rows = iter(run)
        start = end = self._scratch.seek(0, os.SEEK_END)
        while block := list(islice(rows, _BLOCK_ROWS)):
            data = marshal.dumps(block)
            self._scratch.seek(end)
            end += self._scratch.write(len(data).to_bytes(_LENGTH_BYTES) + data)
        self._runs.append((start, end))

    def merged(self) -> Iterator[list[bytes]]:
        """Every piece in order, a block at a time."""
        while len(self._runs) > MOST_RUNS_MERGED:
            runs, self._runs = self._runs, []
            for first in range(0, len(runs), MOST_RUNS_MERGED):
                self.add(self._merge(runs[first : first + MOST_RUNS_MERGED]))
        pieces = map(itemgetter(1), self._merge(self._runs))
        while block := list(islice(pieces, _BLOCK_ROWS)):
            yield block

    def _merge(self, runs: Sequence[tuple[int, int]]) -> Iterator[Keyed]:
        return iter(heapq.merge(*(self._read(start, end) for start, end in runs), key=itemgetter(0)))

    def _read(self, position: int, end: int) -> Iterator[Keyed]:
        while position < end:
            self._scratch.seek(position)
            size = int.from_bytes(self._scratch.read(_LENGTH_BYTES))
            position += _LENGTH_BYTES + size
            yield from marshal.loads(self._scratch.read(size))
