import pytest

from tagger.catalogue.forms import running_form
from tagger.rulebook.book import load_rulebook
from tagger.text.reading import read_name
from tagger.training.derive import Deriver
from tagger.training.samples import BIT, Known, bits


def derive(name, heading, usage, style="rda"):
    book = load_rulebook()
    return Deriver(book).derive(Known(read_name(name), heading), book.usage(usage, style))


@pytest.mark.parametrize(
    ("name", "heading", "usage", "labels"),
    [
        ("Ann Mary Lisle", "Lisle, Ann Mary", "US", "given given family"),
        ("Earl Lisle", "Lisle, Earl", "US", "given family"),
        ("Ana Ruiz Mora", "Ruiz Mora, Ana", "ES", "given family family"),
        ("Karl von Orm", "Orm, Karl von", "DE", "given prefix family"),
        ("Ivan Petrovich Orlov", "Orlov, Ivan Petrovich", "RU", "given father family"),
        ("Sato Yumi", "Sato, Yumi", "JP", "family given"),
        ("Samir al-Najjar", "Najjar, Samir", "arabic-modern", "given prefix family"),
    ],
)
def test_labels_are_found_from_the_heading(name, heading, usage, labels):
    assert derive(name, heading, usage) == (bits(labels.split()), True)


@pytest.mark.parametrize(
    ("name", "heading", "under_forename", "labels"),
    [
        ("Hugh of Ormsby", "Hugh, of Ormsby", True, "given prefix place"),
        ("Odo the Lame", "Odo, the Lame", True, "given epithet epithet"),
        ("Queen Maud I", "Maud I, Queen", True, "title given numeral"),
        ("Maud I, Queen of Mercia", "Maud I, Queen of Mercia", True, "given numeral title prefix place"),
        ("Sir Edwin Lisle", "Lisle, Edwin, Sir", False, "title given family"),
        ("Ann Lisle, Lady Ormsby", "Ormsby, Ann Lisle, Lady", False, "given family title place"),
    ],
)
def test_the_labels_of_a_titled_name_are_among_those_found(name, heading, under_forename, labels):
    book = load_rulebook()
    known = Known(read_name(name), heading, under_forename=under_forename)
    allowed, is_exact = Deriver(book).derive(known, book.usage("US", "rda"))
    assert is_exact and allowed[0] == bits(labels.split())[0]
    assert all(own & bit for own, bit in zip(allowed, bits(labels.split()), strict=True))


def test_a_museums_heading_does_not_make_sir_a_forename():
    allowed, is_exact = derive("Sir Edwin Lisle", "Lisle, Sir Edwin", "US")
    assert allowed[0] & BIT["title"] and not is_exact


def test_a_title_that_a_heading_puts_after_the_forenames_is_no_forename():
    derived = derive("Rev. Edwin Lisle", "Lisle, Edwin Rev.", "US")
    assert derived == (bits(["title", "given", "family"]), False)


def test_a_forename_that_spells_a_title_stays_a_forename():
    assert derive("Dean Edwin Lisle", "Lisle, Dean Edwin", "US") == (bits(["given", "given", "family"]), True)


def test_a_dropped_particle_is_found():
    derived = derive("Aminah binti Salleh", "AMINAH Salleh", "MY-malay", "ifla")
    assert derived == (bits(["given", "particle", "father"]), True)


def test_a_heading_in_direct_order_does_not_allow_the_labels_that_invert_it():
    allowed, _ = derive("Zayd ibn Thabit", "Zayd ibn Thabit", "arabic-modern")
    assert not all(own & bit for own, bit in zip(allowed, bits(["given", "prefix", "family"]), strict=True))


def test_a_heading_of_another_name_gives_nothing():
    assert derive("Ann Lisle", "Orme, Ann", "US") is None


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Sena, Jorge de", "Jorge de Sena"),
        ("Aubigné, Agrippa d'", "Agrippa d'Aubigné"),
        ("Eliot, T. S. (Thomas Stearns)", "T. S. Eliot (Thomas Stearns)"),
        ("Lisle, John, Jr.", "John Lisle, Jr."),
        ("酒井, 道男", "酒井道男"),
        ("Trilussa", "Trilussa"),
    ],
)
def test_a_heading_is_turned_round(heading, name):
    assert running_form(heading) == name
