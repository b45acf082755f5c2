import pickle
import subprocess
import sys

import pytest
import spacy
from spacy import displacy
from spacy.tokens import Doc, DocBin

import tagger

NAME = "Jorge de Sena"
TEXT = f"Poems by {NAME} were read in Lisbon."
ELEMENTS = [("Jorge", "given"), ("de", "prefix"), ("Sena", "family")]


def pipeline(*people, label="PERSON", **config):
    nlp = spacy.blank("en")
    patterns = [{"label": label, "pattern": person} for person in people]
    nlp.add_pipe("entity_ruler").add_patterns([*patterns, {"label": "GPE", "pattern": "Lisbon"}])
    nlp.add_pipe("name_tagger", config=config)
    return nlp


def elements(doc):
    return [(span.text, span.label_) for span in doc.spans["name_elements"]]


def assert_tagged(doc):
    expected = tagger.heading(NAME, "PT")
    assert [span._.heading for span in doc.ents] == [expected, None]
    assert doc.ents[0]._.heading.elements == expected.elements
    assert str(doc.ents[0]._.heading) == "SENA, Jorge de"
    assert elements(doc) == ELEMENTS


@pytest.fixture(scope="module")
def nlp():
    return pipeline(NAME, country="PT")


@pytest.mark.parametrize("label", ["PERSON", "PER"])
def test_people_get_headings_and_other_entities_do_not(label):
    assert_tagged(pipeline(NAME, label=label, country="PT")(TEXT))


def test_other_entity_labels_can_be_chosen():
    assert_tagged(pipeline(NAME, label="AUTHOR", country="PT", entity_labels=["AUTHOR"])(TEXT))


def test_pipe_makes_one_call_a_batch(nlp, monkeypatch):
    sizes, headings = [], tagger.Tagger.headings
    monkeypatch.setattr(
        tagger.Tagger, "headings", lambda t, names: sizes.append(len(names)) or headings(t, names)
    )
    docs = list(nlp.pipe([TEXT, "", TEXT, TEXT, "Nobody."], batch_size=3))
    assert sizes == [2, 1]
    assert [elements(doc) for doc in docs] == [ELEMENTS, [], ELEMENTS, ELEMENTS, []]


def test_two_processes(nlp):
    docs = list(nlp.pipe([TEXT] * 4, n_process=2, batch_size=1))
    assert len(docs) == 4
    for doc in docs:
        assert_tagged(doc)


def test_a_pipeline_can_be_pickled(nlp):
    assert_tagged(pickle.loads(pickle.dumps(nlp))(TEXT))


def test_docbin_keeps_the_headings(nlp):
    stored = DocBin(store_user_data=True, docs=[nlp(TEXT)]).to_bytes()
    [doc] = DocBin(store_user_data=True).from_bytes(stored).get_docs(spacy.blank("xx").vocab)
    assert_tagged(doc)


def test_headings_follow_their_spans_into_a_joined_doc(nlp):
    joined = Doc.from_docs([nlp("First."), nlp(TEXT)])
    assert_tagged(joined)


def test_a_saved_pipeline_loads_with_no_import(nlp, tmp_path):
    nlp.to_disk(tmp_path)
    code = f"import spacy, sys; print(spacy.load(sys.argv[1])({TEXT!r}).ents[0]._.heading)"
    run = subprocess.run([sys.executable, "-c", code, tmp_path], capture_output=True, text=True, check=True)
    assert run.stdout == "SENA, Jorge de\n"


def test_a_bad_entity_gets_an_error_and_the_rest_go_on():
    doc = pipeline("1234", NAME, country="PT")(f"1234 met {NAME}")
    assert doc.ents[0]._.heading.error
    assert [str(span._.heading) for span in doc.ents] == ["", "SENA, Jorge de"]


def test_a_bad_option_is_refused_when_the_pipe_is_added():
    with pytest.raises(tagger.UnknownCountryError):
        pipeline(country="Atlantis")


def test_elements_inside_one_token_share_it_in_running_text():
    doc = pipeline("Jeanne d'Auteuil", country="FR")("Ask Jeanne d'Auteuil now")
    assert [token.text for token in doc] == ["Ask", "Jeanne", "d'Auteuil", "now"]
    assert elements(doc) == [("Jeanne", "given"), ("d'Auteuil", "prefix"), ("d'Auteuil", "family")]


@pytest.mark.parametrize(
    ("name", "country"),
    [
        ("Jeanne d'Auteuil", "FR"),
        ("Tawfiq al-Hakim", "arabic"),
        ("김민준", "KR"),
        (" Lisle,  Ann, 1901-1984", "GB"),
    ],
)
def test_a_whole_doc_gets_exact_elements(name, country):
    doc, expected = pipeline(whole_doc=True, country=country)(name), tagger.heading(name, country)
    assert doc.text == name
    assert doc._.heading == doc[:]._.heading == expected
    assert elements(doc) == [(element.text, element.label) for element in expected.elements]


def test_a_parsed_doc_keeps_its_tokens():
    nlp = pipeline(whole_doc=True, country="FR")
    doc = nlp(Doc(nlp.vocab, ["Jeanne", "d'Auteuil"], heads=[1, 1], deps=["compound", "ROOT"]))
    assert len(doc) == 2
    assert len(elements(doc)) == 3


def test_an_empty_doc_gets_an_error():
    assert pipeline(whole_doc=True)("")._.heading.error


def test_displacy_draws_the_elements(nlp):
    html = displacy.render(nlp(TEXT), style="span", options={"spans_key": "name_elements"}, jupyter=False)
    assert all(label in html for _, label in ELEMENTS)
