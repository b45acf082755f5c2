import io

import pytest

from tagger.evaluation import breakdowns, plots
from tagger.evaluation.trials import COUNTRY_GIVEN, NO_COUNTRY, Trial
from tagger.scoring.outcomes import Outcome


def outcome(name="Ann", is_right=True, confidence=1.0, country=""):
    return Outcome(name, "", "", is_right, confidence, country, "", "")


def trial(outcomes, condition=NO_COUNTRY, kind="names", judges_headings=True):
    """The baseline is right where the tagger is wrong."""
    opposite = [own._replace(is_right=not own.is_right) for own in outcomes]
    return Trial(kind, condition, {"Last word first": opposite, "tagger": outcomes}, judges_headings)


def ours(table, column="right"):
    return list(table.xs("tagger", level="method")[column].items())


def test_scripts_come_weakest_first_and_the_rare_ones_together():
    names = ["by Анна Лайл", "Анна", "ანა", "ანა", "ʻAnn", "あん", "12"]
    outcomes = [outcome(name, is_right=number != 3) for number, name in enumerate(names)]
    table = breakdowns.accuracy_by_script([trial(outcomes)], fewest_rows=2)
    assert [(group, right) for (group, _), right in ours(table)] == [
        ("Georgian", 1),
        ("Cyrillic", 2),
        ("2 others", 2),
    ]


def test_a_usage_counts_for_its_country_and_bodies_count_for_none():
    rows = [outcome(country="MY-chinese"), outcome(country="Malaysia"), outcome()]
    trials = [trial(rows), trial(rows, kind="bodies", judges_headings=False)]
    assert ours(breakdowns.accuracy_by_country(trials)) == [(("Malaysia", NO_COUNTRY), 2)]
    assert ours(breakdowns.accuracy_by_kind(trials)) == [
        (("names", NO_COUNTRY), 3),
        (("bodies", NO_COUNTRY), 3),
    ]


def test_hard_names_are_those_that_the_last_word_gets_wrong():
    trials = [trial([outcome(), outcome(), outcome(is_right=False)])]
    assert ours(breakdowns.accuracy_on_hard_names(trials, 2), "names") == [(("names", NO_COUNTRY), 2)]
    assert breakdowns.accuracy_on_hard_names(trials, 3).empty


def test_each_row_counts_once_and_with_its_country():
    told, guessed, other = outcome(country="GB"), outcome(country="GB", confidence=0.5), outcome("Kate")
    trials = [trial([told], COUNTRY_GIVEN), trial([guessed, other])]
    assert breakdowns.tagger_outcomes(trials) == {"names": [told, other]}


REVIEWED = [outcome(is_right=right, confidence=c) for right, c in ((0, 0.4), (1, 0.8), (0, 0.9), (1, 0.9))]


def test_a_row_at_the_threshold_is_not_reviewed():
    table = breakdowns.threshold_table(REVIEWED, [0, 0.9])
    assert table.to_numpy().tolist() == [[0, 50, 500], [50, 50, 250]]


def test_confidence_is_set_against_accuracy():
    [row] = breakdowns.confidence_table({"names": REVIEWED}, 0.5).to_numpy()
    assert row == pytest.approx([75, 50, 35, 25, 200 / 3, 250])


def test_the_curve_of_errors_left_passes_through_the_marks_of_the_thresholds():
    [axes] = plots.plot_errors_left({"names": REVIEWED}).axes
    lines = {line.get_label(): line.get_xydata().round(6).tolist() for line in axes.lines}
    assert lines["Least confident first"] == [[0, 500], [0.25, 250], [0.5, 250], [1, 0]]
    assert lines["Below 0.9"] == [[0.5, 250]]


def test_a_group_is_plotted_only_under_the_conditions_that_it_was_tried_in():
    trials = [trial([outcome()], kind="bare"), trial([outcome(is_right=False)], COUNTRY_GIVEN, "placed")]
    figure = plots.plot_groups(breakdowns.accuracy_by_kind(trials), "Title")
    figure.savefig(io.BytesIO())
    shown = {a.get_title(): [(t.get_position()[1], t.get_text()) for t in a.texts] for a in figure.axes}
    assert shown == {COUNTRY_GIVEN: [(1, "0.0% of 1")], NO_COUNTRY: [(0, "100.0% of 1")]}


def test_rows_without_countries_give_no_plot():
    assert plots.plot_groups(breakdowns.accuracy_by_country([trial([outcome()])]), "Title") is None
