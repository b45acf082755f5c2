import csv

import pytest

import tagger
from tagger import locations

TABLE = 'name,heading,country\nJohn Smith,"Smith, John",GB\nMary Brown,"=Mary, Brown",GB\n'


@pytest.fixture
def table(tmp_path):
    (tmp_path / "checked.csv").write_text(TABLE)
    return tmp_path / "checked.csv"


def test_a_heading_is_right_whatever_its_case_but_not_with_another_entry():
    rows = [("John Smith", "SMITH, John"), ("Mary Brown", "Mary, Brown")]
    assert [outcome.is_right for outcome in tagger.evaluate(rows, country="GB").outcomes] == [True, False]


def test_a_bare_heading_is_tried_as_it_runs():
    [outcome] = tagger.evaluate([(None, "SMITH, John, 1900-1980")]).outcomes
    assert outcome.name == "John Smith"


@pytest.mark.parametrize(
    ("heading", "style"), [("KOVÁCS János", "ifla"), ("Kovács János", "ifla"), ("Kovács, János", "rda")]
)
def test_the_style_is_detected(heading, style):
    assert tagger.evaluate([("Kovács János", heading, "HU")]).style == style


def test_the_misses_are_written_with_formulas_guarded(table, tmp_path):
    tagger.evaluate(table, misses=tmp_path / "misses.csv")
    with (tmp_path / "misses.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [(row["heading"], row["proposed"]) for row in csv.DictReader(file)] == [
            ("'=Mary, Brown", "Brown, Mary")
        ]


def test_the_misses_cannot_replace_the_input(table):
    with pytest.raises(tagger.OptionError, match="would be lost"):
        tagger.evaluate(table, misses=table)
    assert table.read_text() == TABLE


def test_labels_are_scored_only_where_they_exist(table):
    assert tagger.evaluate(table).by_label == {}
    assert tagger.evaluate(locations.CORPORA / "PT.yaml").by_label["family"].recall > 0.9
