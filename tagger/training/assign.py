"""Finding for each known name a likely usage, and the labels that give its heading under that usage."""

from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any, NamedTuple

import numpy as np

from tagger.rulebook.book import Rulebook
from tagger.rulebook.countries import choose_usages
from tagger.tagging.batch import NameBatch
from tagger.tagging.labeller import culture_hashes
from tagger.tagging.origin import OriginModel, Scores, guess_origins, likely_usages
from tagger.tagging.vocabulary import Vocabulary
from tagger.training.derive import Deriver
from tagger.training.samples import Known, Sample, fold_of
from tagger.training.source_labels import labels_by_parts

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


def catalogue_usage(known: Known, book: Rulebook) -> str:
    """The usage of the national catalogue that the name is from, if rules/languages.yaml lists one."""
    return known.hints[0] if known.hints and known.source in book.languages else ""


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
        if known.given and (by_parts := self._by_parts(known, scores, guesses)):
            return by_parts
        if known.country:
            likeliest = self._likeliest(choice.usages, scores)
            if not known.heading and self._book.usage(likeliest[0]).traits.surnames in ("none", "rare"):
                # What such a list calls the family name is most often the father's.
                return Assigned(known, None, None, (), False)
            if found := self._fitting(known, likeliest):
                usage, (allowed, exact) = next(iter(found.items()))
                told = Sample(known.name.words, allowed, usage, choice.country, fold, known.weight)
        if (own := catalogue_usage(known, self._book)) and self._needs_own_usage(known, own, guesses):
            guesses = {own: 1.0}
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

    def _needs_own_usage(self, known: Known, own: str, guesses: dict[str, float]) -> bool:
        """Whether the catalogue's usage gives the heading, and the guessed ones would teach what is false.

        Spanish rules give a Brazilian heading only if its first surname is taken for a forename.
        """
        culture = self._book.traits(own).culture
        has_rival = any(
            traits.surnames == "several" and traits.culture != culture
            for traits in map(self._book.traits, guesses)
        )
        return has_rival and any(is_exact for _, is_exact in self._fitting(known, [own]).values())

    def _likeliest(self, usages: Sequence[str], scores: Scores) -> list[str]:
        return sorted(usages, key=lambda usage: -scores[self._columns[usage]])

    def _by_parts(self, known: Known, scores: Scores, guesses: dict[str, float]) -> Assigned | None:
        choice = choose_usages(self._book, known.country)
        usage = self._book.usage(self._likeliest(choice.usages, scores)[0])
        if known.country and known.entry and len(choice.usages) > 1 and usage.traits.surnames != "one":
            return None  # the usage is in doubt, and with it what the source's family name is
        if not (allowed := labels_by_parts(known, usage, self._book)):
            return None
        told = Sample(
            known.name.words, allowed, usage.id, choice.country, fold_of(known.name.text), known.weight
        )
        [guess] = self._random.choices(list(guesses), list(guesses.values()))
        # Under a usage that builds its names otherwise, the labels would teach what is false.
        is_alike = self._book.traits(guess)[:3] == usage.traits[:3]
        guessed = told._replace(usage=guess if is_alike else usage.id, country="")
        return Assigned(known, told if known.country else None, guessed, (guessed.usage,), True)

    def _fitting(self, known: Known, usages: Sequence[str]) -> dict[str, tuple[tuple[int, ...], bool]]:
        """The usages that give the heading, in order; failing any, those that give its entry element."""
        derived = {
            usage: self._deriver.derive(known, self._book.usage(usage, known.style)) for usage in usages
        }
        found = {usage: (labels.allowed, labels.is_exact) for usage, labels in derived.items() if labels}
        exact = {usage: labels for usage, labels in found.items() if labels[1]}
        return exact if exact or self._exact_only else found
