"""spaCy's neural tagger, in its default configuration, as a baseline for the CRF."""

from collections.abc import Sequence
from random import Random

import spacy
from spacy.tokens import Doc
from spacy.training import Example as Annotated
from spacy.vocab import Vocab
from thinc.api import fix_random_seed

from tagger.catalogue.corpus import Example

_BATCH = 32
_DROPOUT = 0.2


def neural_labels(
    taught: Sequence[Example], tried: Sequence[Example], epochs: int = 10, seed: int = 0
) -> list[tuple[str, ...]]:
    """The labels that a tagger trained on `taught` gives the words of `tried`."""
    fix_random_seed(seed)
    nlp, random = spacy.blank("xx"), Random(seed)
    nlp.add_pipe("tagger")
    lessons = [_lesson(example, nlp.vocab) for example in taught if not example.mislabelled]
    optimizer = nlp.initialize(lambda: lessons)
    for _ in range(epochs):
        random.shuffle(lessons)
        for start in range(0, len(lessons), _BATCH):
            nlp.update(lessons[start : start + _BATCH], sgd=optimizer, drop=_DROPOUT)
    inputs = [_doc(example, nlp.vocab) for example in tried]
    docs = nlp.pipe(doc for doc, _ in inputs)
    return [tuple(doc[at].tag_ for at in places) for doc, (_, places) in zip(docs, inputs, strict=True)]


def _lesson(example: Example, vocab: Vocab) -> Annotated:
    reference, places = _doc(example, vocab)
    for at, label in zip(places, example.labelled.labels, strict=True):
        reference[at].tag_ = label
    return Annotated(_doc(example, vocab)[0], reference)


def _doc(example: Example, vocab: Vocab) -> tuple[Doc, list[int]]:
    """The name and where its words are. The CRF is told the usage, so here it is a token at each end."""
    usage = f"<{example.usage}>"
    tokens, places = [usage], []
    for word in example.labelled.name.words:
        tokens += [","] * (word.before == ",")
        places.append(len(tokens))
        tokens.append(word.text.upper() if word.case == "marked" else word.text)
    return Doc(vocab, [*tokens, usage]), places
