import pytest

from tagger.batch.lists import ListCleaner
from tagger.text.wordlists import shared_lists


def without_numbers(names):
    cleaned = names.copy()
    ListCleaner(["name"], {"name": (0,)}, shared_lists()).clean([[name] for name in names], cleaned)
    return cleaned


@pytest.mark.parametrize(
    "mark",
    ["1. ", "12.", "1) ", "(2) ", "[3] ", "4 - ", "5\t", "#7 ", "No. 8 ", "9.- ", "1.2 ", "a) ", " 10: "],
)
def test_spaces_take_the_place_of_a_number(mark):
    assert without_numbers(["Bob Orme", f"{mark}Ann Lisle"]) == ["Bob Orme", " " * len(mark) + "Ann Lisle"]


@pytest.mark.parametrize(
    "marks", [("9", "10"), ("1º", "2º"), ("2.º", "3.º"), ("I.", "II."), ("h.", "i."), ("iv.", "v.")]
)
def test_a_mark_that_could_begin_a_name_needs_a_neighbour_that_counts_on(marks):
    names = [f"{mark} Lisle" for mark in marks]
    assert [name.strip() for name in without_numbers(names)] == ["Lisle", "Lisle"]
    assert without_numbers(names[:1]) == names[:1]


def test_names_keep_what_is_their_own():
    names = ["50 Cent", "2Pac", "A. Lisle", "B. Orme", "V. Penn", "1901-1984 Al\nOrme", "12.", "No Yong"]
    assert without_numbers(names) == names


def errors(*rows):
    rows = [["", "Ann Lisle"], *rows]
    cleaner = ListCleaner(["Branch", "Full name"], {"name": (1,)}, shared_lists())
    return cleaner.clean(rows, [row[1] for row in rows])


@pytest.mark.parametrize(
    ("cell", "cause"),
    [("#REF!", "error"), ("#N/A", "error"), ("#¿NOMBRE?", "error"), ("#NV", "error"), ("#DIV/0!", "error"),
     ("Err:502", "error"), ("FULL NAME", "header"), ("Grand Total", "total"), ("Summe: 12", "total"),
     ("TOTAL (9)", "total"), ("Итого", "total"), ("Ann Lisle Total", "total"), (" Total général", "total"),
     ("Page 2 of 3", "page")],
)  # fmt: skip
def test_a_row_that_names_no_person(cell, cause):
    [(row, error)] = errors(["x", cell]).items()
    assert (row, cause in error) == (1, True)


def test_a_count_beside_a_total():
    assert list(errors(["Total", "9 readers"], ["North", "50 Cent"])) == [1]


@pytest.mark.parametrize(
    "name", ["Sum Ting Wong", "Suma Reddy", "Grant Page", "Page, Ann", "#1 Ann", "Al Vital"]
)
def test_a_person_is_not_taken_for_one(name):
    assert errors(["x", name]) == {}


@pytest.mark.parametrize("row", [["Summe", "4"], ["4", "Total"]])
def test_a_total_may_fill_both_halves_of_a_name(row):
    cleaner = ListCleaner(["Name", "Vorname"], {"family": (0,), "given": (1,)}, shared_lists())
    assert "is a total" in cleaner.clean([row], [", ".join(row)])[0]
