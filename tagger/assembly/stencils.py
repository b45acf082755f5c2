"""An arrangement as a row of fixed texts and gaps for a name's words."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tagger.assembly.filters import Filter, build_filter, capitalised, capitals
from tagger.assembly.pieces import Arrangement, Piece, shared_piece
from tagger.rulebook.usage import Lettering
from tagger.text.folding import ENTRY_END, naco

FIXED = -1
_NOT_REWRITING = frozenset(("asis", "apart", "capitals"))
_CASES = frozenset(("capitals", "capitalised", "lower"))

Segment = tuple[int, str | Filter | None]
"""A word's position and the filter that it goes through, if any; or `FIXED` and a text."""


class Stencil:
    """Equal ones are mostly one object, so that they can be told apart quickly."""

    __slots__ = ("identity", "segments")

    def __init__(self, segments: tuple[Segment, ...]) -> None:
        self.segments, self.identity = segments, hash(segments)

    def write(self, words: Sequence[str]) -> str:
        return "".join(
            [
                how if isinstance(how, str) else how(words[at]) if how else words[at]
                for at, how in self.segments
            ]
        )


class Parts(NamedTuple):
    entry: Stencil
    rest: Stencil
    additions: Stencil
    filed: Stencil


_stencil = lru_cache(maxsize=10_000)(Stencil)


@lru_cache(maxsize=10_000)
def heading_stencil(arrangement: Arrangement, case: str, lettering: Lettering) -> Stencil:
    """`case` is a filter for the entry element, or ""."""
    return _cut(arrangement.pieces, case, lettering)


@lru_cache(maxsize=5000)
def part_stencils(arrangement: Arrangement, lettering: Lettering) -> Parts:
    pieces, entry_end, rest_end = arrangement.pieces, arrangement.entry_size, arrangement.additions_start
    parts = (
        _unbracketed(pieces[:entry_end]),
        _unbracketed(pieces[entry_end:rest_end]),
        _unbracketed(pieces[rest_end:]),
        _filed(pieces),
    )
    return Parts(*[_part_stencil(part, lettering) for part in parts])


@lru_cache(maxsize=10_000)
def _part_stencil(pieces: tuple[Piece, ...], lettering: Lettering) -> Stencil:
    return _cut(pieces, "", lettering)


@lru_cache(maxsize=10_000)
def skeleton(arrangement: Arrangement) -> str:
    """Equal for two arrangements that are alike under NACO normalisation whatever the words."""
    text = ""
    for before, slot, literal, _, _ in arrangement.pieces:
        text += before + (f"w{slot.position}" if slot else literal)
        if slot and slot.written:
            text += "".join([name for name in slot.written if name not in _CASES | _NOT_REWRITING])
    return naco(text)


def _cut(pieces: tuple[Piece, ...], case: str, lettering: Lettering) -> Stencil:
    comma = "،" if pieces and pieces[0].slot and pieces[0].slot.is_arabic else ","
    segments: list[Segment] = []
    for piece in pieces:
        segments += _segments(piece, not segments, comma, case, lettering)
    return _stencil(tuple(segments))


@lru_cache(maxsize=20_000)
def _segments(piece: Piece, is_first: bool, comma: str, case: str, lettering: Lettering) -> list[Segment]:
    before, slot, literal, in_entry, after = piece
    written = slot.written if slot else ()
    applies = (
        case
        and "asis" not in written
        and ((in_entry or "capitals" in written) if case == "capitals" else is_first)
    )
    segments: list[Segment] = [(FIXED, before.replace(",", comma))] if before and not is_first else []
    if slot:
        names = (*[name for name in written if name not in _NOT_REWRITING], *([case] if applies else ()))
        segments.append((slot.position, build_filter(names, lettering) if names else None))
    else:
        segments.append(
            (FIXED, (capitals if case == "capitals" else capitalised)(literal) if applies else literal)
        )
    return [*segments, (FIXED, after)] if after else segments


def _unbracketed(pieces: tuple[Piece, ...]) -> tuple[Piece, ...]:
    """A part of the heading, without the brackets that the template opens just before it."""
    return (
        tuple(piece._replace(after="") for piece in pieces) if pieces and "(" in pieces[0].before else pieces
    )


def _filed(pieces: tuple[Piece, ...]) -> tuple[Piece, ...]:
    """The pieces that count in filing, with the end of the entry element marked."""
    filed: list[Piece] = []
    for before, slot, literal, in_entry, _ in pieces:
        if slot and slot.filed is None:
            continue
        if slot and slot.filed:
            slot = slot._replace(written=slot.written + slot.filed)
        ends_entry = filed and filed[-1].in_entry and not in_entry
        filed.append(
            shared_piece(ENTRY_END if ends_entry else " " if before else "", slot, literal, in_entry)
        )
    return tuple(filed) or pieces
