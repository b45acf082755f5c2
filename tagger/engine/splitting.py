"""Dividing statements and lists into their persons, each with the role that is stated."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, dropwhile, groupby, islice, pairwise

import numpy as np

from tagger.engine.persons import Marked, Mention, PersonFinder, suspicion_of
from tagger.engine.runs import Runs
from tagger.result import LIST_SEPARATOR
from tagger.tagging.statements import BODY, FIRST_FORENAME
from tagger.tagging.word_table import WordTable
from tagger.text.notes import PARTICLES
from tagger.text.punctuation import has_stray_stop
from tagger.text.relators import Relators
from tagger.text.wordlists import key

_LONGEST_STATEMENT = 1_000_000
_PIECE, _ROUND_A_CUT = 3000, 200
_MOST_CHARACTERS_AT_ONCE = 400_000
_LINE_BREAK = re.compile(r"[\r\n]+")
# A long list is almost sure to have a fault somewhere, which says little about any one of its names.
_MOST_SHARING_A_DOUBT = 4


class Splitter:
    def __init__(self, finder: PersonFinder) -> None:
        self._finder, self._lists = finder, finder.reader.lists
        self._relators = Relators(self._lists)

    def split(self, texts: Sequence[str]) -> list[list[Mention]]:
        """At least one mention for each statement. What cannot be split stays whole."""
        pieces = [self._pieces(_on_one_line(text)) for text in texts]
        strings = list(chain.from_iterable(pieces))
        sizes = np.cumsum(list(map(len, strings))) // _MOST_CHARACTERS_AT_ONCE
        parts = groupby(range(len(strings)), sizes.item)
        found = (own for _, rows in parts for own in self._split([strings[row] for row in rows]))
        mentions = [list(chain.from_iterable(islice(found, len(own)))) for own in pieces]
        for text, own, items in zip(texts, pieces, mentions, strict=True):
            if items[0].text == own[0] and len(own) == 1:
                items[0] = items[0]._replace(text=text.strip() if isinstance(text, str) else text)
        return mentions

    def _pieces(self, text: str) -> list[str]:
        """A long list is cut where a name begins, as many short strings are marked far quicker than one."""
        if len(text) < 2 * _PIECE:
            return [text]
        offsets = range(_PIECE - _ROUND_A_CUT, len(text) - _PIECE, _PIECE)
        cuts = {offset: offset for offset in offsets}
        windows = [text[offset : offset + 2 * _ROUND_A_CUT] for offset in offsets]
        if marked := self._finder.mark(windows, WordTable(self._finder.vocabulary)):
            rows = marked.rows[marked.marking.spans.statement].tolist()
            for row, start in zip(rows, marked.starts.tolist(), strict=True):
                if start <= _ROUND_A_CUT:
                    cuts[offsets[row]] = offsets[row] + start
        return [text[start:end] for start, end in pairwise([0, *cuts.values(), len(text)])]

    def _split(self, strings: list[str]) -> list[list[Mention]]:
        finder, mentions = self._finder, [[Mention(string)] for string in strings]
        finder.clean(strings, Runs.of(strings, finder.reader.flags, _LONGEST_STATEMENT).union)
        if not (marked := finder.mark(strings, WordTable(finder.vocabulary))):
            return mentions
        bounds = np.searchsorted(marked.marking.spans.statement, np.arange(len(marked.rows) + 1)).tolist()
        for number, (row, spans) in enumerate(zip(marked.rows.tolist(), pairwise(bounds), strict=True)):
            if marked.is_one_name[number] or not marked.persons[number]:
                doubts = marked.certainty.item(number), marked.suspicion.item(number)
                mentions[row] = [Mention(mentions[row][0].text, "", *doubts)]
            else:
                mentions[row] = list(self._mentions(strings[row], marked, number, slice(*spans)))
        return mentions

    def _mentions(self, text: str, marked: Marked, number: int, own: slice) -> Iterator[Mention]:
        """`own` are the spans of the statement that has this number."""
        words, spans, start = marked.words, marked.marking.spans, marked.marking.starts[number]
        rows = slice(start, start + words.lengths[number])
        stops = [words.gaps[gap].strongest for gap in words.gap_before[rows].tolist()]
        runs = zip((spans.first[own] - start).tolist(), (spans.last[own] + 1 - start).tolist(), strict=True)
        relators = self._relators.of(words.texts[rows], stops, list(runs))
        states = spans.state[own].tolist()
        names = [text[first:end] for first, end in zip(marked.starts[own], marked.ends[own], strict=True)]
        certainty = marked.certainty.item(number) ** min(1, _MOST_SHARING_A_DOUBT / len(names))
        for name, terms, state in zip(self._completed(names, states), relators, states, strict=True):
            suspicion = float(suspicion_of(np.array(certainty))) if state == BODY else 0.0
            yield Mention(name, LIST_SEPARATOR.join(terms), certainty, suspicion)

    def _completed(self, names: Sequence[str], states: Sequence[int]) -> list[str]:
        """The names without the statement's full stop, and with any surname that they share."""
        completed, following = [], ""
        for name, state in zip(reversed(names), reversed(states), strict=True):
            if state == FIRST_FORENAME:
                completed.append(self._with_shared_surname(name, following))
            else:
                following = name[:-1] if has_stray_stop(name.rpartition(" ")[2], self._lists) else name
                completed.append(following)
        return completed[::-1]

    def _with_shared_surname(self, forenames: str, following: str) -> str:
        """Ann takes "de Lisle" from "Bob de Lisle", and Mr. takes "Bob Lisle" from "Mrs. Bob Lisle"."""
        words = following.partition(",")[0].split()
        titles, particles = self._lists.keys("titles"), self._lists.keys(*PARTICLES)
        if all(key(word) in titles for word in forenames.split()):
            return " ".join([forenames, *dropwhile(lambda word: key(word) in titles, words)])
        start = max(len(words) - 1, 1)
        while start > 1 and key(words[start - 1]) in particles and "." not in words[start - 1]:
            start -= 1
        return " ".join([forenames, *words[start:]])


def _on_one_line(text: str) -> str:
    """Line breaks part names, unless they seem to fall inside one. What is too long counts as empty."""
    if not isinstance(text, str) or len(text) > _LONGEST_STATEMENT:
        return ""
    lines = [line for line in _LINE_BREAK.split(text) if line.strip()]
    return "; ".join(lines) if len(lines) > 1 and all(len(line.split()) > 1 for line in lines) else text
