import tagger
from tagger import Element, Heading, labels
from tagger.display import COLOURS

MARKUP = "<b id=x>&"


def test_each_element_shows_its_label_and_colour():
    html = tagger.heading("Jorge de Sena", "PT")._repr_html_()
    assert "SENA, Jorge de" in html
    assert all(label in html and COLOURS[label] in html for label in ("given", "prefix", "family"))


def test_every_label_has_a_colour():
    assert set(COLOURS) == set(labels.ALL)


def test_all_text_is_escaped():
    size = len(MARKUP)
    texts = dict.fromkeys(("heading", "dates", "usage", "rule", "warning"), MARKUP)
    heading = Heading(MARKUP * 3, **texts, find_elements=lambda: (Element(MARKUP, MARKUP, size, 2 * size),))
    assert heading._repr_html_().count("&lt;b id=x&gt;&amp;") == 9
    assert MARKUP not in heading._repr_html_()


def test_an_error_is_shown_escaped():
    assert Heading(MARKUP, error=MARKUP)._repr_html_().count("&lt;b id=x&gt;&amp;") == 2
