"""Working on the characters of many texts at once."""

from collections.abc import Mapping
from itertools import chain

import numpy as np
from numpy.typing import NDArray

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
