"""Finding the labellings from which the assembler gives a known heading."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from operator import and_, or_
from typing import NamedTuple

from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import Format, heading_only
from tagger.assembly.ordering import Ordering
from tagger.assembly.words import Word, make_word
from tagger.catalogue.forms import heading_key, letters
from tagger.labels import LEARNED
from tagger.rulebook.book import Rulebook
from tagger.rulebook.usage import Usage
from tagger.text.tokens import Token, word_shapes
from tagger.training.samples import Known, bits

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


def _layout(words: tuple[Word, ...], usage: Usage) -> tuple[Format, set[int]]:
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
