"""The pipeline component."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc, Span
from spacy.util import minibatch

from tagger.result import Alternative, Element, Heading

SPAN_GROUP = "name_elements"


def element_spans(doc: Doc, elements: Iterable[Element]) -> list[Span]:
    """An element that ends inside a token takes the whole token, so two spans can share one."""
    spans = (doc.char_span(e.start, e.end, e.label, alignment_mode="expand") for e in elements)
    return [span for span in spans if span is not None]


def split_tokens(doc: Doc, elements: Sequence[Element]) -> None:
    """Part each token in which an element starts or ends."""
    edges = sorted({edge for element in elements for edge in (element.start, element.end)})
    with doc.retokenize() as retokenizer:
        for token in doc:
            if cuts := [edge - token.idx for edge in edges if 0 < edge - token.idx < len(token)]:
                pieces = [token.text[start:end] for start, end in pairwise([0, *cuts, len(token)])]
                retokenizer.split(token, pieces, heads=[(token, number) for number in range(len(pieces))])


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


if TYPE_CHECKING:
    from tagger.api import Tagger


class NameTagger:
    """It learns nothing in spaCy, so its config is all that a saved pipeline needs."""

    def __init__(self, tagger: "Tagger", entity_labels: Sequence[str], whole_doc: bool) -> None:
        self._tagger, self._entity_labels, self._whole_doc = tagger, frozenset(entity_labels), whole_doc

    def __call__(self, doc: Doc) -> Doc:
        self._annotate([doc])
        return doc

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 1000) -> Iterator[Doc]:
        for batch in minibatch(docs, batch_size):  # type: ignore[no-untyped-call]
            self._annotate(batch)
            yield from batch

    def _annotate(self, docs: Sequence[Doc]) -> None:
        if self._whole_doc:
            for doc, heading in zip(docs, self._tagger.headings([doc.text for doc in docs]), strict=True):
                doc.spans.pop(SPAN_GROUP, None)
                # New tokens would spoil a parse, and shift the spans of other components.
                if not (len(doc) and doc.has_annotation("DEP")) and not any(doc.spans.values()):
                    split_tokens(doc, heading.elements)
                doc.spans[SPAN_GROUP] = element_spans(doc, heading.elements)
                store_heading(doc, heading)
                store_heading(doc[:], heading)
            return
        people = [[span for span in doc.ents if span.label_ in self._entity_labels] for doc in docs]
        headings = iter(self._tagger.headings([span.text for spans in people for span in spans]))
        for doc, spans in zip(docs, people, strict=True):
            elements: list[Element] = []
            for span in spans:
                store_heading(span, heading := next(headings))
                offset = span.start_char
                elements += [e._replace(start=offset + e.start, end=offset + e.end) for e in heading.elements]
            doc.spans[SPAN_GROUP] = element_spans(doc, elements)


@Language.factory(
    "name_tagger",
    assigns=["doc.spans", "doc._.heading", "span._.heading"],
    default_config={
        "country": None,
        "style": "ifla",
        "edition": None,
        "order": None,
        "capitals": True,
        "model": None,
        "rules": None,
        "authority": None,
        "entity_labels": ["PERSON", "PER"],
        "whole_doc": False,
    },
)
def make_name_tagger(
    nlp: Language,
    name: str,
    country: str | None,
    style: str,
    edition: str | int | None,
    capitals: bool,
    model: str | None,
    rules: str | None,
    authority: str | None,
    entity_labels: list[str],
    whole_doc: bool,
    order: str | None = None,
) -> NameTagger:
    from tagger.api import Tagger

    register_extensions(force=True)
    tagger = Tagger(
        model,
        rules,
        authority=authority,
        country=country,
        style=style,
        edition=edition,
        capitals=capitals,
        order=order,
    )
    return NameTagger(tagger, entity_labels, whole_doc)
