"""An ordering as format strings. Names with the same labels and marks share one layout."""

from collections.abc import Sequence
from typing import NamedTuple

from tagger.assembly.filters import Filter, build_filter
from tagger.assembly.ordering import Ordering
from tagger.assembly.pieces import Piece, additions_start
from tagger.rulebook.usage import Usage
from tagger.text.folding import filing_key, naco

_FIELD_BREAK = "\x1f"
_NOT_REWRITING = ("asis", "apart", "capitals")


class Written(NamedTuple):
    heading: str
    natural: str
    entry: str
    rest: str
    additions: str
    sort_key: str
    references: tuple[str, ...]
    alternatives: Sequence[str]


class Layout:
    """How to write any name that has this ordering."""

    def __init__(self, ordering: Ordering, size: int, usage: Usage, capitals: bool) -> None:
        self._usage, self._size = usage, size
        self._rewritten: dict[tuple[int, tuple[str, ...]], int] = {}
        pieces = ordering.heading.pieces
        entry_end, rest_end = sum(piece.in_entry for piece in pieces), additions_start(pieces)
        natural_case = "capitalised" if usage.style == "rda" else ""
        case = natural_case or ("capitals" if capitals else "")
        fields = [
            self._format(pieces, case),
            self._format(pieces, natural_case),
            self._format(pieces[:entry_end]),
            self._format(_unbracketed(pieces[entry_end:rest_end])),
            self._format(_unbracketed(pieces[rest_end:])),
            self._format(_filed(pieces)),
            *(self._format(form.pieces, case) for form in ordering.alternatives),
            *(self._format(form.pieces, "capitalised") for form in ordering.references),
        ]
        self._heading = fields[0]
        self._fields = _FIELD_BREAK.join(fields)
        self._filters: list[tuple[int, Filter]] = [
            (position, build_filter(names, usage)) for position, names in self._rewritten
        ]
        self.identity = fields[0].format(*range(size), *self._rewritten)
        """Equal for two layouts of a name that write the same heading."""
        self.entry_positions = tuple(piece.word.position for piece in pieces[:entry_end] if piece.word)
        self.usage = usage.id
        self.rule = ordering.heading.rule.id
        self.word_rules = tuple(rule.id for rule in ordering.changes)
        self.warning = "; ".join(rule.warning for rule in ordering.warnings)
        self.shares = tuple(form.rule.share / len(form.rule.alternatives) for form in ordering.alternatives)
        self.surname_first = any(
            piece.word and piece.word.label == "family" for piece in pieces[:entry_end]
        ) or (entry_end < rest_end and "," in pieces[entry_end].before)

    def heading(self, words: Sequence[str]) -> str:
        return self._heading.format(
            *words, *[rewrite(words[position]) for position, rewrite in self._filters]
        )

    def write(self, words: Sequence[str]) -> Written:
        rewritten = [rewrite(words[position]) for position, rewrite in self._filters]
        text = self._fields.format(*words, *rewritten)
        heading, natural, entry, rest, additions, filed, *others = text.split(_FIELD_BREAK)
        references: tuple[str, ...] = ()
        if len(others) > len(self.shares):
            distinct = {naco(heading): heading}
            for reference in others[len(self.shares) :]:
                distinct.setdefault(naco(reference), reference)
            references, others = tuple(distinct.values())[1:], others[: len(self.shares)]
        return Written(heading, natural, entry, rest, additions, filing_key(filed), references, others)

    def _format(self, pieces: Sequence[Piece], entry_case: str = "") -> str:
        comma = "،" if pieces and pieces[0].word and "arabic" in pieces[0].word.marks else ","
        parts = []
        for number, piece in enumerate(pieces):
            asks = piece.word and "capitals" in piece.word.written
            applies = piece.in_entry or asks if entry_case == "capitals" else not number
            case = entry_case if applies else ""
            parts += [
                piece.before.replace(",", comma) if number else "",
                self._field(piece, case),
                piece.after,
            ]
        return "".join(parts)

    def _field(self, piece: Piece, case: str) -> str:
        if not piece.word:
            text = build_filter((case,), self._usage)(piece.literal) if case else piece.literal
            return text.replace("{", "{{").replace("}", "}}")
        written = piece.word.written
        names = tuple(name for name in written if name not in _NOT_REWRITING)
        if case and "asis" not in written:
            names += (case,)
        if not names:
            return f"{{{piece.word.position}}}"
        number = self._rewritten.setdefault((piece.word.position, names), self._size + len(self._rewritten))
        return f"{{{number}}}"


def _unbracketed(pieces: Sequence[Piece]) -> Sequence[Piece]:
    """A part of the heading, without the brackets that the template opens just before it."""
    if not pieces or "(" not in pieces[0].before:
        return pieces
    return [piece._replace(after="") for piece in pieces]


def _filed(pieces: Sequence[Piece]) -> list[Piece]:
    """The pieces that count in filing, with a comma after the entry element and nowhere else."""
    filed: list[Piece] = []
    for piece in pieces:
        word = piece.word
        if word and word.filed is None:
            continue
        if word and word.filed:
            word = word._replace(written=word.written + word.filed)
        ends_entry = filed and filed[-1].in_entry and not piece.in_entry
        before = "," if ends_entry else " " if piece.before else ""
        filed.append(Piece(before, word, piece.literal, piece.in_entry))
    return filed or list(pieces)
