"""The templates that write a heading, an alternative or a reference."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

FILTERS = ("asis", "capitals", "capitalised", "lower", "head", "tail", "figures", "initials", "apart")
_PART = re.compile(r"\s*(?:(?P<mark>[<>,;()~])|'(?P<literal>[^']*)'|(?P<term>\w+(?:\|[\w-]+)*))")


class Part(NamedTuple):
    kind: Literal["mark", "literal", "term"]
    text: str
    filters: tuple[str, ...] = ()


Template = tuple[Part, ...]


@lru_cache(maxsize=4096)
def parse_template(text: str) -> Template:
    """Raises `ValueError` on bad syntax."""
    parts: list[Part] = []
    position, text = 0, text.strip()
    while position < len(text):
        found = _PART.match(text, position)
        if not found:
            raise ValueError(f"cannot read {text[position:]!r}; put fixed words in single quotes")
        if found["term"]:
            name, *filters = found["term"].split("|")
            parts.append(Part("term", name, tuple(filters)))
        else:
            parts.append(Part("mark", found["mark"]) if found["mark"] else Part("literal", found["literal"]))
        position = found.end()
    angles = "".join(part.text for part in parts if part.kind == "mark" and part.text in "<>")
    if angles != "<>" or not text.startswith("<"):
        raise ValueError(f"{text!r} must begin with its one entry element, in <angle brackets>")
    return tuple(parts)
