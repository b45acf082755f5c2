"""The role that a statement gives each of its persons, as a MARC relator term."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tagger.text.scripts import fold
from tagger.text.statement_words import statement_words
from tagger.text.wordlists import SharedLists

_PREFIX = "relator_"
_AND = ("and", "and_in_other_languages", "and_like_names", "and_in_surnames")
_NO_PUNCTUATION = ("", " ", ".", '"')

Phrase = tuple[str, ...]


def relator_lists(lists: SharedLists) -> list[str]:
    return [name for name in lists.names if name.startswith(_PREFIX)]


class _Clause(NamedTuple):
    """Folded words with no punctuation among them, and the marks on either side."""

    words: list[str]
    opened_by: str
    closed_by: str


class Relators:
    def __init__(self, lists: SharedLists) -> None:
        self._lists = lists
        self._terms = {
            phrase: name.removeprefix(_PREFIX).replace("_", " ")
            for name in relator_lists(lists)
            for phrase in self._phrases(name)
        }
        self._longest = max(map(len, self._terms))
        self._after, self._before = self._phrases("roles_after_names"), self._phrases("roles_before_names")
        self._of_several = self._phrases("roles_of_several") | self._after
        self._and, self._agents = self._words(*_AND), self._words("agents")
        self._idle = self._and | self._words("and_others", "roles")

    def of(
        self, words: Sequence[str], stops: Sequence[str], spans: Sequence[tuple[int, int]]
    ) -> list[list[str]]:
        """The terms for each span of words. `stops` has the strongest mark before each word."""
        terms: list[list[str]] = []
        group, leading, was_set_off, is_bare_list = 0, list[str](), False, True
        for number, (start, end) in enumerate(_between(spans, len(words))):
            clauses = list(_clauses(words, stops, start, end))
            is_last = number == len(spans)
            # In "editor, Ann Lisle, translator, Bob Orme" each role comes first, as the first did.
            while number and len(clauses) > (was_set_off and not is_last) and self._looks_back(clauses[0]):
                # A role of several is not one person's: semicolons then only part the names of a list.
                group = 0 if group == number - 1 and is_bare_list else group
                for phrase in self._roles_in(clauses.pop(0).words):
                    for own in terms[group if phrase in self._of_several else -1 :]:
                        own.append(self._terms[phrase])
                if terms[-1] != leading:
                    group = number
            if is_last:
                break
            is_bare_list &= start == end
            if (wording := self._wording(clauses, stops[end], number > 0)) is not None:
                group, leading = number, [self._terms[phrase] for phrase in self._roles_in(wording)]
                was_set_off = bool(leading) and stops[end] == ","
            terms.append([*leading])
        return [list(dict.fromkeys(own)) for own in terms]

    def _looks_back(self, clause: _Clause) -> bool:
        """Whether the clause is just the role of the person before it, or "et al."."""
        roles = self._roles_in(clause.words)
        if clause.opened_by == ";" or clause.closed_by == ":" or not self._before.isdisjoint(roles):
            return False
        if roles and self._after.issuperset(roles):
            return True
        own = {word for phrase in roles for word in phrase}
        is_whole = all(word in own or word in self._idle for word in clause.words)
        return is_whole and clause.closed_by not in _NO_PUNCTUATION

    def _wording(self, clauses: list[_Clause], stop: str, follows_a_person: bool) -> list[str] | None:
        """The words that introduce the next person; None if that person only carries on a list."""
        if stop == ";":
            return []
        opening = max((n for n, clause in enumerate(clauses) if clause.opened_by == ";"), default=None)
        if opening is None and follows_a_person:
            if (
                not clauses
                or clauses[-1].words[-1] in self._and
                or (stop == "," and not self._is_role(clauses[-1]))
            ):
                return None
            # What comes first describes the person before: "Ann Lisle, author of Fields, with notes by".
            opening = int(len(clauses) > 1 and self._before.isdisjoint(self._roles_in(clauses[0].words)))
        words = [word for clause in clauses[opening:] for word in clause.words]
        # An earlier "by" had its own object: "with maps by the author and a preface by".
        earlier = [at + 3 for at, word in enumerate(words[:-3]) if word in self._agents]
        return words[max(earlier, default=0) :] if words and words[-1] in self._agents else words

    def _is_role(self, clause: _Clause) -> bool:
        return tuple(clause.words[-1:]) in self._terms

    def _roles_in(self, words: Sequence[str]) -> list[Phrase]:
        found, at = [], 0
        while at < len(words):
            phrases = (tuple(words[at : at + size]) for size in range(self._longest, 0, -1))
            phrase = next((phrase for phrase in phrases if phrase in self._terms), ())
            found += [phrase] * bool(phrase)
            at += len(phrase) or 1
        return found

    def _phrases(self, name: str) -> set[Phrase]:
        found = statement_words(self._lists.entries(name), self._lists)
        words = map(fold, found.texts)
        return {tuple(next(words) for _ in range(length)) for length in found.lengths.tolist()}

    def _words(self, *names: str) -> set[str]:
        return {word for name in names for phrase in self._phrases(name) for word in phrase}


def _between(spans: Sequence[tuple[int, int]], size: int) -> Iterator[tuple[int, int]]:
    """The stretches before, between and after the spans."""
    return zip([0, *(end for _, end in spans)], [*(start for start, _ in spans), size], strict=True)


def _clauses(words: Sequence[str], stops: Sequence[str], start: int, end: int) -> Iterator[_Clause]:
    for at in range(start + 1, end + 1):
        if at == end or stops[at] not in _NO_PUNCTUATION:
            yield _Clause(
                [fold(word) for word in words[start:at]], stops[start], stops[at] if at < len(stops) else ";"
            )
            start = at
