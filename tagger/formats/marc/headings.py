"""The heading in a personal name field, without the punctuation that belongs to the record."""

import re
import unicodedata
from typing import NamedTuple

from pymarc import Field

from tagger.formats.marc_fields import Flavour

_CODES: dict[Flavour, dict[str, str]] = {
    "marc21": {"a": "name", "b": "numeral", "c": "title", "q": "fuller", "d": "dates"},
    "unimarc": {"a": "name", "b": "rest", "d": "numeral", "c": "title", "g": "fuller", "f": "dates"},
}
# Marks round words that do not file, and marks of direction.
_INVISIBLE = re.compile("[\x88\x89\x98\x9c\u200e\u200f\u202a-\u202e]|<<|>>")
_ABBREVIATIONS = {"jr", "sr", "jun", "sen", "jnr", "snr", "st", "dr", "mr", "mrs", "ms", "esq", "prof", "rev",
                  "bart", "hj", "abd", "mohd", "md", "wm", "chr", "th", "ph", "cent"}  # fmt: skip


class FieldHeading(NamedTuple):
    heading: str
    """All the parts but the dates, in the field's order: "Eliot, T. S. (Thomas Stearns)"."""
    name: str
    """MARC 21 $a; UNIMARC $a and $b, joined by a comma."""
    numeral: str
    titles: tuple[str, ...]
    fuller_form: str
    """Without its brackets."""
    dates: str
    surname_first: bool


def field_heading(field: Field, flavour: Flavour) -> FieldHeading:
    parts: dict[str, list[str]] = {
        role: [] for role in ("name", "rest", "numeral", "title", "fuller", "dates")
    }
    heading = ""
    for code, value in field.subfields:
        role = _CODES[flavour].get(code)
        if not role or not (text := _trimmed(clean(value))):
            continue
        if role == "fuller":
            text = text.strip("()")
        parts[role].append(text)
        if role != "dates":
            separator = ", " if role in ("rest", "title") and not text.startswith("(") else " "
            heading += (separator if heading else "") + (f"({text})" if role == "fuller" else text)
    name = ", ".join(parts["name"] + parts["rest"])
    order = field.indicator1 if flavour == "marc21" else field.indicator2
    surname_first = order in ("1", "2") or (order != "0" and "," in name)
    numeral, fuller_form, dates = (" ".join(parts[role]) for role in ("numeral", "fuller", "dates"))
    return FieldHeading(
        heading, name, numeral, tuple(parts["title"]), fuller_form, dates.strip("()<>"), surname_first
    )


def clean(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(_INVISIBLE.sub("", text).split()))


def _trimmed(text: str) -> str:
    """Without the commas round it and a final full stop, unless that ends an initial or an abbreviation."""
    text = text.strip(",،;:/ ")
    if not text.endswith(".") or text.endswith(".."):
        return text
    last = re.split(r"[ .,\-]", text[:-1])[-1]
    letters = [c for c in last if unicodedata.category(c) in ("Lu", "Ll", "Lo", "Lt")]
    is_initial = last[-1:] not in ")]?" and (len(letters) == 1 or (len(letters) == 2 and "\ufe20" in last))
    return text if is_initial or last.casefold() in _ABBREVIATIONS else text[:-1].rstrip(", ")
