"""Moving between lists and flat arrays, and numbering what the arrays hold."""

import zlib
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import chain, count
from typing import Any, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

Hashes = NDArray[np.uint32]
Indices = NDArray[np.intp]
Floats = NDArray[np.float64]

FEATURE_BITS = 24
_MULTIPLIER = np.uint32(0x9E3779B1)
LONGEST_GRAM = 5
_INNER_TRIGRAMS = 8
_SHORTEST_WORTH_ARRAYS = 2000
_ASCII = 128


def codes_of(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)


def translated(text: str, table: Mapping[int, str]) -> str:
    """`text.translate(table)` for a table that has every character, and much quicker on a long text."""
    if len(text) < _SHORTEST_WORTH_ARRAYS:
        return text.translate(table)
    codes = codes_of(text)
    present = [*range(_ASCII), *np.flatnonzero(np.bincount(codes[codes >= _ASCII])).tolist()]
    lookup = np.zeros(present[-1] + 1, np.uint32)
    # A character that does not become exactly one other leaves a 0, which is filled in afterwards.
    lookup[present] = [ord(new) if len(new := table[code]) == 1 else 0 for code in present]
    changed = lookup.take(codes)
    runs = changed.tobytes().decode("utf-32-le", "surrogatepass").split("\0")
    fillings = map(table.__getitem__, codes[changed == 0].tolist())
    return "".join(chain.from_iterable(zip(runs, fillings, strict=False))) + runs[-1]


@lru_cache(maxsize=65536)
def hash_text(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "replace"))


def combine(salt: int, parts: Sequence[Hashes]) -> Hashes:
    """One hash of several. Its high bits are the best mixed."""
    mixed = (parts[0] + np.uint32(salt)) * _MULTIPLIER
    for part in parts[1:]:
        mixed ^= part
        mixed *= _MULTIPLIER
    return mixed


def letter_hashes(keys: Sequence[str]) -> dict[str, Hashes]:
    """For each word, hashes of its whole, its starts, its endings and its inner trigrams."""
    marked = "".join(["^", "$^".join(keys), "$", " " * (LONGEST_GRAM + 1)])
    letters = codes_of(marked)
    sizes = np.fromiter(map(len, keys), np.intp, len(keys)) + 2
    ends = np.cumsum(sizes)
    starts = ends - sizes
    # grams[n, i] is the hash of the n characters from position i.
    grams = np.zeros((LONGEST_GRAM + 2, ends[-1]), np.uint32)
    for n in range(1, len(grams)):
        grams[n] = (grams[n - 1] + letters[n - 1 : n - 1 + ends[-1]]) * _MULTIPLIER
        grams[n] ^= grams[n] >> np.uint32(15)
    offsets = (np.arange(ends[-1]) - np.repeat(starts, sizes)).astype(np.uint32)
    placed = combine(0, [grams[1], offsets])
    hashes = {"word": np.add.reduceat(placed ^ (placed >> np.uint32(13)), starts, dtype=np.uint32)}
    for n in range(1, LONGEST_GRAM + 1):
        size = np.minimum(sizes, n + 1)
        hashes[f"start{n}"] = grams[size, starts]
        hashes[f"end{n}"] = grams[size, ends - size]
    for n in range(1, _INNER_TRIGRAMS + 1):
        inside = n + 4 <= sizes
        hashes[f"trigram#{n}"] = np.where(inside, grams[3, np.where(inside, starts + n, 0)], np.uint32(0))
    return hashes


Value = TypeVar("Value", bound=Hashable)


def spans(starts: Indices, lengths: Indices) -> Indices:
    """The ranges `start .. start + length`, one after the other."""
    ends = np.cumsum(lengths)
    rows: Indices = np.arange(ends[-1]) + np.repeat(starts - (ends - lengths), lengths)
    return rows


def rows_of_runs(lengths: Indices, chosen: Indices) -> Indices:
    """The rows of the chosen runs, in a table that holds runs of these lengths one after the other."""
    return spans((np.cumsum(lengths) - lengths)[chosen], lengths[chosen])


def table_of(rows: Sequence[Sequence[int]], dtype: DTypeLike) -> NDArray[Any]:
    """A line for each field of the rows."""
    return np.fromiter(chain.from_iterable(rows), dtype).reshape(len(rows), -1).T.copy()


def objects(values: Iterable[object], size: int) -> NDArray[Any]:
    """An array with one value in each cell, even if the values are tuples."""
    return np.fromiter(values, object, size)


def column_of(cells: Mapping[int, Any], size: int, empty: object) -> list[Any]:
    """A list with these few cells filled."""
    column = [empty] * size
    for row, cell in cells.items():
        column[row] = cell
    return column


def distinct(numbers: Indices, limit: int) -> tuple[Indices, Indices]:
    """`np.unique` with its inverse, for numbers below a limit. Unless they are sparse, it need not sort."""
    if limit > 100 * len(numbers) + 1000:
        return np.unique(numbers, return_inverse=True)
    is_present = np.zeros(limit, bool)
    is_present[numbers] = True
    present, places = np.flatnonzero(is_present), np.empty(limit, np.intp)
    places[present] = np.arange(len(present))
    return present, places[numbers]


def distinct_hashes(hashes: Hashes) -> tuple[Hashes, Indices]:
    """`np.unique` with its inverse. Sorting each hash with its row in one number beats `argsort`."""
    pairs = np.sort(hashes.astype(np.int64) << 31 | np.arange(len(hashes)))
    ordered, is_first = pairs >> 31, np.ones(len(hashes), bool)
    is_first[1:] = ordered[1:] != ordered[:-1]
    back = np.empty(len(hashes), np.intp)
    back[pairs & (2**31 - 1)] = np.cumsum(is_first) - 1
    return ordered[is_first].astype(np.uint32), back


def numbered(values: Sequence[Value]) -> tuple[list[Value], Indices]:
    """The distinct values in the order in which they first occur, and where among them each value is."""
    numbers = defaultdict[Value, int](count().__next__)
    number_of = np.fromiter(map(numbers.__getitem__, values), np.intp, len(values))
    return list(numbers), number_of
