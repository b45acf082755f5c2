import csv
from random import Random

import pytest

import tagger
from tagger.retraining import api
from tagger.retraining import fitting as scratch
from tagger.tagging.store import load_model

FORENAMES = ("Ann", "John", "Mary", "Peter", "Susan", "David", "Helen", "Mark", "Ruth", "Paul")
FEW = [("Ann Lisle", "Lisle, Ann"), ("Bob Orme", "Orme, Bob")]


def with_local_habit(count, seed):
    """This library enters a surname in -wick under the word before it."""
    random = Random(seed)

    def word():
        return "".join(random.choice("bdfgklmnprstv") + random.choice("aeiou") for _ in range(2)).title()

    people = [(random.choice(FORENAMES), f"{word()} {word()}wick") for _ in range(count)]
    return [(f"{given} {family}", f"{family}, {given}") for given, family in people]


@pytest.fixture(scope="module")
def trained(tmp_path_factory):
    folder = tmp_path_factory.mktemp("library")
    with (folder / "headings.csv").open("w", newline="") as file:
        rows = [("", heading) for _, heading in with_local_habit(300, seed=1)]
        csv.writer(file).writerows([("name", "heading"), *rows, ("Ann Lisle", "Lilse, Ann")])
    return tagger.train(folder / "headings.csv", folder / "model")


def test_a_local_habit_is_learned_from_bare_headings(trained):
    new_names = with_local_habit(100, seed=2)
    assert tagger.evaluate(new_names).accuracy < 0.3
    assert tagger.evaluate(new_names, trained.output).accuracy > 0.9


def test_the_report_measures_the_gain_on_held_out_names(trained):
    assert trained.before.accuracy < 0.3 < 0.85 < trained.after.accuracy
    assert 40 < len(trained.after.outcomes) < 80


def test_other_names_do_not_suffer(trained):
    corpora = [tagger.locations.CORPORA / f"{country}.yaml" for country in ("GB", "US", "ES", "PT", "MY")]
    assert tagger.evaluate(corpora, trained.model).accuracy > tagger.evaluate(corpora).accuracy - 0.015


def test_skipped_headings_are_written_with_their_reason(trained):
    with (trained.output / "skipped.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [(row["heading"], row["reason"], row["place"]) for row in csv.DictReader(file)]
    assert ("Lilse, Ann", "the heading has words that the name lacks", "headings.csv, row 301") in rows


def test_the_model_remembers_the_style_and_the_report_says_to_give_it(trained):
    assert load_model(trained.output).about["style"] == "rda"
    assert str(trained).endswith("--style rda")


def test_evaluating_on_the_training_file_warns(trained):
    [warning] = tagger.evaluate(trained.output.with_name("headings.csv"), trained.output).warnings
    assert "trained on these headings" in warning


def test_the_list_of_skipped_headings_is_not_lost_by_training_on_it(trained):
    with pytest.raises(tagger.OptionError, match="would be written over"):
        tagger.train(trained.output / "skipped.csv", trained.output)


def test_too_few_headings_are_learned_but_not_measured():
    report = tagger.train(FEW)
    assert (report.used, report.before, report.after) == (2, None, None)
    assert "too few headings" in str(report)


def test_a_sample_of_a_large_file_is_announced(monkeypatch):
    monkeypatch.setattr(api, "MOST_HEADINGS", 1)
    assert "an even sample was taken: 1 headings left out" in str(tagger.train(FEW))


def test_nothing_usable_is_an_error_that_says_why_and_writes_nothing(tmp_path):
    with pytest.raises(tagger.FileError, match=r"words that the name lacks \(1, the first at row 1"):
        tagger.train([("Ann Lisle", "Orme, Bob")], tmp_path / "model")
    assert not list(tmp_path.iterdir())


def test_a_folder_that_is_no_model_is_refused_before_reading(tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    with pytest.raises(tagger.ModelError, match="is no model"):
        tagger.train(tmp_path / "missing.csv", tmp_path)


def test_progress_runs_forward_to_the_end():
    shares = []
    tagger.train(FEW, progress=lambda _, share: shares.append(share))
    assert shares == sorted(shares)
    assert shares[-1] == pytest.approx(1)


def test_training_from_scratch_learns_the_corpora_and_the_file(monkeypatch):
    examples = scratch.read_corpora([tagger.locations.CORPORA / f"{stem}.yaml" for stem in ("GB", "PT")])
    monkeypatch.setattr(scratch, "read_corpora", lambda: examples)
    monkeypatch.setattr(scratch, "read_vocabulary", list)
    report = tagger.train(with_local_habit(100, seed=1), country="GB", from_scratch=True)
    assert report.after.accuracy > 0.8
    assert tagger.Tagger(report.model).heading("Jorge de Sena", "PT").heading == "SENA, Jorge de"
