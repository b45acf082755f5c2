"""Filling a template with matched words, and settling its spaces and punctuation."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from tagger.assembly.words import Slot
from tagger.rulebook.pattern import Template


class Piece(NamedTuple):
    """A word or a fixed text, with the punctuation before and after it."""

    before: str
    slot: Slot | None
    literal: str = ""
    in_entry: bool = False
    after: str = ""


class Arrangement:
    """The pieces of a heading in order. Equal ones are mostly one object, which caches find quickly."""

    def __init__(self, pieces: tuple[Piece, ...]) -> None:
        self.pieces = pieces
        entry = [piece.slot for piece in pieces if piece.in_entry]
        self.entry_size = len(entry)
        self.entry_positions = [slot.position for slot in entry if slot]
        self.additions_start = _additions_start(pieces)
        is_inverted = self.entry_size < self.additions_start and "," in pieces[self.entry_size].before
        labels = [slot.label for slot in entry if slot]
        is_surname = "family" in labels or labels[:1] == ["place"]
        self.surname_first = is_surname or (is_inverted and not self._ends_in_byname())

    def phrase_labels(self, start: int) -> list[str]:
        """Those from this piece up to the next comma or bracket. A fixed text counts as a title."""
        labels: list[str] = []
        for before, slot, *_ in self.pieces[start:]:
            if labels and (before.strip() or (slot and slot.label == "bracketed")):
                break
            labels.append(slot.label if slot else "title")
        return labels

    def _ends_in_byname(self) -> bool:
        """The comma of "Hugh, of Ormsby" inverts nothing."""
        labels = set(self.phrase_labels(self.entry_size))
        return labels.isdisjoint(("given", "father", "family", "hereditary"))


# There are few distinct pieces, and the caches hold a great many.
shared_piece = lru_cache(maxsize=20_000)(Piece)
_shared_arrangement = lru_cache(maxsize=10_000)(Arrangement)


def fill(template: Template, found: Mapping[str, Sequence[Slot]], aside: Sequence[Slot]) -> Arrangement:
    """Words set aside follow the heading: brackets first, then titles."""
    pieces: list[Piece] = []
    in_entry, pending = False, ""
    for kind, text, filters in template:
        if kind == "term":
            for number, slot in enumerate(found[text]):
                if filters:
                    slot = slot._replace(written=slot.written + filters)
                previous = pieces[-1].slot if pieces and pieces[-1].in_entry == in_entry else None
                continues = number or (previous and not pending and previous.position + 1 == slot.position)
                if continues and _stands_apart(previous, slot):
                    pending = ","
                pieces.append(shared_piece(_separator(pieces, pending, slot), slot, "", in_entry))
                pending = ""
            pending = pending.replace("~", "")
        elif kind == "literal":
            pieces.append(shared_piece(_separator(pieces, pending, None), None, text, in_entry))
            pending = ""
        elif text in "<>":
            in_entry = text == "<"
        elif text != ")":
            pending += text
        elif "(" in pending:
            pending = pending.partition("(")[0]
        elif pieces:
            pieces[-1], pending = pieces[-1]._replace(after=")"), ""
    return _shared_arrangement(tuple(_with_aside(pieces, aside) if aside else pieces))


def _with_aside(pieces: list[Piece], aside: Sequence[Slot]) -> list[Piece]:
    end_of_name = _additions_start(pieces)
    pieces[end_of_name:end_of_name] = [Piece(" ", slot) for slot in aside if slot.label == "bracketed"]
    previous = None
    for slot in aside:
        if slot.label != "bracketed":
            continues = (
                previous and previous.position + 1 == slot.position and not _stands_apart(previous, slot)
            )
            pieces.append(shared_piece(_separator(pieces, "" if continues else ",", slot), slot))
            previous = slot
    return pieces


def _additions_start(pieces: Sequence[Piece]) -> int:
    """Where the titles after the name begin."""
    for number, (before, slot, _, in_entry, _) in enumerate(pieces):
        if before.strip() and not in_entry and (not slot or slot.label in ("title", "kinship", "numeral")):
            return number
    return len(pieces)


def _stands_apart(previous: Slot | None, slot: Slot) -> bool:
    return slot.before == "," or (
        "apart" in slot.written and previous is not None and "apart" in previous.written
    )


def _separator(pieces: Sequence[Piece], pending: str, slot: Slot | None) -> str:
    if not pieces:
        return ""
    stop = ";" if ";" in pending else "," if "," in pending else ""
    if stop or "(" in pending:
        return f"{stop} (" if "(" in pending else f"{stop} "
    previous = pieces[-1].slot
    as_written = slot and not slot.before and previous and previous.position + 1 == slot.position
    return "" if "~" in pending or as_written else " "
