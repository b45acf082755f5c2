import pytest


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
