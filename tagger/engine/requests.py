"""Reading the strings of a call, and its options for each."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import chain, compress, count, filterfalse
from typing import NamedTuple

import numpy as np

from tagger.assembly.labelled import LabelledName, find_entry_words
from tagger.errors import InvalidNameError, OptionError
from tagger.labels import ASIDES
from tagger.memo import Memo
from tagger.result import Heading
from tagger.tagging.vocabulary import MOST_WORDS_KEPT, Spelling, spelling_of
from tagger.text.folding import filing_key
from tagger.text.name import Name
from tagger.text.reading import MOST_CHARACTERS, MOST_WORDS, is_plain, read_name
from tagger.text.shapes import token_shapes

_NOT_PLAIN, _IN_ONE_CASE, _SHOWS_CASE = range(3)


class Special(NamedTuple):
    """A name that is more than plain words with spaces between them."""

    name: Name
    texts: list[str]
    chosen: range
    signature: int
    """Equal for two names whose asides and chosen words the rules cannot tell apart."""


class Requests(NamedTuple):
    """The names that go to the model, and the answers for those that do not."""

    rows: list[int]
    """Where each stands in the call."""
    texts: list[str]
    spellings: list[Sequence[Spelling]]
    specials: dict[int, Special]
    settled: dict[int, Heading]


def read_requests(texts: Sequence[str], enter_under: Sequence[str], errors: dict[int, str]) -> Requests:
    """`errors` holds the rows whose options are already known to be bad."""
    split = [text.split() if isinstance(text, str) and len(text) <= MOST_CHARACTERS else [] for text in texts]
    spellings: list[Sequence[Spelling]] = list(split)
    settled = {row: Heading(texts[row], error=error) for row, error in errors.items()}
    specials = {}
    for row in (_rows_to_read(split) | set(compress(count(), enter_under))) - errors.keys():
        special = _read_special(texts[row], enter_under[row])
        if isinstance(special, Heading):
            settled[row] = special
        else:
            specials[row], spellings[row] = special, list(map(spelling_of, special.name.words))
    rows = list(filterfalse(settled.__contains__, range(len(texts))))
    numbered = {bisect_left(rows, row): special for row, special in specials.items()}
    return Requests(
        rows, [*map(texts.__getitem__, rows)], [*map(spellings.__getitem__, rows)], numbered, settled
    )


def _rows_to_read(split: Sequence[Sequence[str]]) -> set[int]:
    """The names that are more than plain words, or may have been typed all in one case."""
    lengths = np.fromiter(map(len, split), np.intp, len(split))
    sorts = np.fromiter(map(_SORTS.__getitem__, chain.from_iterable(split)), np.int8)
    name_of = np.repeat(np.arange(len(split)), lengths)
    is_plain_name = np.zeros(len(split), bool)
    is_plain_name[name_of[sorts == _SHOWS_CASE]] = True
    is_plain_name[name_of[sorts == _NOT_PLAIN]] = False
    return set(np.flatnonzero(~is_plain_name | (lengths > MOST_WORDS)).tolist())


def _sort_of(word: str) -> int:
    return (
        _NOT_PLAIN
        if not is_plain(word)
        else _IN_ONE_CASE
        if word.islower() or word.isupper()
        else _SHOWS_CASE
    )


_SORTS = Memo(_sort_of, MOST_WORDS_KEPT)


def _read_special(text: str, enter_under: str) -> Special | Heading:
    try:
        name = read_name(text)
        chosen = find_entry_words(name, enter_under) if enter_under else range(0)
    except (InvalidNameError, OptionError) as error:
        return Heading(text if isinstance(text, str) else "", error=str(error))
    if not name.is_one_person and not chosen:
        return _left_as_written(name)
    if not name.asides and not chosen:
        return Special(name, [token.text for token in name.words], chosen, 0)
    labelled = LabelledName(name, ["given"] * len(name.words))
    kept = [(token, label) for token, label in labelled.tokens() if label == "given" or label in ASIDES]
    asides = [(at, label, token_shapes(token)) for at, (token, label) in enumerate(kept) if label in ASIDES]
    return Special(name, labelled.texts(), chosen, hash((*asides, chosen)))


def _left_as_written(name: Name) -> Heading:
    text = " ".join("".join(c if c.isprintable() else " " for c in name.text).split())
    warning = "; ".join(name.warnings)
    return Heading(
        name.text, text, text, rule="not-one-person", sort_key=filing_key(text), warning=warning, natural=text
    )
