"""Hashes of texts and features. Stored models depend on every constant here."""

import zlib
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from tagger.text.bulk import codes_of

Hashes = NDArray[np.uint32]
Indices = NDArray[np.intp]
Floats = NDArray[np.float64]

FEATURE_BITS = 24
_MULTIPLIER = np.uint32(0x9E3779B1)
LONGEST_GRAM = 5
_INNER_TRIGRAMS = 8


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
