import pytest

from tagger.text.reading import read_name


@pytest.mark.parametrize("change", [str.upper, str.lower])
@pytest.mark.parametrize(
    "name",
    [
        "Ann McDonald", "Ann MacGregor", "Ana Machado", "Conan O'Brien", "Jean-Luc D'Arcy",
        "Jan van der Berg", "Juan de la Cruz", "José Ortega y Gasset", "Ana Rocha e Silva", "John E Smith",
        "Ali bin Omar", "Wang Bin", "Tawfiq al-Hakim", "Al Gore", "Sena, Jorge de", "Smith, John",
        "Tolkien JRR", "Moura GA", "Ann B. Lisle", "Bob Orme III PhD", "Bob Orme Jr.", "Dr Bob Orme",
        "Jack Ma", "Xi Jinping", "Nguyen Van Thieu", "ʻAbd Allāh", "Νικος Καζαντζακης", "Иван Петров",
        "IJsbrand Bakker", "Ravi a/l Kumar",
    ],
)  # fmt: skip
def test_a_name_in_one_case_is_recased(written, change, name):
    assert written(change(name)) == name
    assert {word.case for word in read_name(change(name)).words} == {"recased"}


@pytest.mark.parametrize("text", ["İSMAİL YILDIZ", "ismail yıldız"])
def test_turkish_keeps_its_two_letters_i(written, text):
    assert written(text) == "İsmail Yıldız"


def test_asides_are_recased_with_the_name(asides):
    assert asides("ELIOT, T. S. (THOMAS STEARNS)") == [("bracketed", "(Thomas Stearns)")]


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("Akira KUROSAWA", "Kurosawa"),
        ("SENA, Jorge de", "Sena"),
        ("LEE Chong Wei", "Lee"),
        ("McDONALD Ann", "McDonald"),
        ("al-CHARIF Muhammad", "Charif"),
        ("VAN DEN EEDE, Louis", "Van den Eede"),
        ("Emile LE BRIS", "Le Bris"),
        ("J. SMITH", "Smith"),
        ("Wei LI", "Li"),
        ("Jack MA", "Ma"),
        ("Andrew NG", "Ng"),
        ("XI Jinping", "Xi"),
        ("Michael FOX", "Fox"),
        ("Johann STRAUß", "Strauß"),
        ("САВИЋ-Ребац", "Савић-Ребац"),
        ("PROF. Ann LISLE", "Lisle"),
    ],
)
def test_capitals_mark_a_surname(text, marked):
    assert " ".join(word.text for word in read_name(text).words if word.case == "marked") == marked


@pytest.mark.parametrize(
    "text",
    [
        "Moura GA", "Lisle MA",
        "JK Rowling", "Tolkien JRR", "Ann Lisle MD", "Ann Lisle DDS", "Ann Lisle FRCP",
        "Ann Lisle MA", "Ann Lisle, OBE", "Pius XI",
        "Pius XI, pope", "Louis XIV", "A.C.M.", "Иванов ИА", "Ann DeVito",
        "ნინო ბერიძე",
    ],
)  # fmt: skip
def test_initials_degrees_and_numerals_stay_as_written(written, text):
    assert written(text) == text
    assert {word.case for word in read_name(text).words} == {"written"}


def test_capitals_on_every_name_mark_none():
    assert [word.case for word in read_name("Dr. JOHN SMITH").words] == ["written", "recased", "recased"]
