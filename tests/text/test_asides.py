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
