"""A name as the rules see it: labels and marks, but no text."""

from collections.abc import Sequence
from typing import NamedTuple

_PART_OF_A_TITLE = frozenset(("prefix", "conjunction", "numeral", "place"))


class Word(NamedTuple):
    position: int
    label: str
    marks: frozenset[str]
    """Its shapes, the word lists that hold it, and `chosen` if it is to be the entry element."""
    written: tuple[str, ...] = ()
    """The filters that it is written through."""
    filed: tuple[str, ...] | None = ()
    """The further filters that it is filed through; None if filing ignores it."""
    kept: bool = False


def title_tails(words: Sequence[Word]) -> dict[int, int]:
    """The words that belong to a title ("of Kano" in "Emir of Kano"), each with that title's position."""
    tails = {}
    for at, word in enumerate(words):
        if word.label != "title":
            continue
        end = scan = at + 1
        while scan < len(words) and words[scan].label in _PART_OF_A_TITLE:
            scan += 1
            if words[scan - 1].label == "place":
                end = scan
        if scan == len(words) and at and "comma" in word.marks and words[-1].label == "prefix":
            end = scan  # as in a heading that ends ", Conde de"
        tails.update({tail.position: word.position for tail in words[at + 1 : end]})
    return tails


def without(words: Sequence[Word], positions: set[int]) -> list[Word]:
    """The other words. A comma before a removed word passes to the next one."""
    remaining: list[Word] = []
    comma = False
    for word in words:
        if word.position in positions:
            comma = comma or "comma" in word.marks
            continue
        passes = comma and remaining and word.label != "prefix"
        remaining.append(word._replace(marks=word.marks | {"comma"}) if passes else word)
        comma = False
    return remaining


def set_aside(words: Sequence[Word], hidden: frozenset[str]) -> tuple[Sequence[Word], list[Word]]:
    """The words that a pattern sees, and those that it does not."""
    positions = {word.position for word in words if word.label in hidden and "chosen" not in word.marks}
    if not positions:
        return words, []
    tails = title_tails(words)
    positions |= {w.position for w in words if tails.get(w.position) in positions and "chosen" not in w.marks}
    return without(words, positions), [word for word in words if word.position in positions]
