"""Cutting a stream of rows into chunks of a size that tags fast and fits in memory."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from tagger.formats.table import Row

CHUNK_ROWS = 20_000
_CHUNK_CHARACTERS = 2_000_000
# Splitting repeats a row for each of its people.
_CHUNK_CHARACTERS_TO_SPLIT = 500_000
_CHUNK_CELLS = 400_000
_STEP_ROWS = 50


class Chunk(NamedTuple):
    first_number: int
    rows: list[Row]


def chunked(rows: Iterator[Row], will_be_split: bool = False) -> Iterator[Chunk]:
    number = 1
    while taken := _take(rows, _CHUNK_CHARACTERS_TO_SPLIT if will_be_split else _CHUNK_CHARACTERS):
        yield Chunk(number, taken)
        number += len(taken)


def _take(rows: Iterator[Row], most_characters: int) -> list[Row]:
    taken: list[Row] = []
    characters = 0
    while step := list(islice(rows, min(_STEP_ROWS, CHUNK_ROWS - len(taken)))):
        taken += step
        characters += sum(map(len, chain.from_iterable(step)))
        if characters > most_characters or len(taken) * len(step[0]) > _CHUNK_CELLS:
            break
    return taken
