"""The word lists of rules/shared/, which hold for every country."""

import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path

from tagger import locations
from tagger.cache import cached
from tagger.errors import RuleError
from tagger.text.tokens import Token
from tagger.yamlfile import read_yaml

LONGEST_PHRASE = 4


@lru_cache(maxsize=4096)
def key(word: str) -> str:
    """The form under which a word is listed."""
    return word.lower().replace(".", "").replace("’", "'").replace("i\u0307", "i").rstrip(":")


def entries(name: str) -> list[str]:
    """A list as it is written."""
    return _lists()[name][0]


@cache
def listed(*names: str) -> frozenset[str]:
    """The keys of these lists' entries."""
    return frozenset(entry for name in names for entry in _lists()[name][1])


@cache
def last_words(*names: str) -> frozenset[str]:
    """The last word of each entry of these lists."""
    return frozenset(phrase.rpartition(" ")[2] for phrase in listed(*names))


@cache
def endings(name: str) -> tuple[str, ...]:
    """A list in the form that `str.endswith` takes."""
    return tuple(listed(name))


def phrase_length(words: Sequence[Token], start: int, phrases: frozenset[str]) -> int:
    """How many words make up the longest of the phrases that begins at `start`; 0 if none does."""
    if start >= len(words) or key(words[start].text) not in _first_words(phrases):
        return 0
    phrase, length = "", 0
    for count, word in enumerate(words[start : start + LONGEST_PHRASE], 1):
        if phrase and word.before != " ":
            break
        phrase += key(word.text)
        if phrase in phrases:
            length = count
        phrase += " "
    return length


@lru_cache(maxsize=64)
def _first_words(phrases: frozenset[str]) -> frozenset[str]:
    return frozenset(phrase.partition(" ")[0] for phrase in phrases)


@cache
def _lists() -> dict[str, list[list[str]]]:
    files = sorted((locations.RULES / "shared").glob("*.yaml"))
    lists: dict[str, list[list[str]]] = cached("words", [*files, Path(__file__)], lambda: _read(files))
    return lists


def _read(files: Iterable[Path]) -> dict[str, list[list[str]]]:
    lists = {}
    for file in files:
        content = read_yaml(file, RuleError)
        if not isinstance(content, dict) or not all(isinstance(text, str) for text in content.values()):
            raise RuleError(f"{file}: each key must hold a text with commas between its entries")
        for name, text in content.items():
            written = [entry.strip() for entry in text.split(",") if entry.strip()]
            keys = {key(entry) for entry in written}
            # Without its accent a short word is often another: né and Ne, și and Si.
            keys |= {_unaccented(entry) for entry in keys if len(entry) > 3 or name.endswith("after")}
            lists[name] = [written, sorted(keys)]
    return lists


def _unaccented(word: str) -> str:
    letters = unicodedata.normalize("NFD", word.replace("đ", "d"))
    return unicodedata.normalize("NFC", "".join(c for c in letters if not "\u0300" <= c <= "\u036f"))
