"""The layout of each labelling, built once for all the names that the rules cannot tell apart."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import Layout
from tagger.assembly.ordering import order
from tagger.engine.requests import Requests
from tagger.labels import LEARNED
from tagger.rulebook.usage import Usage
from tagger.rulebook.wordlists import WordLists
from tagger.tagging.crf import Paths
from tagger.tagging.hashing import Floats, Indices
from tagger.tagging.labeller import Labellings

_MOST_PLANS = 30_000
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)
# A labelling from which a rule gives the cataloguer's entry element is far likelier to be the right one.
_WITHOUT_OWN_RULE = 0.001


class Plan(NamedTuple):
    layout: Layout
    labels: tuple[str, ...]
    identity: int
    plausibility: float


class Candidates(NamedTuple):
    """Each likely usage and labelling of each name."""

    name: Indices
    probability: Floats
    plan_of: Indices
    plans: list[Plan]


class Planner:
    def __init__(self, lists: WordLists, capitals: bool) -> None:
        self._lists, self._capitals = lists, capitals
        self._plans: dict[int, Plan] = {}

    def candidates(self, requests: Requests, labellings: Labellings) -> Candidates:
        readings = labellings.readings
        signatures = np.zeros(len(requests.rows), np.int64)
        signatures[list(requests.specials)] = [special.signature for special in requests.specials.values()]
        usages = [setting.usage for setting in readings.settings]
        usage_hashes = np.array([hash((usage.id, usage.style, usage.edition)) for usage in usages], np.int64)
        seeds = (signatures[readings.names] * 31 + usage_hashes[readings.setting_of]).view(np.uint64)

        plans: list[Plan] = []
        plan_of = []
        for paths in labellings.paths:
            keys, examples, inverse = np.unique(
                _keys(paths, seeds, labellings), return_index=True, return_inverse=True
            )
            plan_of.append(inverse + len(plans))
            for key, example in zip(keys.tolist(), examples.tolist(), strict=True):
                if (plan := self._plans.get(key)) is None:
                    reading = paths.sequence[example]
                    labels = tuple([LEARNED[label] for label in paths.labels[example].tolist()])
                    plan = self._plan(
                        requests, int(readings.names[reading]), labels, usages[readings.setting_of[reading]]
                    )
                    if len(self._plans) >= _MOST_PLANS:
                        self._plans = {}
                    self._plans[key] = plan
                plans.append(plan)
        names = readings.names[np.concatenate([paths.sequence for paths in labellings.paths])]
        probability = np.concatenate([paths.probability for paths in labellings.paths])
        return Candidates(names, probability, np.concatenate(plan_of), plans)

    def _plan(self, requests: Requests, number: int, labels: tuple[str, ...], usage: Usage) -> Plan:
        chosen = requests.specials[number].chosen if number in requests.specials else ()
        words = LabelledName(requests.name(number), labels).words(usage, self._lists, chosen)
        ordering = order(words, usage)
        layout = Layout(ordering, len(words), usage, self._capitals)
        by_own_rule = not chosen or "chosen" not in ordering.heading.rule.pattern.conditions
        return Plan(layout, labels, hash(layout.identity), 1.0 if by_own_rule else _WITHOUT_OWN_RULE)


def _keys(paths: Paths, seeds: NDArray[np.uint64], labellings: Labellings) -> NDArray[np.uint64]:
    keys, starts = seeds[paths.sequence], labellings.starts[paths.sequence]
    for position, labels in enumerate(paths.labels.T):
        keys = (keys ^ (keys >> np.uint64(29)) ^ labellings.marks[starts + position]) * _MULTIPLIER
        keys += labels.astype(np.uint64)
    return keys
