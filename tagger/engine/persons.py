"""Finding the persons in strings: the one in a name with wording round it, or each one in a statement."""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import dropwhile, groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.arrays import Floats, Indices
from tagger.engine.runs import Runs
from tagger.engine.wording import Wording
from tagger.result import LIST_SEPARATOR
from tagger.rulebook.book import Rulebook
from tagger.tagging.persons import PersonModels, log_odds, shipped_person_models
from tagger.tagging.statements import BODY, FIRST_FORENAME, Marking, describe_statements
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_classes import Cues, describe_words
from tagger.tagging.word_table import Words, WordTable
from tagger.text.division import DividedName
from tagger.text.notes import PARTICLES
from tagger.text.punctuation import has_stray_stop
from tagger.text.reading import Reader, reader_for
from tagger.text.relators import Relators
from tagger.text.statement_words import StatementWords, statement_words
from tagger.text.steps import Draft
from tagger.text.tokens import Aside, Name, Token
from tagger.text.wordlists import key

SEVERAL_PEOPLE = "this seems to name several people; use --split for a heading each"
_LINE_BREAK = re.compile(r"[\r\n]+")
_PARTING = " \t\r\n,;:/|()[]–—-，、；：／（）"
# How much likelier it is that a string is one name as it stands than the tagger's training suggests.
_ODDS_OF_ONE_NAME, _ODDS_OF_ONE_NAME_IN_A_LIST = 6.0, 1.0
# A long list is almost sure to have a fault somewhere, which says little about any one of its names.
_MOST_SHARING_A_DOUBT = 4
_WEIGHT_OF_NOBODY = 1.0
_MOST_CHARACTERS = 60_000
_MOST_CHARACTERS_AT_ONCE = 400_000


class Mention(NamedTuple):
    """One item of a statement: a person, or else a body or all of a string in which no person was found."""

    text: str
    relator: str = ""
    certainty: float = 1.0
    suspicion: float = 0.0
    """What the statement adds to the log-odds that it is no person."""


class Excerpts(NamedTuple):
    """What is to be read as the name in each of many strings."""

    texts: Sequence[str]
    certainty: Floats
    suspicion: Floats
    starts: dict[int, int]
    """For a row whose text is only a part, where that begins in the cleaned string."""
    places: dict[int, Sequence[int]]
    """The way back from a cleaned string to the input, as in `Draft`."""
    warnings: dict[int, list[str]]
    several: list[int]

    @classmethod
    def whole(cls, texts: Sequence[str]) -> "Excerpts":
        return cls(texts, np.ones(len(texts)), np.zeros(len(texts)), {}, {}, {}, [])

    @classmethod
    def of(cls, texts: Sequence[str], mentions: Sequence[Mention]) -> "Excerpts":
        _, _, certainty, suspicion = zip(*mentions, strict=True)
        return cls(texts, np.array(certainty), np.array(suspicion), {}, {}, {}, [])

    def in_input(self, row: int, name: Name, text: str) -> Name:
        """The name that was read from a row's excerpt, with offsets into `text` and the wording as notes."""
        if row not in self.starts:
            return name
        places = self.places.get(row, range(len(text) + 1))[self.starts[row] :]

        def moved(token: Token) -> Token:
            return token._replace(start=places[token.start], end=places[token.end])

        asides = [Aside(moved(token), label) for token, label in name.asides]
        asides = [*_note(text, 0, places[0]), *asides, *_note(text, places[len(name.text)], len(text))]
        return name._replace(text=text, words=tuple(map(moved, name.words)), asides=tuple(asides))


class _Marked(NamedTuple):
    """The statement tagger's verdict on the strings that have a word."""

    rows: Indices
    words: StatementWords
    marking: Marking
    starts: Indices
    ends: Indices
    """Of each span, in characters."""
    persons: Indices
    """How many each string names."""
    is_one_name: NDArray[np.bool_]
    """Whether the string is best taken as it stands."""
    certainty: Floats
    suspicion: Floats


