"""The pipeline component."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import dropwhile, islice, pairwise
from typing import TYPE_CHECKING

from spacy.language import Language
from spacy.tokens import Doc, Span
from spacy.util import minibatch

from tagger.result import Element
from tagger.spacy.extensions import register_extensions, store_heading
from tagger.spacy.mentions import tie_to_full_names, without_possessive

if TYPE_CHECKING:
    from tagger.api import Tagger

SPAN_GROUP = "name_elements"


def element_spans(doc: Doc, elements: Iterable[Element]) -> list[Span]:
    """An element that ends inside a token takes the whole token, so two spans can share one.

    But one that is only some of the words of a merged token gets no span, as its label would mislead.
    """
    spans = ((e, doc.char_span(e.start, e.end, e.label, alignment_mode="expand")) for e in elements)
    return [span for e, span in spans if span is not None and len(span.text.split()) == len(e.text.split())]


def split_tokens(doc: Doc, elements: Sequence[Element]) -> None:
    """Part each token in which an element starts or ends."""
    edges = sorted({edge for element in elements for edge in (element.start, element.end)})
    with doc.retokenize() as retokenizer:
        for token in doc:
            if cuts := [edge - token.idx for edge in edges if 0 < edge - token.idx < len(token)]:
                pieces = [token.text[start:end] for start, end in pairwise([0, *cuts, len(token)])]
                retokenizer.split(token, pieces, heads=[(token, number) for number in range(len(pieces))])


class NameTagger:
    """It learns nothing in spaCy, so its config is all that a saved pipeline needs."""

    _nlp: Language | None = None
    _has_warned = False

    def __init__(
        self, tagger: "Tagger", entity_labels: Sequence[str], whole_doc: bool, nlp: Language | None = None
    ) -> None:
        self._nlp = nlp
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
        self._warn_without_entities(docs)
        possessives = self._tagger.rulebook.shared.entries("possessives")
        people = [[span for span in doc.ents if span.label_ in self._entity_labels] for doc in docs]
        names = [without_possessive(span.text, possessives) for spans in people for span in spans]
        headings, is_merged_later = iter(self._tagger.headings(names)), self._is_merged_later()
        for doc, spans in zip(docs, people, strict=True):
            elements: list[Element] = []
            tied = tie_to_full_names(islice(headings, len(spans)), self._tagger.rulebook)
            for span, heading in zip(spans, tied, strict=True):
                store_heading(span, heading)
                offset = span.start_char
                elements += [e._replace(start=offset + e.start, end=offset + e.end) for e in heading.elements]
            doc.spans[SPAN_GROUP] = [] if is_merged_later else element_spans(doc, elements)

    def _warn_without_entities(self, docs: Sequence[Doc]) -> None:
        if not self._has_warned and not all(doc.has_annotation("ENT_IOB") for doc in docs):
            self._has_warned = True
            warnings.warn(
                "name_tagger gives headings to entities, and nothing before it finds any; "
                "put it after ner or an entity_ruler, or set whole_doc if each text is one name",
                stacklevel=3,
            )

    def _is_merged_later(self) -> bool:
        """spaCy does not move a group's spans when it merges tokens, so they would point at other words."""
        if self._nlp is None:
            return False
        later = dropwhile(lambda named: named[1] is not self, self._nlp.pipeline)
        return any(self._nlp.get_pipe_meta(name).factory.startswith("merge_") for name, _ in later)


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
    return NameTagger(tagger, entity_labels, whole_doc, nlp)
