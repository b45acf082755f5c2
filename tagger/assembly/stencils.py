"""An arrangement as a row of fixed texts and gaps for a name's words."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tagger.assembly.filters import Filter, build_filter, capitalised, capitals
from tagger.assembly.pieces import Arrangement, Piece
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
    for before, slot, literal, in_entry, after in pieces:
        written = slot.written if slot else ()
        applies = (
            case
            and "asis" not in written
            and ((in_entry or "capitals" in written) if case == "capitals" else not segments)
        )
        if segments and before:
            segments.append((FIXED, before.replace(",", comma)))
        if slot:
            how = _filter(written, case if applies else "", lettering) if written or applies else None
            segments.append((slot.position, how))
        else:
            segments.append(
                (FIXED, (capitals if case == "capitals" else capitalised)(literal) if applies else literal)
            )
        if after:
            segments.append((FIXED, after))
    return _stencil(tuple(segments))


@lru_cache(maxsize=4096)
def _filter(written: tuple[str, ...], case: str, lettering: Lettering) -> Filter | None:
    names = tuple([name for name in written if name not in _NOT_REWRITING] + ([case] if case else []))
    return build_filter(names, lettering) if names else None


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
        filed.append(Piece(ENTRY_END if ends_entry else " " if before else "", slot, literal, in_entry))
    return tuple(filed) or pieces
