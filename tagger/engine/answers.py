"""Writing each name's best heading and all that goes with it, a column at a time."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import repeat
from operator import itemgetter
from typing import Any

import numpy as np

from tagger.assembly.labelled import LabelledName
from tagger.assembly.layout import as_alternatives
from tagger.engine.other_forms import write_alternatives, write_references
from tagger.engine.ranking import Ranking
from tagger.engine.requests import Requests
from tagger.engine.table import Answers
from tagger.result import LIST_SEPARATOR, Element, Heading
from tagger.tagging.arrays import column_of, distinct, objects
from tagger.tagging.hashing import Floats
from tagger.text.bulk import filing_keys
from tagger.text.reading import read_name

_TEXT = itemgetter(0)


def write_answers(requests: Requests, ranking: Ranking, confidence: Floats, warnings: list[str]) -> Answers:
    """`warnings` has one text, often empty, for each name."""
    press, texts, size = requests.press, requests.texts, len(requests.rows)
    winners, layout_of = distinct(ranking.plan_of[ranking.starts], len(ranking.plans))
    plans = [ranking.plans[number] for number in winners.tolist()]
    layouts = [plan.layout or plan.lay_out() for plan in plans]
    write = partial(press.write, stencil_of=layout_of, name_of=np.arange(size))

    def spread(values: Sequence[object]) -> list[Any]:
        return objects(values, len(values)).take(layout_of).tolist()  # type: ignore[no-any-return]

    headings = write([layout.heading for layout in layouts])
    entry, rest, additions, filed = map(write, zip(*[layout.parts for layout in layouts], strict=True))
    usages, rules, surname_first, word_rules, by_rule = zip(*[own.account for own in layouts], strict=True)
    sure, alternatives = write_alternatives(press, layouts, layout_of, headings, ranking, confidence)
    listed = {row: LIST_SEPARATOR.join(map(_TEXT, own)) for row, own in alternatives.items()}
    references = write_references(press, layouts, layout_of, headings)
    columns = {
        "heading": headings,
        "entry": entry,
        "rest": rest,
        "additions": additions,
        "dates": requests.dates,
        "usage": spread(usages),
        "rule": spread(rules),
        "confidence": sure,
        "alternatives": column_of(listed, size, ""),
        "references": list(map(LIST_SEPARATOR.join, references)),
        "sort_key": filing_keys(filed),
        "warning": _warnings(requests, spread(by_rule), warnings),
        "error": [""] * size,
    }

    def make_headings() -> Iterator[Heading]:
        """`columns` are in the order of the fields, and the fields that no table shows follow them."""
        rounded = {row: as_alternatives(own) for row, own in alternatives.items()}
        lists = {"alternatives": column_of(rounded, size, ()), "references": references}
        finders = map(partial, repeat(_find_elements), texts, spread([plan.labels for plan in plans]))
        natural = write([layout.natural() for layout in layouts])
        unshown = (natural, spread(surname_first), spread(word_rules), finders)
        return map(Heading, texts, *(columns | lists).values(), *unshown)

    return Answers(columns, make_headings)


def _warnings(requests: Requests, by_rule: list[str], by_options: list[str]) -> list[str]:
    warnings = list(map(_joined, by_rule, by_options)) if any(by_options) else by_rule
    for row, special in requests.specials.items():
        if special.name.warnings:
            warnings[row] = _joined(by_rule[row], *special.name.warnings, by_options[row])
    return warnings


def _joined(*warnings: str) -> str:
    return "; ".join(filter(None, warnings))


def _find_elements(text: str, labels: Sequence[str]) -> tuple[Element, ...]:
    return LabelledName(read_name(text), labels).elements()
