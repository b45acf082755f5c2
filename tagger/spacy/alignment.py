"""Laying elements on spaCy's tokens, which need not end where they do (d'Auteuil, 毛泽东)."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from spacy.tokens import Doc, Span

from tagger.result import Element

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
