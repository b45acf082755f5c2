import pickle

import pytest

import tagger
from tagger.engine.persons import shipped_finder
from tagger.engine.requests import read_requests
from tagger.rulebook.book import load_rulebook
from tagger.text.reading import STEPS, Reader, read_name
from tagger.text.steps import Listed, Step


@pytest.mark.parametrize(
    "text",
    ["", " ", ",", "ANN LISLE", " Ann  Lisle", "Ann\0Lisle", "Anonymous", None, 7, "Ann " * 65, "A" * 1001],
)
def test_an_odd_row_does_not_disturb_its_neighbours(text):
    texts = ["Lisle, Ann, 1901-1984", "Ann Lisle", text, "Bob d'Orme", "Bob Orme"]
    requests, settled = read_requests(texts, [""] * 5, {}, shipped_finder(load_rulebook()))
    assert sorted([*requests.rows, *settled]) == [0, 1, 2, 3, 4]
    for number, row in enumerate(requests.rows):
        assert requests.name(number) == read_name(texts[row])
        assert requests.batch.lengths[number] == len(requests.name(number).words)


def test_a_heading_has_its_elements_without_the_reader(monkeypatch):
    found = tagger.Tagger().headings(["Ann Lisle", "by ANN LISLE, 1950-"])
    monkeypatch.delattr(Reader, "read")
    plain, dated = pickle.loads(pickle.dumps(found))
    assert plain.elements == (("Ann", "given", 0, 3), ("Lisle", "family", 4, 9))
    assert [element.label for element in dated.elements] == ["note", "given", "family", "dates"]
    assert tagger.assemble(dated, "US").heading == "LISLE, Ann"


def test_a_doubt_in_reading_lowers_the_confidence(monkeypatch):
    sure = tagger.heading("April Lisle").confidence
    step = Step(lambda draft: setattr(draft, "certainty", 0.5), Listed(("months",)))
    steps = STEPS._replace(words=[step, *STEPS.words])
    monkeypatch.setattr("tagger.engine.pipeline.reader_for", lambda lists, **_: Reader(lists, steps))
    assert tagger.Tagger().heading("April Lisle").confidence == pytest.approx(sure / 2, abs=1e-4)
