import unicodedata

import pytest

from tagger import Tagger

TAGGER = Tagger(style="rda")


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("by Ann Lisle, author of Green Fields", "Lisle, Ann"),
        ("with an introduction by Bob Orme and 12 plates", "Orme, Bob"),
        ("lo saca a la luz don Ramón Ormaza", "Ormaza, Ramón"),
        ("Edited by Sir Edwin Lisle", "Lisle, Edwin, Sir"),
        ("EDITED BY ANN LISLE", "Lisle, Ann"),
        ("Ann Lisle – illustrations", "Lisle, Ann"),
        ("Ann Lisle foreword", "Lisle, Ann"),
        ("Lisle, Ann (Committee member)", "Lisle, Ann"),
        ("Übersetzung: Karl Roth", "Roth, Karl"),
        ("Roux, Anne (1961-....). Traducteur", "Roux, Anne"),
        ("Ann Lisle (Kelby Institute of Marine Science)", "Lisle, Ann"),
        ("Ann Lisle, University of Kelby", "Lisle, Ann"),
        ("Ann Lisle on behalf of the TIDE Consortium", "Lisle, Ann"),
        ("By Ann Lisle | 3 June 2019", "Lisle, Ann"),
        ("Ann Lisle, Executor", "Lisle, Ann"),
        ("刘海燕编", "刘, 海燕"),
    ],
)
def test_the_wording_round_a_name_is_left_out(text, heading):
    assert TAGGER.heading(text).heading == heading


@pytest.mark.parametrize(
    "qualifier", ["Poet", "Musician", "Writer on gardening", "Beekeeper", "Marine biologist"]
)
def test_the_qualifier_of_a_heading_stays(qualifier):
    assert TAGGER.heading(f"Orme, Ann ({qualifier})").heading == f"Orme, Ann ({qualifier})"


def test_dates_stay_with_the_name():
    found = TAGGER.heading("Ann Lisle, b. 1950, editor")
    assert (found.heading, found.dates, found.warning) == ("Lisle, Ann", "b. 1950", "")


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_the_wording_becomes_notes_with_offsets_into_the_input(form):
    text = unicodedata.normalize(form, "préface d'Émile Noël, professeur à Lyon")
    found = TAGGER.heading(text)
    assert found.name == text
    assert [element.label for element in found.elements] == ["note", "given", "family", "note"]
    assert all(text[element.start : element.end] == element.text for element in found.elements)
    assert unicodedata.normalize("NFC", found.elements[2].text) == "Noël"


def test_words_that_could_be_a_name_are_not_left_out_in_silence():
    assert '"author of Green Fields"' in TAGGER.heading("by Ann Lisle, author of Green Fields").warning
    assert not TAGGER.heading("edited by Ann Lisle").warning


def test_an_entry_element_outside_the_marked_name_keeps_the_whole_string():
    assert TAGGER.heading("edited by Ann Lisle", enter_under="Ann").heading.startswith("Ann")
    assert TAGGER.heading("Ann Lisle, Editor", enter_under="Editor").entry == "Editor"


def test_a_name_gets_the_same_answer_in_any_batch():
    names = [
        "edited by Ann Lisle",
        "Penguin Books",
        "",
        "Bob Orme",
        "A; B",
        "Lisle, Ann, 1950-, author",
        None,
    ]
    assert TAGGER.headings(names) == [TAGGER.headings([name])[0] for name in names]


def labelled(text):
    return [(element.label, element.text) for element in TAGGER.tag(text)]


@pytest.mark.parametrize(
    "opening",
    [
        "by", "By", "edited by", "Edited and translated by", "with a foreword by", "ed.", "Editor:",
        "hrsg. von", "sous la direction de", "a cura di", "traducido por", "под ред.",
    ],
)  # fmt: skip
def test_an_opening_is_a_note(opening):
    text = f"{opening} Ann Lisle"
    assert labelled(text) == [("note", opening.rstrip(":")), ("given", "Ann"), ("family", "Lisle")]


@pytest.mark.parametrize(
    "closing",
    [
        ", ed.", " ed.", ", Ed.", " (Ed.)", " (editor)", " et al.", " ... [et al.]", " [and others]",
        ", author.", ", author, illustrator.", ", editor and translator", " (Hrsg.)", " u.a.", " [и др.]",
        ", painter",
    ],
)  # fmt: skip
def test_a_closing_is_a_note(closing):
    text = f"Ann Lisle{closing}"
    assert labelled(text)[:2] == [("given", "Ann"), ("family", "Lisle")]
    assert {label for label, _ in labelled(text)[2:]} == {"note"}


@pytest.mark.parametrize(
    "text",
    [
        "Ed Smith", "Ed. Smith", "Smith, Ed", "Smith, Ed.", "van der Berg, Ed.", "Ann By", "By, Ann",
        "Ann Painter", "Lisle Orme, E.A.", "A. A. van der Berg", "von Orme, Ann", "Par Lindqvist",
        "Max Born", "Born, Max", "U Ne Win",
    ],
)  # fmt: skip
def test_names_that_spell_notes_stay(text):
    assert labelled(text)
    assert "note" not in dict(labelled(text))
