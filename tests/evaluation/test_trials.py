import pytest

import tagger
from tagger import locations
from tagger.evaluation.trials import (
    AS_QUOTED,
    COUNTRY_GIVEN,
    NO_COUNTRY,
    TURNED_ROUND,
    read_test_data,
    try_gold_sets,
)


def marks(trial):
    return {method: [outcome.is_right for outcome in own] for method, own in trial.methods.items()}


def test_rows_with_a_country_are_tried_with_it_and_without(gold_file, tmp_path):
    gold_file("name ; family ; country", "Rosa Vidal Ferrero ; Vidal Ferrero ; ES", "Ann Lisle ; Lisle ; ")
    given, withheld = try_gold_sets(read_test_data(tmp_path))
    assert (given.condition, withheld.condition) == (COUNTRY_GIVEN, NO_COUNTRY)
    assert marks(given) == {"Last word first": [False], "nameparser": [True], "tagger": [True]}
    assert marks(withheld)["nameparser"] == [False, True]
    assert [outcome.country for outcome in withheld.outcomes] == ["ES", ""]
    assert withheld.outcomes[0].confidence == tagger.heading("Rosa Vidal Ferrero", style="rda").confidence


def test_a_statement_is_as_doubtful_as_the_least_sure_of_its_people(gold_file, tmp_path):
    statement = "edited by Ann Lisle and Edwin Orme Penn"
    gold_file("statement ; headings", f"{statement} ; Lisle, Ann | Penn, Edwin Orme", "123 ; Penn, Kate")
    [trial] = try_gold_sets(read_test_data(tmp_path))
    assert list(marks(trial).values()) == [[True, False]] * 3
    lowest = min(person.confidence for person in tagger.Tagger(style="rda").people(statement))
    assert [outcome.confidence for outcome in trial.outcomes] == [lowest, 0]


def test_persons_and_bodies_are_not_judged_as_headings(gold_file, tmp_path):
    gold_file("name ; kind", "Ann Lisle ; person", "Ormsby University Library ; body")
    [trial] = try_gold_sets(read_test_data(tmp_path))
    assert not trial.judges_headings
    assert (marks(trial)["tagger"], marks(trial)["Last word first"]) == ([True, True], [True, False])


def test_a_catalogues_quoted_names_are_kept_apart_from_its_turned_headings(tmp_path):
    record = "=LDR  00000nam a2200000 i 4500\n=100  1\\$a{}\n=245  10$aLocks /$c{}\n\n"
    file = tmp_path / "ours.mrk"
    file.write_text(
        record.format("Lisle, Ann.", "by Ann Lisle.") + record.format("Penn, Kate.", "by a lady.")
    )
    found = {gold.title: [row[:2] for row in gold.rows] for gold in read_test_data(file)}
    assert found == {AS_QUOTED: [("Ann Lisle", "Lisle, Ann")], TURNED_ROUND: [("Kate Penn", "Penn, Kate")]}


def test_a_file_scores_as_it_does_under_evaluate():
    file = locations.CORPORA / "PT.yaml"
    given, _ = try_gold_sets(read_test_data(file))
    assert [o[:5] for o in given.outcomes] == [o[:5] for o in tagger.evaluate(file).outcomes]


def test_a_missing_path_is_named(tmp_path):
    with pytest.raises(tagger.FileError, match=r"no folder or file .*nowhere"):
        read_test_data(tmp_path / "nowhere")
