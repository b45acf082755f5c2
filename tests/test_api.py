import dataclasses
import os
import pickle
import shutil
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from operator import attrgetter

import pytest

import tagger
from tagger import InvalidNameError, ModelError, OptionError, Tagger, UnknownCountryError, locations
from tagger.api import loaded_tagger
from tagger.catalogue.corpus import read_corpora
from tagger.text.scripts import naco


@pytest.fixture(scope="module")
def examples():
    return read_corpora()


def test_elements_are_spans_of_the_input():
    name = "Tan Sri  Zaharuddin bin Abd. Rahman"
    elements = Tagger().tag(name, "MY")
    assert [element.label for element in elements] == ["title", "given", "particle", "father"]
    assert [name[e.start : e.end] for e in elements] == ["Tan Sri", "Zaharuddin", "bin", "Abd. Rahman"]


@pytest.mark.parametrize(
    ("name", "heading", "usage"),
    [
        ("Zaharah binti Nawawi", "ZAHARAH Nawawi", "MY-malay"),
        ("Svava Jakobsdóttir", "SVAVA Jakobsdóttir", "IS"),
        ("Bodnár István", "BODNÁR István", "HU"),
    ],
)
def test_the_usage_is_guessed(name, heading, usage):
    found = tagger.heading(name)
    assert (found.heading, found.usage) == (heading, usage)


def test_a_country_picks_among_its_usages():
    names = ["Aminah binti Salleh", "Tan Mei Hua", "Ravi a/l Muniandy"]
    assert [found.usage for found in Tagger().headings(names, "MY")] == [
        "MY-malay",
        "MY-chinese",
        "MY-indian",
    ]


def test_the_sources_examples_come_out_right_from_the_string(examples):
    """This shows coverage and not accuracy, as the model was trained on them."""
    printed = [example for example in examples if not example.invented and not example.needs]
    found = Tagger().headings(
        [e.name for e in printed], [e.usage for e in printed], edition=[e.edition for e in printed]
    )
    wrong = [e.name for e, f in zip(printed, found, strict=True) if f.heading != e.heading]
    assert len(wrong) <= len(printed) // 100, wrong


def test_composed_and_decomposed_accents_give_one_result():
    name = "Nguyễn Đình Thi"
    composed, decomposed = Tagger().headings([name, unicodedata.normalize("NFD", name)], "VN")
    assert dataclasses.replace(decomposed, name=name) == composed


def test_a_batch_and_single_calls_agree(examples):
    names = [example.name for example in examples]
    together = Tagger().headings(names)
    alone = Tagger()
    assert [alone.heading(name) for name in names[::9]] == together[::9]


@pytest.mark.parametrize("style", ["ifla", "rda"])
def test_a_shared_plan_gives_what_the_rules_give_for_each_name(examples, style):
    fields = attrgetter("heading", "natural", "entry", "rest", "additions", "rule", "references", "sort_key")
    found = Tagger(style=style).headings([e.name for e in examples], [e.usage for e in examples])
    for one in filter(attrgetter("usage"), found):
        alone = tagger.assemble(one, one.usage, style=style)
        assert (fields(one), one.word_rules) == (fields(alone), alone.word_rules), one.name


def test_alternatives_are_other_headings_whose_chances_add_up(examples):
    for found in Tagger().headings([example.name for example in examples]):
        chances = [other.probability for other in found.alternatives]
        assert chances == sorted(chances, reverse=True)
        assert 0 <= found.confidence + sum(chances) <= 1.001
        assert found.heading not in map(str, found.alternatives)


def test_no_reference_equals_its_heading(examples):
    found = Tagger().headings([e.name for e in examples], [e.usage for e in examples])
    assert sum(len(f.references) for f in found) > 1000
    assert not [f.name for f in found if naco(f.heading) in map(naco, f.references)]


def test_a_rule_that_rests_on_the_person_is_an_alternative_and_can_be_chosen():
    name, by_title = "John Churchill, Duke of Marlborough", "MARLBOROUGH, John Churchill, Duke of"
    assert by_title in map(str, tagger.heading(name, "GB").alternatives)
    assert tagger.heading(name, "GB", enter_under="Marlborough").heading == by_title


def test_a_chosen_entry_element_that_loses_a_surname_has_a_warning():
    short, whole = (
        tagger.heading("Pilar Gómez Ruiz", "ES", enter_under=own) for own in ("Gómez", "Gómez Ruiz")
    )
    assert short.heading == "GÓMEZ, Pilar"
    assert "leaves out part of the name" in short.warning
    assert not whole.warning


def test_a_bad_row_costs_only_itself():
    found = Tagger().headings(
        ["Ann Lisle", "", None, "Rui Alva", "Rui Alva"], ["US", "", "", "Portugl", None]
    )
    assert [bool(f.error) for f in found] == [False, True, True, True, False]
    assert found[4].heading == "ALVA, Rui"


@pytest.mark.parametrize("name", ["", "  ", "1234 ?!", "a" * 1001, "ab " * 65, None])
def test_what_cannot_be_a_name_raises(name):
    with pytest.raises(InvalidNameError):
        tagger.heading(name)


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"country": "Atlantis"}, UnknownCountryError),
        ({"style": "apa"}, OptionError),
        ({"edition": 1967}, OptionError),
        ({"enter_under": "Orme"}, OptionError),
    ],
)
def test_a_bad_option_raises(options, error):
    with pytest.raises(error):
        tagger.heading("Ann Lisle", **options)


def test_a_heading_is_immutable():
    with pytest.raises(dataclasses.FrozenInstanceError):
        tagger.heading("Ann Lisle").heading = "other"


def test_a_tagger_and_its_results_can_be_pickled():
    local = pickle.loads(pickle.dumps(Tagger(country="PT", style="rda")))
    found = pickle.loads(pickle.dumps(local.heading("Jorge de Sena")))
    assert (str(found), len(found.elements)) == ("Sena, Jorge de", 3)


def test_threads_can_share_a_tagger(examples):
    parts = [[example.name for example in examples[start::40]] for start in range(8)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(Tagger().headings, parts)) == list(map(Tagger().headings, parts))


def test_tagging_imports_nothing_heavy():
    code = "import sys, tagger; tagger.heading('Ann Lisle'); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert not {"spacy", "pandas", "sklearn", "scipy"} & set(modules)


def test_a_tagger_is_kept_until_its_model_changes(tmp_path):
    model = shutil.copytree(locations.MODEL, tmp_path / "model")
    first = loaded_tagger(model, None, None, True)
    assert loaded_tagger(str(model), None, None, True) is first
    os.utime(model / "manifest.json", (1, 1))
    assert loaded_tagger(model, None, None, True) is not first


def test_a_missing_model_gets_the_usual_error(tmp_path):
    with pytest.raises(ModelError):
        loaded_tagger(tmp_path / "none", None, None, True)
