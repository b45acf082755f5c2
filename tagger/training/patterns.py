"""Training names made from the patterns of corpora/patterns/, by varying the word in each slot."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from random import Random
from typing import NamedTuple, TypeVar

from pydantic import TypeAdapter, ValidationError

from tagger import locations
from tagger.assembly.labelled import LabelledName
from tagger.catalogue.corpus import parse_markup
from tagger.errors import FileError, InvalidNameError
from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import country_of
from tagger.rulebook.schema import Strict, Words
from tagger.text.scripts import script_of
from tagger.training.fit_origin import OriginSample
from tagger.training.samples import Sample, Seen, bits, fold_of
from tagger.yamlfile import read_yaml

_SLOT = re.compile(r"([\w-]+)(\??)(,?)")
_WEIGHT, _ORIGIN_WEIGHT = 0.5, 0.5
_OWN_WORDS, _COINED_WORDS = 0.5, 0.3

_Content = TypeVar("_Content")


class Pattern(NamedTuple):
    name: str
    heading: str
    """In the rda style. Either form may be empty."""
    times: int

    def slots(self) -> dict[str, bool]:
        """Each slot, and whether it may stay empty."""
        return {slot: bool(mark) for slot, mark, _ in _SLOT.findall(f"{self.name} {self.heading}")}


class Common(Strict):
    slots: dict[str, Words]
    open: dict[str, Words]
    listed: Words
    words: dict[str, Words]
    patterns: list[Pattern]


class Language(Strict):
    usages: Words
    share: float = 1.0
    abroad: float = 0.0
    words: dict[str, Words]
    patterns: Sequence[Pattern] = ()


class Patterns(NamedTuple):
    common: Common
    languages: list[Language]


class Generated(NamedTuple):
    """One person, as the name runs and as its heading. A form is None if the pattern does not give it."""

    usage: str
    name: LabelledName | None
    heading: LabelledName | None
    is_abroad: bool
    """Whether the titles are in another language than that of the usage."""


def read_patterns(folder: Path = locations.CORPORA / "patterns") -> Patterns:
    common = folder / "common.yaml"
    files = sorted(set(folder.glob("*.yaml")) - {common})
    languages = [language for path in files for language in _read(path, TypeAdapter(list[Language]))]
    return Patterns(_read(common, TypeAdapter(Common)), languages)


def _read(path: Path, shape: TypeAdapter[_Content]) -> _Content:
    try:
        return shape.validate_python(read_yaml(path, FileError))
    except ValidationError as invalid:
        error = invalid.errors()[0]
        raise FileError(f"{path}: {'.'.join(map(str, error['loc']))}: {error['msg']}") from None


def generate(
    patterns: Patterns | None, listed: Sequence[Seen], book: Rulebook, random: Random
) -> list[Generated]:
    """`listed` are the forenames and surnames that the open slots draw on."""
    return list(_Generator(patterns, listed, random).names(book.ids)) if patterns else []


class _Generator:
    def __init__(self, patterns: Patterns, listed: Sequence[Seen], random: Random) -> None:
        self._common, self._languages = patterns
        self._random = random
        self._labels = {slot: label for label, slots in self._common.slots.items() for slot in slots}
        self._open = {slot: label for label, slots in self._common.open.items() for slot in slots}
        self._listed: dict[tuple[str, str, str], list[str]] = defaultdict(list)
        for seen in listed:
            if seen.text.isalpha() and len(seen.text) > 2 and not seen.text.islower():
                self._listed[seen.country, seen.label, script_of(seen.text)].append(seen.text)

    def names(self, usage_ids: Sequence[str]) -> Iterator[Generated]:
        """Each language's own patterns, and the common ones for whose slots it has words."""
        anywhere = sorted(
            (usage, script)
            for usage, label, script in self._listed
            if label == "given" and usage in usage_ids
        )
        for language in self._languages:
            if unknown := set(language.usages) - set(usage_ids):
                raise FileError(f"patterns: there is no usage {min(unknown)!r}")
            for pattern in (*self._common.patterns, *language.patterns):
                if self._applies(pattern, language):
                    yield from self._names_of(pattern, language, anywhere)

    def _names_of(
        self, pattern: Pattern, language: Language, anywhere: Sequence[tuple[str, str]]
    ) -> Iterator[Generated]:
        """`anywhere` holds each usage that has listed forenames, with their script."""
        words, times = self._common.words | language.words, pattern.times * language.share
        script = script_of(next(iter(language.words.values()))[0])
        at_home = [(usage, script) for usage in language.usages]
        # The order of forename and surname differs among usages, so only names without one travel.
        travels = anywhere and "family" not in map(self._labels.get, pattern.slots())
        for homes, count in ((at_home, times), (anywhere, times * language.abroad if travels else 0)):
            for _ in range(round(count)):
                usage, own_script = self._random.choice(homes)
                if forms := self._fill(pattern, words, usage, own_script):
                    yield Generated(usage, *forms, is_abroad=homes is anywhere)

    def _applies(self, pattern: Pattern, language: Language) -> bool:
        if unknown := pattern.slots().keys() - self._labels.keys():
            raise FileError(f"the pattern {pattern.name or pattern.heading!r} has no slot {min(unknown)!r}")
        needed = {slot for slot, is_optional in pattern.slots().items() if not is_optional}
        needed -= {*self._common.words, *self._common.listed}
        return pattern in language.patterns or needed <= language.words.keys()

    def _fill(
        self, pattern: Pattern, words: Mapping[str, Sequence[str]], usage: str, script: str
    ) -> tuple[LabelledName | None, LabelledName | None] | None:
        """None if a slot has no word, or if the words happen to read as something other than a name."""
        chosen = {}
        for slot, is_optional in pattern.slots().items():
            if not is_optional or self._random.random() < 0.4:
                chosen[slot] = self._word(slot, words, usage, script)
                if not chosen[slot] and not is_optional:
                    return None
        with suppress(ValueError, InvalidNameError):
            return self._labelled(pattern.name, chosen), self._labelled(pattern.heading, chosen)
        return None

    def _word(self, slot: str, words: Mapping[str, Sequence[str]], usage: str, script: str) -> str:
        random, label = self._random, self._open.get(slot, "")
        own = words.get(slot) or words.get(slot.removeprefix("second-"), ())
        listed = self._listed.get((usage, label, script))
        if not listed or (own and random.random() < _OWN_WORDS):
            return random.choice(own) if own else ""
        word = random.choice(listed)
        if slot not in self._common.listed and random.random() < _COINED_WORDS:
            other = random.choice(listed)
            return word[: len(word) // 2] + other[len(other) // 2 :]
        return word

    def _labelled(self, form: str, chosen: Mapping[str, str]) -> LabelledName | None:
        markup = ""
        for slot, _, comma in _SLOT.findall(form):
            if word := chosen.get(slot):
                is_elided = self._labels[slot] == "prefix" and word.endswith("'")
                markup += f"[{word}]({self._labels[slot]})" + ("" if is_elided else " ")
            if comma:
                markup = f"{markup.rstrip()}, "
        return parse_markup(markup.strip()) if markup else None


def pattern_samples(generated: Sequence[Generated], random: Random) -> Iterator[Sample]:
    for usage, *forms, _ in generated:
        for name, labels in filter(None, forms):
            country = country_of(usage) if random.random() < 0.4 else ""
            yield Sample(name.words, bits(labels), usage, country, fold_of(name.text), _WEIGHT)


def pattern_origins(generated: Sequence[Generated]) -> Iterator[OriginSample]:
    """The language of a title tells the usage, unless a catalogue has translated it."""
    for usage, running, _, is_abroad in generated:
        if running and not is_abroad:
            yield OriginSample(running.name.words, (usage,), fold_of(running.name.text), _ORIGIN_WEIGHT)
