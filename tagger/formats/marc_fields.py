"""A heading and its references as MARC 21 or UNIMARC fields."""

from typing import Literal, NamedTuple

from tagger.formats.parts import NameParts, heading_parts, reference_parts
from tagger.result import Heading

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
