"""Finding the labellings from which the assembler gives a known heading.

A catalogue shows no labels. Where a word stands in the heading, its zone, leaves a few that it can have. Each
labelling is then assembled, and those that give the heading are kept.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from operator import and_, or_
from typing import NamedTuple

from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import Format, heading_only
from tagger.assembly.ordering import Ordering
from tagger.assembly.words import Word, make_word
from tagger.catalogue.forms import heading_key
from tagger.labels import LEARNED
from tagger.rulebook.book import Rulebook
from tagger.rulebook.usage import Usage
from tagger.text.letters import is_numeral
from tagger.text.tokens import Token, word_shapes
from tagger.training.samples import Known, bits

_MOST_LABELLINGS = 100
_MOST_WORDS = 16
_ARABIC_ARTICLE = "ال"
# Labels that a word gets whenever a list has it so and the heading allows it.
_TELLING = frozenset(("prefix", "particle", "conjunction", "kinship", "numeral", "hereditary", "father"))
_ENTRY_ZONES = ("entry", "forename")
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
        listed = [{usage.lists[n].label for n in found if n in usage.lists} for found in lists]
        placed = _Words(tokens, zones, listed, usage, bool(known.heading))
        choices = list(map(placed.choice, range(len(tokens))))
        blank = LabelledName(known.name, ["given"] * len(tokens))
        words, texts = blank.words(usage, self._book.word_lists), blank.texts()
        positions = [slot.position for slot, _ in words if slot.label == "given"]
        marks = [own - {slot.label} for slot, own in words]
        entry = {position for position, zone in zip(positions, zones, strict=True) if zone in _ENTRY_ZONES}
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
    """Where each word stands in the heading: entry, rest, addition or dropped.

    The entry is `forename` if it is known to be one, and `direct` if the heading has no comma.
    """
    entry, comma, others = known.heading.replace("،", ",").partition(",")
    rest, _, additions = others.partition(",")
    keys = [heading_key(token.text) for token in known.name.words]
    span = _find_span(keys, heading_key(entry or known.entry))
    if known.under_forename:
        return ["forename" if at in span else "addition" for at in range(len(keys))] if span else None
    if known.heading and not comma:
        return ["direct" if key in heading_key(entry) else "dropped" for key in keys]
    if not span:
        return None
    rest, additions = heading_key(rest), heading_key(additions)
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


class _Words(NamedTuple):
    """A name's words, with their zones and the labels under which one usage lists them."""

    tokens: Sequence[Token]
    zones: Sequence[str]
    listed: Sequence[set[str]]
    usage: Usage
    has_heading: bool

    def choice(self, at: int) -> Choice:
        """The labels that are worth trying for a word."""
        zone, listed = self.zones[at], self.listed[at]
        if zone in ("addition", "forename"):
            labels = self._of_addition(at) if zone == "addition" else self._of_forename(at)
            preferred = labels & listed
        else:
            telling = self._telling(at)
            labels, preferred = self._by_zone(at) | telling, self._preferred(at, telling)
            if self._is_lower(at) and at < len(self.tokens) - 1 and not telling:
                labels.add("prefix")
        return Choice(tuple(label for label in LEARNED if label in labels), frozenset(preferred))

    def _by_zone(self, at: int) -> set[str]:
        zone, traits = self.zones[at], self.usage.traits
        opens = zone not in self.zones[:at]
        labels = {"entry": {"family"}, "direct": {"family", "given"}, "rest": {"given"}}.get(zone, {"title"})
        if zone == "dropped" and at and self.zones[at - 1] == zone:
            labels |= {"prefix", "place"}
        if (zone == "dropped" and opens) or (zone == "entry" and self._lacks_surnames()):
            labels.add("given")
        if zone == "rest" and not opens and (traits.surnames == "several" or self._has_title()):
            labels.add("family")
        if zone == "entry" and self._has_title():
            labels.add("place")
        may_be_father = at or (self._lacks_surnames() and zone == "rest")
        if "given" in labels and may_be_father and (traits.father != "none" or zone == "direct"):
            labels.add("father")
        if "title" in self.listed[at] and zone != "entry" and self.zones.count(zone) > 1:
            labels.add("title")
        return labels

    def _telling(self, at: int) -> set[str]:
        opens_forenames = self.zones[at] == "rest" and "rest" not in self.zones[:at]
        return self.listed[at] & ({"hereditary"} if opens_forenames and not self._is_lower(at) else _TELLING)

    def _preferred(self, at: int, telling: set[str]) -> set[str]:
        zone, preferred = self.zones[at], set(telling)
        is_inside = 0 < at < len(self.zones) - 1 and self.zones[at - 1] == zone == self.zones[at + 1]
        if is_inside and not self.tokens[at + 1].before:
            preferred.discard("prefix")  # as the article in "Nur al-Din"
        if at and zone == "direct" and self._lacks_surnames():
            preferred.add("father")
        if zone == "rest" and self.zones[at + 1 : at + 2] == ["addition"] and self.zones[-1] == "entry":
            preferred.add("family")  # the surname of a peer, before the title
        # Museums move an opening title to the end of the forenames, where no rule puts it.
        may_be_title = zone == "dropped" or (zone == "rest" and not at and self.has_heading)
        return preferred | self.listed[at] & {"title"} if may_be_title else preferred

    def _of_forename(self, at: int) -> set[str]:
        if "forename" not in self.zones[:at]:
            # A surname that stands alone after a title is coded as a forename too.
            return {"given", "family", "place"} if at and self.zones.count("forename") == 1 else {"given"}
        if is_numeral(self.tokens[at].text):
            return {"numeral"}
        if is_numeral(self.tokens[at - 1].text):
            return {"given", "epithet"}
        if self.usage.traits.father == "none":
            return {"given"}
        return {"given", "father"} | self.listed[at] & {"particle"}

    def _of_addition(self, at: int) -> set[str]:
        token, listed = self.tokens[at], self.listed[at]
        follows_forename, follows_comma = "forename" in self.zones[:at], token.before == ","
        if is_numeral(token.text) or "numeral" in listed:
            return {"numeral"}
        if not at:
            return {"title"}
        if follows_comma or self.zones[at - 1] != "addition":
            if telling := listed & {"title", "kinship", "epithet", "prefix"}:
                return telling
            if follows_comma:
                return {"title", "epithet" if follows_forename else "given"}
            return {"epithet" if follows_forename else "title"}
        if token.text.islower():
            return {"prefix"} if "prefix" in listed else {"prefix", "conjunction", "title"}
        return {"title", "place", "epithet"} if follows_forename else {"title", "place"}

    def _has_title(self) -> bool:
        """A peer is entered under the place in the title, and the surname follows the forenames."""
        pairs = zip(self.zones, self.listed, strict=True)
        return "addition" in self.zones and any(zone == "addition" and "title" in own for zone, own in pairs)

    def _lacks_surnames(self) -> bool:
        return self.usage.traits.surnames in ("none", "rare")

    def _is_lower(self, at: int) -> bool:
        return "lower" in word_shapes(self.tokens[at].text)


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
