"""Writing the alternatives and the references of many names."""

from collections.abc import Sequence
from itertools import pairwise, repeat, starmap

import numpy as np

from tagger.assembly.layout import Layout, distinct_references, weigh_alternatives
from tagger.engine.press import Press
from tagger.engine.ranking import Ranking
from tagger.result import DIGITS
from tagger.tagging.arrays import objects
from tagger.tagging.hashing import Floats, Indices
from tagger.text.bulk import letters_of

_MOST_RIVALS = 3
_LEAST_SHOWN = 0.01


def write_references(
    press: Press, layouts: Sequence[Layout], layout_of: Indices, headings: list[str]
) -> list[tuple[str, ...]]:
    texts, name_of, counts = press.write_each([layout.references for layout in layouts], layout_of)
    names = np.flatnonzero(counts)
    bounds = pairwise([0, *np.cumsum(counts[names]).tolist()])
    references = objects(repeat(()), len(headings))
    references[names] = objects(map(tuple(texts).__getitem__, starmap(slice, bounds)), len(names))
    # Texts with different letters differ under NACO normalisation, which is then not needed.
    letters = letters_of([*texts, *map(headings.__getitem__, names.tolist())])
    owners = np.append(name_of, names)
    keys = np.sort(np.fromiter(map(hash, letters), np.int64, len(letters)) << 32 | owners)
    for name in set((keys[1:][keys[1:] == keys[:-1]] & 0xFFFFFFFF).tolist()):
        references[name] = distinct_references(headings[name], references[name])
    return references.tolist()  # type: ignore[no-any-return]


def write_alternatives(
    press: Press,
    layouts: Sequence[Layout],
    layout_of: Indices,
    headings: list[str],
    ranking: Ranking,
    confidence: Floats,
) -> tuple[list[float], dict[int, list[tuple[str, float]]]]:
    """Each name's confidence, and the alternatives of those that have any."""
    starts, mass, plan_of, plans, found = ranking
    name_of = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(mass)))
    place = np.arange(len(mass)) - starts[name_of]
    # The rivals share what the confidence leaves, but none is shown as likelier than the heading.
    share = (1 - confidence) / np.maximum(1 - mass[starts], np.maximum(found - mass[starts], 1e-9))
    chances = np.minimum(mass * np.minimum(share, 2)[name_of], confidence[name_of])
    shown = (place > 0) & (place <= _MOST_RIVALS) & (chances >= _LEAST_SHOWN)
    texts = press.write([plan.heading for plan in plans], plan_of[shown], name_of[shown])
    rivals = list(zip(texts, chances[shown].tolist(), strict=True))
    rival_counts = np.bincount(name_of[shown], minlength=len(starts))

    texts, _, rule_counts = press.write_each([layout.alternatives for layout in layouts], layout_of)
    shares = [share for number in layout_of[rule_counts > 0].tolist() for share in layouts[number].shares]
    by_rule = list(zip(texts, shares, strict=True))

    sure: list[float] = confidence.round(DIGITS).tolist()
    alternatives = {}
    names = np.flatnonzero(rival_counts + rule_counts)
    rule_start = rival_start = 0
    ends = (np.cumsum(counts[names]).tolist() for counts in (rule_counts, rival_counts))
    for name, rule_end, rival_end in zip(names.tolist(), *ends, strict=True):
        sure[name], alternatives[name] = weigh_alternatives(
            headings[name], sure[name], by_rule[rule_start:rule_end], rivals[rival_start:rival_end]
        )
        rule_start, rival_start = rule_end, rival_end
    return sure, alternatives
