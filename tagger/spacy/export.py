"""Corpus files as spaCy's training data."""

from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from spacy.tokens import Doc, DocBin
from spacy.util import get_words_and_spaces
from spacy.vocab import Vocab

from tagger.spacy.component import SPAN_GROUP, element_spans

if TYPE_CHECKING:
    from tagger.catalogue.corpus import Example

_USER_DATA = ("usage", "heading", "edition", "needs", "invented")


def corpora_to_docbin(files: str | Path | Iterable[str | Path] | None = None) -> DocBin:
    """A Doc for each example of these corpus files, or of the shipped ones.

    Its elements are in `doc.spans["name_elements"]`, and its usage and heading in `doc.user_data`.
    Examples that are mislabelled on purpose are left out.
    """
    from tagger.catalogue.corpus import read_corpora

    if isinstance(files, str | Path):
        files = [files]
    examples, vocab = read_corpora(None if files is None else map(Path, files)), Vocab()
    docs = (_doc(example, vocab) for example in examples if not example.mislabelled)
    return DocBin(attrs=["ORTH"], store_user_data=True, docs=docs)


def _doc(example: "Example", vocab: Vocab) -> Doc:
    text = example.name
    edges = {edge for token, _ in example.labelled.tokens() for edge in (token.start, token.end)}
    pieces = [
        word for start, end in pairwise(sorted({0, *edges, len(text)})) for word in text[start:end].split()
    ]
    words, spaces = get_words_and_spaces(pieces, text)
    doc = Doc(vocab, words, spaces, user_data={key: getattr(example, key) for key in _USER_DATA})
    doc.spans[SPAN_GROUP] = element_spans(doc, example.labelled.elements())
    return doc
