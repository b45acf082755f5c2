import warnings

import pytest
import spacy
from spacy.tokens import DocBin

import tagger


def pipeline(*people, pipes=("name_tagger",)):
    nlp = spacy.blank("en")
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "PERSON", "pattern": person} for person in people])
    for name in pipes:
        nlp.add_pipe(name, config={"style": "rda"} if name == "name_tagger" else {})
    return nlp


def headings(*mentions):
    return [span._.heading for span in pipeline(*mentions)(" met ".join(mentions)).ents]


@pytest.mark.parametrize(
    ("mention", "heading"),
    [("Ann Lisle's", "Lisle, Ann"), ("Ann Lisle’s", "Lisle, Ann"), ("Ann Hopkins'", "Hopkins, Ann")],
)
def test_a_possessive_is_dropped(mention, heading):
    assert str(headings(mention)[0]) == heading


@pytest.mark.parametrize(
    ("full", "short"),
    [
        ("Ann Lisle", "Lisle"),
        ("Ann Lisle", "Lisle's"),
        ("Dr. Ann Lisle", "Dr. Lisle"),
        ("Ann Bishop", "Bishop"),
        ("Jorge de Sena", "de Sena"),
        ("Jorge de Sena", "Sena"),
        ("Ramón García Ormaza", "García Ormaza"),
    ],
)
def test_a_bare_surname_gets_the_heading_of_the_earlier_name(full, short):
    first, _, later = headings(full, "Bob Orme", short)
    assert (later.heading, later.confidence) == (first.heading, first.confidence)
    assert full in later.warning
    assert later.elements[-1].label == "family"
    assert all(later.name[e.start : e.end] == e.text for e in later.elements)


def test_a_surname_is_not_tied_to_a_later_name_or_to_another_text():
    assert [str(heading) for heading in headings("Lisle", "Ann Lisle")] == ["Lisle", "Lisle, Ann"]
    docs = pipeline("Ann Lisle", "Lisle").pipe(["Ann Lisle wrote.", "Lisle wrote."])
    assert [str(doc.ents[0]._.heading) for doc in docs] == ["Lisle, Ann", "Lisle"]


def test_namesakes_divide_the_confidence():
    *_, bare = headings("Ann Lisle", "Bob Lisle", "Lisle")
    assert (bare.heading, [str(other) for other in bare.alternatives]) == ("Lisle, Bob", ["Lisle, Ann"])
    assert bare.confidence <= 0.5


def test_another_title_lowers_the_confidence():
    assert headings("Bob Lisle", "Mrs. Lisle")[1].confidence <= 0.7


@pytest.mark.parametrize("pipes", [("merge_entities", "name_tagger"), ("name_tagger", "merge_entities")])
def test_merged_entities_keep_their_headings_and_get_no_misleading_spans(pipes):
    doc = pipeline("Jorge de Sena", "Ann Lisle", pipes=pipes)("Poems by Jorge de Sena and Ann Lisle.")
    assert [str(span._.heading) for span in doc.ents] == ["Sena, Jorge de", "Lisle, Ann"]
    assert [element.text for element in doc.ents[0]._.heading.elements] == ["Jorge", "de", "Sena"]
    assert (doc[2].text, list(doc.spans["name_elements"])) == ("Jorge de Sena", [])


def test_it_warns_once_if_nothing_finds_entities():
    nlp = spacy.blank("en")
    nlp.add_pipe("name_tagger")
    with pytest.warns(UserWarning, match="nothing before it finds any") as caught:
        nlp("Ann Lisle"), nlp("Bob Orme")
    assert len(caught) == 1


def test_a_text_without_people_gives_no_warning():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert pipeline("Ann Lisle")("Nobody came.").ents == ()


def test_a_docbin_keeps_the_parts_of_a_heading():
    nlp = pipeline("Jorge de Sena")
    stored = DocBin(docs=[nlp("Jorge de Sena")], store_user_data=True).to_bytes()
    [doc] = DocBin().from_bytes(stored).get_docs(nlp.vocab)
    assert doc.ents[0]._.heading.parts == tagger.heading("Jorge de Sena", style="rda").parts
