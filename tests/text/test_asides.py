import pytest


@pytest.mark.parametrize(
    ("text", "words", "expected"),
    [
        ("T. S. (Thomas  Stearns) Eliot", "T. S. Eliot", [("bracketed", "(Thomas Stearns)")]),
        ("Ann Lisle (Orme", "Ann Lisle", [("bracketed", "(Orme)")]),
        ("Ann Lisle (Orme (Penn))", "Ann Lisle", [("bracketed", "(Orme (Penn))")]),
        ("Mark Twain [Samuel Clemens]", "Mark Twain", [("bracketed", "(Samuel Clemens)")]),
        ("A. Lisle (Ann, 1901-1984)", "A. Lisle", [("bracketed", "(Ann)"), ("dates", "1901-1984")]),
        ("Edward (Ed) Lisle", "Edward Lisle", [("bracketed", "(Ed)")]),
        ("Ann Lisle [i.e. Orme]", "Ann Lisle", [("note", "i.e. Orme")]),
        ("Ann Lisle <ann@example.org>", "Ann Lisle", [("note", "ann@example.org")]),
        ("Ann Lisle (0000-0002-1825-0097)", "Ann Lisle", [("note", "0000-0002-1825-0097")]),
    ],
)
def test_brackets_and_addresses_are_set_aside(written, asides, text, words, expected):
    assert (written(text), asides(text)) == (words, expected)


@pytest.mark.parametrize("nickname", ['"Bob"', "“Bob”", "'Big Bob'", "‘Bob’", "«Bob»", "„Bob“"])
def test_a_nickname_keeps_its_quotes(asides, nickname):
    assert asides(f"Robert {nickname} Lisle") == [("nickname", nickname)]


@pytest.mark.parametrize(
    "text",
    ["'Abd Allah ibn Ka'b", "Ahmad 'Ala' al-Din", "Hasan 'Aṭā' Karīm", "Jan 't Hoen de' Medici", "Dato' Ali"],
)
def test_apostrophes_are_no_quotes(written, asides, text):
    assert (written(text), asides(text)) == (text, [])


@pytest.mark.parametrize(
    "text", ['"Ann Lisle"', "'Ann Lisle'", "[Ann Lisle]", "(Ann Lisle)", "[Ann] Lisle", "(Ann) (Lisle)"]
)
def test_wrapping_is_dropped(written, asides, text):
    assert (written(text), asides(text)) == ("Ann Lisle", [])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Eliot, T. S. (Thomas Stearns), 1888-1965", "Eliot, T. S."),
        ('"Eliot, T. S. (Thomas Stearns), 1888-1965"', "Eliot, T. S."),
        ("Lisle (Orme), Ann", "Lisle, Ann"),
        ("Lisle, geb. Orme, Ann", "Lisle, Ann"),
        ('Robert, "Bob", Lisle', "Robert Lisle"),
        ('Lisle, "Bob" Robert', "Lisle, Robert"),
    ],
)
def test_only_the_comma_of_an_inversion_survives(written, text, words):
    assert written(text) == words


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
