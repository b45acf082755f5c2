"""Reading the strings of a call, and its options for each."""

from collections.abc import Sequence
from itertools import compress, count, repeat
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.arrays import Floats, Indices, column_of, distinct, numbered, objects
from tagger.assembly.labelled import LabelledName, find_entry_words
from tagger.engine.writing import BatchWriter
from tagger.errors import InvalidNameError, OptionError, TaggerError
from tagger.labels import ASIDES
from tagger.result import Heading
from tagger.tagging.batch import NameBatch
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_table import Words, WordTable, flatten
from tagger.text.reading import MOST_CHARACTERS, MOST_WORDS, Reader
from tagger.text.scripts import filing_key
from tagger.text.steps import WordFlags
from tagger.text.tokens import Name, split_at_spaces, token_shapes

_NONE_CHOSEN = range(0)
_SEEN_BY_RULES, _LABEL = frozenset(ASIDES), attrgetter("label")


class Special(NamedTuple):
    """A name of which the rules see more than its words: an aside, or the entry element that was given."""

    name: Name
    texts: list[str]
    """Its words with its asides among them."""
    chosen: range
    signature: int
    """Equal for two names whose asides and chosen words the rules cannot tell apart."""


class Requests(NamedTuple):
    """The names that go to the model. The dictionaries are keyed by a name's number among them."""

    rows: Indices
    """Where each stands in the call."""
    texts: list[str]
    batch: NameBatch
    writer: BatchWriter
    read: dict[int, Name]
    """The names that set off a step of the reader. Every other is just its words, with a space between."""
    specials: dict[int, Special]

    def name(self, number: int) -> Name:
        return self.read.get(number) or Name(self.texts[number], split_at_spaces(self.texts[number]))

    def dates(self) -> list[str]:
        return column_of({number: name.dates for number, name in self.read.items()}, len(self.rows), "")

    def certainties(self) -> Floats:
        """For each name, the chance that it was read rightly."""
        certainties = np.ones(len(self.rows))
        certainties[list(self.read)] = [name.certainty for name in self.read.values()]
        return certainties


class Runs(NamedTuple):
    """The runs of characters between the spaces of many strings."""

    texts: list[str]
    """Each distinct run, once."""
    numbers: Indices
    """Which of them each run is, one string after the other."""
    lengths: Indices

    @classmethod
    def of(cls, strings: Sequence[str]) -> "Runs":
        """What is too long, or is no text, counts as empty."""
        if set(map(type, strings)) != {str} or max(map(len, strings)) > MOST_CHARACTERS:
            strings = [s if isinstance(s, str) and len(s) <= MOST_CHARACTERS else "" for s in strings]
        spaces = np.fromiter(map(str.count, strings, repeat(" ")), np.intp, len(strings))
        return cls(*numbered(" ".join(strings).split(" ")), spaces + 1)

    def flags(self, of_word: WordFlags) -> NDArray[np.int64]:
        """For each string, the union of its runs' flags."""
        starts = np.cumsum(self.lengths) - self.lengths
        flags = np.fromiter(map(of_word.__getitem__, self.texts), np.int64, len(self.texts))
        is_as_first = self.numbers == np.repeat(self.numbers[starts], self.lengths)
        is_repeated = (np.add.reduceat(is_as_first, starts, dtype=np.intp) > 1) & (self.lengths > 3)
        union: NDArray[np.int64] = np.bitwise_or.reduceat(flags.take(self.numbers), starts)
        return union | is_repeated * of_word.repeated


def read_requests(
    texts: Sequence[str],
    enter_under: Sequence[str],
    errors: dict[int, TaggerError],
    reader: Reader,
    vocabulary: Vocabulary,
) -> tuple[Requests | None, dict[int, Heading]]:
    """Also the answers for the other rows.

    `errors` holds the rows whose options are known to be bad, and gains those that cannot be read.
    """
    runs = Runs.of(texts)
    needs_reading = (reader.flags.set_off(runs.flags(reader.flags)) != 0) | (runs.lengths > MOST_WORDS)
    needs_reading[list(compress(count(), enter_under))] = True
    needs_reading[list(errors)] = False
    read, specials, settled = _read_each(reader, texts, enter_under, np.flatnonzero(needs_reading), errors)
    for row, error in errors.items():
        settled[row] = Heading(texts[row] if isinstance(texts[row], str) else "", error=str(error))
    rows = np.delete(np.arange(len(texts)), list(settled))
    if not len(rows):
        return None, settled

    table = WordTable(vocabulary)
    batch = NameBatch(table, _words(table, runs, rows, read))
    if settled:
        read = dict(zip(np.searchsorted(rows, list(read)).tolist(), read.values(), strict=True))
        specials = dict(zip(np.searchsorted(rows, list(specials)).tolist(), specials.values(), strict=True))
    kept = objects(texts, len(texts))[rows].tolist()
    return Requests(rows, kept, batch, _writer(table, batch, specials), read, specials), settled


def _read_each(
    reader: Reader,
    texts: Sequence[str],
    enter_under: Sequence[str],
    rows: Indices,
    errors: dict[int, TaggerError],
) -> tuple[dict[int, Name], dict[int, Special], dict[int, Heading]]:
    read, specials, settled = {}, {}, {}
    for row in rows.tolist():
        try:
            name = reader.read(texts[row])
            chosen = find_entry_words(name, enter_under[row]) if enter_under[row] else _NONE_CHOSEN
        except (InvalidNameError, OptionError) as error:
            errors[row] = error.with_traceback(None)
            continue
        if not name.is_one_person and not chosen:
            settled[row] = _left_as_written(name)
            continue
        read[row] = name
        if chosen or not _SEEN_BY_RULES.isdisjoint(map(_LABEL, name.asides)):
            specials[row] = _special(name, chosen)
    return read, specials, settled


def _words(table: WordTable, runs: Runs, rows: Indices, read: dict[int, Name]) -> Words:
    """The words of these rows: what the reader found, or else the runs. Only these enter the table."""
    is_plain = np.zeros(len(runs.lengths), bool)
    is_plain[rows] = True
    is_plain[list(read)] = False
    used, number_of = distinct(runs.numbers[np.repeat(is_plain, runs.lengths)], len(runs.texts))
    texts, placings, lengths = flatten([name.words for name in read.values()])
    numbers = table.add([*map(runs.texts.__getitem__, used.tolist()), *texts])
    plain = Words(numbers[number_of], np.zeros(len(number_of), np.intp), runs.lengths[is_plain])
    words = plain.followed_by(Words(numbers[len(used) :], placings, lengths))
    return words.of_names(np.argsort(np.append(np.flatnonzero(is_plain), list(read)), kind="stable"))


def _writer(table: WordTable, batch: NameBatch, specials: dict[int, Special]) -> BatchWriter:
    """A layout is filled with the words that the model sees, and with any asides among them."""
    words, starts, lengths = [*table.texts], batch.starts.copy(), batch.lengths.copy()
    for number, special in specials.items():
        starts[number] = len(batch.distinct_of) + len(words) - len(table.texts)
        lengths[number] = len(special.texts)
        words += special.texts
    numbers = np.append(batch.distinct_of, np.arange(len(table.texts), len(words)))
    return BatchWriter(words, numbers, starts, lengths)


def _special(name: Name, chosen: range) -> Special:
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
