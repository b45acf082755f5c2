"""`._.heading` on spans and docs. What is stored is plain data, which msgpack and JSON can carry."""

from dataclasses import fields
from functools import partial
from typing import Any

from spacy.tokens import Doc, Span

from tagger.result import Alternative, Element, Heading

_STORED = [field.name for field in fields(Heading) if field.name != "find_elements"] + ["elements"]


def store_heading(target: Doc | Span, heading: Heading) -> None:
    target._.heading_data = {name: _plain(getattr(heading, name)) for name in _STORED}


def _stored_heading(target: Doc | Span) -> Heading | None:
    if (data := target._.heading_data) is None:
        return None
    parts = {name: data[name] for name in _STORED if name in data}
    elements = tuple(map(Element._make, parts.pop("elements")))
    parts["alternatives"] = tuple(map(Alternative._make, parts["alternatives"]))
    parts = {name: tuple(value) if isinstance(value, list) else value for name, value in parts.items()}
    return Heading(**parts, find_elements=partial(tuple, elements))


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
