"""Working on the characters of many texts at once."""

from collections.abc import Mapping, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from tagger.text.scripts import BREAK, ENTRY_END, FILED

_SHORTEST_WORTH_ARRAYS = 2000
_ASCII = 128
_SPACE = ord(" ")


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


def filing_keys(headings: Sequence[str]) -> list[str]:
    """The `filing_key` of headings in which `ENTRY_END` follows the entry element."""
    codes = np.frombuffer(_filed_together(headings), np.uint8)
    # Only the two marks come before the space in the order of characters. The text starts and ends with one.
    codes = codes[np.append((codes[:-1] != _SPACE) | (codes[1:] > _SPACE), True)]
    is_idle = np.append(False, (codes[1:] == _SPACE) & (codes[:-1] < _SPACE))
    is_idle[:-1] |= (codes[:-1] == ord(ENTRY_END)) & (codes[1:] == ord(BREAK))
    tidy: bytes = codes[~is_idle].tobytes()
    return tidy.replace(ENTRY_END.encode(), b"  ").decode().split(BREAK)[1:-1]


def letters_of(texts: Sequence[str]) -> list[bytes]:
    """Each text normalised, without its spaces and commas."""
    return _filed_together(texts).translate(None, b" ").split(BREAK.encode())[1:-1]


def _filed_together(texts: Sequence[str]) -> bytes:
    """Between breaks, in UTF-8, which is quicker to search than text."""
    return translated(BREAK.join(["", *texts, ""]), FILED).encode()
