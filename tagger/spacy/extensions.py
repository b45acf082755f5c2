"""`._.heading` on a Doc or a Span. It is stored as plain data, which a DocBin can keep."""

from dataclasses import fields
from functools import partial
from typing import Any

from spacy.tokens import Doc, Span

from tagger.result import Alternative, Element, Heading, HeadingParts, Part

_FIELDS = [field.name for field in fields(Heading) if field.compare]


def store_heading(target: Doc | Span, heading: Heading) -> None:
    data = {name: getattr(heading, name) for name in (*_FIELDS, "elements")} | {"parts": heading.find_parts()}
    target._.heading_data = {name: _plain(value) for name, value in data.items()}


def _stored_heading(target: Doc | Span) -> Heading | None:
    """An earlier release stored fewer fields."""
    if (data := target._.heading_data) is None:
        return None
    stored = {name: data[name] for name in _FIELDS if name in data}
    stored["alternatives"] = tuple(map(Alternative._make, stored["alternatives"]))
    stored = {name: tuple(value) if isinstance(value, list) else value for name, value in stored.items()}
    elements = tuple(map(Element._make, data["elements"]))
    parts = [HeadingParts(tuple(map(Part._make, spans)), first) for spans, first in data.get("parts", ())]
    return Heading(**stored, find_elements=partial(tuple, elements), find_parts=partial(tuple, parts))


def _plain(value: Any) -> Any:
    return [_plain(item) for item in value] if isinstance(value, tuple) else value


def register_extensions(*, force: bool) -> None:
    for kind in (Doc, Span):
        kind.set_extension("heading_data", default=None, force=True)
        if force or not kind.has_extension("heading"):
            kind.set_extension("heading", getter=_stored_heading, force=True)


# On import, so that a DocBin can be read without the component. But spaCy imports this into every
# program, so another package's `heading` is replaced only when the component is asked for.
register_extensions(force=False)
