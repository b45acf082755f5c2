import pytest
from spacy.tokens import Doc, DocBin, Span
from spacy.vocab import Vocab

from tagger import FileError
from tagger.catalogue.labelled import labelled_entries


def read_back(tmp_path, labels, as_entities=False):
    doc = Doc(Vocab(), ["Jorge", "de", "Sena"], [True, True, False], user_data={"usage": "PT"})
    spans = [Span(doc, at, at + 1, label) for at, label in enumerate(labels)]
    if as_entities:
        doc.ents = spans
    else:
        doc.spans["name_elements"] = spans
    DocBin(store_user_data=True, docs=[doc]).to_disk(tmp_path / "names.spacy")
    [entry] = labelled_entries(tmp_path / "names.spacy")
    return entry


@pytest.mark.parametrize("as_entities", [False, True])
def test_a_docbin_gives_labels_and_the_usage(tmp_path, as_entities):
    entry = read_back(tmp_path, ["given", "prefix", "FAMILY"], as_entities)
    assert (entry.example.labelled.labels, entry.country) == (("given", "prefix", "family"), "PT")


def test_a_doc_with_an_unlabelled_word_is_skipped(tmp_path):
    assert "'Sena' needs one of" in read_back(tmp_path, ["given", "prefix"]).detail


def test_a_damaged_docbin_is_an_error(tmp_path):
    (tmp_path / "names.spacy").write_bytes(b"not compressed")
    with pytest.raises(FileError, match="no DocBin"):
        list(labelled_entries(tmp_path / "names.spacy"))
