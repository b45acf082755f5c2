"""Reading the strings of a call, and its options for each."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import compress, count, filterfalse
from typing import NamedTuple

import numpy as np

from tagger.assembly.labelled import LabelledName, find_entry_words
from tagger.errors import InvalidNameError, OptionError
from tagger.labels import ASIDES
from tagger.result import Heading
from tagger.tagging.batch import NameBatch, WordTable, spans
from tagger.tagging.hashing import Indices
from tagger.tagging.vocabulary import Vocabulary, spelling_of
from tagger.text.folding import filing_key
from tagger.text.name import Name
from tagger.text.reading import MOST_CHARACTERS, MOST_WORDS, read_name
from tagger.text.shapes import token_shapes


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
    words: list[list[str]]
    """What each one's layout is filled with."""
    batch: NameBatch | None
    specials: dict[int, Special]
    settled: dict[int, Heading]


def read_requests(
    texts: Sequence[str], enter_under: Sequence[str], errors: dict[int, str], vocabulary: Vocabulary
) -> Requests:
    """`errors` holds the rows whose options are already known to be bad."""
    words = [text.split() if isinstance(text, str) and len(text) <= MOST_CHARACTERS else [] for text in texts]
    table = WordTable(vocabulary)
    numbers, lengths = table.add(words), np.fromiter(map(len, words), np.intp, len(words))
    starts = np.cumsum(lengths) - lengths
    settled = {row: Heading(texts[row], error=error) for row, error in errors.items()}
    specials = {}
    for row in (_rows_to_read(table, numbers, lengths) | set(compress(count(), enter_under))) - errors.keys():
        special = _read_special(texts[row], enter_under[row])
        if isinstance(special, Heading):
            settled[row] = special
        else:
            specials[row], words[row] = special, special.texts
    if specials:
        spellings = [list(map(spelling_of, special.name.words)) for special in specials.values()]
        sizes = np.fromiter(map(len, spellings), np.intp, len(spellings))
        starts[list(specials)], lengths[list(specials)] = len(numbers) + np.cumsum(sizes) - sizes, sizes
        numbers = np.append(numbers, table.add(spellings))
    rows = list(filterfalse(settled.__contains__, range(len(texts))))
    kept = np.array(rows, np.intp)
    batch = (
        NameBatch(table, numbers.take(spans(starts[kept], lengths[kept])), lengths[kept]) if rows else None
    )
    numbered = {bisect_left(rows, row): special for row, special in specials.items()}
    return Requests(
        rows, [*map(texts.__getitem__, rows)], [*map(words.__getitem__, rows)], batch, numbered, settled
    )


def _rows_to_read(table: WordTable, numbers: Indices, lengths: Indices) -> set[int]:
    """The names that are more than plain words, or may have been typed all in one case."""
    is_plain_name = np.zeros(len(lengths), bool)
    if len(numbers):
        name_of = np.repeat(np.arange(len(lengths)), lengths)
        is_plain_name[name_of[table.columns["shows_case"].take(numbers) > 0]] = True
        is_plain_name[name_of[table.columns["is_plain"].take(numbers) == 0]] = False
    return set(np.flatnonzero(~is_plain_name | (lengths > MOST_WORDS)).tolist())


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
