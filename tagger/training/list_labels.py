"""Labels for names whose source gives only a country, where the rules' word lists settle them."""

from collections.abc import Sequence

from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.rulebook.usage import Usage
from tagger.training.samples import BIT, Known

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
