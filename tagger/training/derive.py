"""Finding the labellings from which the assembler gives a known heading."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from operator import and_, or_
from random import Random
from typing import Any, NamedTuple

import numpy as np

from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import Stencil, heading_only
from tagger.assembly.ordering import Ordering
from tagger.assembly.words import Word, make_word
from tagger.catalogue.forms import heading_key, letters
from tagger.labels import LEARNED
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.rulebook.usage import Usage
from tagger.tagging.batch import NameBatch
from tagger.tagging.labeller import culture_hashes
from tagger.tagging.origin import OriginModel, Scores, guess_origins, likely_usages
from tagger.tagging.vocabulary import Vocabulary
from tagger.text.tokens import Token, word_shapes
from tagger.training.samples import BIT, Known, Sample, bits, fold_of

_MOST_LABELLINGS = 100
_MOST_WORDS = 16
_ARABIC_ARTICLE = "ال"
# Labels that a word gets whenever a list has it so and the heading allows it.
_TELLING = frozenset(("prefix", "particle", "conjunction", "kinship", "numeral", "hereditary", "father"))
_FOLLOWED_BY = {
    "prefix": {"prefix", "conjunction", "family", "place"},
    "conjunction": {"prefix", "family", "place"},
    "particle": {"father", "family", "prefix"},
    "father": set(LEARNED) - {"given", "hereditary"},
}

Bits = tuple[int, ...]


class Derived(NamedTuple):
    allowed: Bits
    is_exact: bool
    """False if only the entry element agrees."""


class Choice(NamedTuple):
    labels: tuple[str, ...]
    preferred: frozenset[str]


class Deriver:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._layout = lru_cache(60_000)(_layout)
        self._lists = lru_cache(4)(book.word_lists.of_name)

    def derive(self, known: Known, usage: Usage) -> Derived | None:
        """For each word, its labels in the most natural labellings that give the heading."""
        tokens = known.name.words
        zones = _zones(known) if len(tokens) <= _MOST_WORDS else None
        if not zones:
            return None
        lists = self._lists(tuple(token.text for token in tokens))
        choices = [
            _choice(tokens, zones, at, {usage.lists[n].label for n in found if n in usage.lists}, usage)
            for at, found in enumerate(lists)
        ]
        blank = LabelledName(known.name, ["given"] * len(tokens))
        words, texts = blank.words(usage, self._book.word_lists), blank.texts()
        positions = [slot.position for slot, _ in words if slot.label == "given"]
        marks = [own - {slot.label} for slot, own in words]
        entry = {position for position, zone in zip(positions, zones, strict=True) if zone == "entry"}
        wanted = heading_key(known.heading)
        fitting: dict[tuple[bool, int], list[Bits]] = {}
        unfitting: list[Bits] = []
        for labels in islice(_labellings(choices), _MOST_LABELLINGS):
            label_at = dict(zip(positions, labels, strict=True))
            labelled = [
                make_word(s.position, label_at.get(s.position, s.label), marks[s.position]) for s, _ in words
            ]
            stencil, entered = self._layout(tuple(labelled), usage)
            small = {at for at, label in label_at.items() if label in ("prefix", "kinship", "numeral")}
            is_exact = bool(wanted) and heading_key(stencil.write(texts)) == wanted
            if is_exact or entry - small == entered - small != set():
                naturalness = sum(
                    label in choice.preferred for label, choice in zip(labels, choices, strict=True)
                )
                fitting.setdefault((is_exact, naturalness), []).append(bits(labels))
            else:
                unfitting.append(bits(labels))
        if not fitting:
            return None
        best = max(fitting)
        unfitting += [
            labels for (is_exact, _), own in fitting.items() if is_exact < best[0] for labels in own
        ]
        return Derived(_merged(fitting[best], unfitting), best[0] or not wanted)


def _merged(fitting: Sequence[Bits], unfitting: Sequence[Bits]) -> Bits:
    """The labels of as many labellings as can be allowed word by word without letting in a wrong one."""
    allowed = fitting[0]
    for labels in fitting[1:]:
        wider = tuple(map(or_, allowed, labels))
        if not any(all(map(and_, wider, wrong)) for wrong in unfitting):
            allowed = wider
    return allowed


def _layout(words: tuple[Word, ...], usage: Usage) -> tuple[Stencil, set[int]]:
    ordering = Ordering(words, usage)
    return heading_only(ordering, ""), set(ordering.heading.arrangement.entry_positions)


def _zones(known: Known) -> list[str] | None:
    """Where each word stands in the heading: entry, direct (no comma), rest, addition or dropped."""
    entry, comma, others = known.heading.replace("،", ",").partition(",")
    rest, _, additions = others.partition(",")
    keys = [letters(token.text) for token in known.name.words]
    span = _find_span(keys, letters(entry or known.entry))
    if known.heading and not comma:
        return ["direct" if key in letters(entry) else "dropped" for key in keys]
    if not span:
        return None
    rest, additions = letters(rest), letters(additions)
    return [
        "entry"
        if at in span
        else "rest"
        if key in rest or not known.heading
        else "addition"
        if key in additions
        else "dropped"
        for at, key in enumerate(keys)
    ]


def _find_span(keys: Sequence[str], entry: str) -> range | None:
    for start in reversed(range(len(keys))):
        for end in range(start + 1, len(keys) + 1):
            if keys[start] and "".join(keys[start:end]) in (entry, _ARABIC_ARTICLE + entry):
                return range(start, end)
    return None


def _choice(tokens: Sequence[Token], zones: Sequence[str], at: int, listed: set[str], usage: Usage) -> Choice:
    zone, token = zones[at], tokens[at]
    shapes = word_shapes(token.text)
    opens_zone = zone not in zones[:at]
    without_surname = usage.traits.surnames in ("none", "rare")
    labels = set()
    if zone in ("addition", "dropped"):
        labels |= {"title", "prefix", "place"} if at and zones[at - 1] == zone else {"title"}
    if zone in ("entry", "direct") or (
        zone == "rest" and not opens_zone and usage.traits.surnames == "several"
    ):
        labels.add("family")
    if (
        zone in ("rest", "direct")
        or (zone == "entry" and without_surname)
        or (zone != "entry" and opens_zone)
    ):
        labels.add("given")
    if (
        "given" in labels
        and (usage.traits.father != "none" or zone == "direct")
        and (at or (without_surname and zone == "rest"))
    ):
        labels.add("father")
    telling = listed & _TELLING
    if zone == "rest" and opens_zone and "lower" not in shapes:
        telling &= {"hereditary"}
    is_inside = (
        0 < at < len(tokens) - 1 and zones[at - 1] == zone == zones[at + 1] and tokens[at + 1].before == ""
    )
    preferred = (telling - {"prefix"} if is_inside else telling) | (
        {"father"} if at and without_surname and zone == "direct" else set()
    )
    if "lower" in shapes and at < len(tokens) - 1 and not telling:
        labels.add("prefix")
    if "title" in listed and zone != "entry" and zones.count(zone) > 1:
        labels.add("title")
    if zone in ("addition", "dropped"):
        preferred |= listed & {"title"}
    return Choice(tuple(label for label in LEARNED if label in labels | telling), frozenset(preferred))


def _labellings(choices: Sequence[Choice], start: tuple[str, ...] = ()) -> Iterator[tuple[str, ...]]:
    """The well-formed labellings, those with preferred labels first."""
    if len(start) == len(choices):
        if start[-1] not in ("conjunction", "particle"):
            yield start
        return
    choice = choices[len(start)]
    for label in sorted(choice.labels, key=lambda label: label not in choice.preferred):
        if not start or label in _FOLLOWED_BY.get(start[-1], LEARNED):
            yield from _labellings(choices, (*start, label))


_PART = 10_000
_FURTHER_GUESSES = 6


class Assigned(NamedTuple):
    known: Known
    told: Sample | None
    """Under a usage of its country."""
    guessed: Sample | None
    """Under a usage that the tagger would guess."""
    fitting: tuple[str, ...]
    """The guessed usages whose rules can give its heading."""
    is_exact: bool


class Assigner:
    def __init__(self, book: Rulebook, vocabulary: Vocabulary, seed: int, exact_only: bool = False) -> None:
        self._book, self._vocabulary, self._exact_only = book, vocabulary, exact_only
        self._deriver, self._random = Deriver(book), Random(seed)
        self._cultures = culture_hashes(book)
        self._columns = {usage: number for number, usage in enumerate(book.ids)}

    def assign(
        self, names: Sequence[Known], origin: OriginModel, advance: Callable[[float], Any] = bool
    ) -> Iterator[Assigned]:
        """One result for each name, in order. It has no sample if no likely usage gives the heading."""
        for start in range(0, len(names), _PART):
            part = names[start : start + _PART]
            scores = self.scores(part, origin)
            guesses: list[dict[str, float]] = [{} for _ in part]
            for row, column, weight in zip(*likely_usages(scores, self._cultures), strict=True):
                guesses[row][self._book.ids[column]] = weight
            for known, row_scores, guessed in zip(part, scores, guesses, strict=True):
                yield self._assign(known, row_scores, guessed)
            advance(len(part) / len(names))

    def scores(self, names: Sequence[Known], origin: OriginModel) -> Scores:
        batch = NameBatch.of([known.name.words for known in names], self._vocabulary)
        return guess_origins(batch, origin)

    def _assign(self, known: Known, scores: Scores, guesses: dict[str, float]) -> Assigned:
        fold = fold_of(known.name.text)
        choice = choose_usages(self._book, known.country)
        told = guessed = None
        exact = True
        if known.country:
            likeliest = sorted(choice.usages, key=lambda usage: -scores[self._columns[usage]])
            if not known.heading and self._book.usage(likeliest[0]).traits.surnames in ("none", "rare"):
                # What such a list calls the family name is most often the father's.
                return Assigned(known, None, None, (), False)
            if found := self._fitting(known, likeliest):
                usage, (allowed, exact) = next(iter(found.items()))
                told = Sample(known.name.words, allowed, usage, choice.country, fold, known.weight)
        found = self._fitting(known, list(guesses))
        if found:
            [usage] = self._random.choices(list(found), [guesses[usage] for usage in found])
        elif found := self._fitting(
            known, [self._book.ids[n] for n in np.argsort(-scores)[:_FURTHER_GUESSES]]
        ):
            usage = next(iter(found))
        if found:
            guessed = Sample(known.name.words, found[usage][0], usage, "", fold, known.weight)
        return Assigned(
            known, told, guessed, tuple(sorted(found)), exact if told else bool(found) and found[usage][1]
        )

    def _fitting(self, known: Known, usages: Sequence[str]) -> dict[str, tuple[tuple[int, ...], bool]]:
        """The usages that give the heading, in order; failing any, those that give its entry element."""
        derived = {
            usage: self._deriver.derive(known, self._book.usage(usage, known.style)) for usage in usages
        }
        found = {usage: (labels.allowed, labels.is_exact) for usage, labels in derived.items() if labels}
        exact = {usage: labels for usage, labels in found.items() if labels[1]}
        return exact if exact or self._exact_only else found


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
