"""Filling a template with matched words, and settling its spaces and punctuation."""

from collections.abc import Sequence
from typing import NamedTuple

from tagger.assembly.matching import Match
from tagger.assembly.words import Word
from tagger.rulebook.template import Template


class Piece(NamedTuple):
    """A word or a fixed text, with the punctuation before and after it."""

    before: str
    word: Word | None
    literal: str = ""
    in_entry: bool = False
    after: str = ""


def fill(template: Template, found: Match, aside: Sequence[Word] = ()) -> list[Piece]:
    """The pieces of a heading. Words set aside follow it: brackets first, then titles."""
    pieces: list[Piece] = []
    in_entry, pending = False, ""
    for part in template:
        if part.kind == "literal":
            pieces.append(Piece(_separator(pieces, pending, None), None, part.text, in_entry))
            pending = ""
        elif part.kind == "term":
            for number, word in enumerate(found[part.text]):
                if part.filters:
                    word = word._replace(written=word.written + part.filters)
                previous = pieces[-1].word if pieces and pieces[-1].in_entry == in_entry else None
                continues = number or (previous and not pending and previous.position + 1 == word.position)
                if continues and _stands_apart(previous, word):
                    pending = ","
                pieces.append(Piece(_separator(pieces, pending, word), word, "", in_entry))
                pending = ""
            pending = pending.replace("~", "")
        elif part.text in "<>":
            in_entry = part.text == "<"
        elif part.text != ")":
            pending += part.text
        elif "(" in pending:
            pending = pending.partition("(")[0]
        elif pieces:
            pieces[-1], pending = pieces[-1]._replace(after=")"), ""
    return _with_aside(pieces, aside) if aside else pieces


def _with_aside(pieces: list[Piece], aside: Sequence[Word]) -> list[Piece]:
    brackets = [Piece(" ", word) for word in aside if word.label == "bracketed"]
    end_of_name = additions_start(pieces)
    pieces[end_of_name:end_of_name] = brackets
    previous = None
    for word in aside:
        if word.label != "bracketed":
            continues = (
                previous and previous.position + 1 == word.position and not _stands_apart(previous, word)
            )
            pieces.append(Piece(_separator(pieces, "" if continues else ",", word), word))
            previous = word
    return pieces


def additions_start(pieces: Sequence[Piece]) -> int:
    """Where the titles after the name begin."""
    for number, piece in enumerate(pieces):
        opens_a_part = piece.before.strip() and not piece.in_entry
        if opens_a_part and (not piece.word or piece.word.label in ("title", "kinship", "numeral")):
            return number
    return len(pieces)


def _stands_apart(previous: Word | None, word: Word) -> bool:
    both_apart = previous is not None and "apart" in previous.written and "apart" in word.written
    return both_apart or "comma" in word.marks


def _separator(pieces: Sequence[Piece], pending: str, word: Word | None) -> str:
    if not pieces:
        return ""
    stop = next((mark for mark in ";," if mark in pending), "")
    if stop or "(" in pending:
        return f"{stop} (" if "(" in pending else f"{stop} "
    previous = pieces[-1].word
    as_written = word and previous and "joined" in word.marks and previous.position + 1 == word.position
    return "" if "~" in pending or as_written else " "
