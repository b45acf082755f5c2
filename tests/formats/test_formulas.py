import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tagger.formats.formulas import guarded, may_hold_formula, unguarded


@pytest.mark.parametrize("cell", ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "\t=1", " =1", "＝1", "'=1"])
def test_a_formula_gets_an_apostrophe(cell):
    assert guarded(["Ann", cell]) == ["Ann", "'" + cell]


@pytest.mark.parametrize("cell", ["'t Hoen", "'Abd Allah", "-5", "+1.5", "-", "--", "Savić-Rebac", "a=b", ""])
def test_other_text_is_left_alone_both_ways(cell):
    assert guarded([cell, "=1"])[0] == unguarded(cell) == cell


@settings(derandomize=True, database=None, deadline=None)
@given(st.lists(st.text("'=+-@ \t1a;\"", max_size=5), max_size=4))
def test_guarding_is_undone_exactly(cells):
    assert [unguarded(cell) for cell in guarded(cells)] == cells


@settings(derandomize=True, database=None, deadline=None, max_examples=500)
@given(st.lists(st.text("'=＋-@ \n\xa01a;\"", max_size=4), max_size=3))
def test_the_quick_look_misses_no_formula(cells):
    assert may_hold_formula("\0".join(cells)) or guarded(cells) == cells


def test_the_quick_look_passes_hyphenated_names():
    assert not may_hold_formula("Ann\0Savić-Rebac")
