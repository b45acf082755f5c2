from tagger.text.folding import filing_key, fold, naco


def test_fold_drops_case_accents_apostrophes_and_stops():
    assert fold("ʻAbd Ø'Bräß–J.") == "abd obrass-j"


def test_fold_keeps_marks_that_are_vowels():
    assert fold("सुरेश") == "सुरेश"


def test_naco_keeps_only_the_first_comma():
    assert naco("O'BRIEN-Ré, Ann, Dame") == "obrien re, ann dame"


def test_a_surname_files_before_its_compounds():
    headings = ["Smithers, Al", "Smith Jones, Al", "Smith, Zoe"]
    assert sorted(headings, key=filing_key) == headings[::-1]
