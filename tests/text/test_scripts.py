import pytest

from tagger.text.reading import read_name
from tagger.text.scripts import filing_key, fold, mend_lookalikes, naco


def test_fold_drops_case_accents_apostrophes_and_stops():
    assert fold("ʻAbd Ø'Bräß–J.") == "abd obrass-j"


def test_fold_keeps_marks_that_are_vowels():
    assert fold("सुरेश") == "सुरेश"


def test_naco_keeps_only_the_first_comma():
    assert naco("O'BRIEN-Ré, Ann, Dame") == "obrien re, ann dame"


def test_a_surname_files_before_its_compounds():
    headings = ["Smithers, Al", "Smith Jones, Al", "Smith, Zoe"]
    assert sorted(headings, key=filing_key) == headings[::-1]


@pytest.mark.parametrize(
    ("typed", "mended"),
    [("Ив\u0061н", "Иван"), ("J\u043ehn", "John"), ("\u004eίκ\u006fς", "Νίκος"), ("\u004aован", "Јован")],
)
def test_a_look_alike_is_mended_with_a_warning(typed, mended):
    name = read_name(typed)
    assert name.words[0].text == mended
    assert "mixes two alphabets" in name.warnings[0]


@pytest.mark.parametrize("word", ["Иван", "Smith-Петрова", "Жwф"])
def test_other_words_are_left_alone(word):
    assert mend_lookalikes(word) == word
