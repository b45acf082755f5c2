"""The learned matcher: the chance that each of a name's candidates is the person, and how it is stored."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger import locations
from tagger.arrays import Floats
from tagger.matching.alignment import Integers
from tagger.matching.features import DISTINCTIONS, Features, compare, contradict
from tagger.matching.frequencies import Crowding, Frequencies
from tagger.matching.names import KnownPerson
from tagger.matching.trees import TREE_ARRAYS, Trees
from tagger.tagging.store import Arrays, files_of, read_folder, write_folder

_FOLDER = "matcher"
_ARRAY_TYPES = TREE_ARRAYS | {"word_keys": "<u4", "word_levels": "u1"}


class Matcher(NamedTuple):
    features: tuple[str, ...]
    """The names of the columns that the trees ask about."""
    trees: Trees
    frequencies: Frequencies
    rivalry: tuple[float, ...]
    """The weights of a logistic regression on `rival_terms`."""
    threshold: float
    """From this chance on, a link is sure."""

    def compare(
        self,
        names: Sequence[KnownPerson],
        persons: Sequence[KnownPerson],
        pairs: tuple[Integers, Integers],
        crowding: Crowding,
    ) -> Features:
        """`pairs` has the places of the names and of the persons. Each of them must have a form."""
        return compare(names, persons, pairs, self.frequencies, crowding)

    def log_odds(self, features: Features) -> Floats:
        """For each pair, that it is one person, before any rival is considered."""
        return self.trees.log_odds(as_rows(features, self.features))

    def probabilities(self, log_odds: Floats, names: Integers) -> Floats:
        """A name's candidates share one probability with "none of them"."""
        chances = 1 / (1 + np.exp(-(rival_terms(log_odds, names) * self.rivalry).sum(1)))
        return np.asarray(chances / np.bincount(names, chances).clip(1)[names])

    def are_sure(self, chances: Floats, names: Integers, features: Features) -> NDArray[np.bool_]:
        """Which pairs are links. A name that is written just like a heading needs only to have no rival."""
        is_distinguished = sum(features[title] for title in DISTINCTIONS) > 0
        is_exact = features["is_as_written"] & ~is_distinguished & (features["other_years"] == 0)
        is_alone = chances >= np.bincount(names, chances)[names] * self.threshold
        # Of several headings with the same words, the name's title may choose one.
        is_titled = is_exact & features["shared_additions"]
        is_alone |= is_titled & (np.bincount(names, features["shared_additions"])[names] == 1)
        # A short see-reference fits many people, so it cannot make up for a heading that differs.
        has_conflict = features["conflicts"] + features["heading_conflicts"] > 0
        has_conflict |= features["is_reference"] & (features["person_forenames"] == 0)
        # A cataloguer would not pass over these without dates, however rare the name.
        needs_dates = features["one_is_wife"] | (has_conflict & ~features["is_as_written"])
        is_barred = contradict(features) | (needs_dates & (features["same_years"] == 0))
        return np.asarray(~is_barred & ((chances >= self.threshold) | (is_exact & is_alone)))


def as_rows(features: Features, titles: Sequence[str]) -> NDArray[np.float32]:
    return np.array([features[title] for title in titles], np.float32).T


def rival_terms(log_odds: Floats, names: Integers) -> Floats:
    """A pair's own log-odds, how strong its rivals are together, and a constant."""
    odds = np.exp(log_odds)
    rivals = (np.bincount(names, odds)[names] - odds).clip(0)
    # Weak rivals still show that the name is one that many bear.
    return np.stack([log_odds, np.log1p(rivals), np.log1p(10 * rivals), np.ones(len(odds))], axis=1)


def load_matcher(model: Path | None = None) -> Matcher:
    """That of a model's folder, or the shipped one if it has none."""
    return _read(model) if model and (model / _FOLDER).exists() else _shipped_matcher()


@cache
def _shipped_matcher() -> Matcher:
    return _read(locations.MODEL)


def _read(model: Path) -> Matcher:
    return read_folder(model / _FOLDER, _ARRAY_TYPES, _build)


def _build(manifest: Any, arrays: Arrays) -> Matcher:
    features, rivalry = tuple(map(str, manifest["features"])), tuple(map(float, manifest["rivalry"]))
    trees = Trees.stored(arrays, len(features))
    if arrays["word_keys"].shape != arrays["word_levels"].shape:
        raise ValueError("its words have the wrong shape")
    threshold = float(manifest["threshold"])
    if not all(map(math.isfinite, (*rivalry, threshold, trees.leaves.sum()))):
        raise ValueError("its weights are not all finite numbers")
    return Matcher(
        features, trees, Frequencies(arrays["word_keys"], arrays["word_levels"]), rivalry, threshold
    )


def save_matcher(matcher: Matcher, model: Path, about: Mapping[str, Any]) -> None:
    values = zip(_ARRAY_TYPES.items(), (*matcher.trees, *matcher.frequencies), strict=True)
    arrays = {name: np.asarray(value, kind) for (name, kind), value in values}
    description = {
        "about": about,
        "features": matcher.features,
        "rivalry": matcher.rivalry,
        "threshold": matcher.threshold,
    }
    write_folder(model.resolve() / _FOLDER, files_of(description, arrays))
