import pytest

from tagger.catalogue.entry import Entry
from tagger.catalogue.running import name_and_heading


def paired(heading, **known):
    return name_and_heading(Entry("here", heading, **known))


def test_a_given_name_is_used_as_it_stands():
    assert paired("Lisle, Ann", name="Dr Ann Lisle") == ("Dr Ann Lisle", "Lisle, Ann", False)


def test_a_name_that_is_the_inverted_heading_is_turned_round():
    assert paired("Orme Lisle, Ann", name="Orme Lisle, Ann, 1950-") == (
        "Ann Orme Lisle",
        "Orme Lisle, Ann",
        True,
    )


@pytest.mark.parametrize(
    ("name", "heading"),
    [
        ("T. Lisle", "Lisle, T."),
        ("Sir T. Lisle", "Lisle, T., Sir"),
        ("T. (Thomas) Lisle", "Lisle, T. (Thomas)"),
    ],
)
def test_the_heading_keeps_only_the_additions_that_the_name_has(name, heading):
    assert paired("Lisle, T. (Thomas), Sir", name=name)[1] == heading


def test_the_running_form_is_found_in_a_citation():
    evidence = ["Rivers, 1990: t.p. (Lin, Meiling)", "Hills / edited by Lin Meiling and Ann Lisle."]
    assert paired("Lin, Meiling", evidence=evidence) == ("Lin Meiling", "Lin, Meiling", False)


def test_a_reference_in_direct_order_is_a_running_form():
    assert paired("Lin, Meiling", references=["Lin, Mei-ling", "Lin Meiling"])[0] == "Lin Meiling"


def test_the_running_form_keeps_an_arabic_article():
    assert paired("Najjār, Samīr", evidence=["taʼlīf Samīr al-Najjār."])[0] == "Samīr al-Najjār"


def test_one_person_is_found_in_a_statement_of_several():
    assert (
        name_and_heading(Entry("here", "Orme, Bob", "Ann Lisle, Bob Orme and Kate Penn"), False)[0]
        == "Bob Orme"
    )
