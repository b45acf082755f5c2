"""Reading the strings of a call, and its options for each."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from tagger.assembly.labelled import LabelledName, find_entry_words
from tagger.errors import InvalidNameError, OptionError
from tagger.labels import ASIDES
from tagger.result import Heading
from tagger.tagging.vocabulary import Spelling, spelling_of
from tagger.text.folding import filing_key
from tagger.text.name import Name
from tagger.text.reading import MOST_CHARACTERS, MOST_WORDS, is_plain, read_name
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
    spellings: list[Sequence[Spelling]]
    specials: dict[int, Special]
    settled: dict[int, Heading]


def read_requests(texts: Sequence[str], enter_under: Sequence[str], errors: dict[int, str]) -> Requests:
    """`errors` holds the rows whose options are already known to be bad."""
    requests = Requests([], [], [], {}, {})
    split = [text.split() if isinstance(text, str) and len(text) <= MOST_CHARACTERS else [] for text in texts]
    plain, telling = _sort_words(chain.from_iterable(split))
    for row, words in enumerate(split):
        spellings: Sequence[Spelling] = words
        if row in errors:
            requests.settled[row] = Heading(texts[row], error=errors[row])
            continue
        if (
            not plain.issuperset(words)
            or telling.isdisjoint(words)
            or len(words) > MOST_WORDS
            or enter_under[row]
        ):
            special = _read_special(texts[row], enter_under[row])
            if isinstance(special, Heading):
                requests.settled[row] = special
                continue
            requests.specials[len(requests.rows)] = special
            spellings = [spelling_of(token) for token in special.name.words]
        requests.rows.append(row)
        requests.texts.append(texts[row])
        requests.spellings.append(spellings)
    return requests


def _sort_words(words: Iterable[str]) -> tuple[set[str], set[str]]:
    """The plain words, and those of them which show that a name is not typed all in one case."""
    plain = set(filter(_is_plain, set(words)))
    return plain, {word for word in plain if not (word.islower() or word.isupper())}


_is_plain = lru_cache(maxsize=120_000)(is_plain)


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
