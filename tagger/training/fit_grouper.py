"""Training the trees that group a list, on a list whose persons are known."""

import zlib
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from tagger.api import Tagger
from tagger.arrays import Floats
from tagger.errors import FileError
from tagger.matching.distinct_forms import AttestedName, distinct_forms
from tagger.matching.grouper import Grouper, save_grouper
from tagger.matching.grouping import groups_of, pair_chances
from tagger.matching.matcher import Matcher, as_rows, load_matcher
from tagger.matching.names import person_name
from tagger.matching.pair_context import PairContext
from tagger.result import NOT_ONE_PERSON
from tagger.training.fit_matcher import TRENDS, as_trees, identity_folder, identity_rows
from tagger.training.link_examples import LinkExample

LEAST_PURITY = 0.97
"""The share of the pairs in one group that must be one person. It sets the threshold."""
_FOLDS = 5
_TRENDS = {1: "log_odds turned_log_odds is_shortened through_a_third", -1: "rivalry"}


class KnownList:
    """A list of names whose persons are known, and its pairs as grouping will meet them."""

    def __init__(self, rows: Sequence[LinkExample], tagger: Tagger, matcher: Matcher) -> None:
        self._persons = [row.id for row in rows]
        names = [
            AttestedName(person_name(heading), seems_no_person=heading.rule == NOT_ONE_PERSON)
            for heading in tagger.headings([row.name for row in rows])
        ]
        self._forms, numbers = distinct_forms(Counter(names))
        self._numbers = list(map(numbers.get, names))
        bearers = defaultdict[int | None, set[str]](set)
        for number, person in zip(self._numbers, self._persons, strict=True):
            bearers[number].add(person)
        self.context = PairContext(self._forms, matcher)
        pairs = self.context.pairs.where(self.context.upward)
        sides = [(bearers[one], bearers[other]) for one, other in zip(pairs.names, pairs.others, strict=True)]
        self.is_right = np.array([not ones.isdisjoint(others) for ones, others in sides], bool)
        self.folds = np.array([zlib.crc32(min(others).encode()) % _FOLDS for _, others in sides], np.intp)
        self.features = list(self.context.features())

    def groups(self, log_odds: Floats, threshold: float) -> list[int]:
        """The group of each row. What is nobody's name is alone."""
        chances = pair_chances(self.context, log_odds, threshold)
        groups = groups_of(self._forms, self.context, chances, threshold)
        return [-1 - at if number is None else groups[number] for at, number in enumerate(self._numbers)]

    def figures(self, log_odds: Floats, threshold: float) -> tuple[float, float]:
        """The share of the pairs in one group that are one person, and the other way round."""
        found = self.groups(log_odds, threshold)
        right = _pairs_among(zip(self._persons, found, strict=True))
        return right / max(_pairs_among(found), 1), right / max(_pairs_among(self._persons), 1)


def rebuild_grouper(model: Path, data: Path, seed: int = 0) -> dict[str, Any]:
    """It is stored in `model`, whose matcher it builds on. Returns what its manifest says of it."""
    folder = identity_folder(data)
    if folder is None or folder.resolve().name == "eval":
        raise FileError(f"{data} holds no groups.tsv to train on, nor does its identity/train")
    listed = [
        LinkExample(row["name"], row["id"]) for row in identity_rows(folder / "groups.tsv", "name", "id")
    ]
    matcher = load_matcher(model)
    known = KnownList(listed, Tagger(model), matcher)
    is_right, folds, blocks = known.is_right, known.folds, known.features
    if any(len(set(is_right[folds != fold])) < 2 for fold in range(_FOLDS)):
        raise FileError(f"{folder / 'groups.tsv'} has too few like names to learn from")
    titles, held_out = tuple(blocks[0]), np.zeros(len(folds))
    table = np.concatenate([as_rows(block, titles) for block in blocks])
    for is_out in (folds == fold for fold in set(folds.tolist())):
        classifier = _classifier(titles, seed).fit(table[~is_out], is_right[~is_out])
        held_out[is_out] = classifier.decision_function(table[is_out])
    # Above a half, so that a name which fits two people joins neither.
    for threshold in (np.arange(52, 96) / 100).tolist():
        pure, whole = known.figures(held_out, threshold)
        if pure >= LEAST_PURITY:
            break
    figures = {"pure": round(100 * pure, 1), "whole": round(100 * whole, 1)}
    about = {"seed": seed, "names": len(listed), "held_out": figures}
    trees = as_trees(_classifier(titles, seed).fit(table, is_right), table)
    save_grouper(Grouper(matcher, titles, trees, threshold), model, about)
    return about


def _classifier(titles: Iterable[str], seed: int) -> Any:
    from sklearn.ensemble import HistGradientBoostingClassifier

    trends = {title: trend for own in (TRENDS, _TRENDS) for trend in own for title in own[trend].split()}
    return HistGradientBoostingClassifier(
        learning_rate=0.06,
        max_iter=250,
        min_samples_leaf=10,
        max_depth=5,
        l2_regularization=5,
        max_features=0.15,
        monotonic_cst=[trends.get(title, 0) for title in titles],
        early_stopping=False,
        random_state=seed,
    )


def _pairs_among(labels: Iterable[Hashable]) -> int:
    return sum(size * (size - 1) // 2 for size in Counter(labels).values())
