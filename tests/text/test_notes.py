import pytest


@pytest.mark.parametrize(
    "opening",
    [
        "by", "By", "edited by", "Edited and translated by", "with a foreword by", "ed.", "Editor:",
        "hrsg. von", "sous la direction de", "a cura di", "traducido por", "под ред.",
    ],
)  # fmt: skip
def test_an_opening_is_a_note(written, asides, opening):
    text = f"{opening} Ann Lisle"
    assert (written(text), asides(text)) == ("Ann Lisle", [("note", opening.rstrip(":"))])


@pytest.mark.parametrize(
    "closing",
    [
        ", ed.", " ed.", ", Ed.", " (Ed.)", " (editor)", " et al.", " ... [et al.]", " [and others]",
        ", author.", ", author, illustrator.", ", editor and translator", " (Hrsg.)", " u.a.", " [и др.]",
        ", painter",
    ],
)  # fmt: skip
def test_a_closing_is_a_note(written, asides, closing):
    text = f"Ann Lisle{closing}"
    assert (written(text), {label for label, _ in asides(text)}) == ("Ann Lisle", {"note"})


@pytest.mark.parametrize(
    "text",
    [
        "Ed Smith", "Ed. Smith", "Smith, Ed", "Smith, Ed.", "van der Berg, Ed.", "Ann By", "By, Ann",
        "Ann Painter", "Lisle Orme, E.A.", "A. A. van der Berg", "von Orme, Ann", "Par Lindqvist",
        "Max Born", "Born, Max", "U Ne Win",
    ],
)  # fmt: skip
def test_names_that_spell_notes_stay(written, asides, text):
    assert (written(text), asides(text)) == (text, [])


@pytest.mark.parametrize(
    ("text", "marker", "name"),
    [
        ("Ann Lisle, née Orme", "née", "Orme"),
        ("Ann Lisle (geb. von Orme)", "geb.", "von Orme"),
        ("Ann Lisle born Orme, 1901-1984", "born", "Orme"),
        ("Ann née de Orme Lisle", "née", "de Orme"),
        ("ANN LISLE NEE ORME", "NEE", "Orme"),
    ],
)
def test_a_name_at_birth_follows_its_marker(written, asides, text, marker, name):
    assert (written(text), asides(text)[:2]) == ("Ann Lisle", [("note", marker), ("birthname", name)])
