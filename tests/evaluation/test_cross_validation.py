import pytest

from tagger import OptionError, locations
from tagger.catalogue.corpus import read_corpus
from tagger.evaluation import cross_validation
from tagger.evaluation.cross_validation import assign_folds, cross_validate

ONE_PERSON = """
- {usage: RU, name: "[Иван](given) [Лавров](family)"}
- {name: "[Ivan](given) [Lavrov](family)"}
- {name: "[Olga](given) [Orlova](family)"}
- {name: "[Dr.](title) [Lavrov](family), [Ivan](given)", edition: 1996}
"""


def test_one_person_stays_in_one_fold_in_any_script_or_order(tmp_path):
    (tmp_path / "RU.yaml").write_text(ONE_PERSON, encoding="utf-8")
    cyrillic, latin, other, titled = assign_folds(read_corpus(tmp_path / "RU.yaml"), 2)
    assert cyrillic == latin == titled != other


def test_more_folds_than_people_is_an_error():
    with pytest.raises(OptionError, match="cannot split"):
        assign_folds(read_corpus(locations.CORPORA / "PT.yaml")[:2], 3)


def test_each_example_is_tried_once_by_a_model_that_has_not_seen_it(monkeypatch):
    examples, seen, learn = read_corpus(locations.CORPORA / "PT.yaml"), [], cross_validation.learn

    def learn_and_record(material, *arguments):
        seen.append({example.name for example in material.examples})
        return learn(material, *arguments)

    monkeypatch.setattr(cross_validation, "learn", learn_and_record)
    monkeypatch.setattr(cross_validation, "read_vocabulary", list)
    outcomes = cross_validate(examples, 2).outcomes
    assert [outcome.name for outcome in outcomes] == [
        example.name for example in examples if not example.needs
    ]
    assert not any(outcome.name in seen[outcome.fold] for outcome in outcomes)
