"""How to write any name that has one ordering. Names with the same labels and marks share a layout."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial, reduce
from operator import itemgetter
from typing import NamedTuple

from tagger.assembly.ordering import Ordering
from tagger.assembly.pieces import Arrangement, Piece, shared_piece
from tagger.result import DIGITS, Alternative
from tagger.rulebook.usage import Lettering
from tagger.text.scripts import ENTRY_END, character_table, filing_key, fold, naco

Filter = Callable[[str], str]
_HYPHEN = re.compile("(?<=.)[-‐‑](?=.)")
_GREEK_OR_GEORGIAN = re.compile("[\u0370-\u03ff\u1f00-\u1fff\u10a0-\u10ff\u2d00-\u2d2f]").search
_ROMAN = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}


def _capital(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GEORGIAN"):
        return character
    if name.startswith("GREEK"):
        letters = unicodedata.normalize("NFD", character)
        character = "".join(c for c in letters if c == "\u0308" or not unicodedata.combining(c))
    return unicodedata.normalize("NFC", character.upper())


CAPITALS = character_table(_capital)


def capitals(word: str) -> str:
    """Greek capitals take no accents, and Georgian has no capitals."""
    return word.translate(CAPITALS) if _GREEK_OR_GEORGIAN(word) else word.upper()


def capitalised(word: str, upper: Filter = capitals) -> str:
    if not word[:1].islower():
        return word
    return upper(word[0]) + word[1:]


def figures(word: str) -> str:
    letters = re.sub(r"(er|re|\.)$", "", word)
    if not letters or not set(letters) <= _ROMAN.keys():
        return word
    values = [_ROMAN[letter] for letter in letters]
    return str(sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True)))


@lru_cache(maxsize=1024)
def _respelling(table: tuple[tuple[str, str], ...]) -> Filter:
    """Applies the first entry that fits: a whole word, `start*`, `*ending` or `*middle*`."""
    entries = [(_part_of_word(old) if "*" in old else fold(old), new.strip("*")) for old, new in table]

    def respell(word: str) -> str:
        key = fold(word)
        for old, new in entries:
            if isinstance(old, str):
                if old == key:
                    return new
            elif old.search(word) and (changed := old.sub(partial(_in_the_case_of, new), word)):
                return changed
        return word

    return respell


def _part_of_word(entry: str) -> re.Pattern[str]:
    opening, closing = ("" if entry.startswith("*") else "^"), ("" if entry.endswith("*") else "$")
    return re.compile(opening + re.escape(entry.strip("*")) + closing, re.IGNORECASE)


def _in_the_case_of(new: str, old: re.Match[str]) -> str:
    return capitalised(new) if old[0][:1].isupper() else new


_BUILT_IN: dict[str, Filter] = {
    "capitals": capitals,
    "capitalised": capitalised,
    "lower": str.lower,
    "head": lambda word: _HYPHEN.split(word, 1)[0],
    "tail": lambda word: _HYPHEN.split(word, 1)[-1],
    "figures": figures,
    "initials": lambda word: " ".join(f"{letter}." for letter in word) if word.isalpha() else word,
}


@lru_cache(maxsize=4096)
def build_filter(names: tuple[str, ...], lettering: Lettering) -> Filter:
    """One function that applies the named filters in turn: the same one for usages that agree on them."""
    return _in_turn(*[_named_filter(name, lettering) for name in names])


@lru_cache(maxsize=4096)
def _in_turn(*steps: Filter) -> Filter:
    return steps[0] if len(steps) == 1 else lambda word: reduce(lambda text, step: step(text), steps, word)


def _named_filter(name: str, lettering: Lettering) -> Filter:
    if name not in _BUILT_IN:
        return _respelling(tuple(lettering.spellings[name].items()))
    if name.startswith("capital") and lettering.capitals:
        special = str.maketrans(dict(lettering.capitals))
        upper: Filter = lambda word: capitals(word.translate(special))  # noqa: E731
        return upper if name == "capitals" else partial(capitalised, upper=upper)
    return _BUILT_IN[name]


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


class Written(NamedTuple):
    heading: str
    natural: str
    entry: str
    rest: str
    additions: str
    sort_key: str
    references: tuple[str, ...]
    alternatives: Sequence[str]


class Account(NamedTuple):
    """The fields of a `Heading` that do not depend on the words."""

    usage: str
    rule: str
    surname_first: bool
    word_rules: tuple[str, ...]
    warning: str


def entry_case(style: str, capitals: bool) -> str:
    return "capitalised" if style == "rda" else "capitals" if capitals else ""


def heading_only(ordering: Ordering, case: str) -> Stencil:
    return heading_stencil(ordering.heading.arrangement, case, ordering.usage.lettering)


class Layout:
    __slots__ = ("_natural", "account", "alternatives", "heading", "parts", "references", "shares")

    def __init__(self, ordering: Ordering, case: str) -> None:
        lettering, (rule, arrangement) = ordering.usage.lettering, ordering.heading
        self.heading = heading_only(ordering, case)
        self.parts = part_stencils(arrangement, lettering)
        self._natural = (arrangement, "" if case == "capitals" else case, lettering)
        others = ordering.alternatives()
        self.alternatives = [heading_stencil(other.arrangement, case, lettering) for other in others]
        self.shares = [other.rule.share / len(other.rule.alternatives) for other in others]
        self.references: list[Stencil] = []
        if forms := ordering.references():
            distinct = {skeleton(arrangement): arrangement}
            for form in forms:
                distinct.setdefault(skeleton(form.arrangement), form.arrangement)
            self.references = [
                heading_stencil(other, "capitalised", lettering) for other in list(distinct.values())[1:]
            ]
        changes, warnings = (
            [rule.id for rule in ordering.changes],
            [rule.warning for rule in ordering.warnings()],
        )
        self.account = Account(
            ordering.usage.id, rule.id, arrangement.surname_first, tuple(changes), "; ".join(warnings)
        )

    def natural(self) -> Stencil:
        """Made on demand, as no table shows it."""
        return heading_stencil(*self._natural)

    def write(self, words: Sequence[str]) -> Written:
        heading, entry, rest, additions, filed = (
            stencil.write(words) for stencil in (self.heading, *self.parts)
        )
        natural = self.natural().write(words)
        references = distinct_references(heading, [stencil.write(words) for stencil in self.references])
        alternatives = [stencil.write(words) for stencil in self.alternatives]
        return Written(heading, natural, entry, rest, additions, filing_key(filed), references, alternatives)


def distinct_references(heading: str, references: Iterable[str]) -> tuple[str, ...]:
    """Those that differ from the heading, and from one another, under NACO normalisation."""
    distinct: dict[str, str] = {}
    for text in (heading, *references):
        distinct.setdefault(naco(text), text)
    return tuple(distinct.values())[1:]


def weigh_alternatives(
    heading: str, sure: float, by_rule: Iterable[tuple[str, float]], rivals: Iterable[tuple[str, float]] = ()
) -> tuple[float, list[tuple[str, float]]]:
    """The rules' alternatives take their shares from the heading; a rival that reads the same adds to it."""
    chances = {heading: sure}
    for text, share in by_rule:
        taken = min(sure * share, chances[heading])
        chances[heading] -= taken
        chances[text] = chances.get(text, 0.0) + taken
    for text, chance in rivals:
        chances[text] = chances.get(text, 0.0) + chance
    if (left := chances.pop(heading)) != sure:
        sure = round(left, DIGITS)
    return sure, sorted(chances.items(), key=itemgetter(1), reverse=True)


def as_alternatives(chances: Iterable[tuple[str, float]]) -> tuple[Alternative, ...]:
    return tuple([Alternative(text, round(chance, DIGITS)) for text, chance in chances])
