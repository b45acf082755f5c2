import pytest

from tagger import FileError
from tagger.catalogue.corpus import read_corpora, read_corpus
from tagger.rulebook.book import load_rulebook
from tagger.training.corpus import read_vocabulary
from tagger.training.corpus_check import check_corpora, example_faults, lacking_examples


def corpus(tmp_path, text):
    path = tmp_path / "local.yaml"
    path.write_text(text, encoding="utf-8")
    return read_corpus(path)


def test_every_example_assembles_and_every_usage_and_rule_has_one():
    assert check_corpora() == []


def test_a_wrong_heading_is_a_fault(tmp_path):
    [example] = corpus(tmp_path, '- {usage: PT, name: "[Rui](given) [Alva](family)", heading: "RUI Alva"}')
    assert list(example_faults(example, load_rulebook())) == [
        "rule surname gives 'ALVA, Rui', not 'RUI Alva'"
    ]


def test_a_usage_or_rule_without_an_example_is_a_fault():
    others = [example for example in read_corpora() if example.usage == "JP"]
    lacking = lacking_examples(others, load_rulebook(), ["PT"])
    assert "usage PT has no example" in lacking
    assert "usage PT: rule surname (both styles) has no example" in lacking


def test_an_unlabelled_word_is_reported_with_its_place(tmp_path):
    with pytest.raises(FileError, match=r"local.yaml, example 1 .* 'Alva' needs one label"):
        corpus(tmp_path, '- {name: "[Rui](given) Alva", heading: "ALVA, Rui"}')


def test_the_vocabulary_names_real_usages():
    assert {seen.country for seen in read_vocabulary()} <= set(load_rulebook().ids)
