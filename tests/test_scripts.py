"""The shipped model on invented names of every script. None of them is in the corpora."""

import pytest

from tagger import Tagger

RDA, IFLA = Tagger(style="rda"), Tagger()


@pytest.mark.parametrize(
    ("name", "country", "heading"),
    [
        ("やまだたろう", "JP", "やまだ, たろう"),
        ("まつもとしゅんすけ", "JP", "まつもと, しゅんすけ"),
        ("タカハシユウコ", "JP", "タカハシ, ユウコ"),
        ("いのうえまさおさん", "JP", "いのうえ, まさお"),
        ("小田切真由美", "JP", "小田切, 真由美"),
        ("堀健太郎", "JP", "堀, 健太郎"),
        ("西園寺学", "JP", "西園寺, 学"),
        ("张伟", "CN", "张, 伟"),
        ("王建新", "CN", "王, 建新"),
        ("赵雪峰", "CN", "赵, 雪峰"),
        ("上官雲飛", "TW", "上官, 雲飛"),
        ("김도윤", "KR", "김, 도윤"),
        ("崔東勳", "KR", "崔, 東勳"),
        ("エドワード・T・ノリス", "JP", "ノリス, エドワード・T"),
        ("爱德华·诺里斯", "CN", "诺里斯, 爱德华"),
        ("E·T·诺里斯", "CN", "诺里斯, E·T"),
        ("นายประยูร แก้วงาม", "TH", "ประยูร แก้วงาม"),
        ("พันเอกสุเทพ บุญเกิด", "TH", "สุเทพ บุญเกิด"),
        ("ဒေါ်ခင်သန်းနွယ်", "MM", "ခင်သန်းနွယ်, ဒေါ်"),
        ("ΚΑΛΟΓΕΡΑΣ ΝΙΚΟΛΑΟΣ", "GR", "Καλογερας, Νικολαος"),
        ("Νικόλαος Καλογεράς", "GR", "Καλογεράς, Νικόλαος"),
        ("Камбуров Стефан Петров", "BG", "Камбуров, Стефан Петров"),
        ("Стефан Петров Камбуров", "BG", "Камбуров, Стефан Петров"),
        ("Гайдук Оксана", "UA", "Гайдук, Оксана"),
        ("ლომიძე თამარ", "GE", "ლომიძე, თამარ"),
        ("Dr. Ir. Budi Santoso, M.Sc., S.H.", "ID", "Santoso, Budi"),
        ("AGUS SALIM PRANOTO, SE, MM", "ID", "Pranoto, Agus Salim"),
        ("Tigist Alemayehu", "ET", "Tigist Alemayehu"),
        ("Nattapong Srisawat", "TH", "Nattapong Srisawat"),
        ("Haukur Sigurdsson", "IS", "Haukur Sigurdsson"),
    ],
)
@pytest.mark.parametrize("is_told", [True, False])
def test_the_heading_is_right_with_and_without_the_country(is_told, name, country, heading):
    assert RDA.heading(name, country if is_told else None).heading == heading


def test_a_philippine_middle_name_stays_with_the_forename():
    assert IFLA.heading("Rogelio Santos Dimaculangan", "PH").heading == "DIMACULANGAN, Rogelio Santos"


@pytest.mark.parametrize("name", ["ひろみ", "アリストテレス"])
def test_a_single_name_in_kana_is_not_divided(name):
    assert RDA.heading(name).heading == name


def test_the_elements_of_a_divided_name_point_into_it():
    elements = IFLA.tag("やまだたろう")
    assert [tuple(element) for element in elements] == [("やまだ", "family", 0, 3), ("たろう", "given", 3, 6)]


def test_a_guessed_entry_under_the_forename_is_less_sure_than_a_told_one():
    guessed, told = IFLA.headings(["Almaz Tadesse"] * 2, ["", "ET"])
    assert guessed.heading == told.heading
    assert guessed.confidence < min(0.98, told.confidence)


def test_two_chinese_syllables_that_are_both_surnames_leave_the_order_in_doubt():
    found = RDA.heading("Tao Ge")
    assert found.confidence < 0.9
    assert {found.heading, found.alternatives[0].heading} == {"Tao, Ge", "Ge, Tao"}
