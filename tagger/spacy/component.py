"""The pipeline component."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import minibatch

from tagger.result import Element
from tagger.spacy.alignment import SPAN_GROUP, element_spans, split_tokens
from tagger.spacy.extensions import register_extensions, store_heading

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
) -> NameTagger:
    from tagger.api import Tagger

    register_extensions(force=True)
    tagger = Tagger(
        model, rules, authority=authority, country=country, style=style, edition=edition, capitals=capitals
    )
    return NameTagger(tagger, entity_labels, whole_doc)
