import pytest

from tagger.text.cleaning import clean


@pytest.mark.parametrize(
    "text",
    [
        "Ann\x00Lisle", "Ann\u00a0\tLisle", "\u202bAnn Lisle\u202c", "Ann Li\u00adsle",
        "Ann Lisle 👩\u200d🔬", "Ann\ud800Lisle", "{Ann} {L}isle", "A[nn] Lisle", "[A]nn Lisle", "Ann_Lisle",
    ],
)  # fmt: skip
def test_what_cannot_be_printed_goes(written, text):
    assert written(text) == "Ann Lisle"


def test_a_joiner_inside_a_persian_word_stays():
    assert clean("علی\u200cرضا\u200c").text == "علی\u200cرضا"


def test_places_lead_back_to_the_input():
    assert clean("\u200ee\u0301a") == ("éa", [1, 3, 4])


@pytest.mark.parametrize(
    "text",
    [
        "Ann Lisle,", "Ann Lisle ;", "Ann Lisle.", "Ann Lisle /", "*Ann Lisle**", "Ann Lisle†",
        "Ann Lisle1,2", "Ann Lisle¹", "Ann Lisle[1]", '"Ann Lisle', "Ann) Lisle", ", Ann Lisle",
        "- Ann Lisle?",
    ],
)  # fmt: skip
def test_stray_punctuation_goes(written, text):
    assert written(text) == "Ann Lisle"


@pytest.mark.parametrize(
    "text",
    [
        "Lisle, A.",
        "Lisle, A.B.",
        "Bob Orme Jr.",
        "Harmen Jansz.",
        "Orme, Chr.",
        "Orme, Geo.",
        "Juan, card.",
        "Ann Lisle PhD.",
    ],
)
def test_an_abbreviation_keeps_its_stop(written, text):
    assert written(text) == text


@pytest.mark.parametrize("text", ["Wei Li.", "Nowak, Tadeusz.", "Lisle, Ann."])
def test_a_whole_name_loses_its_stop(written, text):
    assert written(text) == text[:-1]
