import pytest
from hypothesis import given
from hypothesis import strategies as st

import tagger
from tagger.matching.keys import filing_keys, search_keys
from tagger.matching.lifespans import Lifespan, read_lifespan
from tagger.matching.names import MOST_WORDS, PersonName, person_name, read_form, read_person


def letters(words):
    return " ".join(word.letters for word in words)


@pytest.mark.parametrize(
    ("text", "forenames", "surname", "generation"),
    [
        ("Veldhoek, J. M. (Jacob Maria)", "jacob maria", "veldhoek", ""),
        ("Penn, Paul (Poet)", "paul", "penn", ""),
        ("Tarn JM", "j m", "tarn", ""),
        ("Orme, Jan van der", "jan", "orme", ""),
        ("Le, Della", "della", "le", ""),
        ("Jo Kell, Jr.", "jo", "kell", "younger"),
        ("Kell, Jr., Jo", "jo", "kell", "younger"),
        ("Kell II, Jo", "jo", "kell", "ii"),
        ("Vidal, Pere", "pere", "vidal", ""),
        ("Odo VII, King of Kent", "", "odo", "vii"),
        ("Hugh, of Ormsby", "hugh", "ormsby", ""),
        ("Ann Lisle, Countess of Orme", "ann lisle", "orme", ""),
        ("Orme, Edwin Orme, Baron", "edwin", "orme", ""),
        ("Тарнов, И. П.", "i p", "tarnov", ""),
        ("王, 伟明", "", "王伟明", ""),
    ],
)
def test_a_name_is_read_without_its_particles_and_titles(text, forenames, surname, generation):
    form = read_form(text)
    assert (letters(form.forenames), letters(form.surname), form.generation) == (
        forenames,
        surname,
        generation,
    )


@pytest.mark.parametrize(
    ("dates", "lifespan"),
    [
        ("1900-", Lifespan(1900)),
        ("d. 1941", Lifespan(None, 1941)),
        ("-1941", Lifespan(None, 1941)),
        ("1582?-1646", Lifespan(1582, 1646, None, True)),
        ("1901 October 12-1950 May 3", Lifespan(1901, 1950)),
        ("fl. 1850-1860", Lifespan(None, None, 1850)),
        ("384-322 B.C.", Lifespan(-384, -322)),
        ("active 12th century", Lifespan()),
    ],
)
def test_dates_give_their_years(dates, lifespan):
    assert read_lifespan(dates) == lifespan


@pytest.mark.parametrize("text", ["edited by Ann Lisle, 1950-2010", "by Ann Lisle (1950-2010)"])
def test_the_dates_of_a_name_after_wording_are_kept(text):
    assert person_name(tagger.heading(text)) == PersonName("Ann Lisle", "1950-2010")


def test_a_headings_name_loses_its_dates_and_notes():
    assert person_name(tagger.heading("edited by Ann Lisle, 1950-")) == PersonName("Ann Lisle", "1950-")


@given(st.text(max_size=60) | st.text("Ab .,()-'IVJr王Ш", max_size=25), st.text(max_size=20))
def test_any_text_that_has_a_form_finds_itself(text, dates):
    person = read_person(PersonName(text, dates))
    assert bool(filing_keys(person) & search_keys(person)) == bool(person.forms)
    assert all(1 <= len(form.surname) <= MOST_WORDS - len(form.forenames) for form in person.forms)
