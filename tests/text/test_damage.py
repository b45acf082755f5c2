import pytest

import tagger
from tagger.text.reading import read_name

NAMES = [
    "Zoë Lisle", "Ayşe Doğulu", "Karel Čapský", "Łucja Świtała", "Åsa Öberg", "Ángel Muñiz", "Élodie d'Évry",
    "Nicolò Donà", "Šárka Žižková", "Ann O’Orme", "Иван Орлов", "Νίκος Ορμής", "Nguyễn Thị Hà", "محمد الحكيم",
    "Jürgen Weiß", "JOÃO PEÑA",
]  # fmt: skip


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("times", [0, 1, 2])
@pytest.mark.parametrize("code_page", ["latin-1", "sloppy-windows-1252"])
def test_utf8_read_as_another_encoding_is_mended(written, name, times, code_page):
    import ftfy.bad_codecs  # noqa: F401 (it registers the second code page)

    text = name
    for _ in range(times):
        text = text.encode().decode(code_page)
    assert written(text) == written(name)
    assert not read_name(text).warnings


def test_a_lost_second_byte_is_restored(written):
    assert written("Ann DonÃ") == "Ann Donà"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ute M¨oller", "Ute Möller"), ("Ute Mo¨ller", "Ute Möller"), ("Ute M ¨oller", "Ute Möller"),
        ("Ute Mo ¨ller", "Ute Möller"), ("Jos´e Garc´ıa", "José García"),
        ("Jose´ Ferna´ndez", "José Fernández"), ("´Eva L´evy", "Éva Lévy"), ("Ann ¨Oberg", "Ann Öberg"),
        ("Fran¸coise Lef`evre", "Françoise Lefèvre"), ("Franc¸oise Mu˜niz", "Françoise Muñiz"),
        ("Jan Dvoˇr´ak", "Jan Dvořák"), ("Jan Zieli´nski", "Jan Zieliński"),
        ("Ana Petrovi´c", "Ana Petrović"), ("UTE M¨OLLER", "Ute Möller"), ("Jose´ Orme", "José Orme"),
        ("Andre´ estrela", "André estrela"), ("Ann Griﬃn", "Ann Griffin"), ("Ａｎｎ Ｌｉｓｌｅ", "Ann Lisle"),
    ],
)  # fmt: skip
def test_what_a_pdf_took_apart_is_joined(written, text, expected):
    assert written(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Ann O´Orme",
        "Ann d´Arcy",
        "Sa´id Ja`far",
        "Mas`ud Isma`il",
        "`Ali Ash`ari",
        "Jan ´t Orme",
        "Dato´ Ali",
    ],
)
def test_an_accent_that_stands_for_an_apostrophe_stays(written, text):
    assert written(text) == text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ute M\ufffdller", "Ute M\ufffdller"), ("\ufffdva Orm\ufffd", "\ufffdva Orm\ufffd"),
        ("Ute M?ller", "Ute M?ller"), ("UTE M\ufffdLLER", "Ute M\ufffdller"),
        ("Ute Mï¿½ller", "Ute M\ufffdller"),
    ],
)  # fmt: skip
def test_a_lost_letter_keeps_its_word_whole_and_is_doubted(written, text, expected):
    found = tagger.heading(text)
    assert written(text) == expected
    assert "was lost" in found.warning
    assert found.confidence <= 0.5
