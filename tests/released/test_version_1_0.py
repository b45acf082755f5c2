"""`1.0/` was made by version 1.0 (commit 3cee009). Never make it again: every later release must open it."""

import gzip
import importlib
import json
import pickle
from pathlib import Path

import pytest
import spacy
from spacy.tokens import DocBin

import tagger
import tagger.spacy
from tagger import Tagger

STORED = Path(__file__).with_name("1.0")
LEARNED = {
    "Ann Lisle Orme": "Lisle Orme, Ann",
    "Bob Thwaite Orme": "Thwaite Orme, Bob",
    "Cora Lisle": "Lisle, Cora",
    "Dan Thwaite": "Thwaite, Dan",
}
IMPORT_PATHS = {
    "tagger": "heading Tagger assemble train evaluate Heading Element Alternative TaggerError "
    "InvalidNameError OptionError UnknownCountryError RuleError ModelError FileError __version__",
    "tagger.dask": "headings",
    "tagger.pandas": "NamesAccessor",
    "tagger.sklearn": "HeadingEstimator",
    "tagger.spacy": "corpora_to_docbin make_name_tagger",
    "tagger.cli.main": "run",
    "tagger.display": "COLOURS",
    "tagger.locations": "CORPORA",
    "tagger.training.corpus": "read_corpora",
    "tagger.training.corpus_check": "check_corpora",
    "tagger.training.rebuild": "__name__",
    "tagger.training.usage_guide": "usages_page",
    "tagger.evaluation.cross_validation": "cross_validate",
    "tagger.evaluation.comparison": "compare compare_on_folds comparison_table",
    "tagger.evaluation.curves": "error_table accuracy_table learning_curve",
    "tagger.evaluation.invented": "invented_authority_file",
    "tagger.evaluation.plots": "plot_accuracies plot_usages plot_confusion plot_calibration plot_review "
    "plot_learning_curve",
    "tagger.catalogue.entry": "Skipped",
}


def unpickled(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


@pytest.mark.parametrize(("module", "names"), IMPORT_PATHS.items())
def test_released_import_paths_work(module, names):
    imported = importlib.import_module(module)
    assert [name for name in names.split() if not hasattr(imported, name)] == []


def test_a_retrained_model_gives_what_it_learned():
    found = Tagger(STORED / "model", style="rda").headings(LEARNED, "GB")
    assert [heading.heading for heading in found] == list(LEARNED.values())


def test_a_model_is_whole_after_it_is_trained_further_and_saved(tmp_path):
    rows = [(name, heading, "GB") for name, heading in LEARNED.items()]
    tagger.train([*rows, ("Eve Orme", "Orme, Eve", "GB")], tmp_path / "ours", model=STORED / "model")
    found = Tagger(tmp_path / "ours", style="rda").headings([*LEARNED, "Eve Orme"], "GB")
    assert [heading.heading for heading in found] == [*LEARNED.values(), "Orme, Eve"]


@pytest.mark.parametrize(
    ("name", "country", "heading"),
    [
        ("João Oliveira Martins", "Lusitania", "OLIVEIRA MARTINS, João"),
        ("João Oliveira Martins", "AD", "OLIVEIRA MARTINS, João"),
        ("Ilhéu João Martins", "PT", "MARTINS, João"),
        ("проф. Иван Петрович Сидоров", "RU", "СИДОРОВ, Иван Петрович, проф."),
        ("Jan Kowalski", "PL-local", "KOWALSKY, Jan"),
    ],
)
def test_a_folder_of_rules_works(name, country, heading):
    assert Tagger(rules=STORED / "rules").heading(name, country).heading == heading


def test_pickled_headings_are_whole():
    expected = json.loads((STORED / "headings.json").read_text(encoding="utf-8"))
    pickled_again = pickle.loads(pickle.dumps(unpickled("headings")))
    for headings in (unpickled("headings"), pickled_again):
        for heading, stored in zip(headings, expected, strict=True):
            assert {key: heading.to_dict()[key] for key in stored} == stored


def test_a_pickled_heading_can_be_assembled_again():
    assert tagger.assemble(unpickled("headings")[0], usage="BE").heading == "DE SENA, Jorge"


def test_a_pickled_tagger_keeps_its_options():
    found = unpickled("tagger").heading("Jorge de Sena")
    assert (found.heading, found.usage) == ("Sena, Jorge de", "PT")


def test_a_pickled_estimator_predicts_and_fits():
    estimator = pickle.loads(gzip.decompress((STORED / "estimator.pickle.gz").read_bytes()))
    assert list(estimator.predict(list(LEARNED))) == list(LEARNED.values())
    assert estimator.training_.to_dict()["used"] == 4
    estimator.set_params(model=STORED / "model").fit(["Eve Orme"], ["Orme, Eve"])
    assert list(estimator.predict(["Eve Orme"])) == ["Orme, Eve"]


def test_a_pickled_evaluation_keeps_its_figures():
    figures = unpickled("evaluation").to_dict()
    assert (figures["names"], figures["right"], figures["calibration_error"]) == (4, 2, 0.4312)


def test_a_pickled_error_keeps_its_class_and_message():
    error = unpickled("error")
    assert isinstance(error, tagger.UnknownCountryError)
    assert "Atlantis" in str(error)


def test_a_pickled_spacy_component_tags():
    assert str(unpickled("component")(spacy.blank("en")("Jorge de Sena"))._.heading) == "SENA, Jorge de"


def test_a_stored_doc_keeps_its_heading():
    [doc] = DocBin(store_user_data=True).from_disk(STORED / "tagged.spacy").get_docs(spacy.blank("en").vocab)
    assert str(doc._.heading) == "SENA, Jorge de"
    assert [element.label for element in doc._.heading.elements] == ["given", "prefix", "family"]
