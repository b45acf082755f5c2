import pytest

from tagger.catalogue.forms import parts_of, turned_round, without_dates


@pytest.mark.parametrize(
    ("written", "heading", "dates"),
    [
        ("Lisle, Ann, 1900-1980.", "Lisle, Ann", "1900-1980"),
        ("Lisle, Ann (1950-....)", "Lisle, Ann", "1950-...."),
        ("Lisle, Ann B., 1950-", "Lisle, Ann B.", "1950-"),
        ("Lisle, Tom, Sir, d. 1648", "Lisle, Tom, Sir", "d. 1648"),
        ("Lisle, Ann, 1900-1980, author.", "Lisle, Ann", "1900-1980"),
        (" Lisle,  Annabel. ", "Lisle, Annabel", ""),
        ("Lisle, Tom, Jr.", "Lisle, Tom, Jr.", ""),
    ],
)
def test_dates_and_closing_punctuation_are_taken_off(written, heading, dates):
    assert without_dates(written) == (heading, dates)


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Sena, Jorge de", "Jorge de Sena"),
        ("Lisle, Tom, Sir", "Tom Lisle"),
        ("Louis XIV, King of France", "Louis XIV"),
        ("Francis, of Assisi, Saint", "Francis"),
        ("KOVÁCS János", "Kovács János"),
    ],
)
def test_a_heading_turns_round_without_its_additions(heading, name):
    assert turned_round(parts_of(heading)) == name


def test_capitals_do_not_give_the_entry_element_away():
    assert turned_round(parts_of("ORME LISLE, Ann")) == "Ann Orme Lisle"


def test_a_title_that_the_record_marks_is_no_forename():
    assert parts_of("Anselme, saint", ["saint"]) == ("Anselme", "", "saint")
