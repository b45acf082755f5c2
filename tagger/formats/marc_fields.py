"""A heading and its references as MARC 21 or UNIMARC fields."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from tagger.result import Element, Heading
from tagger.text.scripts import fold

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


Flavour = Literal["marc21", "unimarc"]

_MRK_ESCAPES = str.maketrans({"$": "{dollar}", "{": "{lcub}", "}": "{rcub}", "\\": "{bsol}"})


class DataField(NamedTuple):
    tag: str
    indicators: str
    subfields: list[tuple[str, str]]

    def as_mrk(self) -> str:
        subfields = "".join(f"${code}{text.translate(_MRK_ESCAPES)}" for code, text in self.subfields)
        return f"={self.tag}  " + self.indicators.replace(" ", "\\") + subfields


def marc_fields(heading: Heading, flavour: Flavour = "marc21") -> str:
    """The heading field and its 400s, one a line, in the text form that MARC editors paste."""
    return "\n".join(field.as_mrk() for field in name_fields(heading, flavour))


def name_fields(heading: Heading, flavour: Flavour) -> list[DataField]:
    build, tag = (_marc21, "100") if flavour == "marc21" else (_unimarc, "200")
    elements = heading.elements
    references = [reference_parts(reference, heading, elements) for reference in heading.references]
    return [build(tag, heading_parts(heading, elements)), *(build("400", parts) for parts in references)]


def _marc21(tag: str, parts: NameParts) -> DataField:
    later = [("b", parts.numeral), ("q", parts.fuller_form), *(("c", text) for text in parts.additions)]
    subfields = [("a", parts.name)]
    for code, text in [*later, ("d", parts.dates)]:
        if not text:
            continue
        if code == "d" or (code == "c" and text[0] not in "(["):
            subfields[-1] = (subfields[-1][0], subfields[-1][1].rstrip(",") + ",")
        subfields.append((code, text))
    return DataField(tag, "1 " if parts.surname_first else "0 ", subfields)


def _unimarc(tag: str, parts: NameParts) -> DataField:
    """Without punctuation, which a UNIMARC system supplies."""
    subfields = [
        ("a", parts.entry),
        ("b", parts.rest),
        ("d", parts.numeral),
        ("g", parts.fuller_form[1:-1]),
        *(("c", text[1:-1] if text[0] + text[-1] == "()" else text) for text in parts.additions if text),
        ("f", parts.dates),
    ]
    return DataField(tag, " 1" if parts.surname_first else " 0", [pair for pair in subfields if pair[1]])
