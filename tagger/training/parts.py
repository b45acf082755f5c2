"""Labels for names whose source gives the forename and the surname apart."""

from collections.abc import Sequence
from functools import lru_cache

from tagger.assembly.labelled import LabelledName
from tagger.assembly.ordering import Ordering
from tagger.catalogue.forms import heading_key
from tagger.labels import LEARNED
from tagger.rulebook.book import Rulebook
from tagger.rulebook.usage import Usage
from tagger.tagging.unspaced import UNSPACED_SCRIPTS
from tagger.text.scripts import script_of
from tagger.text.tokens import Name, tokenize
from tagger.training.samples import BIT, Known

_PLAIN_NAME = Name("Ann Lisle", tuple(tokenize("Ann Lisle")))
_AFTER_A_NAME = BIT["title"] | BIT["kinship"] | BIT["numeral"]


@lru_cache(maxsize=1024)
def enters_under_forename(usage: Usage, book: Rulebook) -> bool:
    """Whether its names have no surname to enter under, or its rules do not enter under it."""
    labels = ("given", "family")
    return usage.traits.surnames in ("none", "rare") or 0 in _entry_words(_PLAIN_NAME, labels, usage, book)


def labels_by_parts(known: Known, usage: Usage, book: Rulebook) -> tuple[int, ...]:
    """The labels allowed to each word. Empty if the parts do not settle them better than a heading would.

    Where a name is entered under its surname, that is the entry element, and the rules find the prefixes.
    """
    words = known.name.words
    is_needed = known.father or not known.entry or script_of(known.given) in UNSPACED_SCRIPTS
    if not known.given or not (is_needed or enters_under_forename(usage, book)):
        return ()
    lists = book.word_lists.of_name([word.text for word in words])
    listed = [{usage.lists[number].label for number in found if number in usage.lists} for found in lists]
    keys, allowed = [heading_key(word.text) for word in words], [0] * len(words)
    for text, role in ((known.entry, "family"), (known.father, "father"), (known.given, "given")):
        span = _free_span(keys, allowed, heading_key(text))
        if text and not span:
            return ()
        for at in span:
            allowed[at] = _surname_labels(usage, listed[at]) if role == "family" else BIT[role]
    first = next(at for at, labels in enumerate(allowed) if labels)
    return tuple(
        labels or (BIT["title"] if at < first else _labels_after(known, listed[at]))
        for at, labels in enumerate(allowed)
    )


def entry_element(name: Name, allowed: Sequence[int], usage: Usage, book: Rulebook) -> str:
    """The words that the usage enters the name under, if each has the first of its allowed labels."""
    labels = [next(label for label in LEARNED if BIT[label] & own) for own in allowed]
    texts = LabelledName(name, labels).texts()
    return " ".join(texts[at] for at in _entry_words(name, labels, usage, book))


def _entry_words(name: Name, labels: Sequence[str], usage: Usage, book: Rulebook) -> list[int]:
    words = LabelledName(name, labels).words(usage, book.word_lists)
    return Ordering(words, usage).heading.arrangement.entry_positions


def _free_span(keys: Sequence[str], taken: Sequence[int], wanted: str) -> range:
    for start in range(len(keys) if wanted else 0):
        for end in range(start + 1, len(keys) + 1):
            if "".join(keys[start:end]) == wanted and not any(taken[start:end]):
                return range(start, end)
    return range(0)


def _surname_labels(usage: Usage, listed: set[str]) -> int:
    """A form has a box for the surname even where people have none, and they fill it with what they have."""
    if usage.traits.surnames in ("one", "several"):
        return BIT["family"]
    if usage.traits.father == "none":
        return BIT["given"]
    return BIT["father"] if usage.traits.surnames == "none" or "father" in listed else BIT["family"]


def _labels_after(known: Known, listed: set[str]) -> int:
    if known.entry:
        return _AFTER_A_NAME
    return BIT["particle"] if "particle" in listed else BIT["father"] | BIT["title"] * ("title" in listed)
