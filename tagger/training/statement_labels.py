"""The states of a statement's words: from an invented string's pieces, or a real one's headings."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tagger.rulebook.book import Rulebook
from tagger.tagging.statements import BODY, FIRST, FIRST_FORENAME, LATER, LATER_FORENAME, OUTSIDE
from tagger.text.cleaning import clean
from tagger.text.scripts import fold
from tagger.text.statement_words import statement_words, with_list_commas
from tagger.training.templates import Piece

_STATES = {
    "": (OUTSIDE, OUTSIDE),
    "body": (BODY, BODY),
    "person": (FIRST, LATER),
    "title": (FIRST, LATER),
    "forenames": (FIRST_FORENAME, LATER_FORENAME),
}
_MOST_LETTERS_AMISS = 3
_BRACKETS = re.compile(r"\(.*?\)")
_TITLE_LABELS = frozenset(("title", "kinship"))
_PREFIX_LABELS = frozenset(("prefix", "particle"))


class Labelled(NamedTuple):
    text: str
    allowed: list[int]
    """For each word, a bit for each state that it may have."""


class StatementLabeller:
    def __init__(self, book: Rulebook) -> None:
        self._book = book

    def of_pieces(self, pieces: Sequence[Piece]) -> Labelled:
        """An honorific that no usage lists is left outside, since the name's own model would not know it."""
        pieces = [piece._replace(text=_cleaned(piece.text)) for piece in pieces]
        text = "".join(piece.text for piece in pieces)
        words = statement_words([text], self._book.shared)
        piece_of = np.searchsorted(np.cumsum([len(piece.text) for piece in pieces]), words.starts, "right")
        span_of = np.cumsum([piece.opens for piece in pieces])[piece_of].tolist()
        labels = [pieces[number].label for number in piece_of.tolist()]
        if "title" in labels:
            is_title = self._are_listed(words.texts, _TITLE_LABELS)
            for at in reversed(range(len(labels))):
                if labels[at] == "title" and not (is_title[at] and all(labels[at + 1 : at + 2])):
                    labels[at] = ""
        states = [
            _STATES[label][at > 0 and span_of[at - 1] == span_of[at] and labels[at - 1] != ""]
            for at, label in enumerate(labels)
        ]
        return Labelled(text, [1 << state for state in states])

    def of_headings(self, text: str, headings: Sequence[str]) -> Labelled | None:
        """None if a heading's words are not found in the statement."""
        text = _cleaned(text)
        words = statement_words([text], self._book.shared)
        letters = [_letters(word) for word in words.texts]
        is_title, is_prefix = (self._are_listed(words.texts, own) for own in (_TITLE_LABELS, _PREFIX_LABELS))
        stops = [words.gaps[gap].strongest for gap in words.gap_before.tolist()]
        states = [OUTSIDE] * len(letters)
        for heading in headings:
            if not (span := _find_heading(heading, letters, np.array(states) != OUTSIDE)):
                return None
            start, end = span
            while start and states[start - 1] == OUTSIDE:
                if not (
                    is_prefix[start - 1]
                    if stops[start] == ""
                    else stops[start] == " " and is_title[start - 1]
                ):
                    break
                start -= 1
            while end < len(states) and states[end] == OUTSIDE and is_title[end] and stops[end] in " ,":
                if (
                    stops[end + 1 : end + 2] == [" "]
                    and not is_title[end + 1]
                    and not words.texts[end].endswith(".")
                ):
                    break
                end += 1
            states[start:end] = [FIRST, *[LATER] * (end - start - 1)]
        return Labelled(text, [1 << state for state in states])

    def _are_listed(self, words: Sequence[str], labels: frozenset[str]) -> list[bool]:
        return [
            len(fold(word)) > 1 and any(self._book.lists[number].label in labels for number in lists)
            for word, lists in zip(words, self._book.word_lists.of_name(words), strict=True)
        ]


def _find_heading(
    heading: str, words: Sequence[str], is_taken: np.typing.NDArray[np.bool_]
) -> tuple[int, int] | None:
    """The shortest run of words that has the heading's letters, give or take an article."""
    parts = re.split("[,،]", heading)
    for form in dict.fromkeys((heading, _BRACKETS.sub("", heading), _BRACKETS.sub("", "".join(parts[:2])))):
        wanted = _letters(form)
        alphabet = sorted(set(wanted))
        counts = np.zeros((len(words) + 1, len(alphabet) + 1), int)
        for row, word in enumerate(words, 1):
            counts[row, :-1] = [word.count(letter) for letter in alphabet]
            counts[row, -1] = len(word) - counts[row].sum() + 100 * is_taken[row - 1]
        totals = counts.cumsum(axis=0)
        amiss = np.abs(totals[None] - totals[:, None] - [*map(wanted.count, alphabet), 0]).sum(axis=2)
        starts, ends = np.nonzero(np.triu(amiss == amiss.min(), 1))
        if len(starts) and amiss.min() <= min(_MOST_LETTERS_AMISS, len(wanted) // 3):
            best = int((ends - starts).argmin())
            return int(starts[best]), int(ends[best])
    return None


def _cleaned(text: str) -> str:
    return with_list_commas(text, *clean(text))


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, fold(text)))
