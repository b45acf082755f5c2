"""Labels for names that come without a heading: from the fields of their source, or from word lists."""

from collections.abc import Sequence
from functools import lru_cache

from tagger.assembly.labelled import LabelledName
from tagger.assembly.ordering import Ordering
from tagger.catalogue.forms import heading_key
from tagger.labels import LEARNED
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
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


Listed = list[set[str]]
"""For each word, the labels under which a usage lists it."""

_PLAIN_LABELS = frozenset(("given", "family", "any"))


def labels_by_lists(known: Known, book: Rulebook) -> dict[str, tuple[int, ...]]:
    """For each usage of the country whose lists settle the name, the labels allowed to its words."""
    lists = book.word_lists.of_name([word.text for word in known.name.words])
    usages = [book.usage(usage) for usage in choose_usages(book, known.country).usages]
    listed = [
        [{usage.lists[n].label for n in found if n in usage.lists} for found in lists] for usage in usages
    ]
    for settle in (_round_a_particle, _round_a_surname, _as_a_pair):
        found = {
            usage.id: allowed
            for usage, own in zip(usages, listed, strict=True)
            if (allowed := settle(own, usage))
        }
        if found:
            return found
    return {}


def _titles(listed: Listed, most: int) -> int:
    return next((at for at, labels in enumerate(listed[:most]) if "title" not in labels), most)


def _round_a_particle(listed: Listed, usage: Usage) -> tuple[int, ...]:
    particles = [at for at in range(1, len(listed) - 1) if "particle" in listed[at]]
    if len(particles) != 1 or usage.traits.father != "name":
        return ()
    [at] = particles
    titles = _titles(listed, at - 1)
    if any("title" in labels for labels in listed[titles + 1 : at - 1]):
        return ()
    first = BIT["hereditary"] if "hereditary" in listed[titles] and titles < at - 1 else BIT["given"]
    own = (
        [BIT["title"] | BIT["given"] | BIT["hereditary"]] * titles
        + [first]
        + [BIT["given"]] * (at - titles - 1)
    )
    return *own, BIT["particle"], *[BIT["father"]] * (len(listed) - at - 1)


def _round_a_surname(listed: Listed, usage: Usage) -> tuple[int, ...]:
    """A listed surname before two more words, and after at most one forename."""
    titles = _titles(listed, max(len(listed) - 3, 0))
    name: Sequence[set[str]] = listed[titles:]
    is_surname = ["family" in labels for labels in name]
    if usage.traits.order != "family-first" or is_surname[:-2] not in ([True], [False, True]):
        return ()
    return (
        *[BIT["title"]] * titles,
        *[BIT["given"]] * (len(name) - 3),
        BIT["family"],
        BIT["given"],
        BIT["given"],
    )


def _as_a_pair(listed: Listed, usage: Usage) -> tuple[int, ...]:
    is_usual = (
        usage.traits.order == "given-first"
        and usage.traits.surnames in ("one", "several")
        and usage.weight > 0.1
    )
    return (
        (BIT["given"], BIT["family"])
        if is_usual and len(listed) == 2 and listed[0] | listed[1] <= _PLAIN_LABELS
        else ()
    )