class PersonFinder:
    def __init__(self, models: PersonModels, vocabulary: Vocabulary, reader: Reader) -> None:
        self._models, self.vocabulary, self._lists = models, vocabulary, vocabulary.book.shared
        self.reader, self._wording, self._cues = (
            reader,
            Wording(vocabulary.book),
            Cues(self._lists),
        )

    def excerpts(
        self, texts: Sequence[str], runs: Runs, enter_under: Sequence[str], table: WordTable
    ) -> Excerpts:
        """For strings that were each given as one name. The words that are looked at join the table."""
        found = Excerpts.whole(texts)
        rows = np.flatnonzero(self._wording.may_be_in(runs, runs.flags & ~self.reader.flags.of_capitals != 0))
        strings = [texts[row] for row in rows.tolist()]
        if DividedName in set(map(type, strings)):
            rows = rows[[not _is_divided(string) for string in strings]]
            strings = [texts[row] for row in rows.tolist()]
        drafts = self._clean(strings, runs.union[rows])
        if not (marked := self._mark(strings, _ODDS_OF_ONE_NAME, table)):
            return found
        own, spans = rows[marked.rows], marked.marking.spans
        found.certainty[own], found.suspicion[own] = marked.certainty, marked.suspicion
        found.several.extend(own[(marked.persons > 1) & ~marked.is_one_name].tolist())

        chosen = np.flatnonzero(
            ((marked.persons == 1) & ~marked.is_one_name)[spans.statement] & (spans.state != BODY)
        )
        numbers = marked.rows[spans.statement[chosen]]
        may_be_names = marked.marking.leaves_out_a_name_like_word()[spans.statement[chosen]]
        columns = (rows[numbers], numbers, marked.starts[chosen], marked.ends[chosen], may_be_names)
        kept = list(texts)
        for row, number, start, end, warns in zip(*(column.tolist() for column in columns), strict=True):
            string = strings[number]
            if enter_under[row] and key(enter_under[row]) not in key(string[start:end]):
                continue
            kept[row], found.starts[row] = string[start:end], start
            if warns or number in drafts:
                self._account_for(
                    found, row, drafts.get(number), _wording(string, start, end) if warns else ""
                )
        return found._replace(texts=kept)

    def split(self, texts: Sequence[str]) -> list[list[Mention]]:
        """At least one mention for each statement."""
        mentions: list[list[Mention]] = []
        sizes = np.cumsum([len(text) if isinstance(text, str) else 0 for text in texts])
        for _, rows in groupby(range(len(texts)), (sizes // _MOST_CHARACTERS_AT_ONCE).item):
            mentions += self._split([texts[row] for row in rows])
        return mentions

    def body_odds(self, table: WordTable, words: Words) -> Floats:
        """For each name, the log-odds that it is no person's."""
        return self._models.bodies.log_odds(words, describe_words(table, self._models.words, self._cues))

    def not_a_person(self, text: str) -> str:
        """The warning for a string that the models refused. The lists only choose its words."""
        keys = [key(word.strip("()[],")) for word in text.split()]
        what = "a corporate body or a meeting"
        if " ".join(keys) in self._lists.keys("placeholders") or self._lists.keys("nobody").intersection(
            keys
        ):
            what = "a placeholder for a name"
        elif self._lists.keys("families").intersection(keys):
            what = "a family"
        elif self._lists.keys("bodies", "bodies_like_surnames").isdisjoint(keys):
            what = "a corporate body or a placeholder"
        return f"this seems to be {what}, not a person; it is left as it stands"

    def _split(self, texts: Sequence[str]) -> list[list[Mention]]:
        mentions = [[Mention(text.strip() if isinstance(text, str) else text)] for text in texts]
        strings = [
            _on_one_line(text) if isinstance(text, str) and len(text) <= _MOST_CHARACTERS else ""
            for text in texts
        ]
        self._clean(strings, Runs.of(strings, self.reader.flags, 2 * _MOST_CHARACTERS).union)
        if not (marked := self._mark(strings, _ODDS_OF_ONE_NAME_IN_A_LIST, WordTable(self.vocabulary))):
            return mentions
        bounds = np.searchsorted(marked.marking.spans.statement, np.arange(len(marked.rows) + 1)).tolist()
        for number, row in enumerate(marked.rows.tolist()):
            if marked.is_one_name[number] or not marked.persons[number]:
                mentions[row] = [
                    Mention(mentions[row][0].text, "", marked.certainty[number], marked.suspicion[number])
                ]
            else:
                mentions[row] = self._mentions(
                    strings[row], marked, number, range(bounds[number], bounds[number + 1])
                )
        return mentions

    def _mentions(self, text: str, marked: _Marked, number: int, own: range) -> list[Mention]:
        words, marking, spans = marked.words, marked.marking, marked.marking.spans
        first, end = marking.starts[number], marking.starts[number] + words.lengths[number]
        stops = [words.gaps[gap].strongest for gap in words.gap_before[first:end].tolist()]
        relators = self._relators.of(
            words.texts[first:end], stops, [(spans.first[n] - first, spans.last[n] + 1 - first) for n in own]
        )
        certainty = marked.certainty[number] ** min(1, _MOST_SHARING_A_DOUBT / len(own))
        mentions: list[Mention] = []
        following = ""
        for n, terms in zip(reversed(own), reversed(relators), strict=True):
            name = text[marked.starts[n] : marked.ends[n]]
            if spans.state[n] == FIRST_FORENAME:
                name = self._with_shared_surname(name, following)
            else:
                following = name = name[
                    : -1 if has_stray_stop(name.rpartition(" ")[2], self._lists) else None
                ]
            suspicion = _suspicion(certainty) if spans.state[n] == BODY else 0.0
            mentions.append(Mention(name, LIST_SEPARATOR.join(terms), float(certainty), float(suspicion)))
        return mentions[::-1]

    def _with_shared_surname(self, forenames: str, following: str) -> str:
        """Ann takes "de Lisle" from "Bob de Lisle", and Mr. takes "Bob Lisle" from "Mrs. Bob Lisle"."""
        words, titles = following.partition(",")[0].split(), self._lists.keys("titles")
        if all(key(word) in titles for word in forenames.split()):
            return " ".join([forenames, *dropwhile(lambda word: key(word) in titles, words)])
        start = len(words) - 1
        while (
            start > 1
            and key(words[start - 1]) in self._lists.keys(*PARTICLES)
            and "." not in words[start - 1]
        ):
            start -= 1
        return " ".join([forenames, *words[max(start, 1) :]])

    def _clean(self, strings: list[str], flags: NDArray[np.int64]) -> dict[int, Draft]:
        """Replaces the strings that need cleaning, and returns their drafts."""
        numbers = np.flatnonzero(flags & self.reader.needs_cleaning).tolist()
        drafts = {number: self.reader.cleaned(strings[number]) for number in numbers}
        for number, draft in drafts.items():
            strings[number] = draft.rest
        return drafts

    def _mark(self, strings: Sequence[str], odds_of_one_name: float, table: WordTable) -> _Marked | None:
        if not strings or not (words := statement_words(strings, self._lists)).texts:
            return None
        rows, tagger = np.flatnonzero(words.lengths), self._models.statements
        words = words._replace(lengths=words.lengths[rows])
        marking = Marking(tagger.crf, describe_statements(words, table, self._models.words, self._cues))
        spans = marking.spans
        persons = np.bincount(spans.statement[spans.state != BODY], minlength=len(rows))
        marked, one_name = marking.chance_of_persons(), marking.chance_of_one_name()
        total = 1 + (odds_of_one_name - 1) * one_name
        marked, one_name = marked / total, one_name * odds_of_one_name / total
        is_one_name = marking.covers_all() | (one_name > marked)
        # Where no person is marked, the body classifier has the last word on the whole string.
        is_nobody = (persons == 0) & ~is_one_name
        chance = np.where(
            marking.covers_all(), np.maximum(one_name, marked), np.where(is_one_name, one_name, marked)
        )
        certainty = np.where(is_nobody, 1 - marked, tagger.calibrated(chance))
        starts, ends = words.extents(
            spans.first, spans.last, [*map(strings.__getitem__, rows.tolist())], spans.statement
        )
        return _Marked(
            rows,
            words,
            marking,
            starts,
            ends,
            persons,
            is_one_name,
            certainty,
            _suspicion(marked) * is_nobody,
        )

    @staticmethod
    def _account_for(found: Excerpts, row: int, draft: Draft | None, left_out: str) -> None:
        warnings = [f"left out as no part of the name: {left_out}"] * bool(left_out)
        if draft:
            warnings += draft.warnings
            found.certainty[row] *= draft.certainty
            found.places.update({row: draft.places} if draft.places else {})
        if warnings:
            found.warnings[row] = warnings

    @cached_property
    def _relators(self) -> Relators:
        return Relators(self._lists)


@lru_cache(maxsize=2)
def shipped_finder(book: Rulebook) -> PersonFinder:
    return PersonFinder(shipped_person_models(), Vocabulary(book), reader_for(book.shared))


def _is_divided(text: str) -> bool:
    """Whether its forenames and surname came apart, so that it is one name and nothing more."""
    return isinstance(text, DividedName) and bool(text.parts.given and text.parts.family)


def _suspicion(chance_of_nobody: Floats) -> Floats:
    return _WEIGHT_OF_NOBODY * np.maximum(log_odds(chance_of_nobody), 0)


def _on_one_line(text: str) -> str:
    """Line breaks part names, unless they seem to fall inside one."""
    lines = [line for line in _LINE_BREAK.split(text) if line.strip()]
    return "; ".join(lines) if len(lines) > 1 and all(len(line.split()) > 1 for line in lines) else text


def _wording(text: str, start: int, end: int) -> str:
    notes = (*_note(text, 0, start), *_note(text, end, len(text)))
    return " … ".join(f'"{token.text}"' for token, _ in notes)


def _note(text: str, start: int, end: int) -> list[Aside]:
    """The stretch without the punctuation that parts it from the name, if it has a word."""
    stretch = text[start:end]
    start += len(stretch) - len(stretch.lstrip(_PARTING))
    stretch = stretch.strip(_PARTING)
    is_a_note = any(map(str.isalnum, stretch))
    return [Aside(Token(" ".join(stretch.split()), start, start + len(stretch)), "note")] * is_a_note
