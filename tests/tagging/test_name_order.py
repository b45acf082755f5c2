import csv

import pandas as pd
import pytest

import tagger
import tagger.pandas
from tagger import OptionError, Tagger
from tagger.cli.main import main


def rda(name, order):
    return tagger.heading(name, style="rda", order=order)


@pytest.mark.parametrize(
    ("name", "order", "heading"),
    [
        ("Tao Ge", "given-first", "Ge, Tao"),
        ("Tao Ge", "family-first", "Tao, Ge"),
        ("Dr. Tao Ge, PhD", "given-first", "Ge, Tao"),
        ("Lisle Ann", "family-first", "Lisle, Ann"),
        ("Thomas Martin", "family-first", "Thomas, Martin"),
        ("Ormaza Ruiz Ramón", "family-first", "Ormaza Ruiz, Ramón"),
        ("Сидоров Иван Петрович", "family-first", "Сидоров, Иван Петрович"),
    ],
)
def test_the_order_settles_which_end_is_the_surname(name, order, heading):
    assert rda(name, order).heading == heading


@pytest.mark.parametrize("order", ["given-first", "family-first"])
@pytest.mark.parametrize(
    "name", ["Ormaza Ruiz, Ramón", "Lisle A.", "A. Lisle", "Henry VIII", "Plato", "김민준", "Rosli bin Ahmad"]
)
def test_a_name_that_shows_its_order_or_has_none_is_left_alone(name, order):
    assert rda(name, order).heading == rda(name, None).heading


def test_each_name_can_have_its_own_order():
    orders = ["given-first", None, "Family-First", "backwards"]
    found = Tagger(style="rda", order="given-first").headings(["Tao Ge"] * 4, order=orders)
    assert [heading.heading for heading in found] == ["Ge, Tao", "Ge, Tao", "Tao, Ge", ""]
    assert "unknown name order" in found[3].error


def test_an_unknown_order_is_refused():
    with pytest.raises(OptionError, match="given-first or family-first"):
        Tagger(order="backwards")


def test_a_column_overrides_the_option(tmp_path):
    source, output = tmp_path / "in.csv", tmp_path / "out.csv"
    source.write_text("name,name_order\nTao Ge,\nTao Ge,family first\nTao Ge,7\n", encoding="utf-8")
    with pytest.raises(SystemExit):
        main(["batch", str(source), "-o", str(output), "--style", "rda", "--order", "given-first"])
    rows = list(csv.DictReader(output.read_text(encoding="utf-8-sig").splitlines()))
    assert [row["heading"] for row in rows] == ["Ge, Tao", "Tao, Ge", "Ge, Tao"]
    assert "name_order '7' is not known" in rows[2]["warning"]


def test_pandas_takes_an_order_for_each_row():
    found = pd.Series(["Tao Ge"] * 2).names.headings(style="rda", order=["given-first", "family-first"])
    assert found["heading"].tolist() == ["Ge, Tao", "Tao, Ge"]
