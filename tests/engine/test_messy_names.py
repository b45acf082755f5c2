"""Strings as people write them, through the shipped model. None of these names is in the corpora."""

import pytest

from tagger import Tagger

RDA, IFLA = Tagger(style="rda"), Tagger()

KINDS = {
    "inverted": [
        ("Oosterveen, Marlies van den", "", "Oosterveen, Marlies van den"),
        ("van Terborgh, Anouk", "NL", "Terborgh, Anouk van"),
        ("Arriaga Montes, Luz Elena", "", "Arriaga Montes, Luz Elena"),
        ("Du, Martin", "", "Du, Martin"),
    ],
    "family name first": [
        ("Lukashin Oleg Petrovich", "", "Lukashin, Oleg Petrovich"),
        ("Zhao Wenjun", "", "Zhao, Wenjun"),
        ("Wenjun Zhao", "", "Zhao, Wenjun"),
        ("Tavares RM", "", "Tavares, R. M."),
        ("van der Linden PJ", "NL", "Linden, P. J. van der"),
        ("Hollingbery K", "", "Hollingbery, K."),
        ("Haruto MORISHITA", "", "Morishita, Haruto"),
        ("MARTIN Thomas", "", "Martin, Thomas"),
    ],
    "one case": [
        ("FIONA MCALLISTER", "", "McAllister, Fiona"),
        ("declan o'halloran", "", "O'Halloran, Declan"),
        ("PIETER VAN DER LINDEN", "NL", "Linden, Pieter van der"),
    ],
    "titles": [
        ("Prof. Dr. med. Ulrike Sandvoss", "", "Sandvoss, Ulrike"),
        ("Rev. Dr. Alan Thorsby, PhD, FRS", "", "Thorsby, Alan"),
        ("Sir Alan Thorsby", "", "Thorsby, Alan, Sir"),
        ("Alan Thorsby Jr.", "", "Thorsby, Alan, Jr."),
        ("Alan Thorsby LCSW", "", "Thorsby, Alan"),
        ("Miriam Governor", "", "Governor, Miriam"),
        ("M.S. Thorsby", "", "Thorsby, M. S."),
        ("Miriam Judge", "", "Judge, Miriam"),
        ("Lillian Ma", "", "Ma, Lillian"),
    ],
    "asides": [
        ("Thorsby, A. J. (Alan James), 1901-1984", "", "Thorsby, A. J. (Alan James)"),
        ('Robert "Bob" Thorsby', "", "Thorsby, Robert"),
        ("Miriam Thorsby, née Calder", "", "Thorsby, Miriam"),
        ("Miriam Thorsby, ed.", "", "Thorsby, Miriam"),
    ],
    "scripts": [
        ("Олег Петрович Лукашин", "", "Лукашин, Олег Петрович"),
        ("Олег Лукaшин", "", "Лукашин, Олег"),
        ("Ελένη Σταματάκη", "", "Σταματάκη, Ελένη"),
        ("سمير حمدان", "", "حمدان، سمير"),
        ("נועה ברקוביץ", "", "ברקוביץ, נועה"),
        ("สมชาย รักเรียน", "", "สมชาย รักเรียน"),
        ("सुनील त्रिपाठी", "", "त्रिपाठी, सुनील"),
        ("王建华", "", "王, 建华"),
        ("山本恵子", "", "山本, 恵子"),
        ("박지훈", "", "박, 지훈"),
    ],
}


@pytest.mark.parametrize(
    ("name", "country", "heading"),
    [pytest.param(*row, id=kind) for kind, rows in KINDS.items() for row in rows],
)
def test_each_kind(name, country, heading):
    assert RDA.heading(name, country).heading == heading


@pytest.mark.parametrize(
    ("name", "country"),
    [
        ("Duarte de Vasconcelos", "PT"),
        ("Datuk Wong Siew Lan", "MY"),
        ("Tan Sri Aminah binti Salleh", "MY"),
        ("Bodrogi László", "HU"),
        ("Sir Alan Thorsby", "GB"),
        ("Trần Văn Khoa", "VN"),
    ],
)
def test_a_heading_fed_back_in_is_unchanged(name, country):
    heading = IFLA.heading(name, country).heading
    assert IFLA.heading(heading, country).heading == heading


@pytest.mark.parametrize(
    "text", ["University of Malaya Press", "Anonymous", "ann@example.org", "Ann Lisle; Bob Orme"]
)
def test_what_is_not_one_person_is_left_as_written(text):
    found = IFLA.heading(text)
    assert (found.heading, found.confidence, bool(found.warning)) == (text, 0, True)


@pytest.mark.parametrize("name", ["Null", "Nan"])
def test_null_and_nan_are_names(name):
    assert (IFLA.heading(name).heading, IFLA.heading(name).warning) == (name.upper(), "")


def test_a_doubtful_name_is_less_sure_and_has_the_other_reading():
    doubtful = RDA.heading("Pablo Martín Arriaga", "ES")
    assert doubtful.confidence < RDA.heading("Pablo Arriaga", "ES").confidence
    assert {doubtful.heading, *map(str, doubtful.alternatives)} >= {
        "Martín Arriaga, Pablo",
        "Arriaga, Pablo Martín",
    }


@pytest.mark.parametrize("name", ["Kim Woo-Yeong", "Woo-Yeong Kim"])
def test_a_hyphenated_korean_given_name_is_no_surname(name):
    assert Tagger(style="rda").heading(name).heading == "Kim, Woo-Yeong"
