"""Labels for names whose source gives only a country, where the rules' word lists settle them."""

from tagger.rulebook.book import Rulebook
from tagger.rulebook.usage import Usage
from tagger.training.samples import BIT, Known, Sample, fold_of


def label_by_lists(known: Known, usages: list[Usage], country: str, book: Rulebook) -> Sample | None:
    """`usages` are the country's, the likeliest first."""
    words = known.name.words
    lists = book.word_lists.of_name([word.text for word in words])
    for usage in usages:
        listed = [{usage.lists[n].label for n in found if n in usage.lists} for found in lists]
        allowed = _round_a_particle(listed) if usage.traits.father == "name" else None
        if not allowed and usage is usages[0]:
            allowed = (
                _from_a_listed_surname(listed)
                if usage.traits.order == "family-first"
                else _pair(listed, usage)
            )
        if allowed:
            return Sample(words, allowed, usage.id, country, fold_of(known.name.text), known.weight)
    return None


def _titles(listed: list[set[str]], most: int) -> int:
    return next((at for at, labels in enumerate(listed[:most]) if "title" not in labels), most)


def _round_a_particle(listed: list[set[str]]) -> tuple[int, ...] | None:
    particles = [at for at in range(1, len(listed) - 1) if "particle" in listed[at]]
    if len(particles) != 1:
        return None
    [at] = particles
    titles = _titles(listed, at - 1)
    first = BIT["hereditary"] if "hereditary" in listed[titles] and titles < at - 1 else BIT["given"]
    own = (
        [BIT["title"] | BIT["given"] | BIT["hereditary"]] * titles
        + [first]
        + [BIT["given"]] * (at - titles - 1)
    )
    if any("title" in labels for labels in listed[titles + 1 : at - 1]):
        return None
    return (*own, BIT["particle"], *[BIT["father"]] * (len(listed) - at - 1))


def _from_a_listed_surname(listed: list[set[str]]) -> tuple[int, ...] | None:
    if len(listed) != 3 or "family" not in listed[0] or "title" in listed[0]:
        return None
    return BIT["family"], BIT["given"], BIT["given"]


def _pair(listed: list[set[str]], usage: Usage) -> tuple[int, ...] | None:
    if (
        len(listed) != 2
        or usage.traits.surnames in ("none", "rare")
        or (listed[0] | listed[1]) - {"given", "family", "any"}
    ):
        return None
    return BIT["given"], BIT["family"]
