import spacy
from spacy.tokens import DocBin

import tagger
from tagger import locations
from tagger.catalogue.corpus import read_corpora
from tagger.spacy import corpora_to_docbin


def test_every_example_keeps_its_text_elements_and_usage(tmp_path):
    corpora_to_docbin().to_disk(tmp_path / "corpora.spacy")
    docs = (
        DocBin(store_user_data=True).from_disk(tmp_path / "corpora.spacy").get_docs(spacy.blank("xx").vocab)
    )
    for doc, example in zip(docs, [e for e in read_corpora() if not e.mislabelled], strict=True):
        spans = [(s.text, s.label_, s.start_char, s.end_char) for s in doc.spans["name_elements"]]
        assert (doc.text, doc.user_data["usage"]) == (example.name, example.usage)
        assert spans == list(example.labelled.elements())


def test_one_file_can_be_exported(tmp_path):
    path = tmp_path / "ours.yaml"
    path.write_text('- name: "[Jeanne](given) [d\'](prefix)[Auteuil](family)"\n  usage: FR\n')
    [doc] = corpora_to_docbin(str(path)).get_docs(spacy.blank("xx").vocab)
    assert [token.text for token in doc] == ["Jeanne", "d'", "Auteuil"]


def test_an_export_evaluates_as_its_corpus_does(tmp_path):
    corpus = locations.CORPORA / "FR.yaml"
    corpora_to_docbin(corpus).to_disk(tmp_path / "FR.spacy")
    exported, direct = (
        [
            (o.name, o.expected, o.expected_labels, o.heading)
            for o in tagger.evaluate(path, style="ifla").outcomes
        ]
        for path in (tmp_path / "FR.spacy", corpus)
    )
    assert exported == direct
