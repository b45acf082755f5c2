import pytest

from tagger import InvalidNameError, Tagger

TAGGER = Tagger(style="rda")

LISTS = {
    "edited by A, B and C": "A|B|C",
    "A; B": "A|B",
    "Ann Lisle (1901-1984), Bob Orme (1950-)": "Ann Lisle (1901-1984)|Bob Orme (1950-)",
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
    "Ann Lisle1,2, Bob Orme3, Cy Penn1": "Ann Lisle1,2|Bob Orme3|Cy Penn1",
    "ANN LISLE AND BOB ORME": "ANN LISLE|BOB ORME",
    "hrsg. von Anna Weber und Karl Roth": "Anna Weber|Karl Roth",
    "von Anna Weber und Karl Roth": "Anna Weber|Karl Roth",
    "par Anne Roux et Paul Blanc": "Anne Roux|Paul Blanc",
    "Juan Pérez y María López": "Juan Pérez|María López",
    "Иванов И.И., Петров П.П.": "Иванов И.И.|Петров П.П.",
    "王小明、李大华、张三丰": "王小明|李大华|张三丰",
    "张伟、李娜": "张伟|李娜",
    "王立新著 ; 李建华译": "王立新|李建华",
    "김민수 지음 ; 박지영 옮김": "김민수|박지영",
    "Lisle, A.; Orme, B.": "Lisle, A.|Orme, B.",
    "By Ann Lisle and Bob Orme | June 3, 2019": "Ann Lisle|Bob Orme",
    "Ann Lisle (University of Kelby), Bob Orme (Ormsby College)": "Ann Lisle|Bob Orme",
    "Jan Kolář ; z němčiny přeložila Věra Stránská": "Jan Kolář|Věra Stránská",
    "Anne Roux ; traduit de l'anglais par Paul Blanc": "Anne Roux|Paul Blanc",
    "И. П. Зорин ; под ред. А. В. Лебедева": "И. П. Зорин|А. В. Лебедева",
    "taʼlīf Samīr al-Najjār wa-Khālid Ḥaddād": "Samīr al-Najjār|Khālid Ḥaddād",
    "تأليف سمير النجار وخالد حداد": "سمير النجار|خالد حداد",
    "Lisle, Ann; World Health Organization; Orme, Bob": "Lisle, Ann|World Health Organization|Orme, Bob",
}
ONE_PERSON = [
    "José Ortega y Gasset", "Ana Rocha e Silva", "Georg von und zu Urff", "Urff, Georg von und zu",
    "Lulu von Strauss und Torney", "Strauss und Torney, Lulu von", "Anna Natt och Dag", "Jordi Pla i Molins",
    "Juan Valera y Alcalá Galiano", "Salcedo Iturbe, Ana Belén",
    "Vega M., Carlos A.", "Charles de Secondat, baron de La Brède et de Montesquieu",
    "James I, King of England and Scotland", "Gordon, George, Lord Byron", "Ann B. Lisle, Jr., PhD",
    "Ann B. Lisle, Associate Professor", "Lisle, Ann, 1901-1984",
    "Ambrose, Saint, Bishop of Milan", "Anne Boleyn, Queen, consort of Henry VIII, King of England",
    "Olympiodorus the Younger, of Alexandria", "John Lisle, Duke of Ormsby and Kelby",
    "Hendra Lubis, M. Hum", "Armand Verdel, fils",
    "Terna Akiga Uja, Tor Tiv",
    "Peter I, Emperor of Russia", "Tan Sri Dato' Rosli bin Ahmad", "Siva a/l Raman",
    "T. S. (Thomas Stearns) Lisle",
    "Rui Teles de Faria e Melo, Duque de Arouca", "Joaquim Nunes de Brito e Sousa, Visconde de Tavira",
    "Pardoe of Kelsham, Hugh Pardoe, Baron", "Moses Lindner, ha-Levi", "Lindner, Moses, ha-Levi",
]  # fmt: skip


def split(text):
    return [found.name for found in TAGGER.people(text)]


