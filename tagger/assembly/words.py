"""A name as the rules see it: labels and marks, but no text."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

_NO_MARKS: frozenset[str] = frozenset()
_PART_OF_A_TITLE = frozenset(("prefix", "conjunction", "numeral", "place"))


class Slot(NamedTuple):
    """All that writing a word needs to know."""

    position: int
    label: str
    before: str
    """A space, a comma or nothing."""
    is_arabic: bool
    written: tuple[str, ...] = ()
    """The filters that it is written through."""
    filed: tuple[str, ...] | None = ()
    """The further filters that it is filed through; None if filing ignores it."""
    breaks_ties: bool = False
    """Whether it is filed after all the other words."""


class Word(NamedTuple):
    slot: Slot
    marks: frozenset[str]
    """Its label, its shapes, the word lists that hold it, and whether it is `chosen` or `kept`."""


@lru_cache(maxsize=50_000)
def make_word(position: int, label: str, marks: frozenset[str]) -> Word:
    before = "," if "comma" in marks else "" if "joined" in marks else " "
    return Word(Slot(position, label, before, "arabic" in marks), marks | {label})


def title_tails(words: Sequence[Word]) -> dict[int, int]:
    """The words that belong to a title ("of Kano" in "Emir of Kano"), each with that title's position."""
    slots = [word.slot for word in words]
    tails = {}
    for at, title in enumerate(slots):
        if title.label != "title":
            continue
        end = scan = at + 1
        while scan < len(slots) and slots[scan].label in _PART_OF_A_TITLE:
            scan += 1
            if slots[scan - 1].label == "place":
                end = scan
        if scan == len(slots) and title.before == "," and slots[-1].label == "prefix":
            end = scan  # as in a heading that ends ", Conde de"
        for tail in slots[at + 1 : end]:
            tails[tail.position] = title.position
    return tails


def without(words: Sequence[Word], positions: set[int]) -> list[Word]:
    """The other words. A comma before a removed word passes to the next one."""
    remaining: list[Word] = []
    comma = False
    for word in words:
        if word.slot.position in positions:
            comma = comma or word.slot.before == ","
            continue
        if comma and remaining and word.slot.label != "prefix":
            word = Word(word.slot._replace(before=","), word.marks | {"comma"})
        remaining.append(word)
        comma = False
    return remaining


class View(NamedTuple):
    """The words that a pattern sees, and those that it sets aside."""

    slots: tuple[Slot, ...]
    marks: tuple[frozenset[str], ...]
    aside: tuple[Slot, ...]


class Views(dict[frozenset[str], View]):
    """The view of one row of words for each set of hidden labels."""

    def __init__(self, words: Sequence[Word]) -> None:
        self.words = words
        self._whole = View(*zip(*words, strict=True), ())  # type: ignore[call-arg]
        self.present = _NO_MARKS.union(*self._whole.marks)

    def __missing__(self, hidden: frozenset[str]) -> View:
        self[hidden] = view = self._whole if hidden.isdisjoint(self.present) else self._set_aside(hidden)
        return view

    def _set_aside(self, hidden: frozenset[str]) -> View:
        free = [slot for slot, marks in self.words if "chosen" not in marks]
        positions = {slot.position for slot in free if slot.label in hidden}
        if "place" in self.present or "comma" in self.present:
            tails = title_tails(self.words)
            positions |= {slot.position for slot in free if tails.get(slot.position) in positions}
        slots, marks = tuple(zip(*without(self.words, positions), strict=True)) or ((), ())
        return View(slots, marks, tuple([slot for slot in free if slot.position in positions]))
