"""Finding which word lists hold a word or a phrase."""

from collections.abc import Iterable, Sequence
from typing import Any

from tagger.text.scripts import fold
from tagger.text.tokens import tokenize

NO_LISTS: frozenset[int] = frozenset()
_KEPT_MARKS = {"'": "'", "’": "'", "ʼ": "'", ".": "."}


def list_key(word: str) -> str:
    """A word as the lists hold it. One letter keeps its mark, or d' and Ó would be the initials D. and O."""
    if word.isascii() and word.isalpha():
        return word.lower()
    key = fold(word)
    return key + _KEPT_MARKS.get(word[-1], "") if len(key) == 1 else key


def index_lists(lists: Sequence[Sequence[str]]) -> dict[str, dict[str, list[int]]]:
    """For each kind of entry, the numbers of the lists that hold it."""
    index: dict[str, dict[str, list[int]]] = {"words": {}, "phrases": {}, "starts": {}, "ends": {}}
    for number, entries in enumerate(lists):
        for entry in entries:
            if entry.startswith("*"):
                kind, key = "ends", entry[1:].lower()
            elif entry.endswith("*"):
                kind, key = "starts", entry[:-1].lower()
            else:
                key = " ".join(list_key(token.text) for token in tokenize(entry))
                kind = "phrases" if " " in key else "words"
                key = key.upper() if _is_two_capitals(entry, key) else key
            index[kind].setdefault(key, []).append(number)
            if kind == "words" and key.endswith("."):
                index[kind].setdefault(key[0], []).append(number)
    return index


class WordLists:
    """Every usage's lists, by number. Case, accents and full stops do not count."""

    def __init__(self, index: dict[str, Any]) -> None:
        self._words, self._phrases = index["words"], index["phrases"]
        self._starts, self._ends = index["starts"], index["ends"]
        self._start_sizes = _sizes_by_edge(self._starts, slice(2))
        self._end_sizes = _sizes_by_edge(self._ends, slice(-2, None))
        self._longest_phrase: dict[tuple[str, str], int] = {}
        for phrase in self._phrases:
            first, second, *more = phrase.split(" ")
            self._longest_phrase[first, second] = max(
                self._longest_phrase.get((first, second), 0), len(more) + 2
            )
        self.openings = self._longest_phrase.keys()
        self.first_words = {first for first, _ in self._longest_phrase}

    def keys(self) -> list[str]:
        """Every word that a list holds, or that opens a listed phrase."""
        return [*map(str.lower, self._words), *self.first_words]

    def affixes(self) -> tuple[list[str], list[str]]:
        """The listed beginnings and endings."""
        return list(self._starts), list(self._ends)

    def of_word(self, word: str, key: str) -> frozenset[int]:
        """The lists that hold the word itself, its start or its ending. `key` is its `list_key`."""
        found: list[int] = self._words.get(key) or []
        if len(key) == 2 and _is_two_capitals(word, key):
            found = ([] if word[1] == "." else found) + self._words.get(key.upper(), [])
        # An affix written with accents (*né) needs them; one without matches either way.
        for form in (key,) if (lower := word.lower()) == key else (key, lower):
            for size in self._end_sizes.get(form[-2:], (1,)):
                if (lists := self._ends.get(form[-size:])) and size < len(form):
                    found = found + lists
            for size in self._start_sizes.get(form[:2], (1,)):
                if (lists := self._starts.get(form[:size])) and size < len(form):
                    found = found + lists
        return frozenset(found) if found else NO_LISTS

    def of_phrases(self, keys: Sequence[str]) -> list[frozenset[int]]:
        """For each word, the lists that hold a phrase which it is part of."""
        found = [NO_LISTS] * len(keys)
        for start in range(len(keys) - 1):
            longest = self._longest_phrase.get((keys[start], keys[start + 1]), 0)
            for end in range(start + 2, min(start + longest, len(keys)) + 1):
                if lists := self._phrases.get(" ".join(keys[start:end])):
                    found[start:end] = [earlier.union(lists) for earlier in found[start:end]]
        return found

    def of_name(self, words: Sequence[str]) -> list[frozenset[int]]:
        keys = [list_key(word) for word in words]
        return [
            self.of_word(w, k) | phrases
            for w, k, phrases in zip(words, keys, self.of_phrases(keys), strict=True)
        ]


def _is_two_capitals(word: str, key: str) -> bool:
    """Such an entry matches only capitals, or M.A. would make a degree of the surname Ma."""
    return len(key) == 2 <= len(word) and key.isalpha() and word.isupper()


def _sizes_by_edge(affixes: Iterable[str], edge: slice) -> dict[str, set[int]]:
    """For the two letters at one edge of a word, the lengths of the affixes that the word could have."""
    sizes: dict[str, set[int]] = {}
    for affix in affixes:
        sizes.setdefault(affix[edge], {1}).add(len(affix))
    return sizes