@pytest.mark.parametrize(("text", "people"), LISTS.items())
def test_a_list_is_split(text, people):
    assert split(text) == people.split("|")


@pytest.mark.parametrize("text", LISTS)
def test_a_list_read_as_one_name_gets_a_warning(text):
    found = TAGGER.heading(text)
    assert (found.rule, found.confidence) == ("not-one-person", 0)
    assert "--split" in found.warning


@pytest.mark.parametrize("text", ONE_PERSON)
def test_one_person_is_neither_split_nor_flagged(text):
    assert split(text) == [text]
    found = TAGGER.heading(text)
    assert found.rule != "not-one-person"
    assert "note" not in [element.label for element in found.elements]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("with an introduction by Bob Orme and 12 plates", "Bob Orme"),
        ("by Ann Lisle, author of Green Fields ; with 30 illustrations", "Ann Lisle"),
        ("Ann Lisle ... [et al.].", "Ann Lisle"),
    ],
)
def test_wording_is_no_person(text, name):
    assert split(text) == [name]


def test_what_may_be_one_name_or_two_is_split_only_on_request_and_with_doubt():
    text = "Orme R., Pablo T."
    assert TAGGER.heading(text).heading == text
    assert all(one.confidence < 0.9 for one in TAGGER.people(text))


def test_a_plural_surname_is_not_shared_with_confidence():
    assert all(one.confidence < 0.9 for one in TAGGER.people("Maria i Jan Kowalscy"))


@pytest.mark.parametrize("body", ["Kelby College", "University of Ormsby", "Kelby Study Group"])
def test_a_body_in_a_list_does_not_hide_the_person_after_it(body):
    people = TAGGER.people(f"Ann Lisle, {body}, Bob Orme")
    assert [one.name for one in people if one.rule != "not-one-person"] == ["Ann Lisle", "Bob Orme"]


@pytest.mark.parametrize("town", ["Leeds", "New York", "United Kingdom"])
def test_the_place_of_a_body_is_no_person(town):
    assert split(f"Ann Lisle, Kelby College, {town}") == ["Ann Lisle"]


def test_a_body_is_one_item():
    [found] = TAGGER.people("Department of Health and Ageing")
    assert (found.heading, found.rule) == ("Department of Health and Ageing", "not-one-person")


@pytest.mark.parametrize(
    "text", ["", "1901", "et al.", None, "Ann Lisle, " * 100_000], ids=lambda text: repr(text)[:12]
)
def test_what_cannot_be_a_name_raises(text):
    with pytest.raises(InvalidNameError):
        TAGGER.people(text)


def test_lines_part_names_only_on_request():
    assert split("Ann Lisle\nBob Orme") == ["Ann Lisle", "Bob Orme"]
    assert split("Ann\nLisle") == ["Ann\nLisle"]


def test_a_list_may_be_longer_than_a_name():
    found = TAGGER.people(", ".join(["Lisle AB"] * 500))
    assert [one.name for one in found] == ["Lisle AB"] * 500
    assert min(one.confidence for one in found) > 0.5


def test_no_name_is_cut_in_a_list_of_thousands():
    names = ["Lisle, A.", "van der Orme, B. C.", "Penn, D."] * 2000
    assert split(", ".join(names)) == names


def test_a_statement_is_split_the_same_in_any_batch():
    together = TAGGER.find_mentions([*LISTS, "", "..."])
    for text, mentions in zip(LISTS, together, strict=False):
        [alone] = TAGGER.find_mentions([text])
        assert [own[:2] for own in alone] == [own[:2] for own in mentions]
        assert alone[0].certainty == pytest.approx(mentions[0].certainty)


def test_the_doubt_about_a_list_lowers_the_confidence():
    alone = TAGGER.heading("Ann Lisle").confidence
    assert TAGGER.people("Ann Lisle, Green Fields")[0].confidence < alone - 0.02


def test_the_editors_of_a_citation_get_their_role():
    people = Tagger(style="rda").people("Lisle, A., & Orme, B. (Eds.)")
    assert [(one.heading, one.relator) for one in people] == [("Lisle, A.", "editor"), ("Orme, B.", "editor")]
