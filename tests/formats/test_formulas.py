import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tagger.formats.formulas import guarded, unguarded


@pytest.mark.parametrize("cell", ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "\t=1", " =1", "＝1", "'=1"])
def test_a_formula_gets_an_apostrophe(cell):
    assert guarded(["Ann", cell]) == ["Ann", "'" + cell]


@pytest.mark.parametrize("cell", ["'t Hoen", "'Abd Allah", "-5", "+1.5", "-", "--", "Savić-Rebac", "a=b", ""])
def test_other_text_is_left_alone_both_ways(cell):
    assert guarded([cell, "=1"])[0] == unguarded(cell) == cell


@settings(derandomize=True, database=None, deadline=None)
@given(st.lists(st.text("'=+-@ \t1a", max_size=5), max_size=4))
def test_guarding_is_undone_exactly(cells):
    assert [unguarded(cell) for cell in guarded(cells)] == cells
