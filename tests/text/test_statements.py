import pytest

from tagger.text.reading import read_name
from tagger.text.statements import split_people

LISTS = {
    "edited by A, B and C": "A|B|C",
    "A; B": "A|B",
    "Ann Lisle (1901-1984), Bob Orme (1950-)": "Ann Lisle, 1901-1984|Bob Orme, 1950-",
    "edited by Ann Lisle, Bob Orme and Cy Penn.": "Ann Lisle|Bob Orme|Cy Penn",
    "Ann Lisle, Bob Orme, Cy Penn": "Ann Lisle|Bob Orme|Cy Penn",
    "by Ann Lisle ; translated by Bob Orme": "Ann Lisle|Bob Orme",
    "Ann Lisle, with a foreword by Bob Orme": "Ann Lisle|Bob Orme",
    "Ann Lisle, editor, and Bob Orme, translator": "Ann Lisle|Bob Orme",
    "Ann Lisle / Bob Orme": "Ann Lisle|Bob Orme",
    "Lisle, Ann; Orme, Bob": "Lisle, Ann|Orme, Bob",
    "Lisle, Ann, 1901-1984; Orme, B. (Bob)": "Lisle, Ann, 1901-1984|Orme, B. (Bob)",
    "Salcedo Iturbe, Ana Belén and Orme, Bob": "Salcedo Iturbe, Ana Belén|Orme, Bob",
    "Lisle, A., Orme, B. C., & Penn, D.": "Lisle, A.|Orme, B. C.|Penn, D.",
    "Lisle, M.D., King, B.A., & van Penn, D. (Eds.)": "Lisle, M.D.|King, B.A.|van Penn, D.",
    "Lisle, Ann, and Bob Orme": "Lisle, Ann|Bob Orme",
    "Lisle A, Orme BC": "Lisle A|Orme BC",
    "Lisle AB, Orme BA, Penn JR, et al.": "Lisle AB|Orme BA|Penn JR",
    "A. Lisle, B. Orme": "A. Lisle|B. Orme",
    "Lisle, Orme and Penn": "Lisle|Orme|Penn",
    "Ann and Bob Lisle": "Ann Lisle|Bob Lisle",
    "A. & B. van der Lisle": "A. van der Lisle|B. van der Lisle",
    "Mr. and Mrs. Bob Lisle": "Mr. Bob Lisle|Mrs. Bob Lisle",
    "Ann Lisle, Jr., and Bob Orme, PhD": "Ann Lisle, Jr.|Bob Orme, PhD",
    "Ann Lisle, MD, Bob Orme, PhD": "Ann Lisle, MD|Bob Orme, PhD",
    "Ann Lisle (née Penn) & Bob Orme": "Ann Lisle (née Penn)|Bob Orme",
    "Ann Lisle1,2, Bob Orme3, Cy Penn1": "Ann Lisle|Bob Orme|Cy Penn",
    "ANN LISLE AND BOB ORME": "ANN LISLE|BOB ORME",
    "hrsg. von Anna Weber und Karl Roth": "Anna Weber|Karl Roth",
    "von Anna Weber und Karl Roth": "Anna Weber|Karl Roth",
    "par Anne Roux et Paul Blanc": "Anne Roux|Paul Blanc",
    "Juan Pérez y María López": "Juan Pérez|María López",
    "Иванов И.И., Петров П.П.": "Иванов И.И.|Петров П.П.",
    "王小明、李大华、张三丰": "王小明|李大华|张三丰",
}
ONE_PERSON = [
    "José Ortega y Gasset", "Ana Rocha e Silva", "Georg von und zu Urff", "Urff, Georg von und zu",
    "Lulu von Strauss und Torney", "Strauss und Torney, Lulu von", "Anna Natt och Dag", "Jordi Pla i Molins",
    "Juan Valera y Alcalá Galiano", "Salcedo Iturbe, Ana Belén", "Maria i Jan Kowalscy",
    "Orme R., Pablo T.", "Charles de Secondat, baron de La Brède et de Montesquieu",
    "James I, King of England and Scotland", "Gordon, George, Lord Byron", "Ann B. Lisle, Jr., PhD",
    "Ann B. Lisle, Associate Professor", "Lisle, Ann, 1901-1984",
]  # fmt: skip


@pytest.mark.parametrize(("text", "people"), LISTS.items())
def test_a_list_is_split(text, people):
    assert split_people(text) == people.split("|")


@pytest.mark.parametrize("text", LISTS)
def test_a_list_read_as_one_name_gets_a_warning(text):
    name = read_name(text)
    assert not name.is_one_person
    assert "--split" in name.warnings[0]


@pytest.mark.parametrize("text", ONE_PERSON)
def test_one_person_is_neither_split_nor_flagged(text):
    assert split_people(text) == [text]
    assert read_name(text)[4:6] == ((), True)


@pytest.mark.parametrize("text", ["Department of Health and Ageing", "", "1901", "et al.", None])
def test_a_body_or_a_non_name_is_one_item(text):
    assert split_people(text) == [text]


@pytest.mark.parametrize("text", ["Ann Lisle, Bob Orme", "Ann Lisle\nBob Orme"])
def test_a_doubtful_list_is_split_only_on_request(text):
    assert split_people(text) == ["Ann Lisle", "Bob Orme"]
    assert read_name(text).is_one_person


def test_a_callers_titles_stay_with_their_name():
    text = "Ann Lisle, Etsu Nupe, and Bob Orme"
    assert split_people(text, titles=["Etsu", "Nupe"]) == ["Ann Lisle, Etsu Nupe", "Bob Orme"]


def test_a_list_may_be_longer_than_a_name():
    assert split_people(", ".join(["Lisle AB"] * 500)) == ["Lisle AB"] * 500
