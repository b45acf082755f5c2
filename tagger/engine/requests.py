"""Reading the strings of a call, and its options for each."""

from collections.abc import Sequence
from itertools import compress, count
from typing import NamedTuple

import numpy as np

from tagger.arrays import Indices, column_of, objects
from tagger.assembly.labelled import LabelledName, find_entry_words
from tagger.engine.press import Press
from tagger.engine.skimming import skim
from tagger.errors import InvalidNameError, OptionError
from tagger.labels import ASIDES
from tagger.result import Heading
from tagger.tagging.batch import NameBatch
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_table import WordTable
from tagger.text.reading import read_name
from tagger.text.scripts import filing_key
from tagger.text.tokens import Name, token_shapes


class Special(NamedTuple):
    """A name that skimming left to the reader, or whose entry element is given."""

    name: Name
    texts: list[str]
    """Its words with its asides among them; empty if the rules would see only the words."""
    chosen: range
    signature: int
    """Equal for two names whose asides and chosen words the rules cannot tell apart."""


class Requests(NamedTuple):
    """The names that go to the model."""

    rows: Indices
    """Where each stands in the call."""
    texts: list[str]
    dates: list[str]
    batch: NameBatch
    press: Press
    specials: dict[int, Special]


def read_requests(
    texts: Sequence[str], enter_under: Sequence[str], errors: dict[int, str], vocabulary: Vocabulary
) -> tuple[Requests | None, dict[int, Heading]]:
    """Also the answers for the other rows. `errors` holds those whose options are known to be bad."""
    table = WordTable(vocabulary)
    words, dates, is_read = skim(texts, table)
    settled = {row: Heading(texts[row], error=error) for row, error in errors.items()}
    specials = {}
    for row in {*np.flatnonzero(~is_read).tolist(), *compress(count(), enter_under)} - errors.keys():
        special = _read_special(texts[row], enter_under[row])
        if isinstance(special, Heading):
            settled[row] = special
        else:
            specials[row], dates[row] = special, special.name.dates
    source = np.arange(len(texts))
    if specials:
        source[list(specials)] = len(texts) + np.arange(len(specials))
        words = words.followed_by(table.add_tokens([special.name.words for special in specials.values()]))
    rows = np.delete(np.arange(len(texts)), list(settled))
    if not len(rows):
        return None, settled
    batch = NameBatch(table, words.of_names(source[rows]))
    specials = dict(zip(np.searchsorted(rows, list(specials)).tolist(), specials.values(), strict=True))
    kept_texts, kept_dates = (
        objects(cells, len(texts))[rows].tolist() for cells in (texts, column_of(dates, len(texts), ""))
    )
    return Requests(rows, kept_texts, kept_dates, batch, _press(table, batch, specials), specials), settled


def _press(table: WordTable, batch: NameBatch, specials: dict[int, Special]) -> Press:
    """A layout is filled with the words that the model sees, and with any asides among them."""
    words, starts, lengths = [*table.texts], batch.starts.copy(), batch.lengths.copy()
    for number, special in specials.items():
        if special.texts:
            starts[number] = len(batch.distinct_of) + len(words) - len(table.texts)
            lengths[number] = len(special.texts)
            words += special.texts
    numbers = np.append(batch.distinct_of, np.arange(len(table.texts), len(words)))
    return Press(words, numbers, starts, lengths)


def _read_special(text: str, enter_under: str) -> Special | Heading:
    try:
        name = read_name(text)
        chosen = find_entry_words(name, enter_under) if enter_under else range(0)
    except (InvalidNameError, OptionError) as error:
        return Heading(text if isinstance(text, str) else "", error=str(error))
    if not name.is_one_person and not chosen:
        return _left_as_written(name)
    if not chosen and not any(label in ASIDES for _, label in name.asides):
        return Special(name, [], chosen, 0)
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
