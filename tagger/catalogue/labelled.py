"""Entries whose words are labelled: corpus files, and spaCy's DocBin files."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from tagger import labels
from tagger.assembly.labelled import LabelledName
from tagger.catalogue.corpus import Example, read_corpus
from tagger.catalogue.entry import Entry, Skipped
from tagger.errors import FileError, InvalidNameError
from tagger.text.reading import read_name

if TYPE_CHECKING:
    from spacy.tokens import Doc

SPAN_GROUP = "name_elements"


def labelled_entries(path: Path) -> Iterator[Entry | Skipped]:
    for found in _read_docbin(path) if path.suffix.lower() == ".spacy" else read_corpus(path):
        yield found if isinstance(found, Skipped) else entry_of(found)


def entry_of(example: Example) -> Entry:
    return Entry(
        example.place,
        example.heading,
        example.name,
        country=example.usage,
        edition=example.edition,
        references=example.references,
        example=example,
    )


def _read_docbin(path: Path) -> Iterator[Example | Skipped]:
    for number, doc in enumerate(_docs(path), 1):
        place = f"{path.name}, doc {number}"
        try:
            labelled = _labelled(doc)
        except (ValueError, InvalidNameError) as error:
            yield Skipped(place, "", doc.text, "its labels cannot be used", str(error))
            continue
        stated = {key: str(doc.user_data.get(key) or "") for key in ("usage", "heading", "edition", "needs")}
        yield Example(
            labelled=labelled,
            place=place,
            heading=stated["heading"],
            usage=stated["usage"],
            rda="",
            edition=stated["edition"] or "current",
            invented=bool(doc.user_data.get("invented")),
            mislabelled=bool(doc.user_data.get("mislabelled")),
            needs=stated["needs"],
            enter_under="",
            printed="",
            references=[],
            alternatives=[],
            rda_alternatives=[],
            warns=False,
            sort_key="",
        )


def _docs(path: Path) -> Iterator["Doc"]:
    from spacy.tokens import DocBin
    from spacy.vocab import Vocab

    try:
        yield from DocBin(store_user_data=True).from_bytes(path.read_bytes()).get_docs(Vocab())
    except OSError as cause:
        raise FileError(f"cannot read {path}: {cause.strerror}") from cause
    except (ValueError, KeyError, TypeError, IndexError) as cause:
        raise FileError(f"{path}: is no DocBin, or is damaged; write it again with DocBin.to_disk") from cause


def _labelled(doc: "Doc") -> LabelledName:
    name = read_name(doc.text)
    spans = list(doc.spans.get(SPAN_GROUP) or doc.ents)
    found = []
    for word in name.words:
        covering = {s.label_.lower() for s in spans if s.start_char < word.end and word.start < s.end_char}
        if len(covering) != 1 or not covering <= set(labels.LEARNED):
            raise ValueError(f"the word {word.text!r} needs one of {', '.join(labels.LEARNED)}")
        found.append(covering.pop())
    return LabelledName(name, tuple(found))
