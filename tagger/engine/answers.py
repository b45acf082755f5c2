"""Writing each name's best heading, with its alternatives and its confidence."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import Layout
from tagger.engine.ranking import Ranking
from tagger.engine.requests import Requests
from tagger.result import Alternative, Element, Heading
from tagger.tagging.hashing import Floats
from tagger.text.reading import read_name

_MOST_RIVALS = 3
_LEAST_SHOWN = 0.01
_DIGITS = 4


def write_answers(
    requests: Requests, ranking: Ranking, confidence: Floats, warnings: Sequence[str]
) -> Iterator[Heading]:
    """`warnings` has one text, often empty, for each name."""
    starts, mass, plan_of, plans, found = ranking
    counts = np.diff(starts, append=len(mass))
    # The rivals share what the confidence leaves, but none is shown as likelier than the heading.
    share = (1 - confidence) / np.maximum(1 - mass[starts], np.maximum(found - mass[starts], 1e-9))
    chances = np.minimum(mass * np.repeat(np.minimum(share, 2), counts), np.repeat(confidence, counts))
    shown = np.minimum(np.add.reduceat(chances >= _LEAST_SHOWN, starts, dtype=np.intp), _MOST_RIVALS + 1)
    plan_numbers, chance_list = plan_of.tolist(), chances.tolist()
    rows = zip(
        requests.texts,
        requests.spellings,
        starts.tolist(),
        shown.tolist(),
        confidence.tolist(),
        warnings,
        strict=True,
    )
    for number, (text, spellings, start, count, sure, warning) in enumerate(rows):
        layout, labels, _, _ = plans[plan_numbers[start]]
        words: Sequence[Any] = spellings  # a plain name's spellings are its texts
        dates = ""
        if special := requests.specials.get(number):
            words, dates = special.texts, special.name.dates
            if special.name.warnings:
                warning = "; ".join(filter(None, (*special.name.warnings, warning)))
        if layout.warning:
            warning = f"{layout.warning}; {warning}" if warning else layout.warning
        heading, natural, entry, rest, additions, sort_key, references, by_rule = layout.write(words)
        alternatives: tuple[Alternative, ...] = ()
        if count > 1 or by_rule:
            rivals = [
                (plans[plan_numbers[n]].layout.heading(words), chance_list[n])
                for n in range(start + 1, start + count)
            ]
            sure, alternatives = weigh_alternatives(heading, sure, layout, by_rule, rivals)
        yield Heading(
            text, heading, entry, rest, additions, dates, layout.usage, layout.rule, round(sure, _DIGITS),
            alternatives, references, sort_key, warning, "", natural, layout.surname_first, layout.word_rules,
            partial(find_elements, text, labels),
        )  # fmt: skip


def weigh_alternatives(
    heading: str,
    sure: float,
    layout: Layout,
    by_rule: Sequence[str],
    rivals: Sequence[tuple[str, float]] = (),
) -> tuple[float, tuple[Alternative, ...]]:
    """The rules' alternatives take their shares from the heading; a rival that reads the same adds to it."""
    chances = {heading: sure}
    for text, share in zip(by_rule, layout.shares, strict=True):
        taken = chances[heading] * share
        chances[heading] -= taken
        chances[text] = chances.get(text, 0.0) + taken
    for text, chance in rivals:
        chances[text] = chances.get(text, 0.0) + chance
    sure = chances.pop(heading)
    others = [Alternative(text, round(chance, _DIGITS)) for text, chance in chances.items()]
    if len(others) > 1:
        others.sort(key=lambda other: -other.probability)
    return sure, tuple(others)


def find_elements(text: str, labels: Sequence[str]) -> tuple[Element, ...]:
    return LabelledName(read_name(text), labels).elements()
