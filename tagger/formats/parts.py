"""A heading cut into the parts that MARC and the citation formats keep apart."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tagger.result import Element, Heading
from tagger.text.folding import fold

_CONTROLS = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")
_COMMA = re.compile(r"\s*[,،]\s*")
_BRACKETS = re.compile(r"\s*([(\[][^()\[\]]*[)\]])$")
_ADDED_LABELS = ("title", "kinship", "numeral")


class NameParts(NamedTuple):
    """In the heading's order. Together they hold all of its words."""

    name: str
    entry: str
    rest: str
    """`entry` and `rest` divide `name`. In direct order `entry` is all of it."""
    surname_first: bool
    numeral: str
    fuller_form: str
    """With its brackets."""
    additions: tuple[str, ...]
    dates: str


def without_controls(text: str) -> str:
    """MARC's delimiters are control characters, and XML forbids most of the others."""
    return _CONTROLS.sub(" ", text)


def heading_parts(heading: Heading, elements: Sequence[Element]) -> NameParts:
    name, additions = _cut_additions(without_controls(heading.natural), without_controls(heading.additions))
    return _parts(name, additions, len(heading.entry), heading.surname_first, heading, elements)


def reference_parts(reference: str, heading: Heading, elements: Sequence[Element]) -> NameParts:
    """A reference is only a string, so its order is told from its comma and the labels of its words."""
    name, additions = _cut_additions(without_controls(reference), without_controls(heading.additions))
    added = words_labelled(elements, *_ADDED_LABELS)
    while (commas := list(_COMMA.finditer(name))) and added.issuperset(_words(name[commas[-1].end() :])):
        name, additions = name[: commas[-1].start()], (name[commas[-1].end() :], *additions)
    comma = _COMMA.search(name)
    first = next((element.text for element in elements if element.label == "family"), "")
    if comma or not first or not fold(f"{name} ").startswith(fold(f"{first} ")):
        return _parts(name, additions, comma.start() if comma else 0, bool(comma), heading, elements)
    return _parts(name, additions, len(first), True, heading, elements)


def words_labelled(elements: Sequence[Element], *labels: str) -> set[str]:
    """The folded words that have one of these labels."""
    return {word for element in elements if element.label in labels for word in _words(element.text)}


def _parts(
    name: str,
    additions: tuple[str, ...],
    entry_length: int,
    surname_first: bool,
    heading: Heading,
    elements: Sequence[Element],
) -> NameParts:
    numeral = fuller_form = ""
    brackets = _BRACKETS.search(name)
    if brackets and brackets.start() and words_labelled(elements, "bracketed") >= set(_words(brackets[1])):
        name = name[: brackets.start()]
        if _is_fuller_form(brackets[1], name):
            fuller_form = brackets[1]
        else:
            additions = (brackets[1], *additions)
    if not surname_first:
        numerals = words_labelled(elements, "numeral")
        words = name.split(" ")
        # MARC keeps whatever follows the numeral with it: $a John $b II Comnenus.
        if at := next((n for n, word in enumerate(words) if n and fold(word) in numerals), 0):
            name, numeral = " ".join(words[:at]), " ".join(words[at:])
        elif additions and fold(additions[0]) in numerals:
            numeral, additions = additions[0], additions[1:]
    entry, rest = (name[:entry_length], name[entry_length:].lstrip(",،; ")) if surname_first else (name, "")
    dates = without_controls(heading.dates)
    return NameParts(name, entry, rest, surname_first, numeral, fuller_form, additions, dates)


def _cut_additions(text: str, additions: str) -> tuple[str, tuple[str, ...]]:
    """The name, and the additions that end the text. One in brackets keeps them."""
    for ending in (f"({additions})", additions) if additions else ():
        before = text[: -len(ending)]
        if text.endswith(ending) and before.endswith(" "):
            is_bracketed = ending.startswith("(")
            return before.rstrip(",،; "), (ending,) if is_bracketed else tuple(_COMMA.split(ending))
    return text, ()


def _is_fuller_form(brackets: str, name: str) -> bool:
    """ "(Thomas Stearns)" spells out a word of "Eliot, T. S."; "(Writer)" does not."""
    short = [word for word in re.split(r"[\W_]+", fold(name.replace(".", " "))) if word]
    fuller = _words(brackets)
    return any(word.startswith(part[:3]) for word in fuller for part in short)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\s,،;()\[\]]+", fold(text))
